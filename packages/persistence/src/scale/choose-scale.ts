import type { Bar } from "../persistence-pairs.js";
import { sortedOrder } from "../sorted-order.js";
import { significantBars, type Kind } from "./significant-bars.js";

/** A scale, and the range around it in which the Betti numbers stay the same. */
export interface StableScale {
  readonly scale: number;
  readonly from: number;
  readonly to: number;
  /** How many classes above dimension 0 live there. */
  readonly holes: number;
  /** How many of those do not stand out from noise. */
  readonly noise?: number;
  /** Another scale, which shows holes that are as plain or nearly so, and that this one lacks. */
  readonly other?: { readonly scale: number; readonly holes: number };
  /** The largest scale that was looked at. Infinity if all were. */
  readonly searchedTo: number;
}

/** Values that differ by less than this share may be equal but for the rounding of a file's coordinates. */
const TIE = 0.004;

/** A range in which no bar starts or ends. */
interface Range {
  readonly from: number;
  readonly to: number;
  readonly holes: number;
}

/**
 * The scale at which the bars that stand out have the greatest sum of squared lengths, in any dimensions. Among such scales, it has the fewest
 * other bars, and then the widest range. If none stands out, the longest bar is taken for one.
 */
export function chooseScale(all: readonly Bar[], kind: Kind, searchedTo = Infinity): StableScale {
  // A bar that outlives the search counts as far as it was seen. In a periodic box, one that never dies is the box's own.
  const bars = all.map((bar) => (bar.death > searchedTo ? { ...bar, death: searchedTo } : bar));
  const holes = bars.filter(({ dimension, death }) => dimension > 0 && death < Infinity);
  const connected = bars.reduce(
    (last, { dimension, death }) => (dimension === 0 && death < searchedTo ? Math.max(last, death) : last),
    0,
  );
  const lasting = holes.filter(({ birth, death }) => death - birth > TIE * Math.abs(birth));
  if (lasting.length === 0)
    return { ...withScale({ from: connected, to: searchedTo, holes: 0 }), noise: 0, searchedTo };

  const { clear, doubtful } = significantBars(holes, kind);
  const longest = lasting.reduce((a, b) => (b.death - b.birth > a.death - a.birth ? b : a));
  const first = withScale(bestRange(bars, clear.size > 0 ? clear : new Set([longest])));
  const isShown = ({ birth, death }: Bar): boolean => birth <= first.scale && first.scale < death;
  const missed = clear.size > 0 ? new Set([...clear, ...doubtful].filter((bar) => !isShown(bar))) : clear;
  const second = missed.size > 0 ? withScale(bestRange(bars, missed)) : undefined;
  const noise = holes.filter((bar) => isShown(bar) && !clear.has(bar)).length;
  return { ...first, noise, ...(second && { other: { scale: second.scale, holes: second.holes } }), searchedTo };
}

function bestRange(bars: readonly Bar[], wanted: ReadonlySet<Bar>): Range {
  let [longest, earliest, latest] = [0, Infinity, -Infinity];
  for (const { birth, death } of wanted) {
    longest = Math.max(longest, death - birth);
    earliest = Math.min(earliest, birth);
    latest = Math.max(latest, birth);
  }
  const near = bars.filter(({ death }) => death > earliest);
  const times = Float64Array.from(near.flatMap(({ birth, death }) => [birth, death]));
  const order = sortedOrder(times);
  // Whole weights cancel exactly. With squares, one long bar outweighs several short ones.
  const weights = near.map((bar) => (wanted.has(bar) ? Math.ceil(1e9 * ((bar.death - bar.birth) / longest) ** 2) : 0));
  let best = { from: 0, to: 0, holes: 0, weight: -1, others: 0, width: 0 };
  let [weight, others, holes] = [0, 0, 0];
  order.forEach((event, i) => {
    const bar = near[event >> 1];
    const step = event & 1 ? -1 : 1;
    weight += step * weights[event >> 1];
    if (bar.dimension > 0) holes += step;
    // A component that lasts well past the holes' births is a piece of the shape, and not a stray point.
    if (weights[event >> 1] === 0 && (bar.dimension > 0 || bar.death < 3 * latest)) others += step;
    const from = times[event];
    const to = times[order[i + 1]] ?? from;
    const width = (to - from) / (Math.abs(to) + Math.abs(from));
    const isClearer = Number(2 * width > TIE) - Number(2 * best.width > TIE);
    if (to > from && (weight - best.weight || isClearer || best.others - others || width - best.width) > 0)
      best = { from, to, holes, weight, others, width };
  });
  return { from: best.from, to: best.to, holes: best.holes };
}

/** A round scale near the start of a range, where the complex is small, and clear of the ties at its ends. */
export function withScale<Own extends Pick<Range, "from" | "to">>(range: Own): Own & { scale: number } {
  const { from, to } = range;
  const aim = Math.min(from + 0.1 * Math.abs(from), (from + to) / 2);
  const margin = Math.min(TIE * Math.abs(from), (aim - from) / 2);
  const scale = [2, 3, 4, 6, 9]
    .map((digits) => Number(aim.toPrecision(digits)))
    .find((round) => round >= from + margin && round < to - margin);
  return { ...range, scale: scale ?? from };
}
