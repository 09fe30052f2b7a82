import type { CellComplex, Subcomplex } from "@hq/complex";
import { range, requireOptions, requireSubcomplex, soleDimension } from "@hq/complex/internal";
import { boundaryMatrix, relativeHomology } from "@hq/persistence";
import { SparseMatrix, wiedemannRank } from "@hq/z2-linalg";
import { ColumnReducer, randomBits } from "@hq/z2-linalg/internal";

/** Tells whether a subcomplex carries a cycle that does not bound in the whole complex. */
export type NonboundingTest = (subcomplex: Subcomplex) => boolean;

/** The rank theorem for one complex, with its matrices built once. `rankOf` must never be too high. */
export function rankTest(
  complex: CellComplex,
  dimension: number,
  rankOf: (matrix: SparseMatrix) => number,
): NonboundingTest {
  // The theorem needs only the column space of the boundary matrix, and fewer columns make cheaper ranks.
  const all = boundaryMatrix(complex, dimension + 1);
  const reducer = new ColumnReducer();
  const boundaries = all.selectColumns(range(all.columns).filter((j) => reducer.add(all.columnIndices(j)) >= 0));
  const generators = relativeHomology(complex, [], dimension).map(({ cells }) => cells);
  const boundaryColumns = range(boundaries.columns);
  const cycles = SparseMatrix.fromColumnIndices(boundaries.rows, [
    ...Array.from(boundaryColumns, (j) => boundaries.columnIndices(j)),
    ...generators,
  ]);
  return (subcomplex) => {
    const rowsOutside = range(cycles.rows).filter((cell) => !subcomplex[dimension][cell]);
    if (rowsOutside.length === cycles.rows) return false;
    const outside = cycles.selectRows(rowsOutside);
    const rank = rankOf(outside);
    // If all columns are independent then so are the boundaries, and the two ranks differ by the Betti number.
    return rank < outside.columns && rank - rankOf(outside.selectColumns(boundaryColumns)) !== generators.length;
  };
}

/** Wiedemann's rank, with new random choices for each matrix. */
export function seededRank(seed = 0): (matrix: SparseMatrix) => number {
  const next = randomBits(seed);
  return (matrix) => wiedemannRank(matrix, { seed: next() });
}

/** The paper's Contain-Nonbounding-Cycle. It errs with probability at most 2^-30. */
export function containsNonboundingCycle(
  complex: CellComplex,
  subcomplex: Subcomplex,
  options: { readonly dimension?: number; readonly seed?: number } = {},
): boolean {
  requireSubcomplex(complex, subcomplex);
  requireOptions(options);
  const dimension = soleDimension(options) ?? 1;
  const { seed } = options;
  return rankTest(complex, dimension, seededRank(seed))(subcomplex);
}
