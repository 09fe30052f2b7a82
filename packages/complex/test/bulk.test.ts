import { seeded, shuffled } from "@hq/testkit";
import { expect, test } from "vitest";
import { ComplexBuilder } from "../src/index.js";
import { firstAtSamePosition, ListsBuilder, meshLayers, range } from "../src/internal.js";

function listsOf(cells) {
  const lists = new ListsBuilder();
  for (const cell of cells) lists.add(cell);
  return lists.build();
}

function oneByOne(cells, vertexCount, areSimplices) {
  const builder = new ComplexBuilder(vertexCount);
  const counts = { flat: 0, repeated: 0 };
  for (const cell of cells) {
    const before = builder.count(2);
    if (areSimplices && cell.length !== 3) builder.addSimplex(cell);
    else {
      const number = builder.addPolygon(cell);
      if (number < 0) counts.flat++;
      else if (number < before) counts.repeated++;
    }
  }
  return { cells: builder.build().cells, ...counts };
}

test.each([
  ["polygons", false, [3, 4]],
  ["simplices", true, [1, 2, 3, 4, 4]],
])("%s in bulk get the builder's cells and numbers, with repeats and flat triangles", (_, areSimplices, sizes) => {
  const totals = { flat: 0, repeated: 0, clean: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const vertexCount = 4 + (seed % 9);
    const cells = Array.from({ length: seed % 40 }, () => {
      const corners = shuffled([...range(vertexCount)], random);
      if (random() < 0.03) return shuffled([corners[0], corners[0], corners[1]], random);
      return corners.slice(0, sizes[Math.floor(random() * sizes.length)]);
    });
    const layers = meshLayers(listsOf(cells), vertexCount, areSimplices);
    expect(layers).toEqual(oneByOne(cells, vertexCount, areSimplices));
    totals.flat += layers.flat;
    totals.repeated += layers.repeated;
    totals.clean += Number(layers.flat + layers.repeated === 0);
  }
  expect(Math.min(...Object.values(totals))).toBeGreaterThan(30);
});

test.each([
  ["a pentagon", [0, 1, 2, 3, 4], false],
  ["a line among polygons", [0, 1], false],
  ["a collapsed quadrilateral", [0, 1, 2, 2], false],
  ["a collapsed tetrahedron", [0, 1, 2, 0], true],
  ["an empty cell", [], true],
  ["a vertex that is not there", [0, 1, 5], false],
  ["a negative vertex", [0, 1, -1], true],
])("a mesh with %s is left to the builder", (_, cell, areSimplices) => {
  expect(meshLayers(listsOf([[0, 1, 2], cell]), 5, areSimplices)).toBeUndefined();
});

test("quadrilaterals that share two edges are told apart, and one is known from any corner and either way round", () => {
  const pages = Array.from({ length: 50 }, (_, k) => [0, 1, 2, 3 + k]);
  const cells = [...pages.map(([a, , c, d]) => [c, d, a]), ...pages, [2, 1, 0, 7], [9, 0, 1, 2], [0, 2, 1, 7]];
  const layers = meshLayers(listsOf(cells), 53, false);
  expect(layers).toEqual(oneByOne(cells, 53, false));
  expect(layers.repeated).toBe(2);
});

test("a point gets the first at its position, however long ago that came", () => {
  const random = seeded(1);
  const distinct = Array.from({ length: 40_000 }, (_, i) => [i % 50, Math.floor(i / 50) / 7, 0]);
  const points = Array.from({ length: 120_000 }, () => distinct[Math.floor(random() ** 2 * distinct.length)]);
  const firsts = new Map(points.map((point, i) => [point, i]).reverse());
  const values = Float64Array.from(points.flatMap(([x, y], i) => [x, y, i % 2 ? 0 : -0]));
  expect(firstAtSamePosition({ dimension: 3, values })).toEqual(Int32Array.from(points, (point) => firsts.get(point)));
});
