// STL, GIfTI and FreeSurfer, which hold triangles only.
import { zlibSync } from "fflate";
import { fitsSingle } from "@hq/complex/internal";
import { ByteWriter } from "../byte-writer.js";
import { encodeLines } from "../lines.js";
import type { FieldPicker } from "./field-picker.js";
import { facetAt, textStl } from "./text-formats.js";

export function stl(picker: FieldPicker): Uint8Array {
  const { surface } = picker;
  const { items } = surface.polygons;
  // Binary STL has single precision, which could move positions, and make two of them one.
  if (!fitsSingle(surface.positions)) return encodeLines(textStl(picker));
  const writer = new ByteWriter()
    .reserve(84 + (50 * items.length) / 3)
    .append("hq")
    .padTo(80)
    .number("u4", items.length / 3);
  for (let corner = 0; corner < items.length; corner += 3) {
    for (const vector of facetAt(surface, corner)) writer.numbers("f4", vector);
    writer.number("u2", 0);
  }
  return writer.bytes();
}

export function freesurfer({ surface }: FieldPicker): Uint8Array {
  const { positions, polygons, remarks } = surface;
  return new ByteWriter(false)
    .append(Uint8Array.of(255, 255, 254))
    .append("created by hq\n\n")
    .numbers("i4", [positions.length / 3, polygons.items.length / 3])
    .numbers("f4", positions)
    .numbers("i4", polygons.items)
    .append(remarks.footer ?? "")
    .bytes();
}

export function gifti(picker: FieldPicker): Uint8Array {
  const { positions, polygons, remarks } = picker.surface;
  const metadata = remarks.format === "gifti" ? remarks.lines : [];
  const arrays = [
    dataArray("POINTSET", "f4", positions, 3, metadata, remarks.gifti?.transforms),
    dataArray("TRIANGLE", "i4", polygons.items, 3, []),
    ...picker
      .rest("vertex")
      .map(({ name, type, values }) =>
        dataArray(remarks.gifti?.intents[name] ?? "NONE", type[0] === "f" ? "f4" : "i4", values, 1, ["Name", name]),
      ),
  ];
  return encodeLines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<GIFTI Version="1.0" NumberOfDataArrays="${arrays.length}">`,
    remarks.gifti?.head ?? "",
    ...arrays,
    "</GIFTI>",
  ]);
}

/** `metadata` has names and values by turns. */
function dataArray(
  intent: string,
  type: "f4" | "i4",
  values: ArrayLike<number>,
  width: number,
  metadata: readonly string[],
  transforms = "",
): string {
  const escaped = metadata.map((text) => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`));
  const entries = escaped.map((text, i) => (i % 2 ? `<Value>${text}</Value></MD>` : `<MD><Name>${text}</Name>`));
  const packed = zlibSync(new ByteWriter().numbers(type, values).bytes(), { level: 1 });
  let letters = "";
  for (let at = 0; at < packed.length; at += 8192) letters += String.fromCharCode(...packed.subarray(at, at + 8192));
  const sizes = `Dimensionality="${width > 1 ? 2 : 1}" Dim0="${values.length / width}"${width > 1 ? ` Dim1="${width}"` : ""}`;
  return `<DataArray Intent="NIFTI_INTENT_${intent}" DataType="NIFTI_TYPE_${type === "f4" ? "FLOAT32" : "INT32"}" ArrayIndexingOrder="RowMajorOrder" ${sizes} Encoding="GZipBase64Binary" Endian="LittleEndian" ExternalFileName="" ExternalFileOffset="0">
<MetaData>${entries.join("")}</MetaData>${transforms}
<Data>${btoa(letters)}</Data>
</DataArray>`;
}
