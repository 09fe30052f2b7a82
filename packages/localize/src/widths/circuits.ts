// By Alexander duality, a loop bounds in the thickened shape once no ball of that radius can pass through it and round
// again. So the space around the shape is joined from its clearest voxels down, and a loop's width is the clearance at
// which a circuit first crosses a surface spanning that loop an odd number of times.
import type { Label } from "@hq/complex";
import { boxOf, GrowingArray, indexOfPoint, latticeOf, linkSteps, rootIn } from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";
import type { Clearance } from "./clearance.js";

/** Clearances count as equal within this share of the finest step. */
const RESOLUTION = 1 / 3;
const MOST_LEVELS = 2 ** 16 - 1;
const OUTSIDE = 1;

/** For each loop, the place at which the clearest circuit through it is narrowest, or -1. */
export function throatsOfLoops(
  clearance: Clearance,
  loops: readonly (readonly (readonly Label[])[])[],
  report: () => void,
): number[] {
  const { sizes, strides } = clearance;
  const { crossings, isOnSurface } = spanningSurfaces(clearance, loops);
  const regions = new Regions(loops.length);
  const regionOf = new Int32Array(clearance.squares.length);
  // Beyond the box a ball only gets clearer, so all its walls are one region from the start.
  for (let i = 0; i < sizes[0]; i++) {
    for (let j = 0; j < sizes[1]; j++) {
      const first = i * strides[0] + j * strides[1];
      if (i % (sizes[0] - 1) === 0 || j % (sizes[1] - 1) === 0) regionOf.fill(OUTSIDE, first, first + sizes[2]);
      else regionOf[first] = regionOf[first + sizes[2] - 1] = OUTSIDE;
    }
  }
  const steps = linkSteps(clearance).reverse();
  // A circuit crosses a surface, so it is no clearer than that is. Voxels beyond all of them need no order, and keep the image's.
  let clearest = 0;
  for (const key of crossings.keys()) clearest = Math.max(clearest, clearance.squares[Math.floor(key / 3)]);
  const order = clearestFirst(clearance, regionOf, Math.sqrt(clearest) + 2 * Math.max(...clearance.mask.spacing));
  for (let at = 0; at < order.length && regions.open > 0; at++) {
    if (at % 2 ** 18 === 0) report();
    const place = order[at];
    let own = 0;
    for (let link = 0; link < steps.length; link++) {
      const other = regionOf[place + steps[link]];
      if (other === 0) continue;
      const crossed = isOnSurface[place]
        ? crossings.get(3 * (place + Math.max(0, steps[link])) + 2 - (link >> 1))
        : undefined;
      if (own === 0 && !crossed) own = regions.sheetOf(other);
      else if (other !== own || crossed) own = regions.join(own || regions.add(), other, crossed ?? [], place);
    }
    regionOf[place] = own || regions.add();
  }
  return regions.throats;
}

/** The empty voxels that are in no region yet, by a counting sort. */
function clearestFirst({ squares, mask }: Clearance, regionOf: Int32Array, farthest: number): Int32Array {
  const scale = Math.min(1 / (RESOLUTION * Math.min(...mask.spacing)), MOST_LEVELS / farthest);
  const starts = new Int32Array(MOST_LEVELS + 2);
  const levelOf = (place: number): number =>
    MOST_LEVELS - ((scale * Math.min(farthest, Math.sqrt(squares[place]))) | 0);
  for (let place = 0; place < squares.length; place++)
    if (squares[place] > 0 && regionOf[place] === 0) starts[levelOf(place) + 1]++;
  for (let level = 0; level <= MOST_LEVELS; level++) starts[level + 1] += starts[level];
  const order = new Int32Array(starts[MOST_LEVELS + 1]);
  for (let place = 0; place < squares.length; place++)
    if (squares[place] > 0 && regionOf[place] === 0) order[starts[levelOf(place)]++] = place;
  return order;
}

