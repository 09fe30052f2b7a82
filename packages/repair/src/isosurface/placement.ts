// From the coordinates of a mask's indices to those of space, in a precision at which no faces cross.
import type { Affine, Mask } from "@hq/complex";
import { affineOf, checkpoint, cross, dot, inputError, option, type Vector } from "@hq/complex/internal";
import { TriangleTree } from "../space/box-tree.js";
import { crossingPairs } from "../space/crossing-pairs.js";
import type { Triangles } from "../space/triangles.js";
import type { RepairOptions } from "../types.js";

/** In voxels. This is less than half the clearance that mask-surface.ts derives, so no such shift can make a crossing. */
const SAFE_SHIFT = 2 ** -12;
/** Rounding that moves a vertex farther than this would spoil the shape even where nothing crosses. */
const GREATEST_SHIFT = 1 / 8;

/** An affine, with what it takes to go back. */
interface Transform {
  readonly affine: Affine;
  /** The rows of the inverse of its linear part. */
  readonly inverse: readonly Vector[];
  readonly isMirrored: boolean;
}

export function transformOf(mask: Mask): Transform {
  const affine = affineOf(mask);
  const steps = [0, 1, 2].map((axis) => affine.map((row) => row[axis]));
  const determinant = dot(steps[0], cross(steps[1], steps[2]));
  if (affine.length !== 3 || !determinant)
    throw inputError(
      "flat-affine",
    )`the image's affine does not span space, so it has no surface; leave out ${option("world")}`;
  const inverse = steps.map((_, k) => cross(steps[(k + 1) % 3], steps[(k + 2) % 3]).map((x) => x / determinant));
  return { affine, inverse, isMirrored: determinant < 0 };
}

/** The triangles in space, still facing outward. */
export function placed(given: Triangles, transform: Transform, options: RepairOptions): Triangles {
  const { precision } = options;
  const corners = transform.isMirrored ? given.corners.toReversed() : given.corners;
  let positions = mapped(given.positions, transform.affine, precision !== "double");
  let shift = farthestShift(given.positions, positions, transform);
  if (precision === undefined && !(shift <= SAFE_SHIFT)) {
    positions = mapped(given.positions, transform.affine, false);
    shift = farthestShift(given.positions, positions, transform);
  }
  if (shift <= SAFE_SHIFT) return { positions, corners };
  checkpoint(options, "looking for crossings", 0, 1);
  if (shift <= GREATEST_SHIFT && crossingPairs(new TriangleTree({ positions, corners })).length === 0)
    return { positions, corners };
  const [digits, otherFormats] = precision === "single" ? ["single", "write PLY, OBJ or OFF, or "] : ["double", ""];
  throw inputError(
    "far-origin",
  )`the voxels are too small for their distance from the origin, so ${digits} precision cannot hold their surface; ${otherFormats}leave out ${option("world")}`;
}

function mapped(indices: Float64Array, affine: Affine, isSingle: boolean): Float64Array {
  const positions = new Float64Array(indices.length);
  for (let k = 0; k < 3; k++) {
    const [a, b, c, origin] = affine[k];
    for (let at = 0; at < indices.length; at += 3) {
      const x = a * indices[at] + b * indices[at + 1] + c * indices[at + 2] + origin;
      positions[at + k] = isSingle ? Math.fround(x) : x;
    }
  }
  return positions;
}

/** How far rounding has moved a vertex, in voxels. It is NaN if a coordinate has overflowed. */
function farthestShift(indices: Float64Array, positions: Float64Array, { affine, inverse }: Transform): number {
  let farthest = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const x = positions[at] - affine[0][3];
    const y = positions[at + 1] - affine[1][3];
    const z = positions[at + 2] - affine[2][3];
    let squares = 0;
    for (let k = 0; k < 3; k++)
      squares += (inverse[k][0] * x + inverse[k][1] * y + inverse[k][2] * z - indices[at + k]) ** 2;
    farthest = Math.max(farthest, squares);
  }
  return Math.sqrt(farthest);
}
