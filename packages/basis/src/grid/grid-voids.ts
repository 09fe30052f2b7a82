import type { Mask } from "@hq/complex";
import { AXIS_SETS, indexAlong, kindsOf, latticeOf, linksOf, pointOfVoxel, product } from "@hq/complex/internal";
import { FlowNetwork } from "../cycles/max-flow.js";
import type { Task } from "../fast/task.js";
import { ROUNDING } from "../rounding.js";
import { BATCH, WorkQueue } from "../threads/work-queue.js";
import { Flood } from "../voids/flood.js";
import { smallestEnclosure, type Enclosed } from "../voids/smallest-enclosure.js";
import { searchVoids } from "../voids/witnesses.js";
import type { GridClass } from "./grid-class.js";
import { GridSolid } from "./grid-solid.js";
import { enclosing, type EnclosingData } from "./work-items.js";

/** The cavities of a lattice that some witnesses stand for. */
export function searchGridVoids(
  solid: GridSolid,
  witnesses: readonly number[][],
  { findings, factor, threads, report }: Pick<Task<GridClass>, "findings" | "factor" | "threads" | "report">,
): void {
  const { lattice, kinds, links, lengths } = solid;
  const data: EnclosingData = { kind: "enclosing", lattice, kinds, links, lengths, factor };
  const queue = new WorkQueue(enclosing(solid, factor, report), data, threads, report);
  const searchEach = (voids: number[], cap: number): Pick<Enclosed, "center" | "limit">[] => {
    const answers: number[][] = [];
    for (let first = 0; first < voids.length; first += BATCH)
      answers.push(...queue.run(voids.slice(first, first + BATCH).map((room) => [room, cap])));
    return answers.map(([, , center, limit]) => ({ center, limit }));
  };
  try {
    searchVoids(solid, witnesses, {
      below: findings.below,
      factor,
      report,
      searchEach: threads && threads.count > 1 && witnesses.length > 1 ? searchEach : undefined,
      onClass(found) {
        const { radius: size, lowerBound, center } = found;
        findings.add({ size, lowerBound, center, cells: tightWalls(solid, found) });
      },
      onFloor: (floor) => findings.raiseFloor(floor),
    });
  } finally {
    queue.stop();
  }
}

/** Whether a ball below a radius shuts in an empty voxel of a mask, where the edges are as long as its spacing. */
export function isEnclosedBelow(mask: Mask, voxel: number, below: number): boolean {
  const lattice = latticeOf(mask);
  const kinds = kindsOf(mask);
  const witness = [pointOfVoxel(lattice, voxel)];
  const solid = new GridSolid(lattice, kinds, linksOf(lattice, kinds), mask.spacing, witness);
  return smallestEnclosure(solid, new Flood(solid), witness, below, { factor: 1, report: () => {} }) !== undefined;
}

/**
 * The walls of an enclosure hug its voids. This takes in the rooms of its ball that make them smaller, by a minimum cut.
 * Only rooms between two walls are tried: those are the dents, and a bulge adds area.
 */
function tightWalls(solid: GridSolid, { center, radius, walls }: Enclosed): number[] {
  const { lengths } = solid;
  solid.measureFrom([center], radius * ROUNDING);
  const nodeOf = new Map<number, number>();
  for (const room of roomsBetween(solid, walls))
    if (holdsRoom(solid, room) && !nodeOf.has(room)) nodeOf.set(room, nodeOf.size);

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

/** The rooms that have one of some walls on each side along an axis. A room may come once for each axis. */
function* roomsBetween({ lattice, allAxes }: GridSolid, walls: readonly number[]): Generator<number> {
  for (const [axis, stride] of lattice.strides.entries()) {
    const across = walls.filter((wall) => wall % AXIS_SETS === (allAxes ^ (1 << axis))).sort((a, b) => a - b);
    const lastOnLine = new Map<number, number>();
    for (const wall of across) {
      const point = Math.floor(wall / AXIS_SETS);
      const line = point - stride * indexAlong(lattice, point, axis);
      for (let room = lastOnLine.get(line) ?? point; room < point; room += stride) yield room;
      lastOnLine.set(line, point);
    }
  }
}
