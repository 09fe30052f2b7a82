// A DICOM frame's stored values. Each codec loads when a file first needs it.
import type { Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader, type NumberArray } from "../../bytes/binary.js";
import { plainView } from "../../bytes/source.js";
import { TAG, type DicomFrame } from "./frames.js";
import type { J2KDecoder } from "@cornerstonejs/codec-openjpeg/decode";
import dicomParser from "dicom-parser";

/** Transfer syntaxes, by what follows 1.2.840.10008.1.2 in their identifiers. */
const PLAIN = ["", ".1", ".1.99", ".2"];
const BIG_ENDIAN = ".2";
type Decode = (bytes: Uint8Array, count: number, size: number) => Promise<Uint8Array> | Uint8Array;
const DECODERS: Record<string, Decode | undefined> = {
  ".5": runLength,
  ".4.57": losslessJpeg,
  ".4.70": losslessJpeg,
  ".4.90": jpeg2000,
  ".4.91": jpeg2000,
};

export async function pixelsOf(frame: DicomFrame, count: number): Promise<NumberArray> {
  const { source, data, index } = frame;
  const bits = data.uint16(TAG.bitsAllocated) ?? 0;
  if ((data.uint16(TAG.samples) ?? 1) !== 1)
    source.fail("this DICOM picture is in colour, and a scan has one value for each voxel");
  const syntax = data.string(TAG.syntax)?.replace("1.2.840.10008.1.2", "") ?? "";
  const { dataOffset, length } = data.elements[TAG.pixels];
  const plain = data.byteArray.subarray(dataOffset, dataOffset + length);
  if (bits === 1 && PLAIN.includes(syntax)) {
    if (8 * plain.length < (index + 1) * count) source.fail("the file ends within its pixels");
    return new Uint8Array(count).map(
      (_, i) => (plain[Math.floor((index * count + i) / 8)] >> ((index * count + i) % 8)) & 1,
    );
  }
  if (![8, 16, 32].includes(bits)) source.fail(`a voxel must have 8, 16 or 32 bits, not ${bits}`);
  const size = bits / 8;
  const bytes = PLAIN.includes(syntax)
    ? plain.subarray(index * count * size)
    : await decoded(frame, syntax, count, size);
  const isSigned = data.uint16(TAG.isSigned) === 1;
  const type = `${isSigned ? "i" : "u"}${size}` as Scalar;
  const reader = new BinaryReader(source.with(plainView(bytes)), 0, syntax !== BIG_ENDIAN);
  const values = reader.readStored(type, count, "pixels");
  // The bits above the stored ones may hold anything, and the highest stored one is the sign.
  const spare = 32 - (data.uint16(TAG.bitsStored) || bits);
  return spare === 32 - bits
    ? values
    : values.map((value) => (isSigned ? (value << spare) >> spare : (value << spare) >>> spare));
}

async function decoded(frame: DicomFrame, syntax: string, count: number, size: number): Promise<Uint8Array> {
  const decode =
    DECODERS[syntax] ??
    frame.source.fail(
      "the pixels are not plain, RLE, lossless JPEG or JPEG 2000; convert the series with: dcm2niix FOLDER",
    );
  try {
    const bytes = await decode(encapsulated(frame), count, size);
    // A codec gives single bytes where eight bits are stored in sixteen.
    return size === 2 && bytes.length === count ? new Uint8Array(Uint16Array.from(bytes).buffer) : bytes;
  } catch {
    return frame.source.fail("the compressed pixels are damaged");
  }
}

/** A frame may lie in several fragments. Without a table of offsets, their number or their markers tell which. */
function encapsulated({ data, index }: DicomFrame): Uint8Array {
  const element = data.elements[TAG.pixels];
  const { fragments = [], basicOffsetTable = [] } = element;
  const frames = data.intString(TAG.frames) || 1;
  if (frames === 1) return dicomParser.readEncapsulatedPixelDataFromFragments(data, element, 0, fragments.length);
  if (frames === fragments.length) return dicomParser.readEncapsulatedPixelDataFromFragments(data, element, index);
  const offsets =
    basicOffsetTable.length > 0 ? basicOffsetTable : dicomParser.createJPEGBasicOffsetTable(data, element);
  return dicomParser.readEncapsulatedImageFrame(data, element, index, offsets);
}

/** Annex G of part 5 of the standard: one PackBits segment for each byte of a value, the most significant first. */
function runLength(bytes: Uint8Array, count: number, size: number): Uint8Array {
  const header = new DataView(bytes.buffer, bytes.byteOffset, 64);
  const values = new Uint8Array(count * size);
  for (let segment = 0; segment < size; segment++) {
    let at = header.getUint32(4 + 4 * segment, true);
    for (let pixel = 0; pixel < count;) {
      if (at + 1 >= bytes.length) throw new RangeError("the segment ends early");
      const code = bytes[at++];
      if (code === 128) continue;
      const isRun = code > 128;
      const length = isRun ? 257 - code : code + 1;
      for (let i = 0; i < length && pixel < count; i++)
        values[size * pixel++ + size - 1 - segment] = bytes[isRun ? at : at + i];
      at += isRun ? 1 : length;
    }
  }
  return values;
}

async function losslessJpeg(bytes: Uint8Array): Promise<Uint8Array> {
  const { Decoder } = await import("jpeg-lossless-decoder-js");
  return new Uint8Array(new Decoder().decompress(new Uint8Array(bytes).buffer));
}

let openJpeg: Promise<{ J2KDecoder: new () => J2KDecoder }> | undefined;

async function jpeg2000(bytes: Uint8Array): Promise<Uint8Array> {
  const silent = (): void => {};
  openJpeg ??= import("@cornerstonejs/codec-openjpeg/decode").then(({ default: start }) =>
    start({ print: silent, printErr: silent }),
  );
  const decoder = new (await openJpeg).J2KDecoder();
  try {
    decoder.getEncodedBuffer(bytes.length).set(bytes);
    decoder.decode();
    return new Uint8Array(decoder.getDecodedBuffer());
  } finally {
    decoder.delete();
  }
}
