import { AXIS_SETS, boxOf, indexAlong, product, type Lattice } from "@hq/complex/internal";
import { FlowNetwork } from "../cycles/max-flow.js";
import { ROUNDING } from "../fast/center-queue.js";
import type { Task } from "../fast/round.js";
import type { Enclosed } from "../voids/smallest-enclosure.js";
import { searchVoids } from "../voids/witnesses.js";
import type { GridClass } from "./grid-class.js";
import type { GridSolid } from "./grid-solid.js";

/** The cavities of a lattice that some witnesses stand for. */
export function searchGridVoids(solid: GridSolid, witnesses: readonly number[][], task: Pick<Task<GridClass>, "findings" | "factor" | "report">): void {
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
 * The walls of an enclosure hug its voids. This takes in the rooms of its ball that make them smaller, by a minimum cut.
 * Only rooms within the box around the walls are tried, since a bulge past the box adds area.
 */
function tightWalls(solid: GridSolid, { center, radius, walls }: Enclosed): number[] {
  const { lattice, lengths } = solid;
  const ball = solid.measureFrom([center], radius * ROUNDING);
  const isInBox = boxAround(lattice, walls);
  const nodeOf = new Map<number, number>();
  for (const point of ball)
    if (isInBox(point) && holdsRoom(solid, point)) nodeOf.set(point, nodeOf.size);

  const current = new Set(walls);
  const network = new FlowNetwork(nodeOf.size);
  const volume = product(lengths);
  for (const [room, node] of nodeOf) {
    for (let side = 0; side < solid.sideCount(); side++) {
      const area = volume / lengths[side >> 1];
      const other = nodeOf.get(solid.beyond(room, side));
      if (other === undefined) network.supply[node] += current.has(solid.wallAt(room, side)) ? area : -area;
      else if (node < other) network.link(node, other, area);
    }
  }
  const isTaken = network.minimumCut()!;
  for (const [room, node] of nodeOf) {
    for (let side = 0; isTaken[node] && side < solid.sideCount(); side++)
      if (!current.delete(solid.wallAt(room, side))) current.add(solid.wallAt(room, side));
  }
  return [...current];
}

function holdsRoom(solid: GridSolid, room: number): boolean {
  const isPresent = ((solid.kinds[room] >> solid.allAxes) & 1) === 1;
  return isPresent && solid.lattice.steps.every((step) => solid.distanceOf(room + step) < Infinity);
}

/** A test for whether a room lies within the box around some closed walls. */
function boxAround(lattice: Lattice, walls: readonly number[]): (room: number) => boolean {
  const { lows, highs } = boxOf(
    lattice,
    walls.map((wall) => Math.floor(wall / AXIS_SETS)),
  );
  return (room) => {
    for (let axis = 0; axis < lows.length; axis++) {
      const index = indexAlong(lattice, room, axis);
      if (index < lows[axis] || index >= highs[axis]) return false;
    }
    return true;
  };
}
