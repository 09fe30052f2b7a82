import type { StoredSurface, SurfaceField } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { COLOUR } from "../../datasets/extras.js";

/** Other names that files give to the usual fields. */
// prettier-ignore
const ALIASES: Record<string, string[] | undefined> = {
  red: ["r", "diffuse_red"], green: ["g", "diffuse_green"], blue: ["b", "diffuse_blue"], alpha: ["a"],
  s: ["u", "texture_u"], t: ["v", "texture_v"],
};

/** Hands a surface's fields to a writer, and so knows which ones it left out. */
export class FieldPicker {
  private readonly left: Set<SurfaceField>;

  constructor(readonly surface: StoredSurface) {
    this.left = new Set(surface.fields);
  }

  /** The fields with these names, if the first `needed` of them are there. */
  take(on: SurfaceField["on"], names: readonly string[], needed = names.length): SurfaceField[] {
    const found = names.map((name) =>
      [...this.left].find((field) => field.on === on && (field.name === name || ALIASES[name]?.includes(field.name))),
    );
    if (found.slice(0, needed).includes(undefined)) return [];
    return found.filter((field) => field !== undefined).filter((field) => this.left.delete(field));
  }

  /** Red, green, blue and perhaps alpha, from 0 to `top`. Without a top they stay as they are. */
  colours(on: SurfaceField["on"], top?: 1 | 255, withAlpha = true): SurfaceField[] {
    const fields = this.take(on, withAlpha ? COLOUR : COLOUR.slice(0, 3), 3);
    const isBytes = fields.some(
      ({ type, values }) => type === "u1" || Array.prototype.some.call(values, (x: number) => x > 1),
    );
    if (top === undefined || isBytes === (top === 255))
      return fields.map((field) => (top === 255 ? { ...field, type: "u1" } : field));
    const scaled = (x: number): number => (top === 1 ? x / 255 : Math.round(255 * x));
    return fields.map((field) => ({
      ...field,
      type: top === 1 ? "f8" : "u1",
      values: Float64Array.from(field.values, scaled),
    }));
  }

  /** Fields on the vertices, or on the corners if each vertex's corners agree. */
  onVertices(names: readonly string[]): SurfaceField[] {
    const own = this.take("vertex", names);
    if (own.length > 0) return own;
    const { items } = this.surface.polygons;
    const onCorners = this.take("corner", names);
    const moved = onCorners.map((field): SurfaceField => {
      const values = new Float64Array(this.surface.positions.length / 3);
      items.forEach((vertex, corner) => (values[vertex] = field.values[corner]));
      return { ...field, on: "vertex", values };
    });
    if (moved.every(({ values }, i) => items.every((vertex, corner) => values[vertex] === onCorners[i].values[corner])))
      return moved;
    for (const field of onCorners) this.left.add(field);
    return [];
  }

  /** All that are left on the vertices or the faces. An OBJ's `state` means nothing elsewhere. */
  rest(on: SurfaceField["on"]): SurfaceField[] {
    return [...this.left].filter((field) => field.on === on && !this.isState(field) && this.left.delete(field));
  }

  /** What was not taken, in words. */
  leftOut(): string[] {
    const words = [...this.left].map((field) => {
      if (this.isState(field)) return "groups and materials";
      if (/^(red|green|blue)$/.test(field.name)) return `${field.on} colours`;
      return /^n[xyz]$/.test(field.name)
        ? "normals"
        : /^[st]$/.test(field.name)
          ? "texture coordinates"
          : quoted(field.name);
    });
    return [...new Set([...words, ...this.surface.unread])];
  }

  private isState({ name, on }: SurfaceField): boolean {
    return name === "state" && on === "face" && this.surface.remarks.format === "obj";
  }
}
