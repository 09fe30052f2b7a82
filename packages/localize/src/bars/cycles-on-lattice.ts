import {
  cellsOfGridClass,
  Findings,
  GridBalls,
  GridLoops,
  GridSolid,
  listedClass,
  searchGridVoids,
  type GridClass,
} from "@hq/basis/internal";
import { maskOf, type Metric } from "@hq/complex";
import {
  AXIS_SETS,
  excerpt,
  inducedKinds,
  kindsOf,
  linksOf,
  listCells,
  lowestOne,
  type Kinds,
  type Lattice,
} from "@hq/complex/internal";
import type { Bar, Barcode } from "@hq/persistence";
import { CutsBuilder, imageBarsOf, listedCuts, rivalsOf, type Cuts } from "@hq/persistence/internal";
import { cyclesAtBirth, type BarCycle } from "./cycles-at-birth.js";

/** An image's complex at a bar's birth. */
interface Born {
  readonly lattice: Lattice;
  readonly kinds: Kinds;
  readonly links: Uint8Array;
  /** The length of each axis's edges. */
  readonly lengths: readonly number[];
  readonly metric: Metric;
  readonly report: () => void;
}

/**
 * What `cyclesAtBirth` gives, for a bar of `imageBarcode`, without listing the complex at its birth.
 * Undefined for any other barcode, and for the rare bar whose cycle spans components.
 */
export function cyclesOnLattice(code: Barcode, bar: Bar, metric: Metric, report: () => void): BarCycle[] | undefined {
  const located = imageBarsOf(code);
  if (!located || (metric !== "hops" && metric !== "euclidean")) return undefined;
  const { image, lattice, voids } = located;
  const { equal, outliving } = rivalsOf(code.bars, bar);
  const { birth } = bar;
  const kinds = kindsOf(maskOf(image, (value) => value <= birth, lattice));
  const lengths = lattice.spacing.map((size) => (metric === "hops" ? 1 : size));
  const born = { lattice, kinds, links: linksOf(lattice, kinds), lengths, metric, report };
  if (bar.dimension === 2) {
    const voidsOf = (each: Bar): readonly number[] => voids.get(each)!;
    return enclosures(born, equal.map(voidsOf), new Set(outliving.map((each) => voidsOf(each)[0])));
  }
  const cocycleOf = (each: Bar): number[] => located.cocycleOf(each).filter((edge) => isPresent(kinds, edge));
  return loops(born, equal.map(cocycleOf), outliving.map(cocycleOf));
}

function isPresent(kinds: Kinds, cell: number): boolean {
  return ((kinds[Math.floor(cell / AXIS_SETS)] >> (cell % AXIS_SETS)) & 1) === 1;
}

/** A bar's cycle parts its void from the one that it was cut off from, and leaves every void that outlives it outside. */
function enclosures(born: Born, pairs: (readonly number[])[], outliving: Set<number>): BarCycle[] | undefined {
  const { lattice, kinds, links, lengths, report } = born;
  const witnesses = pairs.map((pair) => pair.filter((room) => !outliving.has(room)).sort((a, b) => a - b));
  const solid = new GridSolid(lattice, kinds, links, lengths, witnesses.flat(), (room) => outliving.has(room));
  const findings = new Findings<GridClass>(witnesses.length, Infinity);
  searchGridVoids(solid, witnesses, { findings, factor: 1, report });
  if (findings.count < witnesses.length) return undefined;
  const found = findings.smallest().sort((a, b) => a.size - b.size);
  return listed(lattice, 2, found);
}

/**
 * The shortest loops that the bars' own cocycles tell apart are the answer, unless one crosses the cocycle of a bar that
 * outlives them. Otherwise they are a lower bound, from which the general search widens until it has room enough.
 */
function loops(born: Born, own: number[][], outliving: number[][]): BarCycle[] | undefined {
  const { lattice, kinds, links, lengths, metric, report } = born;
  const cuts = cutsOf(lattice, own);
  const shortest: GridClass[] = [];
  for (const loop of new GridLoops({ lattice, links, cuts }, Infinity, { report }).shortestFirst()) {
    if (shortest.push({ ...loop, size: loop.size * Math.min(...lengths) }) === own.length) break;
  }
  const crossesOddly = (edges: Set<number>): boolean =>
    shortest.some(({ cells }) => cells.filter((cell) => edges.has(cell)).length % 2 === 1);
  const isEven = lengths.every((length) => length === lengths[0]);
  if (isEven && !outliving.some((cocycle) => crossesOddly(new Set(cocycle)))) return listed(lattice, 1, shortest);

  const balls = new GridBalls(lattice, links, lengths);
  const support = Array.from(cuts.points.subarray(1));
  const allCuts = cutsOf(lattice, [...own, ...outliving]);
  for (let radius = 1.25 * shortest.at(-1)!.size; ; radius *= 1.5) {
    // A wanted ball holds a point of the support, so it lies within twice its radius of that.
    const near = balls.grow(support, 2 * radius).slice();
    const isWhole = balls.distanceOf(near.at(-1)!) + Math.max(...lengths) < 2 * radius;
    const complex = listCells(lattice, inducedKinds(lattice, kinds, near), { points: Array.from(near.sort()) });
    const birth = { complex, annotation: listedCuts(lattice, allCuts, complex), multiplicity: own.length };
    const found = [...cyclesAtBirth(birth, metric, report, isWhole ? Infinity : radius)];
    if (found.length === own.length) return found;
    if (isWhole) return undefined;
  }
}

function cutsOf(lattice: Lattice, cocycles: number[][]): Cuts {
  const cuts = new CutsBuilder(lattice);
  const { pool } = cuts;
  cocycles.forEach((edges, coordinate) => {
    const unit = pool.add([coordinate]);
    for (const edge of edges) {
      const point = Math.floor(edge / AXIS_SETS);
      const up = 2 * lowestOne(edge % AXIS_SETS) + 1;
      pool.include(cuts.get(point, up));
      pool.include(unit);
      cuts.set(point, up, pool.take());
    }
  });
  return cuts.build(cocycles.length);
}

function listed(lattice: Lattice, dimension: number, found: GridClass[]): BarCycle[] {
  const complex = excerpt(lattice, found.flatMap(cellsOfGridClass));
  return found.map((each) => {
    const { size, center, cycle } = listedClass(lattice, complex, dimension, each);
    return { complex, size, center, cycle };
  });
}
