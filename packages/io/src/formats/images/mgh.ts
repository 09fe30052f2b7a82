import type { Dataset } from "@hq/analysis";
import type { Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import {
  endOfVoxels,
  geometryOf,
  volumeDataset,
  voxelsOf,
  type Description,
  type Layout,
} from "../../datasets/image.js";

export const MGH_TYPES: Record<number, Scalar | undefined> = { 0: "u1", 1: "i4", 3: "f4", 4: "i2", 10: "u2" };
export const VOXELS_AT = 284;
const GEOMETRY_AT = 28;
/** The tags after the voxels may hold a table of colours and every command that was run. */
const FOOTER_BYTES = 2 ** 24;

/** FreeSurfer's volume. An .mgz is the same, gzipped. */
export function read(source: Source): Dataset {
  const layout = layoutOf(source);
  const stored = voxelsOf(source, layout);
  const [header, footer] = [source.bytes.slice(0, VOXELS_AT), source.bytes.slice(VOXELS_AT + stored.byteLength)];
  return volumeDataset(source, layout.sizes, stored, {
    ...placeOf(source, layout.sizes),
    unit: "mm",
    stored: { format: "mgh", type: layout.type, header, footer },
  });
}

export const declaredBytes = (head: Source): number => endOfVoxels(head, layoutOf(head)) + FOOTER_BYTES;

function layoutOf(source: Source): Layout {
  const [version, ...numbers] = new BinaryReader(source, 0, false).readMany("i4", 6, "numbers of the header");
  if ((version & 255) !== 1) source.fail("this is not a FreeSurfer .mgz or .mgh file");
  const type = MGH_TYPES[numbers[4]] ?? source.fail(`the voxels must be plain numbers, not of MGH type ${numbers[4]}`);
  return { sizes: numbers.slice(0, 4), type, little: false, offset: VOXELS_AT };
}

/** The header gives the voxel's sizes, the three axes' directions, and the position of the volume's middle. */
function placeOf(source: Source, sizes: readonly number[]): Description {
  const reader = new BinaryReader(source, GEOMETRY_AT, false);
  if (reader.read("i2", "the header") <= 0) return {};
  const triple = (): number[] => Array.from(reader.readMany("f4", 3, "numbers of the header"));
  const spacing = triple();
  const steps = spacing.map((size) => triple().map((x) => x * size));
  const origin = triple().map((middle, k) => steps.reduce((x, step, axis) => x - (step[k] * sizes[axis]) / 2, middle));
  return { ...geometryOf(origin, steps, { axes: "RAS" }), spacing };
}
