import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import { basisResult, localizationResult, readComplex, verifyResult } from "../src/index.js";
import { bytesOf, dataset, read, rows } from "./fixtures.js";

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

test("the two directions of a street are one edge, and two streets between the same corners are two", async () => {
  const arcs = [
    ["a", "b", 5],
    ["b", "a", 5],
    ["a", "b", 7],
    ["b", "a", 7],
    ["b", "c", 2],
    ["c", "b", 3],
  ];
  const edges = arcs.map(
    ([u, v, length]) => `<edge source="${u}" target="${v}"><data key="length">${length}</data></edge>`,
  );
  const text = (kind) =>
    `<graphml><key id="length" for="edge"/><graph edgedefault="${kind}">${edges.join("")}</graph></graphml>`;
  const weightsOf = async (kind) => [...(await dataset("g.graphml", text(kind), { multigraph: true })).complex.weights];
  expect([await weightsOf("directed"), await weightsOf("undirected")]).toEqual([
    [5, 7, 2, 3],
    [5, 5, 7, 7, 2, 3],
  ]);
});

test.each(["from_bus,to_bus", "start_node,end_node", "NodeFrom,NodeTo", "bus0,bus1", "source_id,target_id"])(
  "a table with the columns %s is a list of edges",
  async (ends) => {
    const { complex } = await dataset("t.csv", `,${ends},r,length_km\n0,1,2,0.3,1.5\n1,2,3,0.3,2.5\n2,3,1,0.3,3.5\n`);
    expect([complex.labels, [...complex.weights]]).toEqual([
      [1, 2, 3],
      [1.5, 2.5, 3.5],
    ]);
  },
);

test.each(["start_time,end_time", "pc1,pc2", "t0,t1"])("a table with the columns %s is of points", async (names) => {
  expect((await dataset("t.csv", `${names}\n0.5,1.5\n2.5,3.5\n1.5,0.25\n`)).kind).toBe("space");
});
