import type { Run } from "./run.js";

/** hq and a peer on one input. `check` throws if their answers disagree. */
export interface Contest<Ours = unknown, Theirs = unknown> {
  ours(): Run<Ours>;
  theirs(): Run<Theirs>;
  check(ours: Ours, theirs: Theirs): void;
  /** Another figure, which is shown after the name. */
  readonly remark?: string;
}

export interface Row {
  readonly name: string;
  readonly peer: string;
  /** The most that hq's time may be, as a multiple of the peer's. */
  readonly ratio?: number;
  readonly megabytes?: number;
  readonly memoryRatio?: number;
  readonly extraSeconds?: number;
  /** A row that takes minutes runs once. */
  readonly isLong?: boolean;
  /** The third party's file that the row needs, if any. `prepare` gets its path. */
  readonly file?: string;
  prepare(path: string): Contest | Promise<Contest>;
}

/** A few runs of a short process say little, so a row repeats for at least this long. */
const LEAST_MS = 5000;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const short = (value: number): string => String(Number(value.toPrecision(3)));

export const HEADER =
  "| work | peer | hq s | peer s | ratio | hq MB | peer MB | target | met |\n| --- | --- | ---: | ---: | ---: | ---: | ---: | --- | --- |";

/** Runs both sides in turn, so that they meet the same load, and gives a line of the table. */
export async function measure(row: Row, path: string, repeats: number): Promise<string> {
  const contest = await row.prepare(path);
  const pairs: Run[][] = [];
  for (
    const start = performance.now();
    pairs.length < (row.isLong ? 1 : repeats) || performance.now() - start < LEAST_MS;
  )
    pairs.push([contest.ours(), contest.theirs()]);
  for (const [ours, theirs] of pairs) contest.check(ours.answer, theirs.answer);
  const seconds = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
  const megabytes = [0, 1].map((side) => Math.round(Math.max(...pairs.map((pair) => pair[side].megabytes))));
  const ratio = median(pairs.map(([ours, theirs]) => ours.seconds / theirs.seconds));
  const targets = (
    [
      [row.ratio, ratio, `ratio ${row.ratio}`],
      [row.megabytes, megabytes[0], `${row.megabytes} MB`],
      [row.memoryRatio, megabytes[0] / megabytes[1], `memory ratio ${row.memoryRatio}`],
      [row.extraSeconds, seconds[0] - seconds[1], `${row.extraSeconds} s more`],
    ] as const
  ).filter(([limit]) => limit !== undefined);
  const met = targets.every(([limit, value]) => value <= limit!) ? "yes" : "no";
  const cells = [
    contest.remark ? `${row.name} (${contest.remark})` : row.name,
    row.peer,
    ...seconds.map(short),
    short(ratio),
    ...megabytes,
    targets.map(([, , text]) => text).join(", "),
    met,
  ];
  return `| ${cells.join(" | ")} |`;
}
