import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import { alphaFiltration, cellCounts, landmarks } from "../src/index.js";

const cloudOf = (points) => ({ points: { dimension: points[0].length, values: Float64Array.from(points.flat()) } });
const cellsOf = ({ complex }, d) =>
  Array.from({ length: complex.cells[d]?.count ?? 0 }, (_, i) =>
    Array.from(complex.cells[d].vertices.items.subarray(i * (d + 1), (i + 1) * (d + 1)), (v) => complex.labels[v]),
  );

/** By expansion along the first row, in whole numbers. */
const determinant = (rows) =>
  rows.length === 0
    ? 1n
    : rows[0].reduce(
        (sum, x, j) => sum + (j % 2 ? -x : x) * determinant(rows.slice(1).map((row) => row.toSpliced(j, 1))),
        0n,
      );

/** Whole coordinates that are as degenerate as can be: a few values, repeats, and sometimes one plane or one line. */
function degenerate(seed, dimension) {
  const random = seeded(seed);
  const pick = () => Math.floor(random() * 4);
  const flatten = [(p) => p, (p) => p, (p) => p.with(0, p[1] + (p[2] ?? 0)), (p) => p.map((_, k) => (k + 1) * p[0])][
    seed % 4
  ];
  return Array.from({ length: 10 + (seed % 25) }, () => [
    ...flatten(Array.from({ length: dimension }, pick)),
    seed % 3 ? 0 : pick() % 2,
  ]);
}

test.each([2, 3])(
  "in dimension %i no point lies within a top simplex's sphere, and the simplices form a ball",
  (dimension) => {
    let tested = 0;
    for (let seed = 0; seed < 60; seed++) {
      const sites = degenerate(seed, dimension);
      // Survey coordinates, which hold the same whole numbers exactly.
      const far = sites.map((site) => site.slice(0, -1).map((x) => x / 8 + (seed % 2) * 4e6));
      const filtration = alphaFiltration(cloudOf(far), { radii: sites.map((site) => site.at(-1) / 8) });
      const lifted = sites.map((site) => {
        const [point, radius] = [site.slice(0, -1), site.at(-1)];
        return [1, ...point, point.reduce((sum, x) => sum + x * x, 0) - radius * radius].map(BigInt);
      });
      for (const simplex of cellsOf(filtration, dimension)) {
        const rows = simplex.map((site) => lifted[site]);
        const orientation = determinant(rows.map((row) => row.slice(0, -1)));
        expect(orientation).not.toBe(0n);
        expect(
          lifted.every((row) => orientation * determinant([...rows, row]) >= 0n),
          `seed ${seed}`,
        ).toBe(true);
        tested++;
      }
      expect(cellCounts(filtration.complex).reduce((sum, count, d) => sum + (d % 2 ? -count : count), 0)).toBe(1);
      if (seed % 3) expect(filtration.complex.labels).toHaveLength(new Set(sites.map(String)).size);
    }
    expect(tested).toBeGreaterThan(300);
  },
);

test("a sliver that rounding made of a square has the square's radius", () => {
  const turn = ([x, y, z]) => [
    0.6 * x - 0.8 * y,
    0.28 * (0.8 * x + 0.6 * y) - 0.96 * z,
    0.96 * (0.8 * x + 0.6 * y) + 0.28 * z,
  ];
  const grid = Array.from({ length: 64 }, (_, i) => turn([i & 3, (i >> 2) & 3, i >> 4]));
  const { values } = alphaFiltration(cloudOf(grid));
  const inner = [...values[3]].filter((radius) => radius < 0.87);
  expect(inner.length).toBeGreaterThan(27 * 5);
  for (const radius of inner) expect(radius).toBeGreaterThan(Math.SQRT1_2 - 1e-9);
});

test("a periodic box with too few points is refused", () => {
  expect(() =>
    alphaFiltration(
      cloudOf([
        [0, 0],
        [0.3, 0.6],
        [0.7, 0.1],
      ]),
      { periodic: [1, 1] },
    ),
  ).toThrow("too few points");
});

test("landmarks are each the farthest from those before, and cover all within their radius", () => {
  const line = cloudOf([0, 1, 2, 4, 7, 10].map((x) => [x]));
  expect(landmarks(line, 3)).toMatchObject({ space: { labels: [0, 3, 5] }, radius: 3 });
});
