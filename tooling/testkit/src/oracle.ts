import type { Shape } from "./shapes.js";

export type EdgeLength = (u: number, v: number) => number;

const keyOf = (cell: readonly number[]): string => cell.toSorted((a, b) => a - b).join();

/** How a list of vertices is a cell. */
export interface CellType {
  vertexCount(dimension: number): number;
  facesOf(cell: readonly number[]): number[][];
}

const SIMPLICES: CellType = {
  vertexCount: (dimension) => dimension + 1,
  facesOf: (cell) => (cell.length > 1 ? cell.map((_, i) => cell.toSpliced(i, 1)) : []),
};

/** In increasing order, a cube's corners count in binary along its axes. */
export const CUBES: CellType = {
  vertexCount: (dimension) => 2 ** dimension,
  facesOf(cell) {
    const corners = cell.toSorted((a, b) => a - b);
    const bits = [1, 2, 4, 8].filter((bit) => bit < cell.length);
    return bits.flatMap((bit) => [0, bit].map((side) => corners.filter((_, i) => (i & bit) === side)));
  },
};

/** A subspace over Z2 of vectors held as bigints. */
export class Span {
  readonly basis: bigint[] = [];

  constructor(vectors: Iterable<bigint> = []) {
    for (const vector of vectors) this.add(vector);
  }

  /** The least vector of a coset, which names it. */
  reduce(vector: bigint): bigint {
    for (const member of this.basis) if ((vector ^ member) < vector) vector ^= member;
    return vector;
  }

  has(vector: bigint): boolean {
    return this.reduce(vector) === 0n;
  }

  add(vector: bigint): boolean {
    const rest = this.reduce(vector);
    if (rest !== 0n) this.basis.push(rest);
    return rest !== 0n;
  }
}

/** All sums of some vectors, with zero first. */
export function allSums(vectors: readonly bigint[]): bigint[] {
  return vectors.reduce((sums, vector) => [...sums, ...sums.map((sum) => sum ^ vector)], [0n]);
}

/** One dimension of a small complex, by the paper's definitions and nothing cleverer. A chain is a bigint. */
export class Oracle {
  readonly cells: number[][];
  readonly distance: number[][];
  readonly boundaries: Span;
  /** Cycles whose classes are a basis. */
  readonly generators: bigint[];
  private readonly numbers: Map<string, number>;
  private readonly boundaryOf: bigint[];

  constructor(
    shape: Shape,
    readonly dimension: number,
    readonly length: EdgeLength = () => 1,
    { vertexCount, facesOf }: CellType = SIMPLICES,
  ) {
    const closure = new Map(shape.cells.map((cell) => [keyOf(cell), cell]));
    for (const cell of closure.values()) for (const face of facesOf(cell)) closure.set(keyOf(face), face);
    const ofDimension = (d: number): number[][] =>
      [...closure.values()].filter((cell) => cell.length === vertexCount(d));
    const numbering = (cells: number[][]): Map<string, number> => new Map(cells.map((cell, i) => [keyOf(cell), i]));
    this.cells = ofDimension(dimension);
    this.numbers = numbering(this.cells);
    const below = numbering(ofDimension(dimension - 1));
    this.boundaryOf = this.cells.map((cell) =>
      facesOf(cell).reduce((sum, face) => sum ^ (1n << BigInt(below.get(keyOf(face))!)), 0n),
    );
    this.boundaries = new Span(ofDimension(dimension + 1).map((cell) => this.chain(facesOf(cell))));
    const seen = new Span(this.boundaries.basis);
    this.generators = this.cyclesOn(() => true).filter((cycle) => seen.add(cycle));

    const n = Math.max(shape.points?.length ?? 0, ...ofDimension(0).map(([v]) => v + 1));
    const distance = Array.from({ length: n }, (_, u) =>
      Array.from({ length: n }, (_, v): number => (u === v ? 0 : Infinity)),
    );
    for (const [u, v] of ofDimension(1)) distance[u][v] = distance[v][u] = length(u, v);
    for (let k = 0; k < n; k++)
      for (const row of distance) for (let v = 0; v < n; v++) row[v] = Math.min(row[v], row[k] + distance[k][v]);
    this.distance = distance;
  }

