import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import { basisResult, localizationResult, readComplex, verifyResult } from "../src/index.js";
import { bytesOf, read, rows } from "./fixtures.js";

const input = { format: "edges", multigraph: true };

test.each([true, false])(
  "a multigraph's loops are those of its graph with each edge cut in three (lengths: %s)",
  async (hasLengths) => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const pick = (count) => Math.floor(random() * count);
      const edges = Array.from({ length: 4 + pick(9) }, () => [
        `v${pick(5)}`,
        `v${pick(5)}`,
        hasLengths ? 1 + pick(9) : 1,
      ]);
      const complex = await readComplex(bytesOf(rows(edges.map((edge) => edge.slice(0, hasLengths ? 3 : 2)))), input);
      const thirds = edges.flatMap(([u, v, length], i) => [
        [u, `a${i}`, length],
        [`a${i}`, `b${i}`, length],
        [`b${i}`, v, length],
      ]);
      const simple = basisResult(await readComplex(bytesOf(rows(thirds)), { format: "edges" }), {
        objective: "length",
      });
      const result = basisResult(complex, { objective: "length", input });
      expect(result.classes.map(({ size }) => 3 * size)).toEqual(simple.classes.map(({ size }) => size));
      for (const { cycle, edges: own, size } of result.classes) {
        expect(own.map((row) => edges[row].slice(0, 2).sort())).toEqual(cycle.map((ends) => ends.toSorted()));
        expect(own.reduce((sum, row) => sum + edges[row][2], 0)).toBe(size);
      }
      const byRadius = basisResult(complex, { input });
      for (const each of [result, byRadius])
        expect(verifyResult(complex, each, { optimal: true }), `seed ${seed}`).toBeUndefined();
      if (result.classes.length === 0) continue;
      const best = await localizationResult(complex, { rows: [1] }, { input, objective: "volume" });
      expect(best.edges.toSorted()).toEqual(byRadius.classes.at(-1).edges.toSorted());
    }
  },
);

test("without the option, the notes on repeats and self-loops name it", async () => {
  const { notes } = await read("a.edges", "a b\nb a\nb b\n");
  expect(notes).toEqual([expect.stringContaining("--multigraph"), expect.stringContaining("--multigraph")]);
});
