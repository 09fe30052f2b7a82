import type { SurfaceField } from "@hq/analysis";
import { NORMAL, TEXTURE } from "../../datasets/extras.js";
import { fitsSingle } from "@hq/complex/internal";
import { ByteWriter, writable, type Writable } from "../byte-writer.js";
import { encodeLines } from "../lines.js";
import type { FieldPicker } from "./field-picker.js";
import { exact } from "./text-formats.js";

// prettier-ignore
const TYPE_NAMES: Record<Writable, string> = {
  i1: "char", u1: "uchar", i2: "short", u2: "ushort", i4: "int", u4: "uint", f4: "float", f8: "double",
};

/** A PLY with every field. One that was read from a PLY keeps its encoding, its types and its comments. */
export function ply(picker: FieldPicker, edges: readonly (readonly number[])[] = []): Uint8Array {
  const { positions, polygons, remarks } = picker.surface;
  const { offsets, items } = polygons;
  const isOwn = remarks.format === "ply";
  const isText = isOwn && picker.surface.isText;
  const isSingle = (isText && picker.surface.positionType === "f4") || fitsSingle(positions);
  const positionType = isSingle && !(isOwn && picker.surface.positionType === "f8") ? "f4" : "f8";
  const fieldsOn = (on: "vertex" | "face"): SurfaceField[] => [
    ...(isOwn ? [] : picker.colours(on, 255)),
    ...picker.rest(on),
  ];
  const vertexFields = [
    ...(isOwn ? [] : [...picker.onVertices(NORMAL), ...picker.onVertices(TEXTURE)]),
    ...fieldsOn("vertex"),
  ];
  const faceFields = fieldsOn("face");
  const textures = picker.take("corner", TEXTURE);
  const textureType = writable(textures[0]?.type ?? "f4");
  const lengthType = offsets.some((end, face) => end - offsets[face - 1] > 127) ? "u4" : "u1";
  const property = ({ name, type }: SurfaceField): string =>
    `property ${TYPE_NAMES[writable(type)]} ${name.replace(/\s/g, "_")}`;
  const header = [
    `ply\nformat ${isText ? "ascii" : "binary_little_endian"} 1.0`,
    ...(isOwn ? remarks.lines.map((line) => `comment ${line}`) : []),
    `element vertex ${positions.length / 3}`,
    ...[..."xyz"].map((axis) => `property ${TYPE_NAMES[positionType]} ${axis}`),
    ...vertexFields.map(property),
    `element face ${offsets.length - 1}\nproperty list ${TYPE_NAMES[lengthType]} int vertex_indices`,
    ...(textures.length > 0 ? [`property list ${TYPE_NAMES[lengthType]} ${TYPE_NAMES[textureType]} texcoord`] : []),
    ...faceFields.map(property),
    ...(edges.length > 0 ? [`element edge ${edges.length}\nproperty int vertex1\nproperty int vertex2`] : []),
    "end_header",
  ];

  const writer = new ByteWriter().append(encodeLines(header));
  let text = "";
  const put = (type: Writable, value: number): void => {
    if (isText) text += `${text && " "}${Number.isNaN(value) ? "nan" : exact(value)}`;
    else writer.number(type, value);
  };
  const lines: string[] = [];
  const endRow = (fields: readonly SurfaceField[], item: number): void => {
    for (const { type, values } of fields) put(writable(type), values[item]);
    if (isText) lines.push(text);
    text = "";
  };
  for (let v = 0; 3 * v < positions.length; v++) {
    for (let k = 0; k < 3; k++)
      put(positionType, isText && positionType === "f4" ? shortest(positions[3 * v + k]) : positions[3 * v + k]);
    endRow(vertexFields, v);
  }
  for (let face = 0; face + 1 < offsets.length; face++) {
    const size = offsets[face + 1] - offsets[face];
    put(lengthType, size);
    for (let i = 0; i < size; i++) put("i4", items[offsets[face] + i]);
    if (textures.length > 0) put(lengthType, 2 * size);
    for (let i = 0; i < size; i++) for (const { values } of textures) put(textureType, values[offsets[face] + i] || 0);
    endRow(faceFields, face);
  }
  for (const ends of edges) {
    for (const v of ends) put("i4", v);
    endRow([], 0);
  }
  return writer.append(encodeLines(lines)).bytes();
}

function shortest(value: number): number {
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  // Powers of ten are exact only so far.
  for (let places = 5 - magnitude; places >= 0 && places <= Math.min(22, 8 - magnitude); places++) {
    const short = Math.round(value * 10 ** places) / 10 ** places;
    if (Math.fround(short) === value) return short;
  }
  return value;
}
