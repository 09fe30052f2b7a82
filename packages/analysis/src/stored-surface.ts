import type { Lists } from "@hq/complex";

/** A number type of binary files, by NumPy's code: the kind, then the size in bytes. */
export type Scalar = "i1" | "u1" | "i2" | "u2" | "i4" | "u4" | "i8" | "u8" | "f2" | "f4" | "f8";

/**
 * One number for each vertex, face or corner of a face, with NaN where the file gives none. Fields are named as in PLY:
 * red, green, blue and alpha; nx, ny and nz; s and t.
 */
export interface SurfaceField {
  readonly name: string;
  readonly on: "vertex" | "face" | "corner";
  readonly type: Scalar;
  readonly values: ArrayLike<number>;
}

/** What a file says beside its numbers. Only its own format can hold it. */
export interface Remarks {
  format?: string;
  /** A PLY's comments, an OBJ's libraries of materials, or a GIfTI's metadata. */
  readonly lines: string[];
  /** An OBJ's statements of object, group, smoothing and material. The face field `state` is a place in this list. */
  readonly states: string[][];
  /** What follows the faces of a FreeSurfer surface, and places it on its volume. */
  footer?: Uint8Array;
  /** A GIfTI's own XML: its metadata and table of labels, the transforms of its positions, and each array's intent by its name. */
  gifti?: { readonly head: string; readonly transforms: string; readonly intents: Record<string, string> };
}

/** A surface as its file lists it, faults and all. */
export interface StoredSurface {
  readonly positions: Float64Array;
  readonly polygons: Lists;
  readonly positionType: Scalar;
  /** Whether the file is text. */
  readonly isText: boolean;
  readonly fields: readonly SurfaceField[];
  readonly remarks: Remarks;
  /** What the file holds and this does not. */
  readonly unread: readonly string[];
}

/** Polygons that come from no file, and so have no fields. */
export function storedSurface({ positions, polygons }: Pick<StoredSurface, "positions" | "polygons">): StoredSurface {
  const remarks = { lines: [], states: [] };
  return { positions, polygons, positionType: "f8", isText: false, fields: [], remarks, unread: [] };
}

/** The same fields for other items, each of which takes the values of the item that `origins` gives for it. */
export function selectFields(
  fields: readonly SurfaceField[],
  origins: Record<SurfaceField["on"], () => Int32Array>,
): SurfaceField[] {
  return fields.map((field) => ({
    ...field,
    values: Float64Array.from(origins[field.on](), (item) => field.values[item] ?? NaN),
  }));
}

/** Other polygons, with the fields of the vertices and corners that they were made from. */
export function withOrigins(
  surface: StoredSurface,
  made: { positions: Float64Array; polygons: Lists; vertexOrigins: Int32Array; cornerOrigins: Int32Array },
): StoredSurface {
  const { positions, polygons, vertexOrigins, cornerOrigins } = made;
  const faceOrigins = (): Int32Array => {
    const { offsets, items } = surface.polygons;
    const faceOf = new Int32Array(items.length);
    for (let face = 0; face + 1 < offsets.length; face++) faceOf.fill(face, offsets[face], offsets[face + 1]);
    return polygons.offsets.slice(0, -1).map((corner) => faceOf[cornerOrigins[corner]]);
  };
  const fields = selectFields(surface.fields, {
    vertex: () => vertexOrigins,
    corner: () => cornerOrigins,
    face: faceOrigins,
  });
  return { ...surface, positions, polygons, fields };
}
