import { asDrawn, drawnCells } from "@hq/analysis/app";
import { chainFromLabels, findVertex, type CellComplex, type Lists } from "@hq/complex";
import type { ResultBar } from "@hq/io";
import { sphereAround, thinnest } from "./geometry.js";
import type { Figure, Skin, Sphere } from "./protocol.js";
import type { Opened } from "./session.js";
import earcut from "earcut";

/** A polygon's triangles, as places among its corners. It need not be convex. */
function triangulate(positions: Float32Array, polygon: ArrayLike<number>): number[] {
  if (polygon.length === 3) return [0, 1, 2];
  const at = (i: number, axis: number): number => positions[3 * polygon[i % polygon.length] + (axis % 3)];
  const corners = Array.from(polygon, (_, i) => i);
  const swept = (i: number, axis: number): number =>
    at(i, axis + 1) * at(i + 1, axis + 2) - at(i + 1, axis + 1) * at(i, axis + 2);
  const areas = [0, 1, 2].map((axis) => Math.abs(corners.reduce((sum, i) => sum + swept(i, axis), 0)));
  const normal = areas.indexOf(Math.max(...areas));
  return earcut(corners.flatMap((i) => [at(i, normal + 1), at(i, normal + 2)]));
}

export function trianglesOf(positions: Float32Array, { offsets, items }: Lists): Uint32Array {
  const triangles: number[] = [];
  for (let face = 0; face + 1 < offsets.length; face++) {
    const polygon = items.subarray(offsets[face], offsets[face + 1]);
    for (const i of triangulate(positions, polygon)) triangles.push(polygon[i]);
  }
  return Uint32Array.from(triangles);
}

/** The figure of some cells, each given by its vertices. */
export function figureOfCells(positions: Float32Array, cells: readonly (readonly number[])[]): Figure {
  const having = (test: (count: number) => boolean): (readonly number[])[] =>
    cells.filter(({ length }) => test(length));
  return figureOfSkin(positions, {
    points: Uint32Array.from(having((n) => n === 1).flat()),
    edges: Uint32Array.from(having((n) => n === 2).flat()),
    triangles: Uint32Array.from(
      having((n) => n > 2).flatMap((cell) => triangulate(positions, cell).map((i) => cell[i])),
    ),
  });
}

export function figureOfSkin(positions: Float32Array, { points, edges, triangles }: Skin): Figure {
  const corners = (vertices: Uint32Array): Float32Array =>
    new Float32Array(3 * vertices.length).map((_, i) => positions[3 * vertices[Math.floor(i / 3)] + (i % 3)]);
  const parts = { points: corners(points), lines: corners(edges), triangles: corners(triangles) };
  const largest = Object.values(parts).reduce((a, b) => (b.length > a.length ? b : a));
  return { ...parts, ...sphereAround(largest), facing: thinnest(largest) };
}

/** A round ball, as bands of quadrilaterals. */
export function figureOfBall({ center, radius }: Sphere): Figure {
  const [bands, around] = [16, 32];
  const corners = Array.from({ length: (bands + 1) * around }, (_, i) => {
    const [polar, azimuth] = [(Math.PI * Math.floor(i / around)) / bands, (2 * Math.PI * i) / around];
    const direction = [Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar)];
    return direction.map((x, k) => center[k] + radius * x);
  });
  const triangles = Array.from({ length: bands * around }, (_, i) => {
    const next = i - (i % around) + ((i + 1) % around);
    return [
      [i, i + around, next],
      [next, i + around, next + around],
    ];
  });
  return figureOfCells(new Float32Array(corners.flat()), triangles.flat());
}

/** A result's cycle. It may use cells that are not on show, so its own coordinates place it where it has any. */
export function figureOfCycle(
  found: Omit<ResultBar, "birth" | "death" | "size">,
  { built, settings, placement }: Opened,
): Figure {
  const { dimension, cycle = [], vertices = [], positions } = asDrawn(found, settings);
  const complex = built as CellComplex;
  // Only the complex knows the faces of a solid cell.
  if (dimension > 2)
    return figureOfCells(placement.positions, drawnCells(complex, chainFromLabels(complex, found.cycle!, dimension)));
  const numbers = new Map(vertices.map((label, i) => [label, i]));
  const cells = cycle.map((cell) =>
    cell.map((label) => (positions ? numbers.get(label)! : findVertex(complex, label))),
  );
  return figureOfCells(positions ? new Float32Array(positions.flatMap(placement.locate)) : placement.positions, cells);
}
