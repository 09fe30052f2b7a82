import type { Chain, Mask } from "@hq/complex";
import { AXIS_SETS, linkSteps, type Lattice } from "@hq/complex/internal";
import { LINKS, type Cuts } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { coverOf } from "../fast/centers.js";
import { reachFor } from "../fast/probe.js";
import { Quotient } from "../fast/quotient.js";
import type { Task } from "../fast/task.js";
import { ROUNDING } from "../rounding.js";
import { toShared } from "../threads/shared.js";
import { BATCH, WorkQueue, type Handler } from "../threads/work-queue.js";
import type { GridClass } from "./grid-class.js";
import { GridProbe } from "./grid-probe.js";
import { roundedLoop } from "./rounded-loops.js";
import { NO_LOOP, probing, type ProbingData } from "./work-items.js";

/** The four edges of a missing square. */
const LEAST_SIZE = 2;

/** A complex on a lattice of up to three axes, as its edges and their annotation. */
export interface CutGrid {
  readonly lattice: Lattice;
  readonly links: Uint8Array;
  readonly cuts: Cuts;
}

/** Lanes are about this many slices thick, so that probes in different lanes seldom raise one another's bounds. */
const LANE_SLICES = 16;

/** The greedy search for loops on a lattice, by their numbers of edges. A loop's size is half that number. */
export class GridLoops {
  private readonly quotient: Quotient;
  private readonly probe: GridProbe;
  /** For each slot, a lower bound on the size of the unsealed loops through it. */
  private readonly bounds: Int32Array;
  private readonly queue: WorkQueue<ProbingData>;
  private readonly limit: number;
  /** The largest size that the pass in hand takes, and the first such loop that this thread found in its batch. */
  private accepted = 0;
  private firstLoop?: { readonly source: number; readonly cycle: Chain };

  /** Loops of size `limit` or more are not wanted. */
  constructor(
    private readonly grid: CutGrid,
    limit: number,
    { threads, report }: Pick<Task, "threads" | "report">,
  ) {
    const { lattice, links, cuts } = grid;
    const { points, slotOf, vectorOf } = cuts;
    this.limit = Math.min(limit, NO_LOOP);
    this.quotient = new Quotient(cuts);
    const probed = {
      lattice: { strides: lattice.strides },
      links,
      cuts: { points, slotOf, vectorOf },
      hashes: this.quotient.hashes,
      reach: reachFor(limit),
    };
    this.probe = new GridProbe(probed);
    const bounds = new Int32Array(points.length).fill(LEAST_SIZE);
    this.bounds = threads ? toShared(bounds) : bounds;
    const data: ProbingData = { kind: "probing", grid: probed, bounds: this.bounds };
    const probeItem = probing(this.probe, this.bounds);
    const keepingLoop: Handler = (items, at) => {
      probeItem(items, at);
      if (items[at + 1] <= this.accepted) this.firstLoop ??= { source: items[at], cycle: this.probe.cycle() };
    };
    this.queue = new WorkQueue(keepingLoop, data, threads, report);
  }

  /** Gives and seals loops, shortest first. Sizes are whole numbers, so one pass over the sources takes all of a size. */
  *shortestFirst(factor = 1): Generator<GridClass> {
    const { bounds, limit } = this;
    let sources = Int32Array.from(coverOf(cutEdges(this.grid), bounds.length)).sort();
    try {
      for (let size = LEAST_SIZE; size < limit;) {
        yield* this.pass(sources, size, Math.min(size * factor, limit - 1));
        sources = sources.filter((source) => bounds[source] < limit && this.touchesSupport(source));
        size = sources.reduce((least, source) => Math.min(least, bounds[source]), Infinity);
      }
    } finally {
      this.queue.stop();
    }
  }

  /**
   * Raises all sources above a size, and takes each loop up to `accepted` that it meets. The sources are cut into lanes,
   * and a batch has the next of each lane. Those that find a loop then run again in turn, since each seals a class,
   * unless this thread kept the loop and nothing was sealed since.
   * The lanes never depend on the threads, so neither does the result.
   */
  private *pass(sources: Int32Array, size: number, accepted: number): Generator<GridClass> {
    const { bounds, probe, quotient, queue } = this;
    const { lattice, cuts } = this.grid;
    const count = Math.min(BATCH, Math.ceil(lattice.sizes[0] / LANE_SLICES));
    const ends = Array.from({ length: count + 1 }, (_, lane) => Math.floor((lane * sources.length) / count));
    const nexts = ends.slice(0, -1);
    const isDue = (source: number): boolean => bounds[source] <= size && this.touchesSupport(source);
    for (;;) {
      const batch: number[][] = [];
      for (let lane = 0; lane < count; lane++) {
        while (nexts[lane] < ends[lane + 1] && !isDue(sources[nexts[lane]])) nexts[lane]++;
        if (nexts[lane] < ends[lane + 1]) batch.push([sources[nexts[lane]]]);
      }
      if (batch.length === 0) return;
      this.accepted = accepted;
      const answers = queue.run(batch);
      let kept = this.firstLoop;
      this.firstLoop = undefined;
      for (const [source, firstRadius] of answers) {
        const known = kept?.source === source ? kept.cycle : undefined;
        const radius = firstRadius <= accepted && !known ? probe.run(source).radius : firstRadius;
        if (radius > accepted) continue;
        const cycle = known ?? probe.cycle();
        kept = undefined;
        quotient.seal(this.classOf(cycle));
        queue.shared?.grid.hashes.set(quotient.hashes);
        yield { size: radius, lowerBound: size, center: cuts.points[source], cells: this.cellsOf(cycle) };
      }
    }
  }

  private cellsOf({ cells }: Chain): number[] {
    const axes = this.grid.lattice.sizes.length;
    return Array.from(cells, (edge) => Math.floor(edge / axes) * AXIS_SETS + (1 << (edge % axes)));
  }

  private touchesSupport(slot: number): boolean {
    const { vectorOf, hashes } = this.quotient;
    for (let arc = LINKS * slot; arc < LINKS * (slot + 1); arc++)
      if (hashes[2 * vectorOf[arc]] | hashes[2 * vectorOf[arc] + 1]) return true;
    return false;
  }

  private classOf({ cells }: Chain): SparseVector {
    const { slotOf } = this.grid.cuts;
    const axes = this.grid.lattice.sizes.length;
    const arcs = cells.map((edge) => LINKS * slotOf[Math.floor(edge / axes)] + 2 * (edge % axes) + 1);
    return this.quotient.classOf({ dimension: 1, cells: arcs });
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
export function searchEvenLoops(mask: Mask, grid: CutGrid, edgeLength: number, task: Task<GridClass>): void {
  const { findings, objective, factor } = task;
  const unit = objective === "length" ? 2 * edgeLength : edgeLength;
  const loops = new GridLoops(grid, Math.ceil(findings.below / unit / ROUNDING), task);
  for (const loop of loops.shortestFirst(factor)) {
    findings.addSmallest({
      ...roundedLoop(mask, grid.lattice, loop),
      size: unit * loop.size,
      lowerBound: unit * loop.lowerBound,
    });
    if (findings.count === findings.rank) return;
  }
}
