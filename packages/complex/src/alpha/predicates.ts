// The two exact tests that a Delaunay triangulation asks. A site is four numbers: x, y, z and a radius.
import { insphere, orient3d } from "robust-predicates";
import { liftedRows, minor } from "./exact.js";

/** Far above the rounding error of the power test, as a share of the sizes of its terms. */
const ERROR = 2 ** -46;

export class Predicates {
  private readonly isWeighted: boolean;

  constructor(private readonly sites: Float64Array) {
    this.isWeighted = sites.some((value, i) => i % 4 === 3 && value !== 0);
  }

  /** Positive for the order in which a tetrahedron lists its corners, and zero if they lie in a plane. */
  orientation(a: number, b: number, c: number, d: number): number {
    const s = this.sites;
    // prettier-ignore
    return orient3d(s[4 * a], s[4 * a + 1], s[4 * a + 2], s[4 * b], s[4 * b + 1], s[4 * b + 2], s[4 * c], s[4 * c + 1], s[4 * c + 2], s[4 * d], s[4 * d + 1], s[4 * d + 2]);
  }

  /** The orientation of a tetrahedron in which a site takes the place of one corner. It is negative beyond that face. */
  orientationWith(corners: Int32Array, at: number, corner: number, site: number): number {
    return this.orientation(
      corner === 0 ? site : corners[at],
      corner === 1 ? site : corners[at + 1],
      corner === 2 ? site : corners[at + 2],
      corner === 3 ? site : corners[at + 3],
    );
  }

  /** Whether a site lies within the sphere of the tetrahedron whose corners start at `at`. There are no ties. */
  conflicts(corners: Int32Array, at: number, site: number): boolean {
    const depth =
      this.roughDepth(corners[at], corners[at + 1], corners[at + 2], corners[at + 3], site) ||
      this.exactDepth(corners, at, site);
    return depth === 0 ? this.breakTie(corners, at, site) : depth > 0;
  }

  /** Orders sites by their coordinates. That order is the same in every copy of a periodic box. */
  compare(a: number, b: number): number {
    const s = this.sites;
    return s[4 * a] - s[4 * b] || s[4 * a + 1] - s[4 * b + 1] || s[4 * a + 2] - s[4 * b + 2] || a - b;
  }

  /** Positive inside the sphere, negative outside, and zero if rounding leaves it in doubt. */
  // prettier-ignore
  private roughDepth(a: number, b: number, c: number, d: number, site: number): number {
    const s = this.sites;
    const x = s[4 * site], y = s[4 * site + 1], z = s[4 * site + 2], weight = s[4 * site + 3] ** 2;
    const ax = s[4 * a] - x, ay = s[4 * a + 1] - y, az = s[4 * a + 2] - z, aw = s[4 * a + 3] ** 2;
    const bx = s[4 * b] - x, by = s[4 * b + 1] - y, bz = s[4 * b + 2] - z, bw = s[4 * b + 3] ** 2;
    const cx = s[4 * c] - x, cy = s[4 * c + 1] - y, cz = s[4 * c + 2] - z, cw = s[4 * c + 3] ** 2;
    const dx = s[4 * d] - x, dy = s[4 * d + 1] - y, dz = s[4 * d + 2] - z, dw = s[4 * d + 3] ** 2;
    const a2 = ax * ax + ay * ay + az * az, b2 = bx * bx + by * by + bz * bz;
    const c2 = cx * cx + cy * cy + cz * cz, d2 = dx * dx + dy * dy + dz * dz;
    const ab = ax * by - bx * ay, bc = bx * cy - cx * by, cd = cx * dy - dx * cy;
    const da = dx * ay - ax * dy, ac = ax * cy - cx * ay, bd = bx * dy - dx * by;
    const depth =
      (d2 - dw + weight) * (az * bc - bz * ac + cz * ab) -
      (c2 - cw + weight) * (dz * ab + az * bd + bz * da) +
      (b2 - bw + weight) * (cz * da + dz * ac + az * cd) -
      (a2 - aw + weight) * (bz * cd - cz * bd + dz * bc);
    // Each term is at most the product of four lengths and of one more, with the weights counted as lengths.
    const as = a2 + aw + weight, bs = b2 + bw + weight, cs = c2 + cw + weight, ds = d2 + dw + weight;
    return depth * depth > (16 * ERROR) ** 2 * as * bs * cs * ds * (as + bs + cs + ds) ? depth : 0;
  }

  private exactDepth(corners: Int32Array, at: number, site: number): number {
    const s = this.sites;
    const [a, b, c, d, e] = [corners[at] * 4, corners[at + 1] * 4, corners[at + 2] * 4, corners[at + 3] * 4, site * 4];
    // prettier-ignore
    if (!this.isWeighted) return -insphere(s[a], s[a + 1], s[a + 2], s[b], s[b + 1], s[b + 2], s[c], s[c + 1], s[c + 2], s[d], s[d + 1], s[d + 2], s[e], s[e + 1], s[e + 2]);
    const { rows } = liftedRows([e, a, b, c, d].map((start) => Array.from(s.subarray(start, start + 4))));
    const depth = rows.reduce(
      (sum, row, i) => sum + (i % 2 ? row[3] : -row[3]) * minor(rows.toSpliced(i, 1), 0, 1, 2),
      0n,
    );
    return depth > 0n ? 1 : depth < 0n ? -1 : 0;
  }

  /**
   * Decides as if each site's weight were lower by a vanishing amount, the latest in order by far the most (Devillers and
   * Teillaud, 2011). Lowering a corner's weight swells the sphere on its own side of the face opposite it.
   */
  private breakTie(corners: Int32Array, at: number, site: number): boolean {
    for (const corner of [0, 1, 2, 3].sort((i, j) => this.compare(corners[at + j], corners[at + i]))) {
      if (this.compare(site, corners[at + corner]) > 0) break;
      const side = this.orientationWith(corners, at, corner, site);
      if (side !== 0) return side > 0;
    }
    return false;
  }
}
