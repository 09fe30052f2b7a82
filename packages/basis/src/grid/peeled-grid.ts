import {
  GrowingArray,
  linkSteps,
  lowestOne,
  MinHeap,
  type EdgeGraph,
  type Kinds,
  type Lattice,
} from "@hq/complex/internal";
import { CutsBuilder, LINKS, narrowCuts, type Cuts } from "@hq/persistence/internal";
import { peelCorners } from "./corners.js";
import type { CutGrid } from "./grid-loops.js";

/**
 * A lattice as its core and the corners that were peeled off it. Loops are searched in the core, which is many times
 * smaller, and the corners come back only around those that matter.
 */
export class PeeledGrid {
  /** The core, with an annotation whose vectors serve the whole lattice too. */
  readonly core: CutGrid;
  private readonly steps: Int32Array;
  private readonly links: Uint8Array;
  /** Each point's links when it was peeled, or in the core. They lead to points that lasted longer. */
  private readonly inward: Uint8Array;
  /** When each corner was peeled, from 1. */
  private readonly times: Int32Array;
  private readonly cuts: CutsBuilder;
  /** One more than each point's place in the band in hand, or -1 if it is left out of it. */
  private readonly places: Int32Array;

  /** `kinds` and `links` become the core's. */
  constructor(
    private readonly lattice: Lattice,
    kinds: Kinds,
    links: Uint8Array,
    report: () => void,
  ) {
    this.steps = linkSteps(lattice);
    [this.links, this.inward] = [links, links].map(({ length }) => new Uint8Array(length));
    [this.times, this.places] = [links, links].map(({ length }) => new Int32Array(length));
    // Most of an image is empty, and memory that is never written costs nothing.
    for (let point = 0; point < links.length; point++) if (links[point] !== 0) this.links[point] = links[point];
    const corners = new GrowingArray(Int32Array);
    peelCorners(lattice, kinds, links, (point, own) => {
      corners.push(point);
      this.times[point] = corners.length;
      this.inward[point] = own;
    });
    const cuts = narrowCuts(lattice, kinds, links, report);
    this.cuts = new CutsBuilder(lattice);
    for (const vector of cuts.vectors.slice(1)) this.cuts.pool.vectors.push(vector);
    cuts.vectorOf.forEach(
      (id, arc) => id !== 0 && this.cuts.set(cuts.points[Math.floor(arc / LINKS)], arc % LINKS, id),
    );
    for (let i = corners.length - 1; i >= 0; i--) this.annotate(corners.data[i]);
    this.core = { lattice, links, cuts: { ...cuts, vectors: this.cuts.pool.vectors } };
  }

  /** The annotation of the whole lattice. No band can be listed after this. */
  wholeCuts(): Cuts {
    return this.cuts.build(this.core.cuts.rank);
  }

  /**
   * From the core's points on wanted walks below a length, with the shortest such walk through each, to all points that
   * may be on one. A walk through a corner passes two of its inward neighbours, or goes there and back from one. Without
   * the corner, it is as long or that much shorter.
   */
  bandAround(corePoints: readonly number[], coreWalks: Float64Array, length: number): LatticeBand {
    const { places, steps, times, inward } = this;
    const { spacing } = this.lattice;
    const points = [...corePoints];
    const walks = Array.from(coreWalks);
    const offered: number[] = [];
    const latestFirst = new MinHeap();
    const offerOutward = (point: number, links: number): void => {
      for (let rest = this.links[point] & ~links; rest !== 0; rest &= rest - 1) {
        const corner = point + steps[lowestOne(rest)];
        if (places[corner] !== 0) continue;
        places[corner] = -1;
        offered.push(corner);
        latestFirst.push(-times[corner], corner);
      }
    };
    points.forEach((point, place) => (places[point] = place + 1));
    for (const point of points) offerOutward(point, this.core.links[point]);
    const walkAt = (point: number): number => (places[point] > 0 ? walks[places[point] - 1] : Infinity);
    while (latestFirst.size > 0) {
      const corner = latestFirst.pop();
      let walk = Infinity;
      for (let rest = inward[corner]; rest !== 0; rest &= rest - 1) {
        const first = corner + steps[lowestOne(rest)];
        walk = Math.min(walk, walkAt(first) + 2 * spacing[lowestOne(rest) >> 1]);
        for (let others = rest & (rest - 1); others !== 0; others &= others - 1) {
          const step = steps[lowestOne(others)];
          walk = Math.min(walk, Math.max(walkAt(first), walkAt(corner + step), walkAt(first + step)));
        }
      }
      if (walk >= length) continue;
      places[corner] = points.push(corner);
      walks.push(walk);
      offerOutward(corner, inward[corner]);
    }
    const band = this.listed(points, walks);
    for (const point of [...points, ...offered]) places[point] = 0;
    return band;
  }

  /** A corner's first edge gets zero, and each square with that edge then gives another edge its vector. */
  private annotate(corner: number): void {
    const { cuts, steps } = this;
    const first = lowestOne(this.inward[corner]);
    for (let rest = this.inward[corner] ^ (1 << first); rest !== 0; rest &= rest - 1) {
      const link = lowestOne(rest);
      cuts.pool.include(cuts.get(corner + steps[first], link));
      cuts.pool.include(cuts.get(corner + steps[link], first));
      const id = cuts.pool.take();
      if (id !== 0) cuts.set(corner, link, id);
    }
  }

  /** An edge has the number of its lower end's place, times the axes, plus its axis. */
  private listed(points: readonly number[], walks: readonly number[]): LatticeBand {
    const { places, steps } = this;
    const { spacing } = this.lattice;
    const offsets = new Int32Array(points.length + 1);
    const [targets, edges] = [0, 1].map(() => new Int32Array(steps.length * points.length));
    const lengths = new Float64Array(targets.length);
    const vectorOf = new Int32Array(spacing.length * points.length);
    let arc = 0;
    points.forEach((point, place) => {
      for (let rest = this.links[point]; rest !== 0; rest &= rest - 1) {
        const link = lowestOne(rest);
        const far = places[point + steps[link]] - 1;
        if (far < 0) continue;
        targets[arc] = far;
        edges[arc] = spacing.length * (link & 1 ? place : far) + (link >> 1);
        vectorOf[edges[arc]] = this.cuts.get(point, link);
        lengths[arc++] = spacing[link >> 1];
      }
      offsets[place + 1] = arc;
    });
    return { points, walks, vectorOf, graph: { vertexCount: points.length, offsets, targets, edges, lengths } };
  }
}

/** Some points of a lattice as a graph of their own, with its edges' vectors. No wanted walk through point i is below `walks[i]`. */
export interface LatticeBand {
  readonly graph: EdgeGraph;
  readonly points: readonly number[];
  readonly walks: readonly number[];
  readonly vectorOf: Int32Array;
}
