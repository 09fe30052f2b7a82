import type { Chain } from "@hq/complex";
import { AXIS_SETS, linkSteps, type Lattice } from "@hq/complex/internal";
import { classOf } from "@hq/persistence";
import { LINKS, type Cuts } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { raiseBounds, ROUNDING } from "../fast/center-queue.js";
import { coverOf } from "../fast/centers.js";
import { reachFor } from "../fast/probe.js";
import { Quotient } from "../fast/quotient.js";
import type { Task } from "../fast/round.js";
import type { GridClass } from "./grid-class.js";
import { GridProbe } from "./grid-probe.js";

/** The four edges of a missing square. */
const LEAST_SIZE = 2;

/** A complex on a lattice of up to three axes, as its edges and their annotation. */
export interface CutGrid {
  readonly lattice: Lattice;
  readonly links: Uint8Array;
  readonly cuts: Cuts;
}

/** The greedy search for loops on a lattice, by their numbers of edges. A loop's size is half that number. */
export class GridLoops {
  readonly quotient: Quotient;
  private readonly probe: GridProbe;
  /** For each slot, a lower bound on the size of the unsealed loops through it. */
  private readonly bounds: Float64Array;

  /** Loops of size `limit` or more are not wanted. */
  constructor(
    private readonly grid: CutGrid,
    private readonly limit: number,
    private readonly report: () => void,
  ) {
    const { lattice, links, cuts } = grid;
    this.quotient = new Quotient(cuts);
    this.probe = new GridProbe(lattice, links, cuts, this.quotient, reachFor(limit));
    this.bounds = new Float64Array(cuts.points.length).fill(LEAST_SIZE);
  }

  /**
   * Gives and seals loops, shortest first. Sizes are whole numbers, so one pass over the sources takes all loops of a
   * size. A pass goes in the order of the lattice, which keeps consecutive probes in the same memory.
   */
  *shortestFirst(factor = 1): Generator<GridClass> {
    const { bounds, probe, quotient, limit } = this;
    const { points } = this.grid.cuts;
    let sources = Int32Array.from(coverOf(cutEdges(this.grid), points.length)).sort();
    for (let size = LEAST_SIZE; size < limit;) {
      for (let next = 0; next < sources.length;) {
        const source = sources[next];
        if (bounds[source] <= size && !this.touchesSupport(source)) bounds[source] = Infinity;
        if (bounds[source] > size) {
          next++;
          continue;
        }
        this.report();
        const reading = probe.run(source);
        raiseBounds(bounds, reading);
        if (reading.radius > size * factor || reading.radius >= limit) continue;
        const cycle = probe.cycle();
        quotient.seal(this.classOf(cycle));
        yield { size: reading.radius, lowerBound: size, center: points[source], cells: this.cellsOf(cycle) };
      }
      sources = sources.filter((source) => bounds[source] < limit);
      size = sources.reduce((least, source) => Math.min(least, bounds[source]), Infinity);
    }
  }

  private cellsOf({ cells }: Chain): number[] {
    const axes = this.grid.lattice.sizes.length;
    return Array.from(cells, (edge) => Math.floor(edge / axes) * AXIS_SETS + (1 << edge % axes));
  }

  private touchesSupport(slot: number): boolean {
    const { vectorOf, vectors } = this.quotient;
    for (let link = 0; link < LINKS; link++) if (vectors[vectorOf[LINKS * slot + link]].length > 0) return true;
    return false;
  }

  private classOf({ cells }: Chain): SparseVector {
    const { slotOf } = this.grid.cuts;
    const axes = this.grid.lattice.sizes.length;
    const arcs = cells.map((edge) => LINKS * slotOf[Math.floor(edge / axes)] + 2 * (edge % axes) + 1);
    return classOf(this.quotient, { dimension: 1, cells: arcs });
  }
}

/** The ends of the cuts' edges, as pairs of slots. */
function cutEdges({ lattice, cuts: { points, slotOf, vectorOf } }: CutGrid): number[] {
  const steps = linkSteps(lattice);
  const ends: number[] = [];
  for (let slot = 1; slot < points.length; slot++) {
    for (let up = 1; up < steps.length; up += 2)
      if (vectorOf[LINKS * slot + up] !== 0) ends.push(slot, slotOf[points[slot] + steps[up]]);
  }
  return ends;
}

/** The basis of loops on a lattice whose edges are all equally long. There a ball's radius is half its loop's length. */
export function searchEvenLoops(grid: CutGrid, edgeLength: number, task: Task<GridClass>): void {
  const { findings, objective, factor, report } = task;
  const unit = objective === "length" ? 2 * edgeLength : edgeLength;
  const loops = new GridLoops(grid, Math.ceil(findings.below / unit / ROUNDING), report);
  for (const loop of loops.shortestFirst(factor)) {
    findings.addSmallest({ ...loop, size: unit * loop.size, lowerBound: unit * loop.lowerBound });
    if (findings.count === findings.rank) return;
  }
}
