// The search for a cut or a plug for each unwanted handle, cheapest first. docs/mask-repair.md has the method.
import { randomBits } from "@hq/z2-linalg/internal";
import type { RepairOptions } from "../types.js";
import type { Obstacle } from "./detours.js";
import { HELD, type Draft } from "./draft.js";
import type { Edit, Editor } from "./editor.js";
import { Front } from "./front.js";
import type { Handle } from "./loop-classes.js";
import { Membranes } from "./membranes.js";
import { FAR_PASSES, FARTHEST_THINNING, JITTER, NEAR_PASSES, type FarPass, type Pass } from "./passes.js";

/** The phase that a membrane lies in. */
const [PLUG, CUT] = [0, HELD];
/** The phases that are tried together, and those that are tried after them. */
const STAGES = { auto: [[PLUG, CUT]], fill: [[PLUG], [CUT]], cut: [[CUT], [PLUG]] };

/** A zone is thinned if it has no more voxels than this, or than so many for each that its membrane may have. */
const THINNED_VOXELS = { least: 50_000, perVoxel: 30 };
/** A plug has a voxel for every so many edges of its loop, or more. It lies no farther from its loop than that is long. */
const EDGES_PER_VOXEL = 12;
/** A loop of up to so many edges is short. */
const SHORT_LOOP = 64;
/** However short a loop is, it is worth a membrane of so many voxels. */
const LEAST_LIMIT = 64;
/** The way that `handles` names may take so many times as much. */
const LEEWAY_IF_ASKED = 16;
/** The search ends after so many rounds that took no handle. */
const IDLE_ROUNDS = 2;
/** It also ends after a repeated round that visited more voxels than these allow for the handles that it took. */
const [VISITS_PER_HANDLE, SPARE_VISITS] = [50_000, 500_000];

/** Voxels to flip, with the phase that they had when they were found. */
interface Membrane {
  readonly phase: number;
  readonly voxels: readonly number[];
}

/** An edit, with the handle that it was made for. */
export interface HandleEdit extends Edit {
  readonly handle: number;
}

export class HandleRemoval {
  readonly edits: HandleEdit[] = [];
  /** For each phase, the handles for which a membrane would have harmed a hole that stays. */
  private readonly blocked = [new Set<number>(), new Set<number>()];
  /** In this round: each handle's membranes that wait for a larger budget, and by phase the handles that need no more thinning. */
  private readonly waiting = new Map<number, readonly Membrane[]>();
  private readonly thinnedFarthest = [new Set<number>(), new Set<number>()];
  /** The factor on each handle's limit in this stage. */
  private leeway = 1;
  private readonly front: Front;
  private readonly membranes: Membranes;

  /** The handles that go are taken out of `left`. */
  constructor(
    private readonly draft: Draft,
    private readonly editor: Editor,
    private readonly handles: readonly Handle[],
    private readonly left: Set<number>,
    private readonly report: () => void,
  ) {
    const bits = randomBits(2008);
    this.front = new Front(draft, (bound) => (bits() >>> 1) % bound);
    this.membranes = new Membranes(draft, this.front);
  }

  run({ handles: choice = "auto", genus }: RepairOptions): void {
    const stages = STAGES[choice];
    stages.forEach((phases, stage) => {
      const wasAsked = choice !== "auto" && stage === 0;
      this.leeway = genus !== undefined ? Infinity : wasAsked ? LEEWAY_IF_ASKED : 1;
      // Only the last stage of a genus must succeed at any price.
      this.runRounds(phases, genus !== undefined && stage === stages.length - 1);
    });
  }

