import type { Affine } from "@hq/complex";
import { product } from "@hq/complex/internal";
import { sizeOf } from "../../bytes/binary.js";
import { ByteWriter } from "../byte-writer.js";
import { firstAxisFastest, gzipped, spacingOf, volumeFrame, type Written } from "./voxel-bytes.js";

/** The fields that say how the voxels are stored, and those that say what their values mean. */
const OF_STORAGE = /^(type|encoding|endian|data ?file|line ?skip|byte ?skip|block ?size):/i;
const OF_VALUES = /^(Segment|(old ?)?(min|max):)/i;

const SPACES = {
  RAS: "space: right-anterior-superior",
  LAS: "space: left-anterior-superior",
  LPS: "space: left-posterior-superior",
  unnamed: "space dimension: 3",
};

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

/** ITK wants as many axes as the space has. So a picture outside LPS's plane z = 0 is a volume of one slice. */
function spaceOf(written: Written): { shape: readonly number[]; space: string; affine: Affine } {
  const { shape } = written.image;
  const { affine, axes, space, sliceStep } = written.frame!;
  const rank = shape.length;
  const isFlat = rank < 3 && !sliceStep && affine.slice(rank).every((row) => !row.some(Boolean));
  if (isFlat && (axes === "LPS" || space === "unnamed"))
    return { shape, space: `space dimension: ${rank}`, affine: affine.slice(0, rank) };
  return {
    shape: [...shape, 1, 1].slice(0, 3),
    space: SPACES[axes ?? space ?? "RAS"],
    affine: volumeFrame(written).affine,
  };
}

function newFields(written: Written): string[] {
  const { image, frame, layers = [], segments = [] } = written;
  const placed = frame && spaceOf(written);
  const { shape } = placed ?? image;
  const sizes = layers.length > 1 ? [layers.length, ...shape] : shape;
  const before = (word: string): string => (layers.length > 1 ? `${word} ` : "");
  const column = (axis: number): string => `(${placed!.affine.map((row) => row[axis]).join(",")})`;
  const unit = written.unit?.replace("µ", "u").replace("Å", "angstrom");
  const units = shape.map(() => `"${unit}"`).join(" ");
  const place = placed
    ? [
        placed.space,
        `space directions: ${before("none")}${shape.map((_, axis) => column(axis)).join(" ")}`,
        `space origin: ${column(shape.length)}`,
      ]
    : [`spacings: ${before("nan")}${spacingOf(written).join(" ")}`];
  if (unit) place.push(placed ? `space units: ${units}` : `units: ${before('""')}${units}`);
  const names = segments.flatMap(({ label, name = "", layer = 0, value = label }, i) =>
    Object.entries({ ID: `Segment_${label}`, Name: name.replace(/\s/g, " "), LabelValue: value, Layer: layer }).map(
      ([key, text]) => `Segment${i}_${key}:=${text}`,
    ),
  );
  const kinds = `kinds: ${before("list")}${shape.map(() => "domain").join(" ")}`;
  return ["NRRD0004", `dimension: ${sizes.length}`, `sizes: ${sizes.join(" ")}`, kinds, ...place, ...names];
}
