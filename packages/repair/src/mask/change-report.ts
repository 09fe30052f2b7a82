// The report of a mask's repair: which voxels were changed for which hole, and why a hole did not go as asked.
import type { Change, Defect, RepairOptions } from "../types.js";
import type { Cavity } from "./cavities.js";
import type { Obstacle } from "./detours.js";
import type { Draft } from "./draft.js";
import type { Edit } from "./editor.js";
import type { HandleRemoval } from "./handle-removal.js";
import type { Handle } from "./loop-classes.js";

const WHY_NOT: Record<Edit["action"], Record<Obstacle, string>> = {
  filled: {
    "kept hole": "a plug would close or shrink a hole that stays",
    "side effect":
      "each plug that was found would make a cavity or a loop, join components, or need another label's voxels",
  },
  cut: {
    "kept hole": "a cut would open a hole that stays",
    "side effect":
      "each cut that was found would split a component, open a cavity, make a loop, or be out of proportion",
  },
};
const WITH_CAVITY = "the loop went round a cavity, and went when that was filled";

/** What became of the holes that were asked to go. Handles are given by their places in `handles`. */
export interface Outcome {
  readonly filledCavities: readonly Cavity[];
  readonly handles: readonly Handle[];
  readonly goneWithCavities: readonly number[];
  readonly removal: HandleRemoval;
}

/** The cavities and then the handles, smallest first. Their `cells` add up to the voxels in which the draft differs from the input. */
export function changesOf(outcome: Outcome, draft: Draft, choice: RepairOptions["handles"]): Change[] {
  const { filledCavities, handles, goneWithCavities, removal } = outcome;
  const asked = ({ fill: "filled", cut: "cut", auto: undefined } as const)[choice ?? "auto"];
  // A later change may take back a voxel of an earlier one, and a third may flip it again.
  const counted = new Set<number>();
  const costOf = (voxels: readonly number[]): number =>
    voxels.filter((voxel) => draft.differs(voxel) && !counted.has(voxel) && counted.add(voxel)).length;
  const handleChanges: Change[] = [];
  const list = (handle: number, action: Edit["action"], cells: number, whyNot: () => string): void => {
    const { size, position } = handles[handle];
    const isAsAsked = asked === undefined || action === asked;
    handleChanges[handle] = { kind: "handle", action, size, position, cells, ...(!isAsAsked && { reason: whyNot() }) };
  };
  for (const handle of goneWithCavities) list(handle, "filled", 0, () => WITH_CAVITY);
  for (const { action, voxels, gone } of removal.edits) {
    const cost = costOf(voxels);
    // Handles that go together share the cost.
    gone.forEach((handle, i) => {
      const share = Math.floor((cost + gone.length - 1 - i) / gone.length);
      list(handle, action, share, () => WHY_NOT[asked!][removal.obstacleTo(asked!, handle)]);
    });
  }
  const cavityChanges = filledCavities.map(({ size, position, voxels }): Change => {
    const cells = voxels.filter((voxel) => draft.differs(voxel) && !counted.has(voxel)).length;
    return { kind: "cavity", action: "filled", size, position, cells };
  });
  return [...cavityChanges, ...handleChanges.filter(Boolean)];
}

export function cavityDefect({ size, position }: Cavity, holdsLabel: boolean, options: RepairOptions): Defect {
  // The place of a component that another label has lost stays reserved.
  const label = `it holds another label${options.largest || options.minVoxels ? ", or did in the input" : ""}`;
  return {
    kind: "cavity",
    size,
    position,
    reason: holdsLabel ? label : "filling it would shrink or close a hole that stays",
  };
}

export function handleDefect(handle: number, { size, position }: Handle, removal: HandleRemoval): Defect {
  const isEntangled = (["cut", "filled"] as const).some((action) => removal.obstacleTo(action, handle) === "kept hole");
  const limit = removal.limitFor(handle);
  const tried = `each cut or fill that was found for it${limit < Infinity ? `, within its limit of ${limit} voxels,` : ""}`;
  const harm = isEntangled ? "would also change a hole that stays" : "would change other holes or components";
  return { kind: "handle", size, position, reason: `${tried} ${harm}` };
}
