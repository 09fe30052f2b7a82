import { fromSimplices, pointAt } from "@hq/complex";
import { expect, test } from "vitest";
import { layOut } from "../src/worker/layout.js";

test("each piece of a network is spread in two directions, and no two overlap", () => {
  const sides = [45, 12, 12, 5, 3, 2];
  const firsts = sides.map((_, i) => sides.slice(0, i).reduce((sum, side) => sum + side ** 2, 0));
  const pieces = sides.map((side, i) => Array.from({ length: side ** 2 }, (_, v) => firsts[i] + v));
  const edges = pieces.flatMap((vertices, i) =>
    vertices.flatMap((v, at) => [
      ...(at % sides[i] > 0 ? [[v - 1, v]] : []),
      ...(at >= sides[i] ? [[v - sides[i], v]] : []),
    ]),
  );
  const points = layOut(fromSimplices(edges));
  const boxes = pieces.map((vertices) =>
    [0, 1].map((axis) => {
      const places = vertices.map((v) => pointAt(points, v)[axis]);
      return [Math.min(...places), Math.max(...places)];
    }),
  );
  boxes.forEach((box, i) => {
    for (const [low, high] of box) expect(high - low).toBeGreaterThan((sides[i] - 1) / 2);
    for (const other of boxes.slice(0, i))
      expect(box.some(([low, high], axis) => high < other[axis][0] || low > other[axis][1])).toBe(true);
  });
});

test("lone vertices and single edges get places of their own", () => {
  const points = layOut(fromSimplices([[0], [1], [2, 3], [4, 5]]));
  expect(new Set([0, 1, 2, 3, 4, 5].map((v) => String(pointAt(points, v)))).size).toBe(6);
});
