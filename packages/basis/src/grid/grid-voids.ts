import { AXIS_SETS, boxOf, indexAlong, type Kinds, type Lattice } from "@hq/complex/internal";
import { FlowNetwork } from "../cycles/max-flow.js";
import { ROUNDING } from "../fast/center-queue.js";
import type { Task } from "../fast/round.js";
import type { Enclosed } from "../voids/smallest-enclosure.js";
import { searchVoids } from "../voids/witnesses.js";
import type { GridClass } from "./grid-class.js";
import type { GridSolid } from "./grid-solid.js";

const CUBE = 7;

/** The cavities of a lattice that some witnesses stand for. */
export function searchGridVoids(solid: GridSolid, witnesses: readonly number[][], task: Task<GridClass>): void {
  const { findings } = task;
  searchVoids(solid, witnesses, {
    ...task,
    below: findings.below,
    onClass(found) {
      const { radius: size, lowerBound, center } = found;
      findings.add({ size, lowerBound, center, cells: tightWalls(solid, found) });
    },
    onFloor: (floor) => findings.raiseFloor(floor),
  });
}

/**
 * The walls of an enclosure hug its voids. This takes in the cubes of its ball that make them smaller, by a minimum cut.
 * Only cubes within the box around the walls are tried, since a bulge past the box adds area.
 */
function tightWalls(solid: GridSolid, { center, radius, walls }: Enclosed): number[] {
  const { lattice, kinds, lengths } = solid;
  const ball = solid.measureFrom([center], radius * ROUNDING);
  const isInBox = boxAround(lattice, walls);
  const nodeOf = new Map<number, number>();
  for (const point of ball)
    if (isInBox(point) && holdsCube(solid, lattice, kinds, point)) nodeOf.set(point, nodeOf.size);

  const current = new Set(walls);
  const network = new FlowNetwork(nodeOf.size);
  const volume = lengths[0] * lengths[1] * lengths[2];
  for (const [cube, node] of nodeOf) {
    for (let side = 0; side < 6; side++) {
      const area = volume / lengths[side >> 1];
      const other = nodeOf.get(solid.beyond(cube, side));
      if (other === undefined) network.supply[node] += current.has(solid.wallAt(cube, side)) ? area : -area;
      else if (node < other) network.link(node, other, area);
    }
  }
  const isTaken = network.minimumCut()!;
  for (const [cube, node] of nodeOf) {
    for (let side = 0; isTaken[node] && side < 6; side++)
      if (!current.delete(solid.wallAt(cube, side))) current.add(solid.wallAt(cube, side));
  }
  return [...current];
}

function holdsCube(solid: GridSolid, { steps }: Lattice, kinds: Kinds, point: number): boolean {
  return ((kinds[point] >> CUBE) & 1) === 1 && steps.every((step) => solid.distanceOf(point + step) < Infinity);
}

/** A test for whether a cube lies within the box around some closed walls. */
function boxAround(lattice: Lattice, walls: readonly number[]): (cube: number) => boolean {
  const { lows, highs } = boxOf(
    lattice,
    walls.map((wall) => Math.floor(wall / AXIS_SETS)),
  );
  return (cube) => {
    for (let axis = 0; axis < 3; axis++) {
      const index = indexAlong(lattice, cube, axis);
      if (index < lows[axis] || index >= highs[axis]) return false;
    }
    return true;
  };
}
