import type { SurfaceField } from "@hq/analysis";
import type { Remarks, Scalar } from "@hq/analysis/internal/datasets";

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
