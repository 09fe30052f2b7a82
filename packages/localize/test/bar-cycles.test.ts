import { alphaFiltration, fromSimplices, labelledCells } from "@hq/complex";
import { alphaBarcode, barcode, lowerStarFiltration, ripsBarcode } from "@hq/persistence";
import { allSums, cliques, euclidean, Oracle, randomComplex, rounded, seeded, Span, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import { barCycles } from "../src/index.js";

/** Checks each bar's cycle by the definitions. `cells` is the whole filtration, and `timeOf` tells when a cell enters. */
function expectLeastCycles(code, cells, timeOf, points, dimension, metric) {
  const length = metric === "hops" ? undefined : euclidean(points);
  const all = new Oracle({ cells, points }, dimension, length);
  const [edges, above] = [1, dimension + 1].map((d) => new Oracle({ cells }, d).cells);
  const boundaries = (entered) =>
    above.filter((cell) => entered(timeOf(cell))).map((cell) => all.chain(cell.map((_, i) => cell.toSpliced(i, 1))));
  const bars = code.bars.filter((bar) => bar.dimension === dimension);
  const earlier = new Map();
  let compared = 0;
  barCycles(code, bars, { metric }).forEach(({ complex, cycle, center, size }, i) => {
    const { birth, death } = bars[i];
    const atBirth = all.cyclesOn((cell) => timeOf(cell) <= birth);
    const older = all.cyclesOn((cell) => timeOf(cell) < birth);
    const dead = new Span(boundaries((time) => time <= death));
    const dies = (z) => death === Infinity || dead.has(z);
    // Not the bar's: sums of older cycles, of those that die sooner, and of the cycles of equal bars so far.
    const others = earlier.get(`${birth} ${death}`) ?? new Span([...older, ...boundaries((time) => time < death)]);
    earlier.set(`${birth} ${death}`, others);
    const { distance } = new Oracle({ cells: edges.filter((edge) => timeOf(edge) <= birth), points }, 0, length);
    const reach = (row, z) =>
      Math.max(
        ...all
          .cellsOf(z)
          .flat()
          .map((v) => row[v]),
      );
    const z = all.chain(labelledCells(complex, cycle));
    expect([new Span(atBirth).has(z), dies(z), others.has(z)]).toEqual([true, true, false]);
    expect(rounded([reach(distance[complex.labels?.[center] ?? center], z)])).toEqual(rounded([size]));
    if (atBirth.length <= 11) {
      const radii = allSums(atBirth)
        .filter((each) => dies(each) && !others.has(each))
        .map((each) => Math.min(...distance.map((row) => reach(row, each))));
      expect(rounded([size])).toEqual(rounded([Math.min(...radii)]));
      compared++;
    }
    others.add(z);
  });
  return compared;
}

test.each([
  [1, "hops"],
  [1, "euclidean"],
  [2, "hops"],
  [2, "euclidean"],
])(
  "in dimension %i under %s, a bar's cycle is born and dies with it, and has the least radius",
  (dimension, metric) => {
    let [levels, scales] = [0, 0];
    for (let seed = 0; seed < 80; seed++) {
      const random = seeded(seed);
      const shape = randomComplex(seed, dimension);
      const values = shape.points.map(() => Math.floor(random() * 5));
      const code = barcode(lowerStarFiltration(fromSimplices(shape.cells, vertexData(shape)), values));
      levels += expectLeastCycles(
        code,
        shape.cells,
        (cell) => Math.max(...cell.map((v) => values[v])),
        shape.points,
        dimension,
        metric,
      );

      // Points near the poles of a sphere make a bar of its dimension. Rounding them makes ties.
      const jitter = () => (seed % 2 ? random() - 0.5 : Math.round(random() * 2 - 1) / 4);
      const points = Array.from({ length: 9 - dimension }, (_, i) =>
        Array.from(
          { length: dimension + 1 },
          (_, axis) => jitter() * (1.5 / dimension) + (axis === (i >> 1) % (dimension + 1) ? (i & 1) * 2 - 1 : 0),
        ),
      );
      const distance = (u, v) => Math.sqrt(points[u].reduce((sum, x, i) => sum + (x - points[v][i]) ** 2, 0));
      const timeOf = (cell) => Math.max(...cell.flatMap((u) => cell.map((v) => distance(u, v))));
      scales += expectLeastCycles(
        ripsBarcode(vertexData({ points }), { maxDimension: dimension }),
        cliques(points.length, dimension + 2),
        timeOf,
        points,
        dimension,
        metric,
      );
    }
    expect(Math.min(levels, scales)).toBeGreaterThan(25);
  },
);

test.each([1, 2])("an alpha bar of dimension %i has the least cycle that is born and dies with it", (dimension) => {
  let compared = 0;
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(seed);
    const points = Array.from({ length: 9 + dimension }, () => Array.from({ length: dimension + 1 }, random));
    const filtration = alphaFiltration(vertexData({ points }));
    const times = new Map();
    filtration.values.forEach((values, d) => {
      const cells = labelledCells(filtration.complex, { dimension: d, cells: Int32Array.from(values.keys()) });
      cells.forEach((cell, i) => times.set(String(cell.toSorted((a, b) => a - b)), values[i]));
    });
    const cells = [...times.keys()].map((key) => key.split(",").map(Number));
    const timeOf = (cell) => times.get(String(cell.toSorted((a, b) => a - b)));
    const code = alphaBarcode(filtration);
    compared += expectLeastCycles(code, cells, timeOf, points, dimension, "euclidean");
  }
  expect(compared).toBeGreaterThan(5);
});
