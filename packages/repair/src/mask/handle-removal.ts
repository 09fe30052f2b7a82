// The search for a cut or a plug for each unwanted handle, cheapest first. docs/mask-repair.md has the method.
import { randomBits } from "@hq/z2-linalg/internal";
import type { RepairOptions } from "../types.js";
import type { Obstacle } from "./detours.js";
import { HELD, type Draft } from "./draft.js";
import type { Edit, Editor } from "./editor.js";
import { Front } from "./front.js";
import { Membranes } from "./membranes.js";

/** The phase that a membrane lies in. */
const [PLUG, CUT] = [0, HELD];
/** The phases that are tried together, and those that are tried after them. */
const STAGES = { auto: [[PLUG, CUT]], fill: [[PLUG], [CUT]], cut: [[CUT], [PLUG]] };

/** One pass over the handles. It looks so far around each loop, with the voxels in so disturbed an order. */
interface Pass {
  readonly radius: number;
  readonly jitter: number;
  /** It takes no larger membrane, since a later pass may find a smaller one farther off. */
  readonly budget: number;
  readonly onlyShort?: boolean;
}

const JITTER = 24;
const NEAR_PASSES: readonly Pass[] = [
  { radius: 0, jitter: 0, budget: 2 },
  { radius: 1, jitter: 0, budget: 4 },
  { radius: 2, jitter: 0, budget: 8 },
  { radius: 3, jitter: 0, budget: 16 },
  // These find other ways past the holes that stay. A long loop has ways enough in the far passes.
  ...[0, 1, 2, 0, 1, 2].map((radius) => ({ radius, jitter: JITTER, budget: 16, onlyShort: true })),
];
/** In these passes the loops' zones overlap so much that all are grown as one. */
const FAR_RADII = [4, 8, 16, 64, Infinity];
/** No zone of a single loop reaches farther. */
const FARTHEST_THINNING = 16;
/** A zone is thinned if it has no more voxels than this, or than so many for each that its membrane may have. */
const THINNED_VOXELS = { least: 50_000, perVoxel: 30 };
/** A plug has a voxel for every so many edges of its loop, or more. */
const EDGES_PER_VOXEL = 12;
/** A loop of up to so many vertices is short. */
const SHORT_LOOP = 64;
/** The search ends after so many rounds that took no handle. */
const IDLE_ROUNDS = 2;

/** An edit, with the handle that it was made for. */
export interface HandleEdit extends Edit {
  readonly handle: number;
}

export class HandleRemoval {
  readonly edits: HandleEdit[] = [];
  /** For each phase, the handles for which a membrane would have harmed a hole that stays. */
  private readonly blocked = [new Set<number>(), new Set<number>()];
  private readonly front: Front;
  private readonly membranes: Membranes;

  /** The handles that go are taken out of `left`. */
  constructor(
    private readonly draft: Draft,
    private readonly editor: Editor,
    private readonly left: Set<number>,
    private readonly report: () => void,
  ) {
    const bits = randomBits(2008);
    this.front = new Front(draft, (bound) => (bits() >>> 1) % bound);
    this.membranes = new Membranes(draft, this.front);
  }

  /** One change may clear the way for another, so the passes are repeated in rounds. */
  run(choice: RepairOptions["handles"] = "auto"): void {
    const { left } = this;
    for (const phases of STAGES[choice]) {
      for (let round = 0, idle = 0; idle < IDLE_ROUNDS && left.size > 0; round++) {
        const count = left.size;
        this.forEach(left, (handle) => this.bySaddle(handle, phases));
        for (const pass of NEAR_PASSES) this.forEach(left, (handle) => this.byMembrane(handle, phases, pass, []));
        for (const radius of FAR_RADII) this.searchFar(phases, radius, round === 0 ? 0 : JITTER);
        idle = left.size < count ? 0 : idle + 1;
      }
    }
  }

  /** Tries the edits of an earlier removal again, which saves the search for all that still pass. */
  repeat(earlier: HandleRemoval): void {
    const { state } = this.draft;
    earlier.blocked.forEach((handles, phase) => handles.forEach((handle) => this.blocked[phase].add(handle)));
    for (const { handle, action, voxels } of earlier.edits) {
      this.report();
      const phase = action === "cut" ? CUT : PLUG;
      if (voxels.every((voxel) => (state[voxel] & HELD) === phase))
        this.attempt(handle, voxels, this.editor.loopOf(handle));
    }
  }

