import { GrowingArray, rootIn } from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";

/** The region of all that lies beyond the box around the shape. Region 0 is none. */
export const OUTSIDE = 1;

/**
 * Union-find of connected space, with a parity for each loop along each link. Regions whose parities agree are one
 * sheet, which is found without any vectors.
 */
export class Regions {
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

  private sheetOf(region: number): number {
    return rootIn(this.sheets.data, region);
  }

  /** Joins two regions across some surfaces at a place. */
  join(first: number, second: number, crossed: SparseVector, place: number): void {
    const [a, b] = [this.sheetOf(first), this.sheetOf(second)];
    if (a === b && crossed.length === 0) return;
    const [rootA, rootB] = [this.rootOf(a), this.rootOf(b)];
    const odd = this.sum(this.sum(this.parities[a], this.parities[b]), crossed);
    if (rootA !== rootB) {
      this.parents.data[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
      this.parities[Math.max(rootA, rootB)] = odd;
    } else {
      for (const loop of odd) this.throats[loop] = place;
      this.open -= odd.length;
    }
    if (crossed.length === 0) this.sheets.data[Math.max(a, b)] = Math.min(a, b);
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
