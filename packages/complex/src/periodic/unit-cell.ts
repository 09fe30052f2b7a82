import { InputError } from "../errors.js";
import { GrowingArray } from "../lists.js";
import { dot, plus, type Vector } from "../vectors.js";

/** The error for a cell that is too thin. `height` is how thick it would have to be, if that is known. */
export class CellTooSmall extends InputError {
  constructor(
    text: string,
    readonly height?: number,
  ) {
    super(text);
  }
}

/** One to three vectors along which space repeats. They need not stand at right angles. */
export class UnitCell {
  readonly vectors: readonly Vector[];
  /** The reciprocal vectors. The product of one with a point is that point's fractional coordinate. */
  private readonly duals: readonly Vector[];
  /** For each vector, the distance between the two walls that it joins. */
  readonly heights: readonly number[];

  constructor(vectors: readonly Vector[]) {
    this.vectors = vectors.map((vector) => [...vector, 0, 0].slice(0, 3));
    // A wall's normal is the part of its vector that the others do not span.
    const normals = this.vectors.map((vector, i) => orthogonalised([...this.vectors.toSpliced(i, 1), vector]).at(-1)!);
    this.heights = normals.map((normal) => Math.hypot(...normal));
    this.duals = normals.map((normal, i) => normal.map((x) => x / this.heights[i] ** 2));
    const isSound = (height: number, i: number): boolean => height > 1e-9 * Math.hypot(...vectors[i]) && height < 1e50;
    if (vectors.length === 0 || vectors.some(({ length }) => length > 3) || !this.heights.every(isSound))
      throw new InputError("a cell needs one to three independent vectors, of up to three coordinates each");
  }

  /** A box. One side stands for all. */
  static ofSides(given: readonly number[], dimension: number): UnitCell {
    const sides = given.length === 1 ? Array<number>(dimension).fill(given[0]) : given;
    if (sides.length !== dimension || !sides.every((side) => side > 0 && side < 1e50))
      throw new InputError(`the periodic box needs ${dimension} positive sides, one for each coordinate`);
    return new UnitCell(sides.map((side, axis) => sides.map((_, k) => (k === axis ? side : 0))));
  }

  get thinnest(): number {
    return Math.min(...this.heights);
  }

  /** The fractional coordinate of the three numbers from `at` on. */
  fraction(axis: number, values: ArrayLike<number>, at = 0): number {
    const dual = this.duals[axis];
    return dual[0] * values[at] + dual[1] * values[at + 1] + dual[2] * values[at + 2];
  }

  /** Takes whole cells from a way, in place. One that can be shorter than half the thinnest height is then the shortest. */
  shorten(values: Float64Array, at = 0): void {
    for (let axis = 0; axis < this.vectors.length; axis++)
      this.shift(values, at, axis, -Math.round(this.fraction(axis, values, at)));
  }

  /** Moves a point into the cell, in place. */
  wrap(values: Float64Array, at: number): void {
    for (let axis = 0; axis < this.vectors.length; axis++)
      this.shift(values, at, axis, -Math.floor(this.fraction(axis, values, at)));
  }

  /** Sites of four numbers that lie in the cell, and after them their copies within a margin around it. */
  withCopies(sites: Float64Array, margin: number): { copies: Float64Array; originals: Int32Array } {
    const copies = new GrowingArray(Float64Array, 2 * sites.length);
    const originals = new GrowingArray(Int32Array);
    sites.forEach((value) => copies.push(value));
    for (let site = 0; 4 * site < sites.length; site++) originals.push(site);
    this.heights.forEach((height, axis) => {
      const reach = margin / height;
      for (let site = 0, { length: end } = originals; site < end; site++) {
        const fraction = this.fraction(axis, copies.data, 4 * site);
        for (let cells = Math.ceil(-reach - fraction); fraction + cells <= 1 + reach; cells++) {
          if (cells === 0) continue;
          for (let k = 0; k < 4; k++) copies.push(copies.data[4 * site + k]);
          this.shift(copies.data, copies.length - 4, axis, cells);
          originals.push(originals.data[site]);
        }
      }
    });
    return { copies: copies.view(), originals: originals.view() };
  }

  private shift(values: Float64Array, at: number, axis: number, cells: number): void {
    for (let k = 0; k < 3; k++) values[at + k] += cells * this.vectors[axis][k];
  }
}

/** Gram and Schmidt's process. */
function orthogonalised(vectors: readonly Vector[]): Vector[] {
  const done: Vector[] = [];
  for (const vector of vectors)
    done.push(done.reduce((rest, axis) => plus(rest, axis, -dot(rest, axis) / dot(axis, axis)), vector));
  return done;
}