  /** Why no cut or no plug was taken for a handle. */
  obstacleTo(action: Edit["action"], handle: number): Obstacle {
    return this.blocked[action === "cut" ? CUT : PLUG].has(handle) ? "kept hole" : "side effect";
  }

  private searchFar(phases: readonly number[], radius: number, jitter: number): void {
    const { editor, draft } = this;
    // A short loop that a kept hole is in the way of is not worth a cut through the whole shape.
    const isHopeless = (handle: number): boolean =>
      phases.some((phase) => this.blocked[phase].has(handle)) && editor.loopOf(handle).size <= SHORT_LOOP;
    const handles = [...this.left].filter((handle) => radius <= FARTHEST_THINNING || !isHopeless(handle));
    const touching = (handle: number): number[] => this.zoneOf(editor.loopOf(handle), CUT, 0);
    const zone = phases.includes(CUT) ? this.front.zoneAround(handles.flatMap(touching), CUT, radius) : [];
    const cutAt = new Map(this.membranes.byGrowth(zone, jitter).flatMap((cut) => cut.map((voxel) => [voxel, cut])));
    const pass = { radius: Math.min(radius, FARTHEST_THINNING), jitter, budget: 2 * radius ** 2 };
    this.forEach(handles, (handle) => {
      const met = new Set(touching(handle).flatMap((voxel) => (cutAt.has(voxel) ? [cutAt.get(voxel)!] : [])));
      const intact = [...met].filter((cut) => cut.every((voxel) => draft.state[voxel] & HELD));
      return this.byMembrane(handle, phases, pass, intact);
    });
  }

  /** An attempt may take another handle than the one in hand, and is then repeated. */
  private forEach(handles: Iterable<number>, attempt: (handle: number) => boolean): void {
    for (const handle of handles) {
      this.report();
      while (this.left.has(handle) && attempt(handle));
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
      this.front.zoneAround(near, phase, 0).some((voxel) => isSaddle(voxel) && this.attempt(handle, [voxel], loop)),
    );
  }

  /** Tries the membranes that thinning finds in some phases, and some `given` ones, smallest first. */
  private byMembrane(handle: number, phases: readonly number[], pass: Pass, given: readonly number[][]): boolean {
    const { radius, jitter, budget } = pass;
    const loop = this.editor.loopOf(handle);
    if (pass.onlyShort && loop.size > SHORT_LOOP) return false;
    const most = Math.max(THINNED_VOXELS.least, THINNED_VOXELS.perVoxel * budget);
    const found = phases
      .filter((phase) => phase === CUT || loop.size <= EDGES_PER_VOXEL * budget)
      .map((phase) => this.zoneOf(loop, phase, radius, most))
      .filter((zone) => zone.length <= most)
      .flatMap((zone) => this.membranes.byThinning(zone, jitter));
    const isTaken = (membrane: readonly number[]): boolean =>
      membrane.length <= budget && this.attempt(handle, membrane, loop);
    // Tightening seldom takes off more than half. It may also lead a membrane into a kept hole's way.
    return [...found, ...given]
      .filter(({ length }) => length > 0 && length <= 2 * budget)
      .sort((a, b) => a.length - b.length)
      .some((membrane) => {
        const tight = this.membranes.tightened(membrane);
        return isTaken(tight) || (tight !== membrane && isTaken(membrane));
      });
  }

  /** A cut lies around the loop, and a plug around the cone from the loop to its middle. */
  private zoneOf(loop: ReadonlySet<number>, phase: number, radius: number, most?: number): number[] {
    const { atPoint, voxels } = this.draft;
    const points = phase === CUT ? loop : voxels.coneOver(loop);
    const seeds = [...points].flatMap((point) => atPoint.map((step) => point + step));
    return this.front.zoneAround(seeds, phase, radius, most);
  }

  private attempt(handle: number, membrane: readonly number[], loop: ReadonlySet<number>): boolean {
    const phase = this.draft.state[membrane[0]] & HELD;
    const outcome = phase === CUT ? this.editor.tryCut(membrane, loop) : this.editor.tryPlug(membrane);
    if (outcome === "kept hole") this.blocked[phase].add(handle);
    if (typeof outcome === "string") return false;
    this.edits.push({ ...outcome, handle });
    for (const gone of outcome.gone) this.left.delete(gone);
    return true;
  }
}
