import type { StoredSurface } from "@hq/analysis";
import { withOrigins } from "@hq/analysis/internal/datasets";
import type { NoteListener } from "@hq/complex";
import { message, note } from "@hq/complex/internal";
import { triangulated } from "@hq/repair";
import { encodeLines } from "../lines.js";
import { threeMf } from "./3mf.js";
import { FieldPicker } from "./field-picker.js";
import { ply } from "./ply.js";
import { obj, off } from "./text-formats.js";
import { freesurfer, gifti, stl } from "./triangle-formats.js";

const WRITERS = {
  ply: (picker: FieldPicker) => ply(picker),
  obj: (picker: FieldPicker) => encodeLines(obj(picker)),
  off: (picker: FieldPicker) => encodeLines(off(picker)),
  stl,
  "3mf": threeMf,
  gii: gifti,
  freesurfer,
};

export type SurfaceFormat = keyof typeof WRITERS;

/** A manifold as a file. `onNote` hears what the format cannot hold, and `unit` is that of the positions. */
export function writeSurface(
  given: StoredSurface,
  format: SurfaceFormat,
  onNote?: NoteListener,
  unit?: string,
): Uint8Array {
  const { offsets, items } = given.polygons;
  const isCut = ["stl", "3mf", "gii", "freesurfer"].includes(format) && items.length !== 3 * (offsets.length - 1);
  if (isCut)
    note(
      { onNote },
      message("triangulated-output")`the output holds only triangles, so larger polygons are cut into them`,
    );
  const surface = isCut ? withOrigins(given, triangulated(given)) : given;
  const picker = new FieldPicker(surface);
  const bytes = WRITERS[format](picker, onNote, unit);
  const lost = picker.leftOut();
  if (surface.remarks.footer?.length && format !== "freesurfer") lost.push("FreeSurfer's volume geometry");
  // Programs take bare numbers for millimetres.
  if (unit && unit !== "mm" && format !== "3mf") lost.push(`the unit (${unit})`);
  if (lost.length > 0) note({ onNote }, message("output-drops")`the output drops ${lost.join(", ")}`);
  return bytes;
}
