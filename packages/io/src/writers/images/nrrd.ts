import { product } from "@hq/complex/internal";
import { sizeOf } from "../../bytes/binary.js";
import { ByteWriter } from "../byte-writer.js";
import { firstAxisFastest, gzipped, spacingOf, type Written } from "./voxel-bytes.js";

/** The fields that say how the voxels are stored, and those that say what their values mean. */
const OF_STORAGE = /^(type|encoding|endian|data ?file|line ?skip|byte ?skip|block ?size):/i;
const OF_VALUES = /^(Segment|(old ?)?(min|max):)/i;

/** A NRRD file gets its own fields back. */
export function nrrd(written: Written): Uint8Array {
  const { stored, type, keepsValues, layers = [] } = written;
  const own = stored?.format === "nrrd" && stored.header ? fieldsIn(stored.header) : [];
  const sizes =
    own
      .find((line) => /^sizes:/i.test(line))
      ?.match(/\d+/g)
      ?.map(Number) ?? [];
  const fits = own.length > 0 && product(sizes) === written.image.values.length * Math.max(1, layers.length);
  const fields = fits && (layers.length < 2 || sizes[0] === layers.length) ? own : newFields(written);
  const name =
    type === "f4" ? "float" : type === "f8" ? "double" : `${type[0] === "u" ? "u" : ""}int${8 * sizeOf(type)}`;
  const kept = fields.filter((line) => !OF_STORAGE.test(line) && (keepsValues || !OF_VALUES.test(line)));
  const header = [...kept, `type: ${name}`, "endian: little", "encoding: gzip"];
  return new ByteWriter()
    .append(`${header.join("\n")}\n\n`)
    .append(gzipped(firstAxisFastest(written)))
    .bytes();
}

function fieldsIn(header: Uint8Array): string[] {
  return new TextDecoder().decode(header).split(/\r?\n/).filter(Boolean);
}

function newFields(written: Written): string[] {
  const { image, frame, layers = [], segments = [] } = written;
  const sizes = layers.length > 1 ? [layers.length, ...image.shape] : image.shape;
  const before = (word: string): string => (layers.length > 1 ? `${word} ` : "");
  const column = (k: number): string => `(${frame!.affine.map((row) => row[k]).join(",")})`;
  const spaces = { RAS: "space: right-anterior-superior", LPS: "space: left-posterior-superior" };
  const units = (count: number): string =>
    Array<string>(count)
      .fill(`"${written.unit!.replace("µ", "u").replace("Å", "angstrom")}"`)
      .join(" ");
  const place = frame
    ? [
        frame.axes ? spaces[frame.axes] : "space dimension: 3",
        `space directions: ${before("none")}${image.shape.map((_, axis) => column(axis)).join(" ")}`,
        `space origin: ${column(image.shape.length)}`,
        ...(written.unit ? [`space units: ${units(3)}`] : []),
      ]
    : [
        `spacings: ${before("nan")}${spacingOf(written).join(" ")}`,
        ...(written.unit ? [`units: ${before('""')}${units(image.shape.length)}`] : []),
      ];
  const names = segments.flatMap(({ label, name = "", layer = 0, value = label }, i) =>
    Object.entries({ ID: `Segment_${label}`, Name: name.replace(/\s/g, " "), LabelValue: value, Layer: layer }).map(
      ([key, text]) => `Segment${i}_${key}:=${text}`,
    ),
  );
  const kinds = `kinds: ${before("list")}${image.shape.map(() => "domain").join(" ")}`;
  return ["NRRD0004", `dimension: ${sizes.length}`, `sizes: ${sizes.join(" ")}`, kinds, ...place, ...names];
}
