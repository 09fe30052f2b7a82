// The width of a class: twice the least radius by which the shape must be thickened for that class to bound.
import type { Label } from "@hq/complex";
import { forEachEnclosedVoxel } from "@hq/complex/internal";
import { throatsOfLoops } from "./circuits.js";
import type { Clearance, Passage } from "./clearance.js";

type Cycle = readonly (readonly Label[])[];

/** For each cycle of a mask, the largest ball that fits inside it or passes through it. Undefined where none does. */
export function widthsOf(
  clearance: Clearance,
  dimension: number,
  cycles: readonly Cycle[],
  report: () => void,
): (Passage | undefined)[] {
  const { mask, squares } = clearance;
  const widestIn = (cycle: Cycle): number => {
    let best = -1;
    forEachEnclosedVoxel(mask, cycle, (index) => {
      const place = clearance.at(index);
      if (squares[place] > (best < 0 ? 0 : squares[best])) best = place;
    });
    return best;
  };
  const places = dimension === mask.shape.length - 1 ? cycles.map(widestIn) : throatsOfLoops(clearance, cycles, report);
  return places.map((place) => (place < 0 ? undefined : clearance.ballAt(place)));
}