  chain(cells: readonly (readonly number[])[]): bigint {
    return cells.reduce((sum, cell) => sum ^ (1n << BigInt(this.numbers.get(keyOf(cell))!)), 0n);
  }

  cellsOf(chain: bigint): number[][] {
    return this.cells.filter((_, i) => (chain >> BigInt(i)) & 1n);
  }

  isClosed(chain: bigint): boolean {
    return this.boundaryOf.reduce((sum, faces, i) => ((chain >> BigInt(i)) & 1n ? sum ^ faces : sum), 0n) === 0n;
  }

  /** A basis of the cycles made of accepted cells. */
  cyclesOn(accepts: (cell: number[]) => boolean): bigint[] {
    // Each cell's boundary goes in the high bits and the cell in the low ones. What has no high bits is a cycle.
    const shift = BigInt(this.cells.length);
    const rows = this.cells.flatMap((cell, i) =>
      accepts(cell) ? [(this.boundaryOf[i] << shift) | (1n << BigInt(i))] : [],
    );
    return new Span(rows).basis.filter((row) => row >> shift === 0n);
  }

  /** Every class but the trivial one, as one of its cycles. */
  classes(): bigint[] {
    return allSums(this.generators).slice(1);
  }

  /** Every cycle of a class. */
  cyclesOf(cycle: bigint): bigint[] {
    return allSums(this.boundaries.basis).map((bounding) => bounding ^ cycle);
  }

  /** S(h) for each of some classes: the least radius of a ball that carries it. */
  sizes(classes: readonly bigint[]): number[] {
    const sizes = classes.map(() => Infinity);
    for (const row of this.distance) {
      for (const radius of new Set(row.filter(Number.isFinite))) {
        const carried = new Span([
          ...this.boundaries.basis,
          ...this.cyclesOn((cell) => cell.every((v) => row[v] <= radius)),
        ]);
        classes.forEach((cycle, i) => {
          if (radius < sizes[i] && carried.has(cycle)) sizes[i] = radius;
        });
      }
    }
    return sizes;
  }

  /** The costs of the greedy basis among all classes, by default their sizes. */
  greedy(costs: (classes: bigint[]) => number[] = (classes) => this.sizes(classes)): number[] {
    const classes = this.classes();
    const chosen = new Span(this.boundaries.basis);
    return costs(classes)
      .map((cost, i) => ({ cost, cycle: classes[i] }))
      .sort((a, b) => Number(a.cost > b.cost) - Number(a.cost < b.cost))
      .filter(({ cycle }) => chosen.add(cycle))
      .map(({ cost }) => cost);
  }

  private verticesOf(chain: bigint): number[] {
    return [...new Set(this.cellsOf(chain).flat())];
  }

  eccentricity(center: number, chain: bigint): number {
    return Math.max(0, ...this.verticesOf(chain).map((v) => this.distance[center][v]));
  }

  radius(chain: bigint): number {
    const vertices = this.verticesOf(chain);
    return Math.min(...this.distance.map((row) => Math.max(0, ...vertices.map((v) => row[v]))));
  }

  diameter(chain: bigint): number {
    const vertices = this.verticesOf(chain);
    return Math.max(0, ...vertices.flatMap((u) => vertices.map((v) => this.distance[u][v])));
  }

  /** The total length of a 1-chain. */
  perimeter(chain: bigint): number {
    return this.cellsOf(chain).reduce((sum, [u, v]) => sum + this.length(u, v), 0);
  }
}

export function euclidean(points: readonly number[][]): EdgeLength {
  return (u, v) => Math.hypot(...points[u].map((x, i) => x - points[v][i]));
}

/** Rounds away the last bits, in which sums in different orders differ. */
export function rounded(values: readonly number[]): number[] {
  return values.map((value) => Number(value.toPrecision(9)));
}
