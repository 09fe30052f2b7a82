import { cellCounts, cubicalComplex, fromSimplices, ripsComplex } from "@hq/complex";
import { cliques, linkedCircles, seeded, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import { barcode, bettiNumbers, imageFiltration, ripsBarcode, stableScale } from "../src/index.js";

const aliveAt = (bars, time, length) =>
  Array.from(
    { length },
    (_, d) => bars.filter((bar) => bar.dimension === d && bar.birth <= time && bar.death > time).length,
  );

test("the implicit barcode equals that of the listed filtration, with ties, zeros and thresholds", () => {
  const seen = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed);
    const count = 8 + (seed % 5);
    const distances = Float64Array.from({ length: (count * (count - 1)) / 2 }, () =>
      seed % 3 ? random() : Math.floor(random() * 6) / 5,
    );
    const threshold = seed % 2 ? 0.8 : Infinity;
    const complex = fromSimplices(cliques(count, 5));
    const values = complex.cells.map(({ count: cells }, dimension) =>
      Float64Array.from({ length: cells }, (_, cell) => {
        const own = [
          ...complex.cells[dimension].vertices.items.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1)),
        ];
        const time = Math.max(
          0,
          ...own.flatMap((i) => own.filter((j) => j < i).map((j) => distances[(i * (i - 1)) / 2 + j])),
        );
        return time > threshold ? Infinity : time;
      }),
    );
    const expected = barcode({ complex, values }, { maxDimension: 3 }).bars;
    expect(ripsBarcode({ count, distances }, { maxDimension: 3, threshold }).bars).toEqual(expected);
    expect(bettiNumbers(ripsComplex({ count, distances }, 0.7, { maxDimension: 3 }))).toEqual(
      aliveAt(expected, 0.7, 4),
    );

    // Many lone points make the graph sparse, which is another code path.
    const ends = Int32Array.from(
      Array.from({ length: count }, (_, i) => Array.from({ length: i }, (_, j) => [i, j])).flat(2),
    );
    const sparse = ripsBarcode(
      { count: 100, pairs: { ends, lengths: distances } },
      { maxDimension: 3, threshold },
    ).bars;
    expect(sparse.filter(({ dimension }) => dimension > 0)).toEqual(expected.filter(({ dimension }) => dimension > 0));
    expected.forEach(({ dimension }) => seen.add(dimension));
  }
  expect(seen.size).toBe(4);
});

test("the spatial index finds the same edges as all pairs, in any dimension", () => {
  for (const [dimension, scale] of [
    [1, 2],
    [2, 3],
    [5, 20],
  ]) {
    const random = seeded(dimension);
    const values = Float64Array.from({ length: 4200 * dimension }, () =>
      Math.floor(random() * (dimension === 1 ? 9000 : 100)),
    );
    let edges = 0;
    for (let i = 0; i < 4200; i++) {
      for (let j = 0; j < i; j++) {
        let squares = 0;
        for (let k = 0; k < dimension; k++) squares += (values[i * dimension + k] - values[j * dimension + k]) ** 2;
        if (squares <= scale * scale) edges++;
      }
    }
    expect(cellCounts(ripsComplex({ points: { dimension, values } }, scale, { maxDimension: 0 }))).toEqual([
      4200,
      edges,
    ]);
  }
});

test("a scale that would exhaust memory is refused, with the remedy", () => {
  const random = seeded(1);
  const cloud = (count) => ({ points: { dimension: 2, values: Float64Array.from({ length: 2 * count }, random) } });
  expect(() => ripsComplex(cloud(1500), 5)).toThrow("give a smaller `rips` than 5");
  expect(() => ripsComplex(cloud(50_000), 5)).toThrow("give a smaller `rips`");
  expect(() => ripsBarcode(cloud(50_000))).toThrow("give `threshold`");
});

test("the chosen scale shows both of two linked circles", () => {
  const space = vertexData({ points: linkedCircles() });
  const { scale, holes } = stableScale(space);
  expect([holes, bettiNumbers(ripsComplex(space, scale))]).toEqual([2, [2, 2]]);
});

test.each(["vertex", "face"])(
  "an image's bars count the holes of each level set, with %s connectivity",
  (connectivity) => {
    for (const shape of [[9], [7, 6], [5, 4, 6], [3, 4, 3, 4]]) {
      const random = seeded(shape.length);
      const image = {
        shape,
        values: Array.from({ length: shape.reduce((a, b) => a * b) }, () => Math.floor(random() * 8)),
      };
      const { bars } = barcode(imageFiltration(image, { connectivity }));
      for (let level = 0; level < 8; level++) {
        expect(aliveAt(bars, level, shape.length + 1)).toEqual(
          bettiNumbers(cubicalComplex(image, (value) => value <= level, { connectivity })),
        );
      }
      expect(aliveAt(bars, 8, shape.length + 1)).toEqual([1, ...shape.map(() => 0)]);
    }
  },
);

test("pixels that touch at corners make a ring as closed cubes, and four pieces by faces", () => {
  const diamond = { shape: [3, 3], values: [0, 1, 0, 1, 0, 1, 0, 1, 0] };
  expect(
    ["vertex", "face"].map((connectivity) =>
      bettiNumbers(cubicalComplex(diamond, (value) => value > 0, { connectivity })),
    ),
  ).toEqual([
    [1, 1, 0],
    [4, 0, 0],
  ]);
});
