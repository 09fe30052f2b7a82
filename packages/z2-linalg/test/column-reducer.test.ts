import { Span } from "@hq/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addSparse, ColumnReducer, sparseVector } from "../src/internal.js";

const bits = (positions) => positions.reduce((sum, i) => sum ^ (1n << BigInt(i)), 0n);
const positions = fc.array(fc.nat(20), { maxLength: 30, size: "max" });

test("sparse vectors add modulo 2 and stay sorted", () => {
  fc.assert(
    fc.property(positions, positions, (a, b) => {
      const sum = addSparse(sparseVector(a), sparseVector(b));
      expect(bits(sum)).toBe(bits([...a, ...b]));
      expect(sum).toEqual([...new Set(sum)].sort((x, y) => x - y));
    }),
    { seed: 1 },
  );
});

test("a column reduces to zero exactly if kept columns sum to it, and the reducer names them", () => {
  const reducer = new ColumnReducer();
  fc.assert(
    fc.property(fc.array(positions, { maxLength: 40, size: "max" }), (lists) => {
      reducer.clear();
      const span = new Span();
      const kept = [];
      for (const column of lists.map(sparseVector)) {
        const independent = reducer.add(column) >= 0;
        expect(independent).toBe(span.add(bits(column)));
        if (independent) kept.push(column);
        else expect(reducer.combination().reduce((sum, k) => addSparse(sum, kept[k]), [])).toEqual(column);
      }
    }),
    { seed: 2 },
  );
});

test("a reducer forgets its last columns, and keeps those before", () => {
  const reducer = new ColumnReducer();
  for (const column of [[0, 2], [1, 2], [3]]) reducer.add(column);
  expect([0, 1, 2].map((k) => reducer.pivot(k))).toEqual([2, 1, 3]);
  reducer.clear(1);
  expect([reducer.rank, ...[[0, 2], [1, 2], [3]].map((column) => reducer.reduce(column))]).toEqual([1, -1, 1, 3]);
});
