import { chainCells, type CellComplex, type Chain, type Label } from "@hq/complex";
import { closureCells } from "@hq/complex/internal";
import { sphereAround, thinnest } from "./geometry.js";
import type { Figure, Skin, Sphere, Vector } from "./protocol.js";
import earcut from "earcut";

/** A polygon's triangles, as places among its corners. It need not be convex. */
export function triangulate(positions: Float32Array, polygon: ArrayLike<number>): number[] {
  if (polygon.length === 3) return [0, 1, 2];
  const at = (i: number, axis: number): number => positions[3 * polygon[i % polygon.length] + (axis % 3)];
  const corners = Array.from(polygon, (_, i) => i);
  const areas = [0, 1, 2].map((axis) =>
    Math.abs(
      corners.reduce(
        (sum, i) => sum + at(i, axis + 1) * at(i + 1, axis + 2) - at(i + 1, axis + 1) * at(i, axis + 2),
        0,
      ),
    ),
  );
  const normal = areas.indexOf(Math.max(...areas));
  return earcut(corners.flatMap((i) => [at(i, normal + 1), at(i, normal + 2)]));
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

/** A cycle above dimension 2 is drawn by its faces of that dimension. */
export function figureOfChain(complex: CellComplex, positions: Float32Array, chain: Chain): Figure {
  const drawn = chain.dimension > 2 ? { dimension: 2, cells: Int32Array.from(closureCells(complex, chain)[2]) } : chain;
  return figureOfCells(positions, chainCells(complex, drawn));
}

export function figureOfSkin(positions: Float32Array, { points, edges, triangles }: Skin): Figure {
  const corners = (vertices: Uint32Array): Float32Array =>
    new Float32Array(3 * vertices.length).map((_, i) => positions[3 * vertices[Math.floor(i / 3)] + (i % 3)]);
  const parts = { points: corners(points), lines: corners(edges), triangles: corners(triangles) };
  const largest = Object.values(parts).reduce((a, b) => (b.length > a.length ? b : a));
  return { ...parts, ...sphereAround(largest), facing: thinnest(largest) };
}

/** Closed lines through some points. */
export function figureOfStrands(strands: readonly (readonly Vector[])[]): Figure {
  let first = 0;
  const edges = strands.flatMap(({ length }) => {
    first += length;
    return Array.from({ length }, (_, i) => [first - length + i, first - length + ((i + 1) % length)]);
  });
  return figureOfCells(new Float32Array(strands.flat(2)), edges);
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

/** A cycle that lists its own vertices and their positions. */
export function figureOfListed(
  cycle: readonly (readonly Label[])[],
  vertices: readonly Label[],
  corners: readonly number[],
): Figure {
  const numbers = new Map(vertices.map((label, i) => [label, i]));
  return figureOfCells(
    new Float32Array(corners),
    cycle.map((cell) => cell.map((label) => numbers.get(label)!)),
  );
}
