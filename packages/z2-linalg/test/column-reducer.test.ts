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
