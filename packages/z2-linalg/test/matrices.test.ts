import { describe, expect, test } from "vitest";
import {
  BitVector,
  DenseMatrix,
  echelonForm,
  image,
  IncrementalBasis,
  inverse,
  kernel,
  rank,
  reduceColumns,
  solve,
  SparseMatrix,
} from "../src/index.js";
import { naiveRank, someMatrix } from "./matrices.js";

const samples = Array.from({ length: 120 }, (_, seed) => someMatrix(seed, seed % 7 === 0 ? 150 : 14));
const asDense = (matrix) => (matrix instanceof SparseMatrix ? matrix.toDense() : matrix);

test("bit vectors add, count and print across word boundaries", () => {
  const [a, b] = [BitVector.fromIndices(70, [0, 31, 32, 69]), BitVector.fromIndices(70, [31, 40])];
  expect(a.add(b).indices()).toEqual([0, 32, 40, 69]);
  expect([a.weight(), a.dot(b), a.dot(a), a.add(a).isZero()]).toEqual([4, 1, 0, true]);
  expect(BitVector.from(String(a)).equals(a)).toBe(true);
});

describe.each([
  ["dense", (matrix) => matrix],
  ["sparse", SparseMatrix.fromDense],
])("%s matrices", (_, make) => {
  test("add, multiply, transpose and select as their entries do", () => {
    samples.forEach((A, seed) => {
      const [B, C] = [
        DenseMatrix.random(A.columns, 1 + seed, { seed }),
        DenseMatrix.random(A.rows, A.columns, { seed }),
      ];
      const [a, b, c] = [A, B, C].map((matrix) => matrix.toArray());
      const entries = (matrix) => String(asDense(matrix).toArray());
      const product = a.map((row) =>
        Array.from({ length: B.columns }, (_, j) => row.reduce((sum, x, k) => sum ^ (x & b[k][j]), 0)),
      );
      expect(entries(make(A).multiply(make(B)))).toBe(String(product));
      expect(make(A).apply(B.column(0)).toArray()).toEqual(product.map((row) => row[0]));
      expect(entries(make(A).add(make(C)))).toBe(String(a.map((row, i) => row.map((x, j) => x ^ c[i][j]))));
      expect(entries(make(A).transpose())).toBe(
        String(Array.from({ length: A.columns }, (_, j) => a.map((row) => row[j]))),
      );
      if (A.rows < 2 || A.columns < 2) return;
      expect(entries(make(A).selectRows([1, 0, 1]).selectColumns([1, 0]))).toBe(
        String([1, 0, 1].map((i) => [a[i][1], a[i][0]])),
      );
      expect(make(A).row(1).toArray()).toEqual(a[1]);
    });
  });

  test("have the rank, kernel, image and solutions of plain elimination", () => {
    samples.forEach((A, seed) => {
      const r = naiveRank(A);
      const [nulls, columns] = [kernel(make(A)), image(make(A))];
      expect([rank(make(A)), nulls.length, columns.length]).toEqual([r, A.columns - r, r]);
      expect([nulls, columns].map((basis) => naiveRank(DenseMatrix.fromRows(basis)))).toEqual([A.columns - r, r]);
      expect(nulls.every((x) => A.apply(x).isZero())).toBe(true);
      for (const b of [
        DenseMatrix.random(1, A.rows, { seed }).row(0),
        A.apply(DenseMatrix.random(1, A.columns, { seed }).row(0)),
      ]) {
        const x = solve(make(A), b);
        expect(x !== null).toBe(naiveRank(DenseMatrix.fromRows([...columns, b])) === r);
        if (x) expect(A.apply(x)).toEqual(b);
      }
    });
  });

  test("have an inverse exactly at full rank", () => {
    for (let n = 0; n < 140; n += 3) {
      const A = DenseMatrix.random(n, n, { seed: n });
      expect(inverse(make(A))?.multiply(A).equals(DenseMatrix.identity(n)) ?? false).toBe(naiveRank(A) === n);
    }
  });

  test("refuse mismatched shapes by name", () => {
    const A = make(new DenseMatrix(2, 3));
    expect(() => A.multiply(A)).toThrow("cannot multiply a 2×3 matrix by a 2×3 matrix");
    expect(() => A.add(A.transpose())).toThrow("cannot add a 2×3 matrix and a 3×2 matrix");
    expect(() => A.apply("10")).toThrow("must have length 3, not 2");
    expect(() => solve(A, "101")).toThrow("must have length 2, not 3");
    expect(() => inverse(A)).toThrow("this one is 2×3");
    expect(() => A.selectColumns([3])).toThrow("column 3 is out of range");
  });
});

