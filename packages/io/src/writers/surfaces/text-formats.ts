// OFF and OBJ with all their fields, and STL as text. Numbers are written in full, so that they read back to the bit.
import type { StoredSurface, SurfaceField } from "@hq/analysis";
import { cross, listAt, minus, unit, type Vector } from "@hq/complex/internal";
import { NORMAL, TEXTURE } from "../../datasets/extras.js";
import type { FieldPicker } from "./field-picker.js";

/** JavaScript prints a negative zero without its sign. */
export const exact = (value: number): string => (Object.is(value, -0) ? "-0" : String(value));

const positionText = (positions: Float64Array, v: number): string =>
  `${exact(positions[3 * v])} ${exact(positions[3 * v + 1])} ${exact(positions[3 * v + 2])}`;

/** An item's values, each after a blank, without those that it lacks. */
function valuesText(fields: readonly SurfaceField[], item: number): string {
  return fields.map(({ values }) => (Number.isNaN(values[item]) ? "" : ` ${exact(values[item])}`)).join("");
}

export function* off(picker: FieldPicker): Generator<string> {
  const { positions, polygons } = picker.surface;
  const [normals, colours, textures] = [
    picker.onVertices(NORMAL),
    picker.colours("vertex"),
    picker.onVertices(TEXTURE),
  ];
  const fields = [...normals, ...colours, ...textures];
  const faceColours = picker.colours("face");
  const faceCount = polygons.offsets.length - 1;
  yield `${textures.length > 0 ? "ST" : ""}${colours.length > 0 ? "C" : ""}${normals.length > 0 ? "N" : ""}OFF`;
  yield `${positions.length / 3} ${faceCount} 0`;
  for (let v = 0; 3 * v < positions.length; v++) yield positionText(positions, v) + valuesText(fields, v);
  for (let face = 0; face < faceCount; face++) {
    const corners = listAt(polygons, face);
    yield `${corners.length} ${corners.join(" ")}${valuesText(faceColours, face)}`;
  }
}

export function* obj(picker: FieldPicker): Generator<string> {
  const { positions, polygons, remarks } = picker.surface;
  const { offsets, items } = polygons;
  const isOwn = remarks.format === "obj";
  if (isOwn) yield* remarks.lines;
  const colours = picker.colours("vertex", isOwn ? undefined : 1, isOwn);
  for (let v = 0; 3 * v < positions.length; v++) yield `v ${positionText(positions, v)}${valuesText(colours, v)}`;
  const textures = yield* table(picker, "vt", TEXTURE);
  const normals = yield* table(picker, "vn", NORMAL);
  const [states] = isOwn ? picker.take("face", ["state"]) : [];
  let current: readonly string[] = [];
  for (let face = 0; face + 1 < offsets.length; face++) {
    const state = remarks.states[states?.values[face]] ?? current;
    if (state !== current) yield* state.filter((statement, i) => statement && statement !== current[i]);
    current = state;
    // A point, a line or a face.
    let line = "plf"[Math.min(3, offsets[face + 1] - offsets[face]) - 1];
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) {
      line += ` ${items[corner] + 1}`;
      if (textures[corner] || normals[corner]) line += `/${textures[corner] || ""}`;
      if (normals[corner]) line += `/${normals[corner]}`;
    }
    yield line;
  }
}

/** The normal and the corners of the triangle that starts at a corner. */
export function facetAt({ positions, polygons: { items } }: StoredSurface, corner: number): Vector[] {
  const point = (v: number): Vector => [positions[3 * v], positions[3 * v + 1], positions[3 * v + 2]];
  const [a, b, c] = [point(items[corner]), point(items[corner + 1]), point(items[corner + 2])];
  return [unit(cross(minus(b, a), minus(c, a))), a, b, c];
}

export function* textStl({ surface }: FieldPicker): Generator<string> {
  yield "solid hq";
  for (let corner = 0; corner < surface.polygons.items.length; corner += 3) {
    const [normal, a, b, c] = facetAt(surface, corner).map((vector) => vector.join(" "));
    yield `facet normal ${normal}\nouter loop\nvertex ${a}\nvertex ${b}\nvertex ${c}\nendloop\nendfacet`;
  }
  yield "endsolid hq";
}

/** Writes each distinct value once, and returns each corner's number in that list, or 0. */
function* table(picker: FieldPicker, keyword: string, names: readonly string[]): Generator<string, Int32Array> {
  const { items } = picker.surface.polygons;
  const onCorners = picker.take("corner", names);
  const fields = onCorners.length > 0 ? onCorners : picker.take("vertex", names);
  const numbers = new Int32Array(items.length);
  const known = new Map<string, number>();
  for (let corner = 0; corner < items.length && fields.length > 0; corner++) {
    const text = valuesText(fields, onCorners.length > 0 ? corner : items[corner]);
    if (text === "") continue;
    if (!known.has(text)) yield keyword + text;
    numbers[corner] = known.get(text) ?? known.set(text, known.size + 1).size;
  }
  return numbers;
}
