import { latticeCell, listCells, type Kinds, type Lattice } from "@hq/complex/internal";
import { listedCuts } from "@hq/persistence/internal";
import { contextOf, fastSearch } from "../fast/fast-search.js";
import type { Recipient, Task } from "../fast/task.js";
import type { Found } from "../findings.js";
import type { GridClass } from "./grid-class.js";
import { PeeledGrid } from "./peeled-grid.js";
import { searchByWindows } from "./windows.js";

/** The bits of the vertex and of the three edges in `Kinds`. */
const VERTEX_AND_EDGES = 0b10111;

/** The loops of a lattice whose voxels are not cubes. Its core's edges are listed for the general search, and no other cells. */
export function searchUnevenLoops(lattice: Lattice, kinds: Kinds, links: Uint8Array, task: Task<GridClass>): void {
  const grid = new PeeledGrid(lattice, kinds, links, task.report);
  const { findings } = task;
  for (let point = 0; point < kinds.length; point++) if (kinds[point] !== 0) kinds[point] &= VERTEX_AND_EDGES;
  const skeleton = listCells(lattice, kinds, task);
  task.report();
  const restate = ({ size, lowerBound, center, cycle }: Found): GridClass => ({
    size,
    lowerBound,
    center: skeleton.labels![center] as number,
    cells: Array.from(cycle.cells, (edge) => latticeCell(lattice, skeleton, 1, edge)),
  });
  const recipient: Recipient = {
    below: findings.below,
    add: (found) => findings.add(restate(found)),
    addSmallest: (found) => findings.addSmallest(restate(found)),
    raiseFloor: (floor) => findings.raiseFloor(floor),
  };
  const annotation = listedCuts(lattice, grid.core.cuts, skeleton);
  const request = { ...task, findings: recipient };
  if (task.objective === "length") fastSearch(skeleton, annotation, request);
  else searchByWindows(contextOf(skeleton, annotation, request), grid, (found) => findings.addSmallest(found));
}
