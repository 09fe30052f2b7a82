import startOpenJpeg from "@cornerstonejs/codec-openjpeg";
import { dicomSeries, PRIVATE_TEXT } from "@hq/testkit";
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { openShape, openSlices, readDataset } from "../src/index.js";
import { tiff } from "./field-fixtures.js";
import { join, npy, pack } from "./fixtures.js";

const folder = (files, options = {}) =>
  openSlices(Object.keys(files), { name: "scan", readRelated: async (name) => files[name], ...options });
const valuesOf = ({ pixels }) => [...new Uint16Array(new Uint8Array(pixels).buffer)];

/** Each plane as one literal run, but for its last bytes, which are equal. */
function runLength(slice) {
  const planes = [8, 0].map((shift) => valuesOf(slice).map((value) => (value >> shift) & 255));
  const segments = planes.map((plane) => Buffer.from([7, ...plane.slice(0, 8), 257 - 12, plane[8], 128]));
  return join(pack("Uint32", [2, 64, 76, ...Array(13).fill(0)]), segments);
}

/** With the first predictor, and a code of four bits for each length of difference. */
function losslessJpeg(slice) {
  const { columns, rows } = slice;
  const bits = valuesOf(slice).map((value, i, all) => {
    const step = value - (i === 0 ? 2048 : all[i % columns ? i - 1 : i - columns]);
    const length = 32 - Math.clz32(Math.abs(step));
    const digits = (step < 0 ? step + 2 ** length - 1 : step).toString(2).padStart(length, "0");
    return length.toString(2).padStart(4, "0") + (length ? digits : "");
  });
  const data = bits
    .join("")
    .match(/.{1,8}/g)
    .map((byte) => parseInt(byte.padEnd(8, "1"), 2));
  const table = [0xff, 0xc4, 0, 32, 0, 0, 0, 0, 13, ...Array(12).fill(0), ...Array(13).keys()];
  const frame = [0xff, 0xc3, 0, 11, 12, 0, rows, 0, columns, 1, 1, 0x11, 0];
  const scan = [0xff, 0xda, 0, 8, 1, 1, 0, 1, 0, 0, ...data.flatMap((byte) => (byte === 255 ? [255, 0] : [byte]))];
  return Buffer.from([0xff, 0xd8, ...frame, ...table, ...scan, 0xff, 0xd9]);
}

const { J2KEncoder } = await startOpenJpeg({ print() {} });
function jpeg2000({ columns, rows, pixels }) {
  const encoder = new J2KEncoder();
  encoder
    .getDecodedBuffer({ width: columns, height: rows, bitsPerSample: 12, componentCount: 1, isSigned: false })
    .set(pixels);
  encoder.setDecompositions(0);
  encoder.encode();
  return Buffer.from(encoder.getEncodedBuffer());
}

test.each([
  ["plain", ".1", ({ pixels }) => pixels],
  ["RLE", ".5", runLength],
  ["lossless JPEG", ".4.70", losslessJpeg],
  ["JPEG 2000", ".4.90", jpeg2000],
])("a %s DICOM series has its order, values and place", async (_, syntax, encoded) => {
  const files = {
    ...dicomSeries((slice) => ({ ...slice, syntax, pixels: encoded(slice) })),
    README: Buffer.from("text"),
  };
  const shape = await folder(files, { level: 300 });
  const { image, frame, unit } = shape.dataset;
  expect([image.shape, image.spacing, unit, frame.axes]).toEqual([[5, 4, 3], [0.5, 0.75, 2], "mm", "LPS"]);
  expect(frame.affine.flat().map((x) => x + 0)).toEqual([0, 0, -2, 10, 0.5, 0, 0, 20, 0, -0.75, 0, 30]);
  expect([...image.values.subarray(12, 18)]).toEqual([1000, 1001, 1002, -1000, -999, -998]);
  const result = await shape.basis();
  expect(result.betti).toEqual([1, 1, 0, 0]);
  expect(JSON.stringify([result, shape.notes, shape.dataset])).not.toContain(PRIVATE_TEXT);
});

test.each([
  [{ "0020000e": "UI 1.2.4", "00200011": "IS 7" }, /holds 2 series.*number 7 with 1 slice/],
  [{ "00200032": "DS 4\\20\\30" }, "uneven, from 2 to 4 mm"],
  [{ "00200032": "DS 8\\20\\30" }, "several slices lie at one position"],
  [{ "00200032": "DS " }, "scan/a: this slice does not state its position"],
  [{ "00200037": "DS 1\\0\\0\\0\\1\\0" }, "another orientation"],
  [{ "00020010": "UI 1.2.840.10008.1.2.4.80" }, "dcm2niix"],
])("a series whose last slice has %j is refused", async (fields, reason) => {
  const files = dicomSeries((slice, i) => (i < 2 ? slice : { ...slice, fields: { ...slice.fields, ...fields } }));
  await expect(folder(files)).rejects.toThrow(reason);
});

test("a fractional slope is kept, and a file that is cut anywhere is refused without a word of its header", async () => {
  const { a } = dicomSeries((slice) => ({ ...slice, fields: { ...slice.fields, "00281053": "DS 100.0005" } }));
  expect((await readDataset(a)).image.values[0]).toBeCloseTo(99002.5, 6);
  for (let length = 134; length < a.length; length += 3) {
    const error = await readDataset(a.subarray(0, length), { name: "a.dcm" }).catch((fault) => fault);
    expect([error.name, error.message.includes("Anon")]).toEqual(["ReadError", false]);
  }
});

