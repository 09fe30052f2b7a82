// Which bars stand out from noise.
import type { Bar } from "../persistence-pairs.js";

/**
 * Noise makes bars whose death is a modest multiple of their birth, whatever the density (Bobrowski and Skraba, 2023).
 * For loops and for cavities, the multiple that the longest of a hundred bars seldom passes in a uniform or a Gaussian
 * cloud of two or three dimensions. It grows slowly with their number.
 */
const NOISE = { rips: [2.35, 1.45], alpha: [2.9, 1.55] };
const GROWTH = { rips: 0.05, alpha: 0.07 };

/** Bars that are this many times as long as all others stand out too, if they all reach the least multiple. */
const GAP = 3;
const LEAST_MULTIPLE = 1.4;
const MOST_BEFORE_GAP = 50;

export type Kind = keyof typeof NOISE;

/** Of bars above dimension 0 with finite ends, the ones that stand out, and those that come near to it. */
export function significantBars(bars: readonly Bar[], kind: Kind): { clear: Set<Bar>; doubtful: Set<Bar> } {
  const counts: number[] = [];
  for (const { dimension } of bars) counts[dimension] = (counts[dimension] ?? 0) + 1;
  const usual = counts.map(
    (count, dimension) =>
      Math.log(NOISE[kind][Math.min(dimension, 2) - 1]) * (1 + GROWTH[kind] * Math.log(count / 100)),
  );
  // Above 1 for a bar that noise would not make. One that is there from the start has no multiple, and only its length counts.
  const score = ({ dimension, birth, death }: Bar): number =>
    birth > 0 ? Math.log(death / birth) / usual[dimension] : 0;
  const length = ({ birth, death }: Bar): number => death - birth;
  const lengths = Float64Array.from(bars, length).sort().reverse();
  const last = lengths.findIndex((own, rank) => rank < MOST_BEFORE_GAP && own >= GAP * (lengths[rank + 1] ?? 0));
  const long = last < 0 ? [] : bars.filter((bar) => length(bar) >= lengths[last]);
  const isGapReal = long.every(({ birth, death }) => death >= LEAST_MULTIPLE * birth);
  const clear = new Set([...bars.filter((bar) => score(bar) > 1), ...(isGapReal ? long : [])]);
  let longest = 0;
  for (const bar of clear) longest = Math.max(longest, length(bar));
  const doubtful = new Set(bars.filter((bar) => !clear.has(bar) && length(bar) > 0.5 * longest && score(bar) > 0.5));
  return { clear, doubtful };
}
