import type { UnitCell } from "../periodic/unit-cell.js";
import { quotient } from "../rationals.js";
import { liftedRows, minor } from "./exact.js";

/** Below this share of the product of its edges, a simplex is so flat that rounding would spoil its radius. */
const FLAT = 1e-4;
/** Far above the rounding error of a centre that is not so flat, as a share of the terms that are compared. */
const DOUBT = 1e-6;

/** The smallest sphere that is orthogonal to some sites. Without radii, that is the smallest through them. */
export class Sphere {
  /** The squared radius, which may be negative. */
  square = 0;
  /** The centre, as seen from the first site. */
  private readonly centre = new Float64Array(3);
  private origin = 0;
  /** The sites that were fitted are those from `at` on. */
  private vertices: Int32Array = new Int32Array(0);
  private at = 0;
  private dimension = 0;
  /** For each other site: the way to it, and half its squared length less the difference of the weights. */
  private readonly rows = new Float64Array(16);

  /** With a cell, each way is the shortest among its copies. */
  constructor(
    private readonly sites: Float64Array,
    private readonly cell?: UnitCell,
  ) {}

  /** Fits the sites `vertices[at]` and the `dimension` that follow it. */
  fit(vertices: Int32Array, at: number, dimension: number): void {
    const { centre, rows } = this;
    this.origin = vertices[at];
    this.vertices = vertices;
    this.at = at;
    this.dimension = dimension;
    for (let i = 0; i < dimension; i++) this.measure(vertices[at + 1 + i], 4 * i);
    let isSound = true;
    if (dimension === 0) centre.fill(0);
    else if (dimension === 1) {
      const share = rows[3] / this.squaredLength(0);
      for (let k = 0; k < 3; k++) centre[k] = share * rows[k];
    } else {
      if (dimension === 2) {
        // The centre lies in the triangle's plane, which is one more equation of the same kind.
        for (let k = 0; k < 3; k++) rows[8 + k] = this.crossed(0, 4, k);
        rows[11] = 0;
      }
      const determinant =
        rows[0] * this.crossed(4, 8, 0) + rows[1] * this.crossed(4, 8, 1) + rows[2] * this.crossed(4, 8, 2);
      const edges = this.squaredLength(0) * this.squaredLength(4) * (dimension === 2 ? 1 : this.squaredLength(8));
      isSound = (dimension === 2 ? determinant : determinant ** 2) > FLAT ** 2 * edges;
      for (let k = 0; k < 3; k++)
        centre[k] =
          (rows[3] * this.crossed(4, 8, k) + rows[7] * this.crossed(8, 0, k) + rows[11] * this.crossed(0, 4, k)) /
          determinant;
    }
    if (!isSound) {
      const { numerators, denominator, exponent } = this.exactly();
      centre.set(numerators.map((numerator) => quotient(numerator, 2n * denominator, exponent)));
    }
    this.square = centre[0] ** 2 + centre[1] ** 2 + centre[2] ** 2 - this.sites[4 * this.origin + 3] ** 2;
  }

  /** Whether another site reaches into the sphere. A sliver's radius is far from its faces', so a near tie is decided exactly. */
  holds(site: number): boolean {
    const { centre, rows } = this;
    this.measure(site, 12);
    const depth = rows[12] * centre[0] + rows[13] * centre[1] + rows[14] * centre[2] - rows[15];
    const weights = this.sites[4 * site + 3] ** 2 + this.sites[4 * this.origin + 3] ** 2;
    if (Math.abs(depth) > DOUBT * (Math.abs(this.square) + this.squaredLength(12) + 2 * weights)) return depth > 0;
    const { numerators, denominator, other } = this.exactly(site);
    const exactDepth = numerators.reduce((sum, numerator, k) => sum + numerator * other[k], -denominator * other[3]);
    return exactDepth * denominator > 0n;
  }

  distance(from: number, to: number): number {
    this.origin = from;
    this.measure(to, 12);
    return Math.sqrt(this.squaredLength(12));
  }

  private measure(site: number, row: number): void {
    const { sites, rows, origin } = this;
    for (let k = 0; k < 3; k++) rows[row + k] = sites[4 * site + k] - sites[4 * origin + k];
    this.cell?.shorten(rows, row);
    rows[row + 3] = (this.squaredLength(row) - sites[4 * site + 3] ** 2 + sites[4 * origin + 3] ** 2) / 2;
  }

  private squaredLength(row: number): number {
    const { rows } = this;
    return rows[row] ** 2 + rows[row + 1] ** 2 + rows[row + 2] ** 2;
  }

  /** One coordinate of the cross product of two rows. */
  private crossed(a: number, b: number, k: number): number {
    const { rows } = this;
    const i = k === 2 ? 0 : k + 1;
    const j = k === 0 ? 2 : k - 1;
    return rows[a + i] * rows[b + j] - rows[a + j] * rows[b + i];
  }

  /**
   * Twice the centre as fractions of whole numbers, by Cramer's rule, with the lifted row of one more site.
   * In a cell the ways are exact already, so they stand for the positions.
   */
  private exactly(site?: number): { numerators: bigint[]; denominator: bigint; exponent: number; other: bigint[] } {
    const { sites, cell, dimension } = this;
    const pointOf = (vertex: number, row: number): number[] => {
      const way = row < 0 ? [0, 0, 0] : this.rows.subarray(row, row + 3);
      return [...(cell ? way : sites.subarray(4 * vertex, 4 * vertex + 3)), sites[4 * vertex + 3]];
    };
    const points = Array.from(this.vertices.subarray(this.at, this.at + dimension + 1), (vertex, i) =>
      pointOf(vertex, 4 * i - 4),
    );
    const { rows, exponent } = liftedRows(site === undefined ? points : [...points, pointOf(site, 12)]);
    const [other] = rows.splice(dimension);
    const [a, b] = rows;
    if (dimension === 0) return { numerators: [], denominator: 1n, exponent, other };
    if (dimension === 1)
      return {
        numerators: a.slice(0, 3).map((x) => x * a[3]),
        denominator: a[0] ** 2n + a[1] ** 2n + a[2] ** 2n,
        exponent,
        other,
      };
    if (dimension === 2)
      rows.push([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0], 0n]);
    const numerators = [minor(rows, 3, 1, 2), minor(rows, 0, 3, 2), minor(rows, 0, 1, 3)];
    return { numerators, denominator: minor(rows, 0, 1, 2), exponent, other };
  }
}
