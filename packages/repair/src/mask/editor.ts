// Trials: some voxels are flipped, and stay so only if that takes unwanted holes away and harms no other.
import type { SparseVector } from "@hq/z2-linalg";
import type { CavityGuard } from "./cavity-guard.js";
import { detoursAround, type Detour, type LostCells, type Obstacle } from "./detours.js";
import { CURRENT, EDITED, HELD, INTERSECTION, UNION, type Draft } from "./draft.js";
import { extensionOver } from "./extension.js";
import { pathBetween } from "./forest.js";
import { fragmentsBeside, staysAttached } from "./fragments.js";
import type { LoopClasses } from "./loop-classes.js";
import type { LoopGuard } from "./loop-guard.js";
import { groupsOf } from "./voxels.js";

/** A cut of so many voxels is likely to meet an earlier fill. It may leave fragments of so many times its size to such a fill. */
const LARGE_CUT = 8;
const FRAGMENT_SHARE = 4;

/** A trial that stayed. */
export interface Edit {
  readonly action: "cut" | "filled";
  readonly voxels: readonly number[];
  /** The handles that went. */
  readonly gone: readonly number[];
}

/** They tell whether a fill has made a hole that stays too small. */
export interface Guards {
  readonly loops?: LoopGuard;
  readonly cavities?: CavityGuard;
}

/**
 * Each trial keeps three things true. The annotation holds on the union of the drafts, so no fill has closed a class that
 * is left. Their intersection has a loop of each such class, so no cut has broken one. And the draft has no more loops
 * than that, which its Euler number tells. So its loops are exactly the input's, less those that have gone.
 */
export class Editor {
  /** For edges that were cut, the ends of the path that replaces each. */
  private readonly detours = new Map<number, Detour["ends"]>();

  constructor(
    private readonly draft: Draft,
    private readonly classes: LoopClasses,
    private readonly guards: Guards,
  ) {}

  /** The vertices of a cycle that has a handle's class, and is in the draft. */
  loopOf(handle: number): Set<number> {
    const edges = new Set(this.classes.handles[handle].edges);
    for (const edge of edges) {
      const ends = this.detours.get(edge);
      for (const other of ends ? [edge, ...pathBetween(...ends)] : []) if (!edges.delete(other)) edges.add(other);
    }
    return new Set([...edges].flatMap((edge) => this.draft.endsOf(edge)));
  }

  /** `loop` has the vertices of one that the cut is meant to break. */
  tryCut(voxels: readonly number[], loop: ReadonlySet<number>): Edit | Obstacle {
    const { draft, classes } = this;
    const { mark } = classes;
    if (!this.liesOpen(voxels)) return "side effect";
    return this.trial("cut", voxels, (eulerChange) => {
      if (eulerChange <= 0) return "side effect";
      // The intersection must not fall apart, so it gives up the fragments with the cut.
      const fragments = voxels.length < LARGE_CUT ? [] : fragmentsBeside(voxels, draft, FRAGMENT_SHARE * voxels.length);
      const taken = [...voxels, ...fragments];
      draft.flip(voxels);
      const lost = draft.cellsThatNeed(INTERSECTION, taken);
      draft.flip(voxels);
      for (const voxel of fragments) draft.state[voxel] |= EDITED;
      const obstacle = staysAttached(taken, draft) ? this.reroute(lost, loop, mark + eulerChange) : "side effect";
      if (obstacle) for (const voxel of fragments) draft.state[voxel] &= ~EDITED;
      return obstacle;
    });
  }

  private reroute(lost: LostCells, loop: ReadonlySet<number>, expectedMark: number): Obstacle | undefined {
    const { draft, classes } = this;
    const detours = detoursAround(lost, loop, draft, classes);
    if (typeof detours === "string") return detours;
    if (!this.removeAll(detours.map(({ vector }) => vector))) return "kept hole";
    // A new loop or a lost cavity would leave the Euler number short.
    if (classes.mark !== expectedMark) return "side effect";
    for (const { edge, ends } of detours) this.detours.set(edge, ends);
    return undefined;
  }

  tryPlug(voxels: readonly number[]): Edit | Obstacle {
    const { draft, classes } = this;
    const { mark } = classes;
    return this.trial("filled", voxels, (eulerChange) => {
      const { relations, addsNothing } = extensionOver(voxels, CURRENT, draft, classes);
      if (eulerChange <= 0 || !addsNothing) return "side effect";
      if (!this.removeAll(relations)) return "kept hole";
      // A new cavity would raise the Euler number further.
      if (classes.mark - mark !== eulerChange) return "side effect";
      // Together with voxels that were cut, it may close more than it does in the draft.
      if (!this.annotate(voxels)) return "kept hole";
      if (classes.mark - mark !== eulerChange) return "side effect";
      return this.shrinksAHole(voxels) ? "kept hole" : undefined;
    });
  }

  /** Filling a whole cavity brings no loop, and takes those that go round it. */
  tryCavity(voxels: readonly number[]): Edit | Obstacle {
    return this.trial("filled", voxels, () =>
      this.annotate(voxels) && !this.shrinksAHole(voxels) ? undefined : "kept hole",
    );
  }

  private trial(
    action: Edit["action"],
    voxels: readonly number[],
    judge: (eulerChange: number) => Obstacle | undefined,
  ): Edit | Obstacle {
    const { draft, classes } = this;
    const { mark } = classes;
    const obstacle = judge(draft.flipAndCount(voxels));
    if (obstacle) {
      draft.flip(voxels);
      classes.rollBack(mark);
      return obstacle;
    }
    for (const voxel of voxels) draft.state[voxel] |= EDITED;
    return { action, voxels, gone: classes.goneSince(mark) };
  }

  private removeAll(vectors: readonly SparseVector[]): boolean {
    return vectors.every((vector) => this.classes.remove(vector));
  }

  /** Extends the annotation over a fill. Tells whether that closes only unwanted loops. */
  private annotate(filled: readonly number[]): boolean {
    const { vectors, relations } = extensionOver(filled, UNION, this.draft, this.classes);
    for (const [edge, vector] of vectors) this.classes.setVector(edge, vector);
    return this.removeAll(relations);
  }

  private shrinksAHole(filled: readonly number[]): boolean {
    const { loops, cavities } = this.guards;
    const steps = this.draft.voxels.touchingSteps(HELD);
    if (loops && groupsOf(filled, steps).some((group) => loops.isShrunkBy(group))) return true;
    return cavities?.isShrunkBy(filled) ?? false;
  }

  /** Whether each part of a cut touches the background, so that it makes no cavity. */
  private liesOpen(cut: readonly number[]): boolean {
    const { state, voxels } = this.draft;
    const steps = voxels.touchingSteps(0);
    const isExposed = (voxel: number): boolean => steps.some((step) => !(state[voxel + step] & HELD));
    return groupsOf(cut, steps).every((part) => part.some(isExposed));
  }
}
