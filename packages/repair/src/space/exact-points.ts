// Points with rational coordinates, and exact tests on them. Doubles decide a test where their error cannot change it.
import { dyadic, GrowingArray, quotient, type Vector } from "@hq/complex/internal";
import { turn } from "./crossing.js";

/** A point as x, y, z and a positive divisor. A plane is four such numbers too, whose product with its points is zero. */
export type Homogeneous = readonly bigint[];

/** Each coordinate is off by at most 2^-53 of itself. This leaves room for that, and for the determinant's own rounding. */
const ROUNDING = 2 ** -48;

/** A mesh's vertices under their own numbers, and then the points that are constructed from them. */
export class ExactPoints {
  /** The doubles nearest to each point's coordinates. */
  readonly nearest: GrowingArray<Float64Array>;
  /** The points below this number are exactly their doubles. */
  private doubleCount: number;
  private readonly exact = new Map<number, Homogeneous>();
  /** The points that `numberOf` knows, by a hash of their doubles. */
  private readonly known = new Map<number, number[]>();

  constructor(positions: Float64Array) {
    this.doubleCount = positions.length / 3;
    this.nearest = new GrowingArray(Float64Array, positions.length + 96);
    this.nearest.data.set(positions);
    this.nearest.length = positions.length;
  }

  coordinatesOf(point: number): Homogeneous {
    let coordinates = this.exact.get(point);
    if (!coordinates) {
      coordinates = homogeneous([...this.nearest.data.subarray(3 * point, 3 * point + 3)]);
      this.exact.set(point, coordinates);
    }
    return coordinates;
  }

  /** Lets `numberOf` find a point. A mesh's vertices must be entered before a point is constructed that may lie on one. */
  enter(point: number): void {
    const { data } = this.nearest;
    const key = hashOf(data[3 * point], data[3 * point + 1], data[3 * point + 2]);
    const known = this.known.get(key);
    if (!known) this.known.set(key, [point]);
    else if (!known.includes(point)) known.push(point);
  }

  /** The number of the point at some coordinates, which is new unless one that was entered lies exactly there. */
  numberOf(coordinates: Homogeneous): number {
    const [x, y, z] = [0, 1, 2].map((k) => quotient(coordinates[k], coordinates[3], 0));
    const twin = this.known.get(hashOf(x, y, z))?.find((other) => coincide(coordinates, this.coordinatesOf(other)));
    if (twin !== undefined) return twin;
    const point = this.append([x, y, z]);
    this.exact.set(point, coordinates);
    this.enter(point);
    return point;
  }

  /** A new point at coordinates that are doubles. */
  add(position: Vector): number {
    const point = this.append(position);
    if (point === this.doubleCount) this.doubleCount++;
    return point;
  }

  centroid(a: number, b: number, c: number): number {
    const [p, q, r] = [a, b, c].map((point) => this.coordinatesOf(point));
    const [ofP, ofQ, ofR] = [q[3] * r[3], p[3] * r[3], p[3] * q[3]];
    return this.numberOf(p.map((_, k) => p[k] * ofP + q[k] * ofQ + r[k] * ofR));
  }

  /** Its first three numbers are a normal, toward the side from which the points run counterclockwise. */
  planeThrough(a: number, b: number, c: number): Homogeneous {
    const [p, q, r] = [a, b, c].map((point) => this.coordinatesOf(point));
    return [minor(p, q, r, 1, 2, 3), minor(p, q, r, 2, 0, 3), minor(p, q, r, 0, 1, 3), -minor(p, q, r, 0, 1, 2)];
  }

  /** A positive multiple of a point's height above a plane. */
  height(plane: Homogeneous, point: number): bigint {
    const p = this.coordinatesOf(point);
    return plane[0] * p[0] + plane[1] * p[1] + plane[2] * p[2] + plane[3] * p[3];
  }

  /** Where the segment from p to q passes through a plane. */
  segmentMeetsPlane(p: number, q: number, plane: Homogeneous): number {
    return this.between(p, q, this.height(plane, p), this.height(plane, q));
  }

  /** Where the segment from p to q crosses the line through a and b, all in one plane that shows along an axis. */
  segmentMeetsLine(axis: number, p: number, q: number, a: number, b: number): number {
    return this.between(p, q, this.doubledArea(axis, a, b, p), this.doubledArea(axis, a, b, q));
  }

  /** 1 if three points run counterclockwise as seen from the positive end of an axis, -1 if clockwise, and 0 on a line. */
  turn(axis: number, a: number, b: number, c: number): number {
    const at = this.nearest.data;
    if (a === b || b === c || c === a) return 0;
    if (Math.max(a, b, c) < this.doubleCount) return turn(at, axis, a, b, c);
    const x = (axis + 1) % 3;
    const y = (axis + 2) % 3;
    const ux = at[3 * b + x] - at[3 * a + x];
    const uy = at[3 * b + y] - at[3 * a + y];
    const vx = at[3 * c + x] - at[3 * a + x];
    const vy = at[3 * c + y] - at[3 * a + y];
    const sides = Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy);
    const error = ROUNDING * (Math.abs(at[3 * a + x]) + Math.abs(at[3 * a + y]) + sides);
    const determinant = ux * vy - uy * vx;
    if (Math.abs(determinant) > error * (sides + error)) return Math.sign(determinant);
    return signOf(this.doubledArea(axis, a, b, c));
  }

  private append(position: Vector): number {
    for (const x of position) this.nearest.push(x);
    return this.nearest.length / 3 - 1;
  }

  /** A positive multiple of the signed area that three points show along an axis. */
  private doubledArea(axis: number, a: number, b: number, c: number): bigint {
    const [x, y] = [(axis + 1) % 3, (axis + 2) % 3];
    return minor(this.coordinatesOf(a), this.coordinatesOf(b), this.coordinatesOf(c), x, y, 3);
  }

  /** The zero between two points of a linear function that has opposite signs at them. */
  private between(p: number, q: number, atP: bigint, atQ: bigint): number {
    const [start, end] = [this.coordinatesOf(p), this.coordinatesOf(q)];
    const [ofStart, ofEnd] = atP < 0n ? [atQ, -atP] : [-atQ, atP];
    return this.numberOf(start.map((x, k) => x * ofStart + end[k] * ofEnd));
  }
}

export const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

/** In lowest terms, since every later product pays for their digits. */
function homogeneous(position: Vector): Homogeneous {
  const parts = [...position, 1].map(dyadic);
  const least = Math.min(...parts.map(({ digits, exponent }) => (digits === 0n ? 0 : exponent)));
  const whole = parts.map(({ digits, exponent }) => digits << BigInt(exponent - least));
  const bits = whole[0] | whole[1] | whole[2] | whole[3];
  const common = bits & -bits;
  return whole.map((x) => x / common);
}

function minor(p: Homogeneous, q: Homogeneous, r: Homogeneous, i: number, j: number, k: number): bigint {
  return p[i] * (q[j] * r[k] - q[k] * r[j]) - p[j] * (q[i] * r[k] - q[k] * r[i]) + p[k] * (q[i] * r[j] - q[j] * r[i]);
}

const coincide = (p: Homogeneous, q: Homogeneous): boolean => [0, 1, 2].every((k) => p[k] * q[3] === q[k] * p[3]);

const hashOf = (x: number, y: number, z: number): number => x + Math.SQRT2 * y + Math.PI * z;
