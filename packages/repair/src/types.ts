import {
  InputError,
  layer,
  type Attribute,
  type CellComplex,
  type Lists,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import {
  firstAtSamePosition,
  range,
  refuse,
  requireChoice,
  requireComplex,
  requireOptional,
  requireOptions,
  triangleArrays,
} from "@hq/complex/internal";

/** Polygons as a file lists them. They need not form a manifold. */
export interface Surface {
  /** x, y and z of each vertex. */
  readonly positions: Float64Array;
  readonly polygons: Lists;
}

export interface RepairOptions extends WorkOptions {
  /** Removes the handles, a surface's gaps and a mask's cavities that are smaller than this. */
  readonly below?: number;
  /** Keeps this many of the largest handles, and removes the other handles and all gaps and cavities. */
  readonly genus?: number;
  /** Keeps only the piece with the most area, or the most voxels. */
  readonly largest?: boolean;
  /** Removes the components of a mask that have fewer voxels than this. */
  readonly minVoxels?: number;
  /** Makes a surface a closed manifold that faces outward and does not cross itself. It closes every gap, and keeps the handles. */
  readonly solid?: boolean;
  /**
   * With `single`, a surface's positions are first rounded to single precision, as STL holds them. By default they keep
   * their digits, and a solid is one in either precision if single precision can hold the shape.
   */
  readonly precision?: "single" | "double";
  /** How sizes are measured: `hops` (the default) or `euclidean`. */
  readonly metric?: Metric;
  /** Whether a handle's neck is cut or its tunnel filled. With `auto`, the default, whichever changes less. */
  readonly handles?: (typeof HANDLE_CHOICES)[number];
}

const HANDLE_CHOICES = ["auto", "cut", "fill"] as const;

/** A defect that a repair has left, and why. */
export interface Defect {
  readonly kind: "handle" | "cavity" | "crossing" | "overlap" | "inside out";
  /** A narrower name, where there is one. An overlap may be a `sheet`, whose two sides lie on each other, or a `lid` over other faces. */
  readonly detail?: string;
  readonly size?: number;
  readonly position: readonly number[];
  /** For a crossing or an overlap, the number of pairs of faces. For a sheet, its faces. */
  readonly cells?: number;
  readonly reason: string;
}

/** A defect, and what was done about it. */
export interface Change {
  readonly kind:
    | "handle"
    | "gap"
    | "cavity"
    | "piece"
    | "repeated face"
    | "degenerate face"
    | "flipped face"
    | "non-manifold edge"
    | "non-manifold vertex"
    | "unused vertex"
    // The rest only with `solid`.
    | "T-junction"
    | "island"
    | "crossing"
    | "inverted shell";
  /** A narrower name, where there is one: a crossing that is an `overlap` or a `self-overlap`, a `contact`, or a `split vertex`. */
  readonly detail?: string;
  readonly action: "cut" | "filled" | "removed" | "turned" | "split" | "stitched" | "joined";
  /** That of a handle, a gap or a cavity, in the chosen metric. */
  readonly size?: number;
  readonly position: readonly number[];
  /** How many faces or voxels were added or removed for it, or faces turned. */
  readonly cells: number;
  /** True if its patch crosses other faces or has no area, as when another handle runs through the loop. */
  readonly crosses?: boolean;
  /** For a mask's handle that was cut although `handles` asked to fill, or filled although it asked to cut: why. */
  readonly reason?: string;
}

/** What a repair did to a surface's shape. The shares are of the input's area, and are estimated from samples. */
export interface Deviation {
  /** The input's surface that is neither on the result nor inside it. */
  readonly lostShare: number;
  /** The input's surface that lies inside the result, as where shells were united. */
  readonly insideShare: number;
  /** The result's surface that the input did not have. */
  readonly addedShare: number;
  /** The input's is that of its shells, each closed flat, so what lies within two of them counts twice. */
  readonly volumeBefore: number;
  readonly volumeAfter: number;
  /** The farthest that a point of the result is from the input, or a point of the input that is not inside the result from that. */
  readonly maxDistance: number;
}

export function requireValid(options: RepairOptions): void {
  requireOptions(options);
  const { below = 0, genus = 0, minVoxels = 0, metric = "hops" } = options;
  if (typeof below !== "number" || !(below >= 0)) throw new InputError(`below must be a size from 0, not ${below}`);
  if (!Number.isInteger(genus) || genus < 0) throw new InputError(`genus must be a whole number from 0, not ${genus}`);
  if (!Number.isInteger(minVoxels) || minVoxels < 0)
    throw new InputError(`minVoxels must be a whole number from 0, not ${minVoxels}`);
  requireOptional("solid", options.solid, "boolean");
  requireOptional("largest", options.largest, "boolean");
  requireChoice("metric", metric, ["hops", "euclidean"]);
  requireChoice("precision", options.precision ?? "double", ["single", "double"]);
  requireChoice("handles", options.handles ?? "auto", HANDLE_CHOICES);
}

export function requireSurface(surface: Surface): void {
  if (!(
    surface?.positions instanceof Float64Array &&
    surface.polygons?.offsets instanceof Int32Array &&
    surface.polygons.items instanceof Int32Array
  ))
    refuse(
      "the surface",
      "{ positions, polygons: { offsets, items } }, in a Float64Array and two Int32Arrays",
      surface,
    );
  if (surface.positions.length % 3 !== 0 || !surface.positions.every(Number.isFinite))
    throw new InputError("the positions must be three finite numbers for each vertex");
  const { offsets, items } = surface.polygons;
  if (offsets[0] !== 0 || offsets.at(-1) !== items.length || offsets.some((end, face) => end < offsets[face - 1]))
    throw new InputError("the offsets must rise from 0 to the number of items");
  const vertexCount = surface.positions.length / 3;
  const stray = items.find((vertex) => vertex < 0 || vertex >= vertexCount);
  if (stray !== undefined)
    throw new InputError(`a polygon uses vertex ${stray}, but there are ${vertexCount} vertices`);
}

/** Polygons in any of the forms that programs hold: as a file lists them, as a complex, or as three.js's triangles. */
export type SurfaceLike =
  | Surface
  | CellComplex
  | { readonly positions: ArrayLike<number> | Attribute; readonly indices?: ArrayLike<number> | Attribute | null };

/** Triangles without indices are welded where their corners coincide. Their vertices keep their numbers. */
export function surfaceOf(given: SurfaceLike): Surface {
  if (typeof given !== "object" || given === null || "polygons" in given) return given;
  if ("cells" in given) {
    requireComplex(given);
    if (given.points?.dimension !== 3) throw new InputError("a surface needs coordinates in space to be repaired");
    if (given.cells.length > 3) throw new InputError("the complex has solid cells, and only a surface can be repaired");
    return { positions: given.points.values, polygons: layer(given, 2).vertices };
  }
  const { coordinates, corners } = triangleArrays(given.positions, given.indices);
  const items = given.indices ? Int32Array.from(corners) : firstAtSamePosition({ dimension: 3, values: coordinates });
  return { positions: coordinates, polygons: { offsets: range(items.length / 3 + 1, 3), items } };
}
