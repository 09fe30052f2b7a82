import { chainFromLabels, findVertex, geodesicBall, labelledCells } from "@hq/complex";
import { barcode, classOf, imageBarcode, imageFiltration } from "@hq/persistence";
import { blurredNoise, rounded, Span, voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { barCycles } from "../src/index.js";

test.each([
  ["vertex", "hops"],
  ["face", "hops"],
  ["vertex", "euclidean"],
  ["face", "euclidean"],
])(
  "with connectivity %s under %s, an image's cycles are as small as those of its listed filtration",
  (connectivity, metric) => {
    const compared = [0, 0, 0];
    for (let seed = 0; seed < 36; seed++) {
      const shape = seed % 3 === 0 ? [13, 12] : [6, 6, 7];
      const grey = blurredNoise(seed, shape, seed % 3 === 1 ? 1 : 0);
      const levels = [1e9, 9, 1e9, 4][seed % 4];
      const spacing = [1, 1.3, 2.5].slice(0, shape.length).map((size) => (seed % 5 === 0 ? 0.7 : size));
      const image = { shape, spacing, values: grey.values.map((value) => Math.floor(value * levels)) };
      const options = { connectivity, threshold: seed % 7 === 0 ? 0.8 * levels : undefined };
      const [fast, listed] = [imageBarcode(image, options), barcode(imageFiltration(image, options))];
      const barsOf = ({ bars }) => [1, 2].flatMap((d) => bars.filter(({ dimension }) => dimension === d).slice(0, 8));
      const bars = barsOf(listed);
      const found = barCycles(fast, barsOf(fast), { metric });
      const sizesOf = (cycles) => rounded(cycles.map(({ size }) => size));
      expect(sizesOf(found), `seed ${seed}`).toEqual(sizesOf(barCycles(listed, bars, { metric })));

      const spans = new Map();
      found.forEach(({ complex, cycle, center, size }, i) => {
        const birth = listed.birthOf(bars[i]);
        const cells = labelledCells(complex, cycle);
        const vector = classOf(birth.annotation, chainFromLabels(birth.complex, cells, bars[i].dimension));
        const key = JSON.stringify(bars[i]);
        spans.set(key, spans.get(key) ?? new Span());
        expect(vector.at(-1)).toBeLessThan(birth.multiplicity);
        expect(spans.get(key).add(vector.reduce((sum, c) => sum | (1n << BigInt(c)), 0n))).toBe(true);
        if (size === Infinity) return;
        const ball = geodesicBall(birth.complex, findVertex(birth.complex, complex.labels[center]), size + 1e-9, {
          metric,
        });
        expect([...ball.vertices].map((v) => birth.complex.labels[v])).toEqual(expect.arrayContaining(cells.flat()));
        compared[bars[i].dimension]++;
      });
    }
    expect(Math.min(compared[1], compared[2])).toBeGreaterThan(15);
  },
);

test.each([2, 3])("with %i axes, the bar between two nested shells has a cycle of both, and no radius", (axes) => {
  const depthOf = (...index) => Math.max(...index.map((i) => Math.abs(i - 4)));
  const code = imageBarcode(voxels(Array(axes).fill(9), (...index) => [9, 0, 5, 1, 5][depthOf(...index)]));
  const bars = code.bars.filter(({ dimension }) => dimension > 0);
  expect(bars.map(({ birth, death }) => [birth, death])).toEqual([
    [0, 9],
    [1, 5],
  ]);
  expect(barCycles(code, bars).map(({ size }) => size)).toEqual([axes, Infinity]);
});