  /** One change may clear the way for another, so the passes are repeated while that pays or costs little. */
  private runRounds(phases: readonly number[], atAnyPrice: boolean): void {
    const { left, front } = this;
    for (let round = 0, idle = 0; idle < IDLE_ROUNDS && left.size > 0; round++) {
      const [count, visits] = [left.size, front.visits];
      this.waiting.clear();
      for (const handles of this.thinnedFarthest) handles.clear();
      this.forEach(left, (handle) => this.bySaddle(handle, phases));
      for (const pass of NEAR_PASSES) this.forEach(left, (handle) => this.byMembrane(handle, phases, pass, []));
      for (const pass of FAR_PASSES) {
        if (round === 0) this.searchFar(phases, pass, atAnyPrice);
        else if (atAnyPrice || pass.radius <= FARTHEST_THINNING)
          this.searchFar(phases, { ...pass, jitter: JITTER }, atAnyPrice);
      }
      idle = left.size < count ? 0 : idle + 1;
      const allowance = VISITS_PER_HANDLE * (count - left.size) + SPARE_VISITS;
      if (!atAnyPrice && round > 0 && front.visits - visits > allowance) return;
    }
  }

  /**
   * The most voxels that a handle is worth. A slit through a whole organ is worse than the pinhole that it takes away,
   * unless a genus was asked for. The square of a loop's length is many times what it can span.
   */
  limitFor(handle: number): number {
    return this.leeway * Math.max(LEAST_LIMIT, this.handles[handle].edges.length ** 2);
  }

  /** Tries the edits of an earlier removal again, which saves the search for all that still pass. */
  repeat(earlier: HandleRemoval): void {
    earlier.blocked.forEach((handles, phase) => handles.forEach((handle) => this.blocked[phase].add(handle)));
    for (const { handle, action, voxels } of earlier.edits) {
      this.report();
      const phase = action === "cut" ? CUT : PLUG;
      if (this.isIntact({ phase, voxels })) this.tryMembrane(handle, voxels, this.editor.loopOf(handle));
    }
  }

  /** Why no cut or no plug was taken for a handle. */
  obstacleTo(action: Edit["action"], handle: number): Obstacle {
    return this.blocked[action === "cut" ? CUT : PLUG].has(handle) ? "kept hole" : "side effect";
  }

  private searchFar(phases: readonly number[], pass: FarPass, atAnyPrice: boolean): void {
    const { editor } = this;
    const { radius, jitter, earlierBudget } = pass;
    // A short loop that a kept hole is in the way of is not worth a cut through the whole shape.
    const isHopeless = (handle: number): boolean =>
      phases.some((phase) => this.blocked[phase].has(handle)) &&
      this.handles[handle].edges.length <= SHORT_LOOP &&
      !atAnyPrice;
    const isWorthIt = (handle: number): boolean =>
      Math.min(radius, earlierBudget) < this.limitFor(handle) && !isHopeless(handle);
    const handles = [...this.left].filter((handle) => radius <= FARTHEST_THINNING || isWorthIt(handle));
    const touching = (handle: number): number[] => this.zoneOf(editor.loopOf(handle), CUT, 0);
    const zone = phases.includes(CUT) ? this.front.zoneAround(handles.flatMap(touching), CUT, radius) : [];
    const cutAt = new Map(this.membranes.byGrowth(zone, jitter).flatMap((cut) => cut.map((voxel) => [voxel, cut])));
    this.forEach(handles, (handle) => {
      const met = new Set(touching(handle).flatMap((voxel) => (cutAt.has(voxel) ? [cutAt.get(voxel)!] : [])));
      const cuts = [...met].map((voxels) => ({ phase: CUT, voxels }));
      return this.byMembrane(handle, phases, pass, cuts);
    });
  }

  /** A trial may take another handle than the one in hand, and is then repeated. */
  private forEach(handles: Iterable<number>, tryFor: (handle: number) => boolean): void {
    for (const handle of handles) {
      this.report();
      while (this.left.has(handle) && tryFor(handle));
    }
  }

