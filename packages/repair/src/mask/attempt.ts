// One run through a mask's unwanted holes, on a draft of its own.
import type { Mask } from "@hq/complex";
import { checkpoint, range, voxelsIn, type Box } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { Change, Defect, RepairOptions } from "../types.js";
import { cavityDefect, changesOf, handleDefect } from "./change-report.js";
import type { Cavity } from "./cavities.js";
import { CavityGuard } from "./cavity-guard.js";
import { isAsPlanned, shrunkLoops } from "./check.js";
import { CURRENT, EDITED, FIXED, type Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { HandleRemoval } from "./handle-removal.js";
import { annotatedGrid, isBelow } from "./holes.js";
import { LoopClasses, type Annotation, type Handle } from "./loop-classes.js";
import { LoopGuard } from "./loop-guard.js";

export interface Outcome {
  readonly changed: readonly number[];
  readonly changes: readonly Change[];
  readonly remaining?: readonly Defect[];
}

export const FAILED_CHECK = "the repaired mask failed its own check, so it was not kept";

export interface Task {
  /** The cavities that must go. */
  readonly cavities: readonly Cavity[];
  /** The smallest loops, among which are all that must go. */
  readonly handles: readonly Handle[];
  /** That of the input. */
  readonly annotation: Annotation;
  /** Those of the edges along each axis. */
  readonly lengths: readonly number[];
  /** Where a fill is taken back at once if it shrinks a kept loop. */
  readonly watched: readonly Box[];
  /** True if an earlier attempt has shrunk one. A cavity may be to blame, so each gets a trial. */
  readonly hasShrunk: boolean;
}

/** Trials of cavities with this share of the mask's voxels take as long as its annotation. */
const TRIED_SHARE = 1 / 200;

const voxelsOf = (cavities: readonly Cavity[]): number[] => cavities.flatMap((cavity) => cavity.voxels);

export class Attempt {
  private readonly classes: LoopClasses;
  private readonly editor: Editor;
  private readonly removal: HandleRemoval;
  /** The cavities that have been filled, and those that wait for a trial. */
  private readonly filled: Cavity[];
  private readonly untried: readonly Cavity[];
  /** The unwanted handles that have not gone. */
  private readonly left: Set<number>;
  private goneWithCavities: readonly number[] = [];
  /** The input with the filled cavities, and the result. */
  private solid: Mask;
  private repaired: Mask;
  /** The voxels in which the result differs from the input, and those of them that trials have filled. */
  private changed: readonly number[] = [];
  private added: readonly number[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly task: Task,
    private readonly options: RepairOptions,
  ) {
    const { cavities, handles, lengths, watched } = task;
    const { below = 0, genus = Infinity } = options;
    const { mask } = draft.voxels;
    const [, loopCount, cavityCount = 0] = bettiNumbers(mask);
    const smallCount = handles.filter(({ size }) => isBelow(size, below)).length;
    const keepsLoopSizes = below > 0 && genus > 0 && smallCount < loopCount;
    const keepsCavitySizes = genus === Infinity && cavities.length < cavityCount;
    const fillable = cavities.filter((cavity) => !cavity.isShared && !this.holdsLabel(cavity));
    // Cavities that are filled at once need no trials, but the mask must then be annotated again. That pays for large ones
    // where no hole has a size to keep. It also lets a genus choose among the loops that outlast the cavities.
    const isLarge = fillable.reduce((sum, { voxels }) => sum + voxels.length, 0) > TRIED_SHARE * voxelsIn(mask);
    const choosesLoops = genus > 0 && genus < Infinity;
    const isAtOnce = !task.hasShrunk && (choosesLoops || (isLarge && !keepsLoopSizes && !keepsCavitySizes));
    [this.filled, this.untried] = isAtOnce ? [fillable, []] : [[], fillable];
    const inside = voxelsOf(this.filled);
    for (const voxel of inside) draft.state[voxel] |= EDITED;
    draft.flip(inside);
    this.solid = this.repaired = inside.length > 0 ? draft.voxels.flipped(inside) : mask;

    const annotation = inside.length > 0 ? annotatedGrid(this.solid, options).wholeCuts() : task.annotation;
    this.classes = new LoopClasses(draft, annotation, handles, { smallCount, genus });
    this.editor = new Editor(draft, this.classes, {
      loops: keepsLoopSizes ? new LoopGuard(draft, this.classes, lengths, below, watched) : undefined,
      cavities: keepsCavitySizes ? new CavityGuard(draft, lengths, below, cavities) : undefined,
    });
    this.left = new Set(range(this.classes.firstKept));
    this.removal = new HandleRemoval(draft, this.editor, handles, this.left, () =>
      this.report(this.total - this.left.size),
    );
  }

  /** Starts from the cuts and plugs of an `earlier` attempt, and gives its own for a later one. */
  run(earlier?: HandleRemoval): HandleRemoval {
    const { draft, filled, removal } = this;
    const { voxels } = draft;
    for (const cavity of this.untried) {
      this.report(filled.length);
      if (typeof this.editor.tryCavity(cavity.voxels) !== "string") filled.push(cavity);
    }
    if (this.untried.length > 0) this.solid = voxels.flipped(voxelsOf(filled));
    this.goneWithCavities = this.classes.goneSince(0);
    for (const handle of this.goneWithCavities) this.left.delete(handle);
    if (earlier) removal.repeat(earlier);
    removal.run(this.options);
    this.report(this.total);
    const edited = new Set(removal.edits.flatMap((edit) => edit.voxels));
    const inCavities = voxelsOf(filled).filter((voxel) => !edited.has(voxel));
    const elsewhere = [...edited].filter((voxel) => draft.differs(voxel));
    this.changed = inCavities.concat(elsewhere);
    this.repaired = voxels.flipped(this.changed);
    this.added = (this.untried.length > 0 ? this.changed : elsewhere).filter((voxel) => draft.holds(CURRENT, voxel));
    return removal;
  }

  /** The kept loops that have become too small, each as its edges. Only a fill can do that. */
  shrunkLoops(): number[][] {
    const mayHaveShrunk = this.classes.keptRank > 0 && this.added.length + this.filled.length > 0;
    return mayHaveShrunk ? shrunkLoops(this.repaired, this.draft, this.classes, this.options) : [];
  }

  /** The result, once it has been measured. */
  checked(): Outcome {
    const { draft, classes, removal, filled, left, repaired, goneWithCavities, options } = this;
    const { cavities, handles } = this.task;
    const isFilled = new Set(filled);
    const staying = cavities.filter((cavity) => !isFilled.has(cavity));
    const [components, , voids = 0] = bettiNumbers(this.solid);
    const plan = { components, loops: classes.keptRank + left.size, voids, smallVoids: staying.length };
    if (!isAsPlanned(repaired, this.added, plan, draft, classes, options)) throw new Error(FAILED_CHECK);
    const remaining = [
      ...staying.map((cavity) => cavityDefect(cavity, this.holdsLabel(cavity), options)),
      ...[...left].map((handle) => handleDefect(handle, handles[handle], removal)),
    ];
    const changes = changesOf({ filledCavities: filled, handles, goneWithCavities, removal }, draft, options.handles);
    return { changed: this.changed, changes, ...(remaining.length > 0 && { remaining }) };
  }

  private get total(): number {
    return this.task.cavities.length + this.classes.firstKept;
  }

  private report(done: number): void {
    checkpoint(this.options, "removing holes", done, this.total);
  }

  private holdsLabel(cavity: Cavity): boolean {
    return cavity.voxels.some((voxel) => this.draft.state[voxel] & FIXED);
  }
}
