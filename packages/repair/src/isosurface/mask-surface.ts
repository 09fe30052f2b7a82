// A mask's boundary as a smooth surface with the mask's own holes.
//
// Why no faces cross. Each vertex stays on its own edge of the grid, at least MARGIN from either end. With the vertices
// where cube-cases.ts puts them, the triangles bound convex hulls in separate cubes, and do not cross. As vertices slide,
// a first crossing would need a vertex to touch a triangle, or two sides with no common end to touch. Within a cube:
//
// - A vertex is alone on its edge, so a plane cuts it off from all the others by MARGIN / sqrt(2).
// - A side stays within the tetrahedron spanned by its ends' intervals. In each of the 256 cases, the tetrahedra of any
//   two such sides are more than 0.03 apart, which a test checks.
//
// A triangle nears another cube only near those of its vertices that this cube has too, and draws away from it by
// MARGIN in no more than a diagonal. So the clearance between cubes is over 0.03 MARGIN / 3, and over 2^-11 of a voxel
// everywhere. An affine keeps all this, and placement.ts keeps rounding within it.
import type { Mask, WorkOptions } from "@hq/complex";
import { inputError, knownOptions, range, requireChoice, requireMask } from "@hq/complex/internal";
import type { Surface } from "../types.js";
import { intervalsOf } from "./intervals.js";
import { marchingCubes } from "./marching-cubes.js";
import { placed, transformOf } from "./placement.js";
import { smooth } from "./smoothing.js";

/** The share of an edge that a vertex keeps from the centres of the voxels at its ends. */
export const MARGIN = 1 / 16;

export interface MaskSurfaceOptions extends WorkOptions {
  /** By default the positions are rounded to single precision, unless they lie too far from the origin for that. */
  readonly precision?: "single" | "double";
}

/**
 * The boundary of a mask of three axes, as triangles that form a closed manifold, face outward and do not cross. It has
 * a shell for each component and each cavity, and a handle for each loop. It lies where the mask's spacing or affine puts it.
 */
export function maskSurface(mask: Mask, given: MaskSurfaceOptions = {}): Surface {
  requireMask(mask);
  const options = knownOptions(given, ["precision"]);
  requireChoice("precision", options.precision ?? "single", ["single", "double"]);
  if (mask.shape.length !== 3)
    throw inputError("not-a-volume")`only a mask of three axes has a surface, and this one has ${mask.shape.length}`;
  const transform = transformOf(mask);
  const surface = marchingCubes(mask, options);
  smooth(surface, intervalsOf(mask, surface, MARGIN), options);
  const { positions, corners } = placed(surface, transform, options);
  return { positions, polygons: { offsets: range(corners.length / 3 + 1, 3), items: corners } };
}
