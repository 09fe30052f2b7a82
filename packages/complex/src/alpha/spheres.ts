import { liftedRows, minor, quotient } from "./exact.js";

/** Below this share of the product of its edges, a simplex is so flat that rounding would spoil its radius. */
const FLAT = 1e-4;

/** The smallest sphere that is orthogonal to some sites. Without radii, that is the smallest through them. */
export class Sphere {
  /** The squared radius, which may be negative. */
  square = 0;
  /** The centre, as seen from the first site. */
  private readonly centre = new Float64Array(3);
  private origin = 0;
  /** For each other site: the way to it, and half its squared length less the difference of the weights. */
  private readonly rows = new Float64Array(16);

  /** With `period`, each way is the shortest among the copies of the box. An axis that does not repeat has 0. */
  constructor(
    private readonly sites: Float64Array,
    private readonly period?: readonly number[],
  ) {}

  /** Fits the sites `vertices[at]` and the `dimension` that follow it. */
  fit(vertices: Int32Array, at: number, dimension: number): void {
    const { centre, rows } = this;
    this.origin = vertices[at];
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
    if (!isSound) this.fitExactly(vertices.subarray(at, at + dimension + 1));
    this.square = centre[0] ** 2 + centre[1] ** 2 + centre[2] ** 2 - this.sites[4 * this.origin + 3] ** 2;
  }

  /** Whether another site reaches into the sphere. */
  holds(site: number): boolean {
    const { centre, rows } = this;
    this.measure(site, 12);
    return rows[12] * centre[0] + rows[13] * centre[1] + rows[14] * centre[2] > rows[15];
  }

  distance(from: number, to: number): number {
    this.origin = from;
    this.measure(to, 12);
    return Math.sqrt(this.squaredLength(12));
  }

  private measure(site: number, row: number): void {
    const { sites, rows, origin, period } = this;
    for (let k = 0; k < 3; k++) {
      const way = sites[4 * site + k] - sites[4 * origin + k];
      rows[row + k] = period?.[k] ? way - period[k] * Math.round(way / period[k]) : way;
    }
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

  /** Cramer's rule in whole numbers. In a periodic box the ways are exact already, so they stand for the positions. */
  private fitExactly(vertices: Int32Array): void {
    const { sites, period } = this;
    const points = Array.from(vertices, (site, i) => {
      const wayThere = i === 0 ? [0, 0, 0] : this.rows.subarray(4 * i - 4, 4 * i - 1);
      return [...(period ? wayThere : sites.subarray(4 * site, 4 * site + 3)), sites[4 * site + 3]];
    });
    const { rows, exponent } = liftedRows(points);
    const [a, b] = rows;
    if (rows.length === 2)
      rows.push([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0], 0n]);
    const numerators = [minor(rows, 3, 1, 2), minor(rows, 0, 3, 2), minor(rows, 0, 1, 3)];
    this.centre.set(numerators.map((numerator) => quotient(numerator, 2n * minor(rows, 0, 1, 2), exponent)));
  }
}
