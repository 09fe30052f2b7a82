import { layer, pointAt, type CellComplex, type Points } from "@hq/complex";
import { padded, principal, sphereAround } from "./geometry.js";
import { layOut } from "./layout.js";
import type { Sphere, Vector } from "./protocol.js";

export interface Placement {
  /** Three numbers for each vertex, within the unit ball. */
  readonly positions: Float32Array;
  /** Where a point in the file's coordinates goes. */
  readonly locate: (point: readonly number[]) => Vector;
  /** The positions of a complex that overlaps this one, such as another part of the same mask. */
  readonly positionsOf: (other: CellComplex) => Float32Array;
  /** How long a unit of the file is there. */
  readonly scale: number;
  /** The ball, in the file's coordinates, that becomes the unit ball. */
  readonly bounds: Sphere;
  readonly caption?: string;
}

/** Puts a complex in space: by its coordinates, by their principal components, or by its own distances. */
export function place(complex: CellComplex, isMesh: boolean, given?: Sphere): Placement {
  const points = complex.points ?? layOut(complex);
  const project = points.dimension <= 3 ? padded : principal(points);
  const projected = (own: Points): Float64Array => {
    if (own.dimension === 3) return own.values;
    const values = new Float64Array((3 * own.values.length) / own.dimension);
    for (let v = 0; 3 * v < values.length; v++) values.set(project(pointAt(own, v)), 3 * v);
    return values;
  };
  const exact = projected(points);
  // Centred before rounding, since map coordinates would lose their detail in 32 bits.
  const bounds = given ?? sphereAround(withoutUnused(complex, exact, isMesh));
  const { center, radius } = bounds;
  const fit = (x: number, i: number): number => (x - center[i % 3]) / (radius || 1);
  const positions = new Float32Array(exact.map(fit));
  return {
    positions,
    bounds,
    scale: 1 / (radius || 1),
    positionsOf: (other) => (other === complex ? positions : new Float32Array(projected(other.points!).map(fit))),
    locate: (point) => project(point).map(fit) as Vector,
    caption: !complex.points
      ? "The file has no coordinates, so this is a layout of its distances."
      : points.dimension > 3
        ? `A projection from ${points.dimension} dimensions to their three principal components.`
        : undefined,
  };
}

/** A mesh's unused vertices are not drawn, so they must not shrink its picture. Points and voxels all count. */
function withoutUnused(complex: CellComplex, positions: Float64Array, isMesh: boolean): Float64Array {
  const isUsed = new Uint8Array(layer(complex, 0).count).fill(Number(!isMesh));
  for (const vertex of layer(complex, 1).vertices.items) isUsed[vertex] = 1;
  return isUsed.includes(0) ? positions.filter((_, i) => isUsed[Math.floor(i / 3)]) : positions;
}
