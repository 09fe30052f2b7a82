import { boundary, layer, type CellComplex, type Chain, type Points } from "@hq/complex";
import { BallSearch, chainVertices, cofaces, edgeGraph } from "@hq/complex/internal";
import { classOf, type Annotation } from "@hq/persistence";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import { patches } from "../cycles/patches.js";
import { tightCircuit } from "../cycles/tight-circuit.js";
import type { Task } from "../fast/task.js";
import { MeshSolid } from "./mesh-solid.js";
import { searchVoids } from "./witnesses.js";

/**
 * Finds the cavities of a solid mesh by its voids, and returns true. Returns false, having done nothing, unless the
 * complex is like a solid in space: each face has one or two cells, and the closed surfaces of its boundary span all classes.
 */
export function solidSearch(complex: CellComplex, annotation: Annotation, task: Task): boolean {
  const { points } = complex;
  const surfaces = annotation.dimension === 2 && points && boundarySurfaces(complex);
  if (!surfaces) return false;
  // A piece's surfaces sum to zero, so its last one is dependent. In this order, that is the outer one.
  const span = new ColumnReducer();
  const [inner, outer]: Chain[][] = [[], []];
  for (const surface of innermostFirst(complex, points, surfaces))
    (span.add(classOf(annotation, surface)) >= 0 ? inner : outer).push(surface);
  if (inner.length < annotation.rank) return false;

  const { findings } = task;
  const search = new BallSearch(edgeGraph(complex, task.metric));
  const solid = new MeshSolid(complex, points, search, inner, outer);
  const voidsOf = (cycle: Chain): number[] => {
    span.reduce(classOf(annotation, cycle));
    return span.combination().map((place) => solid.voids[place]);
  };
  searchVoids(
    solid,
    solid.voids.map((room) => [room]),
    {
      ...task,
      below: findings.below,
      onClass({ radius: size, center, walls, lowerBound }, witness) {
        const isOdd = (part: Chain): boolean => voidsOf(part).filter((room) => witness.includes(room)).length % 2 === 1;
        const loose = { dimension: 2, cells: Int32Array.from(walls).sort() };
        const cycle = tightCircuit(complex, search, { size, center, cycle: loose }, task, isOdd);
        findings.add({ size, center, cycle, lowerBound });
        return voidsOf(cycle);
      },
      onFloor: (floor) => findings.raiseFloor(floor),
    },
  );
  return true;
}

/** The patches of a solid's boundary, if all are closed and no face has more than two cells or none. */
function boundarySurfaces(complex: CellComplex): Chain[] | undefined {
  if (complex.cells.length !== 4) return undefined;
  const { offsets } = cofaces(complex, 2);
  const outerFaces: number[] = [];
  for (let face = 0; face < layer(complex, 2).count; face++) {
    const cellCount = offsets[face + 1] - offsets[face];
    if (cellCount === 1) outerFaces.push(face);
    else if (cellCount !== 2) return undefined;
  }
  const surfaces = patches(complex, { dimension: 2, cells: Int32Array.from(outerFaces) });
  return surfaces.every((surface) => boundary(complex, surface).cells.length === 0) ? surfaces : undefined;
}

/** A surface that lies within another reaches less far along the first axis. */
function innermostFirst(complex: CellComplex, { dimension, values }: Points, surfaces: Chain[]): Chain[] {
  const reachOf = (surface: Chain): number =>
    chainVertices(complex, surface).reduce((most, v) => Math.max(most, values[v * dimension]), -Infinity);
  return surfaces
    .map((surface) => ({ surface, reach: reachOf(surface) }))
    .sort((a, b) => a.reach - b.reach)
    .map(({ surface }) => surface);
}
