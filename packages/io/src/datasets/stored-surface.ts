import type { Lists } from "@hq/complex";
import type { Scalar } from "../bytes/binary.js";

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

/** Gathers what a reader finds beside positions and cells. */
export class Extras {
  positionType: Scalar = "f8";
  isText = false;
  readonly remarks: Remarks = { lines: [], states: [] };
  readonly unread = new Set<string>();
  readonly fields: (SurfaceField & { readonly values: number[] })[] = [];

  /** A field's values, to be set by the number of the vertex, the cell or the corner. */
  column(on: SurfaceField["on"], name: string, type: Scalar = "f8"): number[] {
    const known = this.fields.find((field) => field.on === on && field.name === name);
    if (!known) this.fields.push({ on, name, type, values: [] });
    return (known ?? this.fields.at(-1)!).values;
  }

  /** Sets the values of one item under some names. */
  set(on: SurfaceField["on"], item: number, names: readonly string[], values: readonly number[], type?: Scalar): void {
    for (let i = 0; i < Math.min(names.length, values.length); i++) this.column(on, names[i], type)[item] = values[i];
  }

  /** Adds a vertex field that has some components for each vertex in turn. */
  addArray(name: string, values: ArrayLike<number>, components: number, type: Scalar, firstVertex = 0): void {
    const isColour = components >= 3 && components <= 4 && type === "u1";
    const known = isColour
      ? COLOUR
      : components === 3 && /normal/i.test(name)
        ? NORMAL
        : components === 2 && /coord/i.test(name)
          ? TEXTURE
          : undefined;
    for (let k = 0; k < components; k++) {
      const column = this.column("vertex", known?.[k] ?? (components > 1 ? `${name}_${k}` : name), type);
      for (let v = 0; v * components < values.length; v++) column[firstVertex + v] = values[v * components + k];
    }
  }
}

export const COLOUR = ["red", "green", "blue", "alpha"];
export const NORMAL = ["nx", "ny", "nz"];
export const TEXTURE = ["s", "t"];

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