  /** Most handles go with a single voxel beside their loop. */
  private bySaddle(handle: number, phases: readonly number[]): boolean {
    const { state, voxels, steps } = this.draft;
    const loop = this.editor.loopOf(handle);
    const around = voxels.touchAtCorners ? this.draft.atPoint : [0, ...steps];
    const near = [...loop].flatMap((point) => around.map((step) => point + step));
    const isSaddle = (voxel: number): boolean => voxels.sidesOfSaddle(voxels.blockAt(state, voxel)) !== 0;
    return phases.some((phase) =>
      this.front.zoneAround(near, phase, 0).some((voxel) => isSaddle(voxel) && this.tryMembrane(handle, [voxel], loop)),
    );
  }

  /** Tries the membranes that thinning finds in some phases, some `given` ones, and those that waited, smallest first. */
  private byMembrane(handle: number, phases: readonly number[], pass: Pass, given: readonly Membrane[]): boolean {
    const loop = this.editor.loopOf(handle);
    if (pass.onlyShort && loop.size > SHORT_LOOP) return false;
    const budget = Math.min(pass.budget, this.limitFor(handle));
    const found = phases.flatMap((phase) => this.thinned(handle, loop, phase, pass));
    const all = [...found, ...given, ...(this.waiting.get(handle) ?? [])].filter((each) => this.isIntact(each));
    const tooLarge: Membrane[] = [];
    this.waiting.set(handle, tooLarge);
    return all
      .sort((a, b) => a.voxels.length - b.voxels.length)
      .some(({ phase, voxels }) => {
        // Tightening seldom takes off more than half. It may also lead a membrane into a kept hole's way.
        const tight = voxels.length <= 2 * budget ? this.membranes.tightened(voxels) : voxels;
        if (tight.length > budget) tooLarge.push({ phase, voxels: tight });
        return [...new Set([tight, voxels])].some(
          (each) => each.length <= budget && this.tryMembrane(handle, each, loop),
        );
      });
  }

  private thinned(handle: number, loop: ReadonlySet<number>, phase: number, pass: Pass): readonly Membrane[] {
    const { jitter, budget } = pass;
    const radius = Math.min(pass.radius, FARTHEST_THINNING);
    if (this.thinnedFarthest[phase].has(handle)) return [];
    if (phase === PLUG && (loop.size > EDGES_PER_VOXEL * budget || radius > loop.size)) return [];
    const most = Math.max(THINNED_VOXELS.least, THINNED_VOXELS.perVoxel * budget);
    const zone = this.zoneOf(loop, phase, radius, most);
    if (zone.length > most) return [];
    if (radius === FARTHEST_THINNING) this.thinnedFarthest[phase].add(handle);
    return this.membranes.byThinning(zone, jitter).map((voxels) => ({ phase, voxels }));
  }

  /** Other changes may have reached a membrane since it was found. */
  private isIntact({ phase, voxels }: Membrane): boolean {
    return voxels.length > 0 && voxels.every((voxel) => (this.draft.state[voxel] & HELD) === phase);
  }

  /** A cut lies around the loop, and a plug around the cone from the loop to its middle. */
  private zoneOf(loop: ReadonlySet<number>, phase: number, radius: number, most?: number): number[] {
    const { atPoint, voxels } = this.draft;
    const points = phase === CUT ? loop : voxels.coneOver(loop);
    const seeds = [...points].flatMap((point) => atPoint.map((step) => point + step));
    return this.front.zoneAround(seeds, phase, radius, most);
  }

  private tryMembrane(handle: number, membrane: readonly number[], loop: ReadonlySet<number>): boolean {
    const phase = this.draft.state[membrane[0]] & HELD;
    const outcome = phase === CUT ? this.editor.tryCut(membrane, loop) : this.editor.tryPlug(membrane);
    if (outcome === "kept hole") this.blocked[phase].add(handle);
    if (typeof outcome === "string") return false;
    this.edits.push({ ...outcome, handle });
    for (const gone of outcome.gone) this.left.delete(gone);
    return true;
  }
}
