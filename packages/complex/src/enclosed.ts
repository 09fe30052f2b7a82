// The empty volume inside a cavity of a solid or a closed surface.
import type { CellComplex } from "./cell-complex.js";
import { cofaces, layer, pointAt } from "./cells.js";
import type { Chain } from "./chain.js";
import { cycleGeometry } from "./cycle-geometry.js";
import { DisjointSets } from "./disjoint-sets.js";
import { listAt } from "./lists.js";
import { dot } from "./vectors.js";
import { cellVolumes } from "./volume.js";
import { coneVolume, woundOutward } from "./winding.js";

/** The bodies of a complex: its solid cells that are joined across faces. Each is named by its first cell. */
interface Bodies {
  readonly bodyOf: Int32Array;
  readonly bodies: readonly number[];
}

const known = new WeakMap<CellComplex, Bodies>();

/**
 * The volume within a 2-cycle, less that of the solid cells there. The complex must lie in space without overlaps.
 * Undefined without three coordinates, or if the cycle has no inside, like a Klein bottle.
 */
export function enclosedVolume(complex: CellComplex, cycle: Chain): number | undefined {
  const { points } = complex;
  if (cycle.dimension !== 2 || points?.dimension !== 3 || complex.cells.length > 4 || cycle.cells.length === 0)
    return undefined;
  const positionOf = (vertex: number): number[] => pointAt(points, vertex);
  const polygons = woundOutward(
    Array.from(cycle.cells, (face) => Array.from(listAt(complex.cells[2].vertices, face))),
    positionOf,
  );
  if (!isBalanced(polygons, layer(complex, 0).count)) return undefined;
  const apex = positionOf(polygons[0][0]);
  const within = polygons.reduce((sum, polygon) => sum + coneVolume(polygon, positionOf, apex), 0);
  if (layer(complex, 3).count === 0) return within;

  const { bodyOf, bodies } = bodiesOf(complex);
  const sides = cofaces(complex, 2);
  const middleOf = (cell: number): number[] => {
    const corners = Array.from(listAt(complex.cells[3].vertices, cell), positionOf);
    return apex.map((_, k) => corners.reduce((sum, corner) => sum + corner[k], 0) / corners.length);
  };
  const inside = new Set<number>();
  const touched = new Set<number>();
  cycle.cells.forEach((face, i) => {
    for (const cell of listAt(sides, face)) {
      touched.add(bodyOf[cell]);
      if (coneVolume(polygons[i], positionOf, middleOf(cell)) > 0) inside.add(cell);
    }
  });
  // A body that the cycle does not touch lies wholly on one side of it.
  const [least, most] = cycleGeometry(complex, cycle)!.box;
  for (const body of bodies) {
    const middle = touched.has(body) ? undefined : middleOf(body);
    if (middle?.every((x, k) => x > least[k] && x < most[k]) && surrounds(polygons, positionOf, middle))
      inside.add(body);
  }
  const walls = new Set(cycle.cells);
  const volumeOf = cellVolumes(complex, 3, "euclidean");
  let filled = 0;
  for (const cell of inside) {
    filled += volumeOf(cell);
    for (const face of listAt(complex.cells[3].faces, cell))
      if (!walls.has(face)) for (const beyond of listAt(sides, face)) inside.add(beyond);
  }
  return Math.max(0, within - filled);
}

/** Whether each edge is run as often one way as the other. */
function isBalanced(polygons: readonly (readonly number[])[], vertexCount: number): boolean {
  const keys = (turn: boolean): Float64Array =>
    Float64Array.from(
      polygons.flatMap((ring) =>
        ring.map((u, i) => (turn ? u * vertexCount + ring.at(i - 1)! : ring.at(i - 1)! * vertexCount + u)),
      ),
    ).sort();
  const backward = keys(true);
  return keys(false).every((key, i) => key === backward[i]);
}

/** By the solid angle that the polygons fill, as seen from the point (Van Oosterom and Strackee, 1983). */
function surrounds(
  polygons: readonly (readonly number[])[],
  positionOf: (vertex: number) => number[],
  point: number[],
): boolean {
  let halfAngle = 0;
  for (const ring of polygons) {
    for (let i = 2; i < ring.length; i++) {
      const triangle = [ring[0], ring[i - 1], ring[i]];
      const [a, b, c] = triangle.map((vertex) => positionOf(vertex).map((x, k) => x - point[k]));
      const [p, q, r] = [a, b, c].map((spoke) => Math.hypot(...spoke));
      halfAngle += Math.atan2(
        6 * coneVolume(triangle, positionOf, point),
        p * q * r + dot(a, b) * r + dot(b, c) * p + dot(c, a) * q,
      );
    }
  }
  return halfAngle > Math.PI;
}

function bodiesOf(complex: CellComplex): Bodies {
  if (known.has(complex)) return known.get(complex)!;
  const { count } = complex.cells[3];
  const { offsets, items } = cofaces(complex, 2);
  const joined = new DisjointSets(count);
  for (let face = 0; face + 1 < offsets.length; face++)
    for (let i = offsets[face] + 1; i < offsets[face + 1]; i++) joined.merge(items[i - 1], items[i]);
  const bodyOf = new Int32Array(count);
  const bodies: number[] = [];
  for (let cell = 0; cell < count; cell++) {
    bodyOf[cell] = joined.root(cell);
    if (bodyOf[cell] === cell) bodies.push(cell);
  }
  known.set(complex, { bodyOf, bodies });
  return known.get(complex)!;
}
