import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import {
  BitVector,
  DenseMatrix,
  Factorization,
  fromAlist,
  fromBytes,
  hstack,
  image,
  kernel,
  kronecker,
  leftKernel,
  rank,
  rowSpace,
  solve,
  SparseMatrix,
  toAlist,
  toBytes,
  vstack,
} from "../src/index.js";

const random = (rows, columns, seed) => DenseMatrix.random(rows, columns, { seed });
const kinds = [(matrix) => matrix, SparseMatrix.fromDense];
const entries = (matrix) => (matrix.toDense?.() ?? matrix).toArray();
const pairs = kinds.flatMap((a) => kinds.map((b) => [a, b]));

test.each(pairs)(
  "stacks, products and sums of either kind have the entries of their definitions (%#)",
  (first, second) => {
    for (const width of [1, 31, 33, 70]) {
      const [a, b] = [random(3, width, 1), random(3, 37, 2)];
      const [x, y] = [a.toArray(), b.toArray()];
      expect(entries(hstack(first(a), second(b)))).toEqual(x.map((row, i) => [...row, ...y[i]]));
      expect(entries(vstack(first(a.transpose()), second(b.transpose())))).toEqual([
        ...entries(a.transpose()),
        ...entries(b.transpose()),
      ]);
      expect(entries(kronecker(first(a), second(b)))).toEqual(
        x.flatMap((p) => y.map((q) => p.flatMap((u) => q.map((v) => u & v)))),
      );
      expect(first(a.transpose()).multiply(second(b)).equals(a.transpose().multiply(b))).toBe(true);
      expect(first(a).add(second(a)).equals(new DenseMatrix(3, width))).toBe(true);
    }
    expect(() => hstack(first(random(2, 2, 1)), second(random(3, 2, 1)))).toThrow("2×2 matrix and a 3×2");
  },
);

test.each(kinds)(
  "a factorization solves what solve does, and the row space and left kernel are what they say (%#)",
  (kind) => {
    const A = kind(random(40, 25, 1).multiply(random(25, 45, 2)));
    const factors = new Factorization(A);
    const B = A.multiply(random(45, 9, 3));
    expect([factors.rank, A.multiply(factors.solveAll(B)).equals(B), factors.solveAll(random(40, 2, 4))]).toEqual([
      25,
      true,
      null,
    ]);
    for (const b of [B.column(0), random(1, 40, 5).row(0)]) expect(factors.solve(b)).toEqual(solve(A, b));
    expect(rank(vstack(DenseMatrix.fromRows(rowSpace(A)), A))).toBe(rowSpace(A).length);
    expect([rank(DenseMatrix.fromRows(leftKernel(A))), rank(DenseMatrix.fromRows(leftKernel(A)).multiply(A))]).toEqual([
      15, 0,
    ]);
  },
);

test.each([
  [600, 1200, 3],
  [1200, 600, 8],
  [900, 900, 4],
  [500, 800, 30],
])("a sparse %i×%i matrix that fills in agrees with its dense copy", (rows, columns, weight) => {
  const next = seeded(weight);
  const A = SparseMatrix.fromColumnIndices(
    rows,
    Array.from({ length: columns }, () => Array.from({ length: weight }, () => Math.floor(next() * rows))),
  );
  const dense = A.toDense();
  const basis = DenseMatrix.fromRows(kernel(A), columns);
  expect([rank(A), basis.rows, rank(basis), rank(A.multiply(basis.transpose()))]).toEqual([
    rank(dense),
    columns - rank(dense),
    basis.rows,
    0,
  ]);
  const b = dense.apply(random(1, columns, 1).row(0));
  expect([solve(A, b), image(A).length]).toEqual([solve(dense, b), rank(dense)]);
});

test("bytes are NumPy's, and an alist is MacKay's", () => {
  const A = DenseMatrix.fromRows(["1100000001", "0000000110"]);
  expect([[...toBytes(A)], [...toBytes(A, { bitOrder: "little" })]]).toEqual([
    [192, 64, 1, 128],
    [3, 2, 128, 1],
  ]);
  expect(fromBytes(Uint8Array.of(192, 127, 1, 128), 2, 10).equals(A)).toBe(true);
  const H = SparseMatrix.fromRows(["110", "011"]);
  expect(toAlist(H)).toBe("3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n");
  expect([fromAlist(toAlist(A)).equals(A), fromAlist("3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n").equals(H)]).toEqual([
    true,
    true,
  ]);
  expect(() => fromAlist(toAlist(H).replace(/2 3\n$/, "1 3\n"))).toThrow("different matrices");
  expect(() => fromAlist(toAlist(H).replace("1 0", "7 0"))).toThrow("line 5");
});

test("vectors iterate and take any kind of vector, rows can be changed on a clone, and a block may be its own output", () => {
  const v = BitVector.from("101");
  expect([[...v], String(v.add([1, 1, 0])), v.dot("100"), v.equals("101")]).toEqual([[1, 0, 1], "011", 1, true]);
  const A = DenseMatrix.fromRows(["10", "11"]);
  expect([String(A.clone().addRow(0, 1).swapRows(0, 1)), String(A)]).toEqual(["11\n01", "10\n11"]);
  const block = Int32Array.of(1, 2);
  SparseMatrix.fromRows(["01", "11"]).applyBlock(block, block);
  expect([...block]).toEqual([2, 3]);
});
