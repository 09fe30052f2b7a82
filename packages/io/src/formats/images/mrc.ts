// MRC2014 and CCP4 maps, as CCP-EM specifies them.
import type { Dataset } from "@hq/analysis";
import type { Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { cartesian, cellVectors } from "../../datasets/cell-vectors.js";
import {
  endOfVoxels,
  geometryOf,
  volumeDataset,
  voxelsOf,
  type Description,
  type Layout,
} from "../../datasets/image.js";

const HEADER_BYTES = 1024;
const MODES: Record<number, Scalar | undefined> = { 0: "i1", 1: "i2", 2: "f4", 6: "u2", 12: "f2" };
/** Where some fields of the header start, in words of four bytes. */
const AT = {
  mode: 3,
  start: 4,
  sampling: 7,
  lengths: 10,
  angles: 13,
  axes: 16,
  spaceGroup: 22,
  extended: 23,
  imod: 38,
  origin: 49,
};
/** IMOD's bytes have no sign, unless the first of the flags after its stamp is set. */
const IMOD_STAMP = 1146047817;
/** From this space group on, the file is a stack of volumes. */
const FIRST_STACK = 401;

/** The header's words, read both as whole and as real numbers. */
interface Header extends Layout {
  readonly whole: number[];
  readonly real: number[];
}

export function read(source: Source): Dataset {
  const header = headerOf(source);
  const { whole } = header;
  const [columns, rows, sections] = whole;
  const depth = whole[AT.sampling + 2];
  const isStack = whole[AT.spaceGroup] >= FIRST_STACK && sections % depth === 0;
  const sizes = isStack ? [columns, rows, depth, sections / depth] : [columns, rows, sections];
  const stored = voxelsOf(source, { ...header, sizes });
  return volumeDataset(source, sizes, stored, { ...placeOf(header), arrayOrder: "zyx", stored: { format: "array" } });
}

export const declaredBytes = (head: Source): number => endOfVoxels(head, headerOf(head)) + HEADER_BYTES;

function headerOf(source: Source): Header {
  const words = (type: Scalar, little: boolean): number[] =>
    Array.from(new BinaryReader(source, 0, little).readMany(type, HEADER_BYTES / 4, "words of the header"));
  // Old files have no machine stamp. In the wrong order, the mode or the axes are huge.
  const little = [AT.mode, AT.axes].every((at) => words("u4", true)[at] < 2 ** 16);
  const whole = words("i4", little);
  const mode = whole[AT.mode];
  const isUnsigned = mode === 0 && whole[AT.imod] === IMOD_STAMP && whole[AT.imod + 1] % 2 === 0;
  const type = MODES[mode] ?? source.fail(`the voxels must be real numbers, of MRC mode 0, 1, 2, 6 or 12, not ${mode}`);
  if (whole[AT.extended] < 0) source.fail("the extended header has a negative length");
  const offset = HEADER_BYTES + whole[AT.extended];
  return { whole, real: words("f4", little), sizes: whole.slice(0, 3), type: isUnsigned ? "u1" : type, little, offset };
}

/** The cell and its sampling are given along x, y and z, and the first indices along columns, rows and sections. */
function placeOf({ whole, real }: Header): Description {
  const triple = (words: readonly number[], at: number): number[] => words.slice(at, at + 3);
  const lengths = triple(real, AT.lengths).map((length, axis) => length / whole[AT.sampling + axis]);
  if (!lengths.every((length) => length > 0 && length < Infinity)) return {};
  const angles = triple(real, AT.angles).map((angle) => angle || 90);
  const vectors = cellVectors(lengths, angles);
  const axes = String(triple(whole, AT.axes).sort()) === "1,2,3" ? triple(whole, AT.axes) : [1, 2, 3];
  const steps = axes.map((axis) => vectors[axis - 1]);
  const origin = triple(real, AT.origin);
  return { ...geometryOf(origin.some(Boolean) ? origin : cartesian(steps, triple(whole, AT.start)), steps), unit: "Å" };
}