test("ragged rows and entries other than bits are refused", () => {
  expect(() => DenseMatrix.fromRows([[1, 0], [1]])).toThrow("vector 1 must have length 2, not 1");
  expect(() => BitVector.from([2])).toThrow("must be 0 or 1, not 2");
});

test("the echelon form is reduced and has the same row space", () => {
  for (const A of [...samples, DenseMatrix.random(200, 130).multiply(DenseMatrix.random(130, 2500))]) {
    const { matrix, pivots } = echelonForm(A);
    expect(matrix.toRows().flatMap((row) => row.indices().slice(0, 1))).toEqual(pivots);
    expect(pivots.map((j) => matrix.column(j).indices())).toEqual(pivots.map((_, i) => [i]));
    expect(
      A.selectColumns(pivots)
        .multiply(matrix.selectRows([...pivots.keys()]))
        .equals(A),
    ).toBe(true);
    expect(pivots).toHaveLength(naiveRank(A));
  }
});

test("a product wider than one block of the kernel agrees with its action on vectors", () => {
  const [A, B] = [DenseMatrix.random(700, 1300, { seed: 1 }), DenseMatrix.random(1300, 2700, { seed: 2 })];
  for (const x of DenseMatrix.random(4, 2700).toRows()) expect(A.multiply(B).apply(x)).toEqual(A.apply(B.apply(x)));
});

test("column reduction gives R = DV with distinct lows and a unit triangular V", () => {
  for (const D of samples.map(SparseMatrix.fromDense)) {
    const { R, V, lows } = reduceColumns(D);
    expect(D.multiply(V).equals(R)).toBe(true);
    expect([...lows.keys()].map((j) => [R.columnIndices(j).at(-1) ?? -1, V.columnIndices(j).at(-1)])).toEqual(
      [...lows].map((low, j) => [low, j]),
    );
    expect(new Set(lows.filter((low) => low >= 0)).size).toBe(lows.filter((low) => low >= 0).length);
  }
});

test("an incremental basis expresses a vector in the vectors added", () => {
  for (const A of samples) {
    const basis = new IncrementalBasis(A.columns);
    for (const row of A.toRows()) {
      const before = basis.express(row);
      expect(basis.add(row)).toBe(before === null);
      expect(basis.express(row).reduce((sum, i) => sum.add(A.row(i)), new BitVector(A.columns))).toEqual(row);
    }
    expect(basis.rank).toBe(naiveRank(A));
  }
});

test.each([2040, 2048, 4096])("rows of %i bits, which elimination spaces out, keep their span", (columns) => {
  const A = DenseMatrix.random(90, 70, { seed: 1 }).multiply(DenseMatrix.random(70, columns, { seed: 2 }));
  const { matrix, pivots } = echelonForm(A);
  expect([rank(A), pivots.length]).toEqual([naiveRank(A), naiveRank(A)]);
  expect(
    A.selectColumns(pivots)
      .multiply(matrix.selectRows([...pivots.keys()]))
      .equals(A),
  ).toBe(true);
});

test("a sparse matrix cancels an entry given twice, and a basis knows its span", () => {
  const A = SparseMatrix.fromEntries(2, 3, [
    [0, 2],
    [1, 0],
    [1, 1],
    [1, 0],
  ]);
  expect([A.get(0, 2), A.get(1, 0), A.weight(), String(A.toDense())]).toEqual([1, 0, 2, "001\n010"]);
  const basis = new IncrementalBasis(3);
  for (const row of [0, 1]) basis.add(A.row(row));
  expect(["011", "100"].map((vector) => basis.has(vector))).toEqual([true, false]);
});
