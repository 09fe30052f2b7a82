import { seeded, Span } from "@hq/testkit";
import { DenseMatrix } from "../src/index.js";

export const bigint = (bits) => BigInt(`0b0${[...bits].join("")}`);
export const naiveRank = (matrix) => new Span(matrix.toArray().map(bigint)).basis.length;

/** Matrices of many shapes: zero, sparse, dense, of low rank, and with columns orthogonal to themselves and each other. */
export function someMatrix(seed, limit) {
  const random = seeded(seed);
  const [rows, columns, inner] = [0, 1, 2].map(() => Math.floor(random() * limit));
  const withDensity = (density, m = rows) =>
    DenseMatrix.fromRows(
      Array.from({ length: m }, () => Array.from({ length: columns }, () => random() < density)),
      columns,
    );
  switch (seed % 6) {
    case 0:
      return withDensity(seed % 60 === 0 ? 0 : 0.5);
    case 1:
      return withDensity(2 / limit);
    case 2:
      return DenseMatrix.random(rows, inner >> 1, { seed }).multiply(withDensity(0.5, inner >> 1));
    case 3: {
      const half = withDensity(0.3, rows >> 1).toRows();
      return DenseMatrix.fromRows([...half, ...half], columns);
    }
    case 4:
      return DenseMatrix.identity(rows).selectColumns(
        Array.from({ length: rows && columns }, () => Math.floor(random() * rows)),
      );
    default:
      return withDensity(0.97);
  }
}