/**
 * A surface for each loop: the squares that it sweeps as it is flattened along the first axis, and then along the second.
 * The square across axis a, just before the voxel at a place, has the key 3 × place + a, and lists the loops that it spans.
 */
function spanningSurfaces(
  clearance: Clearance,
  loops: readonly (readonly (readonly Label[])[])[],
): { crossings: Map<number, number[]>; isOnSurface: Uint8Array } {
  const { squares, strides } = clearance;
  const lattice = latticeOf(clearance.mask);
  const crossings = new Map<number, number[]>();
  const isOnSurface = new Uint8Array(squares.length);
  loops.forEach((loop, number) => {
    const { lows } = boxOf(lattice, loop.flat() as number[]);
    const swept = new Set<number>();
    for (const [u, v] of loop as number[][]) {
      // A voxel stands at its lowest corner, also where the voxels themselves are the vertices.
      const corner = indexOfPoint(lattice, Math.min(u, v));
      const along = lattice.strides.indexOf(Math.abs(u - v));
      for (let axis = 0; axis < along; axis++) {
        const across = 3 - axis - along;
        while (corner[axis] > lows[axis]) {
          corner[axis]--;
          const place = clearance.at(corner);
          const key = 3 * place + across;
          if (squares[place] > 0 && squares[place - strides[across]] > 0 && !swept.delete(key)) swept.add(key);
        }
      }
    }
    for (const key of swept) {
      const place = Math.floor(key / 3);
      isOnSurface[place] = isOnSurface[place - strides[key % 3]] = 1;
      if (!crossings.get(key)?.push(number)) crossings.set(key, [number]);
    }
  });
  return { crossings, isOnSurface };
}

/**
 * Union-find of connected space, with a parity for each loop along each link. Regions whose parities agree are one
 * sheet, which is found without any vectors.
 */
class Regions {
  readonly throats: number[];
  /** How many loops have no circuit yet. The parities of the others no longer matter, and are dropped. */
  open: number;
  private readonly sheets = new GrowingArray(Int32Array);
  private readonly parents = new GrowingArray(Int32Array);
  private readonly parities: SparseVector[] = [];

  constructor(loopCount: number) {
    this.throats = Array<number>(loopCount).fill(-1);
    this.open = loopCount;
    while (this.add() < OUTSIDE);
  }

  add(): number {
    this.sheets.push(this.parents.length);
    this.parents.push(this.parents.length);
    return this.parities.push([]) - 1;
  }

  sheetOf(region: number): number {
    return rootIn(this.sheets.data, region);
  }

  /** Joins two regions across some surfaces at a place, and returns the sheet of the first. */
  join(first: number, second: number, crossed: SparseVector, place: number): number {
    const [a, b] = [this.sheetOf(first), this.sheetOf(second)];
    if (a === b && crossed.length === 0) return a;
    const [rootA, rootB] = [this.rootOf(a), this.rootOf(b)];
    const odd = this.sum(this.sum(this.parities[a], this.parities[b]), crossed);
    if (rootA !== rootB) {
      this.parents.data[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
      this.parities[Math.max(rootA, rootB)] = odd;
    } else {
      for (const loop of odd) this.throats[loop] = place;
      this.open -= odd.length;
    }
    if (crossed.length > 0) return a;
    this.sheets.data[Math.max(a, b)] = Math.min(a, b);
    return Math.min(a, b);
  }

  /** It leaves the region's parities as those against its root. */
  private rootOf(region: number): number {
    const parents = this.parents.data;
    const path: number[] = [];
    let root = region;
    for (; parents[root] !== root; root = parents[root]) path.push(root);
    for (let i = path.length - 2; i >= 0; i--) {
      this.parities[path[i]] = this.sum(this.parities[path[i]], this.parities[path[i + 1]]);
      parents[path[i]] = root;
    }
    return root;
  }

  private sum(a: SparseVector, b: SparseVector): SparseVector {
    return addSparse(a, b).filter((loop) => this.throats[loop] < 0);
  }
}
