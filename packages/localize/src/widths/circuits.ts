// By Alexander duality, a loop bounds in the thickened shape once no ball of that radius can pass through it and round
// again. So the space around the shape is joined from its clearest voxels down, and a loop's width is the clearance at
// which a circuit first crosses a surface spanning that loop an odd number of times.
import type { Label } from "@hq/complex";
import { boxOf, GrowingArray, indexOfPoint, latticeOf, linkSteps } from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import type { Clearance } from "./clearance.js";
import { OUTSIDE, Regions } from "./regions.js";

/** Clearances count as equal within this share of the finest step. */
const RESOLUTION = 1 / 3;
/** The level of the walls of the box, beyond which a ball only gets clearer. The shape has level 0. */
const WALL = 2 ** 16 - 1;

/** For each loop, the place at which the clearest circuit through it is narrowest, or -1. */
export function throatsOfLoops(
  clearance: Clearance,
  loops: readonly (readonly (readonly Label[])[])[],
  report: () => void,
): number[] {
  const space = new Space(clearance, spanningSurfaces(clearance, loops), new Regions(loops.length));
  report();
  space.findBasins();
  report();
  space.joinBasins();
  return space.regions.throats;
}

/**
 * The empty voxels, ordered by their levels of clearance and then by their places. Most just join their clearest
 * neighbour, so they are gathered into basins in the image's own order, and only the basins' rims are sorted.
 */
class Space {
  private readonly levels: Uint16Array;
  private readonly basins: Int32Array;
  private readonly steps: Int32Array;

  constructor(
    clearance: Clearance,
    private readonly surfaces: Surfaces,
    readonly regions: Regions,
  ) {
    const { squares, sizes, strides, mask } = clearance;
    const farthest = Math.hypot(...sizes.map((size, axis) => size * mask.spacing[axis]));
    const scale = Math.min(1 / (RESOLUTION * Math.min(...mask.spacing)), (WALL - 1) / farthest);
    const levels = new Uint16Array(squares.length).fill(WALL);
    for (let i = 1; i + 1 < sizes[0]; i++) {
      for (let j = 1; j + 1 < sizes[1]; j++) {
        const first = i * strides[0] + j * strides[1];
        for (let place = first + 1; place < first + sizes[2] - 1; place++)
          levels[place] = Math.ceil(scale * Math.sqrt(squares[place]));
      }
    }
    this.levels = levels;
    this.basins = new Int32Array(squares.length);
    this.steps = linkSteps(clearance);
  }

  findBasins(): void {
    const { levels, basins } = this;
    const path: number[] = [];
    for (let start = 0; start < levels.length; start++) {
      if (levels[start] === 0 || basins[start] !== 0) continue;
      let place = start;
      while (basins[place] === 0) {
        const link = levels[place] === WALL ? -1 : this.ascent(place);
        if (link < 0 || this.crossed(place, link))
          basins[place] = levels[place] === WALL ? OUTSIDE : this.regions.add();
        else {
          path.push(place);
          place += this.steps[link];
        }
      }
      while (path.length > 0) basins[path.pop()!] = basins[place];
    }
  }

  joinBasins(): void {
    const { levels, basins, steps, regions } = this;
    const rims = new GrowingArray(Int32Array);
    const starts = new Int32Array(WALL + 1);
    const { isOnSurface } = this.surfaces;
    const [slice, row] = [steps[1], steps[3]];
    for (let place = slice; place < levels.length - slice; place++) {
      // Most voxels lie deep in their basins, and one test without branches passes over them.
      const own = basins[place];
      const across = (basins[place - slice] ^ own) | (basins[place + slice] ^ own) | (basins[place - row] ^ own);
      const along = (basins[place + row] ^ own) | (basins[place - 1] ^ own) | (basins[place + 1] ^ own);
      if ((across | along | isOnSurface[place]) === 0) continue;
      if (levels[place] === 0 || levels[place] === WALL || !this.isOnRim(place)) continue;
      rims.push(place);
      starts[levels[place]]++;
    }
    for (let level = 1; level <= WALL; level++) starts[level] += starts[level - 1];
    const order = new Int32Array(rims.length);
    for (let i = rims.length - 1; i >= 0; i--) order[--starts[levels[rims.data[i]]]] = rims.data[i];
    for (let at = order.length - 1; at >= 0 && regions.open > 0; at--) {
      const place = order[at];
      for (let link = 0; link < steps.length; link++)
        if (this.leadsUp(place, link))
          regions.join(basins[place], basins[place + steps[link]], this.crossed(place, link) ?? NONE, place);
    }
  }

  /** An odd link goes up its axis, and so to a later place. */
  private leadsUp(place: number, link: number): boolean {
    return this.levels[place + this.steps[link]] + (link & 1) > this.levels[place];
  }

  /** The link to the clearest neighbour, or -1 at a summit. */
  private ascent(place: number): number {
    const { levels, steps } = this;
    let best = 8 * (2 * levels[place]) + 7;
    // The link rides in the lowest bits, so that arithmetic picks it and no branch does.
    for (let link = 0; link < 6; link++)
      best = Math.max(best, 8 * (2 * levels[place + steps[link]] + (link & 1)) + link);
    return (best & 7) === 7 ? -1 : best & 7;
  }

  private isOnRim(place: number): boolean {
    const { basins, steps } = this;
    for (let link = 0; link < 6; link++)
      if (basins[place + steps[link]] !== basins[place] && this.leadsUp(place, link)) return true;
    return this.surfaces.isOnSurface[place] === 1;
  }

  /** The loops whose surfaces a link crosses. */
  private crossed(place: number, link: number): SparseVector | undefined {
    const { crossings, isOnSurface } = this.surfaces;
    return isOnSurface[place] ? crossings.get(3 * (place + Math.max(0, this.steps[link])) + (link >> 1)) : undefined;
  }
}

const NONE: SparseVector = [];

/** The square across axis a, just before the voxel at a place, has the key 3 × place + a, and lists the loops that it spans. */
interface Surfaces {
  readonly crossings: Map<number, number[]>;
  readonly isOnSurface: Uint8Array;
}

/** A surface for each loop: the squares that it sweeps as it is flattened along the first axis, and then along the second. */
function spanningSurfaces(clearance: Clearance, loops: readonly (readonly (readonly Label[])[])[]): Surfaces {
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
