import { counted, describeChanges, describeDeviation, describeOtherWays } from "@hq/analysis/app";
import type { Message } from "@hq/complex";
import type { RepairResult } from "@hq/io";
import { inControls } from "./wording.js";

const MOST_REMAINING = 3;

/** What a repair did, as a paragraph. */
export function repairSummary(result: RepairResult, notes: readonly Message[]): string {
  const { changes, added, removed, unit, before, after, repairedMask, remaining = [] } = result;
  const one = unit.slice(0, -1);
  const unlisted = remaining.length - MOST_REMAINING;
  const done =
    describeChanges(changes, true).join(", ") ||
    (remaining.length > 0 ? "Nothing was changed" : "Nothing needed repair");
  const sentences = [
    `${done}. Added ${counted(added, one)} and removed ${counted(removed, one)}.`,
    ...describeDeviation(result),
    ...describeOtherWays(changes),
    ...remaining.slice(0, MOST_REMAINING).map(({ kind, detail = kind, reason }) => `Remaining ${detail}: ${reason}.`),
    unlisted > 0 && `${counted(unlisted, "more defect remains", "more defects remain")}.`,
    `Betti numbers ${before.betti.join(", ")} before, and ${(repairedMask ?? after).betti.join(", ")} after.`,
    repairedMask &&
      `The download is its surface, with ${counted(after.betti[0], "shell")} and genus ${after.surface!.genus}.`,
    ...notes.map((note) => `Note: ${inControls(note)}.`),
  ];
  return sentences.filter(Boolean).join(" ");
}
