import { expect, test } from "vitest";
import { invert, multiplyEntries, randomVector, zeros } from "../src/extension-field.js";
import { berlekampMassey, SparseMatrix, wiedemannRank } from "../src/index.js";
import { randomBits } from "../src/internal.js";
import { naiveRank, someMatrix } from "./matrices.js";

test("every element of the extension field but zero has an inverse", () => {
  const next = randomBits(1);
  for (let i = 0; i < 500; i++) {
    const a = randomVector(1, next);
    expect(multiplyEntries(zeros(1), a, invert(a))).toEqual({ low: Int32Array.of(1), high: Int32Array.of(0) });
  }
});

test("Berlekamp-Massey finds a shortest recurrence of every sequence of nine bits", () => {
  const bitsOf = (number, length) => Array.from({ length }, (_, i) => (number >> i) & 1);
  const fits = (c, s) => s.every((_, i) => i < c.length - 1 || c.reduce((sum, x, k) => sum ^ (x & s[i - k]), 0) === 0);
  for (let number = 0; number < 512; number++) {
    const s = bitsOf(number, 9);
    const c = berlekampMassey(s).toArray();
    expect([c[0], fits(c, s)]).toEqual([1, true]);
    for (let shorter = 1; shorter < 2 ** (c.length - 1); shorter += 2)
      expect(fits(bitsOf(shorter, c.length - 1), s)).toBe(false);
  }
});

test("Wiedemann's rank equals elimination on 3,000 matrices of every kind", () => {
  for (let seed = 0; seed < 3000; seed++) {
    const A = someMatrix(seed, seed % 101 === 0 ? 120 : 20);
    const sparse = SparseMatrix.fromDense(A);
    // As a black box, a matrix cannot be peeled.
    const box = {
      rows: A.rows,
      columns: A.columns,
      applyBlock: sparse.applyBlock.bind(sparse),
      applyTransposedBlock: sparse.applyTransposedBlock.bind(sparse),
    };
    expect(
      [A, box].map((matrix) => wiedemannRank(matrix, { seed })),
      `seed ${seed}`,
    ).toEqual([naiveRank(A), naiveRank(A)]);
  }
});

test("a black box needs only its products", () => {
  const n = 301;
  const shifted = (step) => (input, output) => output.forEach((_, i) => (output[i] = input[i] ^ input[(i + step) % n]));
  expect(wiedemannRank({ rows: n, columns: n, applyBlock: shifted(1), applyTransposedBlock: shifted(n - 1) })).toBe(
    n - 1,
  );
  expect(wiedemannRank(SparseMatrix.identity(n))).toBe(n);
});
