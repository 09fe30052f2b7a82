import { layer, type CellComplex } from "@hq/complex";
import { inputError, option } from "@hq/complex/internal";

const LIMIT_SECONDS = 120;

/** Refuses a run that would take minutes. The constants are rough seconds for a cell, and for a field product. */
export function requireAffordable(
  complex: CellComplex,
  dimension: number,
  betti: number,
  algorithm: "sealing" | "rank",
): void {
  const cells = complex.cells.reduce((sum, { count }) => sum + count, 0);
  const [rows, columns] = [layer(complex, dimension).count, layer(complex, dimension + 1).count + betti];
  const eachCenter =
    algorithm === "sealing" ? 1e-6 * cells : 1e-7 * Math.min(rows, columns) * (rows + columns) + 1e-6 * cells;
  const seconds = betti * layer(complex, 0).count * eachCenter;
  if (seconds <= LIMIT_SECONDS) return;
  const time =
    seconds < 7200 ? `${Math.round(seconds / 60)} minutes` : `${Number((seconds / 3600).toPrecision(2))} hours`;
  throw inputError(
    "too-slow",
  )`this input is too large for the paper's ${algorithm} algorithm (roughly ${time}); the default, ${option("algorithm", "fast")}, gives the same sizes, and ${option("force")} runs it anyway`;
}