function mrc(words, data, little = true) {
  const whole = { 0: 3, 1: 2, 2: 2, 3: 1, 7: 10, 8: 10, 9: 10, 16: 1, 17: 2, 18: 3, ...words };
  const real = { 10: 10, 11: 20, 12: 30, 13: 90, 14: 90, 15: 90 };
  const header = Array.from({ length: 256 }, (_, i) =>
    i === 52 ? "MAP " : i in real ? pack("Float32", [real[i]], little) : pack("Int32", [whole[i] ?? 0], little),
  );
  return join(header, Buffer.alloc(whole[23] ?? 0), data);
}

test.each([true, false])("an MRC map has its axes and its origin (little-endian: %s)", async (little) => {
  const bytes = mrc({ 4: 5, 16: 3, 17: 1, 18: 2, 23: 80 }, pack("Int16", [...Array(12).keys()], little), little);
  const { image, frame, unit } = await readDataset(bytes);
  expect([image.shape, image.spacing, unit, [...image.values.subarray(0, 5)]]).toEqual([
    [3, 2, 2],
    [3, 1, 2],
    "Å",
    [0, 6, 3, 9, 1],
  ]);
  expect(frame.affine.flat()).toEqual([0, 1, 0, 0, 0, 0, 2, 0, 3, 0, 0, 15]);
});

test("MRC's bytes have a sign, except from IMOD, and complex numbers are refused", async () => {
  const firstOf = async (words) =>
    (await readDataset(mrc(words, Buffer.alloc(12, 200)), { name: "a.mrc" })).image.values[0];
  expect([await firstOf({ 3: 0 }), await firstOf({ 3: 0, 38: 1146047817 })]).toEqual([-56, 200]);
  await expect(firstOf({ 3: 4 })).rejects.toThrow("not 4");
});

test("an OME-TIFF's channels and times are not its depth, and its units become one", async () => {
  const pixels = `DimensionOrder="XYCZT" SizeX="4" SizeY="3" SizeZ="2" SizeC="2" SizeT="2" PhysicalSizeX="0.5" PhysicalSizeY="0.5" PhysicalSizeZ="2000" PhysicalSizeZUnit="nm"`;
  const pages = [...Array(8).keys()].map((page) => Buffer.alloc(12, page));
  const bytes = tiff(pages, { 258: 8, 270: `<OME><Image><Pixels ${pixels}/></Image></OME>` });
  await expect(readDataset(bytes, { frame: 0 })).rejects.toThrow("channel");
  const { image, unit } = await readDataset(bytes, { channel: 1, frame: 1 });
  expect([image.spacing, unit, [...new Set(image.values)]]).toEqual([[0.5, 0.5, 2], "µm", [5, 7]]);
});

test("overlapping segments keep their names and their own holes", async () => {
  const names = ["ring", "plug"].flatMap((name, i) => [
    `Segment${i}_Name:=${name}`,
    `Segment${i}_LabelValue:=1`,
    `Segment${i}_Layer:=${i}`,
  ]);
  const header = [
    "NRRD0004",
    "type: uchar",
    "dimension: 4",
    "sizes: 2 3 3 2",
    "kinds: list domain domain domain",
    "encoding: raw",
    ...names,
  ];
  const layers = [...Array(18).keys()].flatMap((i) => [Number(i % 9 !== 4), 1]);
  const shape = await openShape(join(`${header.join("\n")}\n\n`, Buffer.from(layers)), { name: "a.seg.nrrd" });
  expect((await shape.bettiByLabel()).map(({ name, betti }) => [name, betti[1]])).toEqual([
    ["ring", 1],
    ["plug", 0],
  ]);
  expect((await shape.betti({ label: ["ring"] })).betti[1]).toBe(1);
  await expect(shape.betti({ label: ["rung"] })).rejects.toThrow("ring");
});

test("a palette's indices are its labels, even where two colours are equally bright", async () => {
  const data = Uint8Array.of(1, 1, 1, 1, 2, 1, 1, 1, 1);
  const shape = await openShape(
    encode({
      width: 3,
      height: 3,
      data,
      channels: 1,
      palette: [
        [0, 0, 0],
        [9, 9, 9],
        [9, 9, 9],
      ],
    }),
  );
  expect((await shape.bettiByLabel()).map(({ label, betti }) => [label, betti[1]])).toEqual([
    [1, 1],
    [2, 0],
  ]);
});

test("a channel of a one-hot array is picked, and a colour axis is no depth", async () => {
  const oneHot = npy(
    [2, 5, 5, 5],
    Array.from({ length: 250 }, (_, i) => Number(i < 125 === (i % 125 === 62))),
  );
  expect((await (await openShape(oneHot, { channel: 1 })).betti()).betti).toEqual([1, 0, 1, 0]);
  const header = "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2 2 3\nkinds: domain domain RGB-color\nencoding: raw\n\n";
  const { image } = await readDataset(join(header, Buffer.from([...Array(12).keys()])), { channel: 2 });
  expect([image.shape, [...image.values]]).toEqual([
    [2, 2],
    [8, 10, 9, 11],
  ]);
});

test("a Zarr folder is named", async () => {
  await expect(folder({ ".zarray": Buffer.from("{}"), "0.0": Buffer.alloc(1) })).rejects.toThrow(/Zarr.*numpy\.save/);
});
