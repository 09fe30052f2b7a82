import { isMask, maskComplex, type CellComplex, type Mask, type WorkOptions } from "@hq/complex";
import { requireShape, requireOptions, maskBehind } from "@hq/complex/internal";
import { annotate } from "./annotation.js";
import { maskHomology } from "./image/mask-homology.js";

/** The Betti numbers over Z2, from dimension 0 up. */
export function bettiNumbers(complex: CellComplex | Mask, options: WorkOptions = {}): number[] {
  requireShape(complex);
  requireOptions(options);
  const mask = isMask(complex) ? complex : maskBehind(complex);
  if (mask && mask.shape.length <= 3) return [...maskHomology(mask).betti];
  const listed = isMask(complex) ? maskComplex(complex, options) : complex;
  const length = listed.cells.length - (listed.truncated ? 1 : 0);
  return Array.from({ length }, (_, d) => annotate(listed, d, options).rank);
}
