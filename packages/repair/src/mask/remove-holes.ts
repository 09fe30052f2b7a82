// The removal of a mask's cavities and handles, from the first measurement to the last. docs/repair.md has the method.
import type { Mask } from "@hq/complex";
import { checkpoint, range } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { Change, Defect, RepairOptions } from "../types.js";
import { cavityDefect, changesOf, handleDefect } from "./account.js";
import { unwantedCavities, type Cavity } from "./cavities.js";
import { CavityGuard } from "./cavity-guard.js";
import { isAsPlanned } from "./check.js";
import { Draft, EDITED, FIXED } from "./draft.js";
import { Editor, type Guards } from "./editor.js";
import { HandleRemoval } from "./handle-removal.js";
import { holesBelow, isBelow } from "./holes.js";
import { LoopClasses, type Handle } from "./loop-classes.js";
import { LoopGuard } from "./loop-guard.js";
import { Voxels } from "./voxels.js";

export interface RepairedMask {
  readonly mask: Mask;
  readonly changes: readonly Change[];
  /** The holes that were asked to go and are still there, if there are any. */
  readonly remaining?: readonly Defect[];
}

export function removeHoles(mask: Mask, reserved: Mask | undefined, options: RepairOptions): RepairedMask {
  const { below = 0, genus = Infinity } = options;
  if (below === 0 && genus === Infinity) return { mask, changes: [] };
  const voxels = new Voxels(mask);
  const cavities = unwantedCavities(voxels, options);
  const hasSurplus = bettiNumbers(mask)[1] > genus;
  // Under `genus`, a filled cavity may take any loop with it, so all are measured.
  const limit = hasSurplus || (genus < Infinity && cavities.length > 0) ? Infinity : below;
  const holes = [...holesBelow(mask, 1, limit, options)];
  if (cavities.length + holes.length === 0) return { mask, changes: [] };
  const draft = new Draft(voxels, reserved);
  const handles = holes.splice(0).map(({ size, position, cycle }) => ({ size, position, edges: draft.edgesOf(cycle) }));
  return new HoleRemoval(draft, cavities, handles, options).run();
}

const voxelsOf = (cavities: readonly Cavity[]): number[] => cavities.flatMap((cavity) => cavity.voxels);

class HoleRemoval {
  private readonly mask: Mask;
  private readonly below: number;
  private readonly genus: number;
  private readonly smallCount: number;
  /** Whether some loop, or some cavity, must stay as large as `below`. */
  private readonly keepsLoopSizes: boolean;
  private readonly keepsCavitySizes: boolean;

  /** `handles` are the smallest loops, among which are all that must go. */
  constructor(
    private readonly draft: Draft,
    private readonly cavities: readonly Cavity[],
    private readonly handles: readonly Handle[],
    private readonly options: RepairOptions,
  ) {
    this.mask = draft.voxels.mask;
    ({ below: this.below = 0, genus: this.genus = Infinity } = options);
    const [, loopCount, cavityCount = 0] = bettiNumbers(this.mask);
    this.smallCount = handles.filter(({ size }) => isBelow(size, this.below)).length;
    this.keepsLoopSizes = this.below > 0 && this.genus > 0 && this.smallCount < loopCount;
    this.keepsCavitySizes = this.genus === Infinity && cavities.length < cavityCount;
  }

  run(): RepairedMask {
    const { draft, mask, cavities, handles, options, smallCount, genus } = this;
    const { voxels } = draft;
    const holdsLabel = (cavity: Cavity): boolean => cavity.voxels.some((voxel) => draft.state[voxel] & FIXED);
    const fillable = cavities.filter((cavity) => !cavity.isShared && !holdsLabel(cavity));
    // Where no hole has a size to keep, the cavities need no trials, however large they are.
    const needsTrials = this.keepsLoopSizes || this.keepsCavitySizes;
    const filled = needsTrials ? [] : fillable;
    for (const voxel of voxelsOf(filled)) draft.state[voxel] |= EDITED;
    draft.flip(voxelsOf(filled));
    const classes = new LoopClasses(draft, voxels.flipped(mask, voxelsOf(filled)), handles, { smallCount, genus }, () =>
      checkpoint(options, "telling loops apart", 0, 1),
    );
    const editor = new Editor(draft, classes, this.guards(classes));

    const total = cavities.length + classes.firstKept;
    const report = (done: number): void => checkpoint(options, "removing holes", done, total);
    for (const cavity of needsTrials ? fillable : []) {
      report(filled.length);
      if (typeof editor.tryCavity(cavity.voxels) !== "string") filled.push(cavity);
    }
    const goneWithCavities = classes.goneSince(0);
    const left = new Set(range(classes.firstKept));
    for (const handle of goneWithCavities) left.delete(handle);
    const removal = new HandleRemoval(draft, editor, left, () => report(total - left.size));
    removal.run(options.handles);
    report(total);

    const edited = new Set([...voxelsOf(filled), ...removal.edits.flatMap((edit) => edit.voxels)]);
    const changed = [...edited].filter((voxel) => draft.differs(voxel));
    const repaired = voxels.flipped(mask, changed);
    const [components, , voids = 0] = bettiNumbers(voxels.flipped(mask, voxelsOf(filled)));
    const plan = {
      components,
      loops: classes.keptRank + left.size,
      voids,
      smallVoids: cavities.length - filled.length,
    };
    if (!isAsPlanned(repaired, changed, plan, draft, classes, options))
      throw new Error("the repaired mask failed its own check, so it was not kept");

    const isFilled = new Set(filled);
    const remaining = [
      ...cavities.filter((cavity) => !isFilled.has(cavity)).map((cavity) => cavityDefect(cavity, holdsLabel(cavity))),
      ...[...left].map((handle) => handleDefect(handles[handle])),
    ];
    const obstacleTo = removal.obstacleTo.bind(removal);
    const account = { filledCavities: filled, handles, goneWithCavities, edits: removal.edits, obstacleTo };
    return {
      mask: repaired,
      changes: changesOf(account, draft, options.handles),
      ...(remaining.length > 0 && { remaining }),
    };
  }

  private guards(classes: LoopClasses): Guards {
    const { draft, below } = this;
    const lengths = this.mask.spacing.map((length) => (this.options.metric === "euclidean" ? length : 1));
    return {
      loops: this.keepsLoopSizes ? new LoopGuard(draft, classes, lengths, below) : undefined,
      cavities: this.keepsCavitySizes ? new CavityGuard(draft, lengths, below, this.cavities) : undefined,
    };
  }
}
