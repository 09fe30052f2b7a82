import type { SurfaceField } from "@hq/analysis";
import { storedSurface } from "@hq/analysis/internal";
import { ListsBuilder } from "@hq/complex/internal";
import type { Drawing } from "./drawing.js";
import { encodeLines } from "./lines.js";
import { FieldPicker } from "./surfaces/field-picker.js";
import { ply } from "./surfaces/ply.js";
import { obj, off, textStl } from "./surfaces/text-formats.js";
import { vtu } from "./vtu.js";

/** A drawing as text. To the writers of surfaces a point or an edge is a short polygon, but PLY lists edges apart. */
export function writeDrawing(drawing: Drawing, format: "off" | "obj" | "ply" | "stl" | "vtu"): Uint8Array {
  if (format === "vtu") return encodeLines(vtu(drawing));
  const { points, cells, groups = [] } = drawing;
  const polygons = new ListsBuilder();
  for (const { dimension, vertices } of cells) if (format !== "ply" || dimension === 2) polygons.add(vertices);
  // Adding zero takes the sign from a negative zero, which means nothing in a drawing.
  const positions = Float64Array.from(points.flat(), (x) => x + 0);
  const picker = new FieldPicker({
    ...storedSurface({ positions, polygons: polygons.build() }),
    isText: true,
    fields: groupFields(drawing, format),
    remarks: { format, lines: [], states: groups.map(({ name }) => [`o ${name}`]) },
  });
  if (format !== "ply") return encodeLines({ off, obj, stl: textStl }[format](picker));
  const edges = cells.filter(({ dimension }) => dimension === 1).map(({ vertices }) => vertices);
  return ply(picker, edges);
}

/** In OBJ a group is an object. In PLY its vertices carry its number and size, for a viewer to colour by. */
function groupFields({ points, cells, groups }: Drawing, format: string): SurfaceField[] {
  if (!groups) return [];
  if (format === "obj") return [{ name: "state", on: "face", type: "i4", values: cells.map(({ group }) => group!) }];
  const owners = points.map(() => groups[0]);
  for (const { vertices, group } of cells) for (const v of vertices) owners[v] = groups[group!];
  return [
    { name: "class", on: "vertex", type: "i4", values: owners.map(({ number }) => number) },
    { name: "size", on: "vertex", type: "f8", values: owners.map(({ size }) => size) },
  ];
}
