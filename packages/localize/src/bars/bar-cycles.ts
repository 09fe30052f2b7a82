import type { Metric, WorkOptions } from "@hq/complex";
import { requireOptions, refuse, checkpoint } from "@hq/complex/internal";
import type { Bar, Barcode } from "@hq/persistence";
import { cyclesAtBirth, type BarCycle } from "./cycles-at-birth.js";
import { cyclesOnLattice } from "./cycles-on-lattice.js";

export interface BarCycleOptions extends WorkOptions {
  /** Default: `weights` if the filtration has them, and otherwise `hops`. */
  readonly metric?: Metric;
}

/**
 * For each of some bars above dimension 0, the cycle of least radius that is born and dies with it.
 * Bars with the same birth and death get independent cycles, smallest first.
 */
export function barCycles(barcode: Barcode, bars: readonly Bar[], options: BarCycleOptions = {}): BarCycle[] {
  if (typeof barcode?.birthOf !== "function")
    refuse("the barcode", "what barcode, ripsBarcode or the like gave", barcode);
  if (!Array.isArray(bars) || bars.some((bar) => typeof bar?.birth !== "number"))
    refuse("the bars", "an array of some of its bars", bars);
  requireOptions(options);
  const found: BarCycle[] = [];
  const report = (): void => checkpoint(options, "finding cycles", found.length, bars.length);
  const keyOf = ({ dimension, birth, death }: Bar): string => `${dimension} ${birth} ${death}`;
  const lastUse = new Map(bars.map((bar, i) => [keyOf(bar), i]));
  const searches = new Map<string, Iterator<BarCycle>>();
  bars.forEach((bar, i) => {
    report();
    const key = keyOf(bar);
    if (!searches.has(key)) searches.set(key, cyclesOf(barcode, bar, options, report));
    const next = searches.get(key)!.next();
    if (next.done) throw new RangeError("a bar was given more often than the barcode has it");
    found.push(next.value);
    if (lastUse.get(key) === i) searches.delete(key);
  });
  return found;
}

/** The cycles of the bars that are equal to one, smallest first. */
function cyclesOf(barcode: Barcode, bar: Bar, options: BarCycleOptions, report: () => void): Iterator<BarCycle> {
  const found = cyclesOnLattice(barcode, bar, options.metric ?? "hops", report);
  return found?.values() ?? cyclesAtBirth(barcode.birthOf(bar), options.metric, report);
}
