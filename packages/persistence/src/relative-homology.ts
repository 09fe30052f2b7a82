import { chainOf, layer, type CellComplex, type Chain, type Subcomplex } from "@hq/complex";
import { requireSubcomplex, requireDimension, requireComplex, listAt, range, requireCycle } from "@hq/complex/internal";
import { reduceColumns, SparseMatrix } from "@hq/z2-linalg";
import { ColumnReducer } from "@hq/z2-linalg/internal";

/** The boundary map from a dimension: one column for each cell, and one row for each cell of the dimension below. */
export function boundaryMatrix(complex: CellComplex, dimension: number): SparseMatrix {
  requireComplex(complex);
  requireDimension(dimension);
  const { count, faces } = layer(complex, dimension);
  return SparseMatrix.fromColumnIndices(
    layer(complex, dimension - 1).count,
    Array.from({ length: count }, (_, cell) => listAt(faces, cell)),
  );
}

const outside = (complex: CellComplex, L: Subcomplex, dimension: number): Int32Array =>
  range(layer(complex, dimension).count).filter((cell) => !L[dimension]?.[cell]);

/** The relative boundaries B_d(K, L), as vectors over the d-cells outside L. */
function relativeBoundaries(complex: CellComplex, L: Subcomplex, dimension: number): ColumnReducer {
  const matrix = boundaryMatrix(complex, dimension + 1).selectRows(outside(complex, L, dimension));
  const boundaries = new ColumnReducer();
  for (let j = 0; j < matrix.columns; j++) boundaries.add(matrix.columnIndices(j));
  return boundaries;
}

/** A basis of H_d(K, L), as chains outside L whose boundaries lie in L. With L = [] it is a basis of H_d(K). */
export function relativeHomology(complex: CellComplex, L: Subcomplex, dimension: number): Chain[] {
  requireSubcomplex(complex, L);
  requireDimension(dimension);
  const cells = outside(complex, L, dimension);
  const { V, lows } = reduceColumns(
    boundaryMatrix(complex, dimension)
      .selectColumns(cells)
      .selectRows(outside(complex, L, dimension - 1)),
  );
  const seen = relativeBoundaries(complex, L, dimension);
  const generators: Chain[] = [];
  lows.forEach((low, j) => {
    if (low < 0 && seen.add(V.columnIndices(j)) >= 0)
      generators.push(
        chainOf(
          dimension,
          V.columnIndices(j).map((i) => cells[i]),
        ),
      );
  });
  return generators;
}

/** Whether L carries a cycle's class: whether that class is trivial in H_d(K, L). */
export function carries(complex: CellComplex, L: Subcomplex, cycle: Chain): boolean {
  requireSubcomplex(complex, L);
  requireCycle(complex, cycle);
  const inCycle = new Set(cycle.cells);
  const relative = Array.from(outside(complex, L, cycle.dimension)).flatMap((cell, i) =>
    inCycle.has(cell) ? [i] : [],
  );
  return relativeBoundaries(complex, L, cycle.dimension).reduce(relative) < 0;
}
