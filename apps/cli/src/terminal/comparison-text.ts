import { counted, formatNumber, holeNoun } from "@hq/analysis/app";
import type { ComparisonResult, UnmatchedHole } from "@hq/io";
import { metricOf, voxelText, withUnit } from "./basis-table.js";
import { position, printable, ranking, table, type Column } from "./text.js";

export function comparisonText(names: readonly string[], result: ComparisonResult, top: number): string[] {
  const { truth, guess, matched, missed, spurious, setAside, below, holes } = result;
  const tallies = {
    truth: truth.betti,
    guess: guess.betti,
    matched,
    missed,
    spurious,
    ...(setAside && { [`below ${below}`]: setAside }),
  };
  const byDimension = Object.entries(tallies).map(([title, own]): Column<number> => ({ title, cell: (d) => own[d] }));
  const counts = table(
    [{ title: "", left: true, cell: (d) => holeNoun(d, 2) }, ...byDimension],
    [...matched.keys()].slice(0, -1),
  );
  const columns: Column<UnmatchedHole>[] = [
    { title: "hole", left: true, cell: ({ kind, dimension }) => `${kind} ${holeNoun(dimension)}` },
    { title: "size", cell: ({ size }) => formatNumber(size) },
    { title: "voxel", left: true, cell: ({ voxel }) => voxelText(voxel) },
    { title: withUnit("middle", result), left: true, cell: (hole) => position(hole.position, hole.box) },
  ];
  const head = [`Truth: ${printable(names[0])}`, `Guess: ${printable(names[1])}`, "", ...counts, ""];
  const which = setAside?.some(Boolean) ? ` of size ${below} or more` : "";
  if (holes.length === 0) return [...head, `Every hole${which} is matched.`];
  const title = `${counted(holes.length, "hole is", "holes are")} unmatched, largest first. Metric: ${metricOf(result)}.`;
  return [...head, title, "", ranking(columns, holes, top)];
}
