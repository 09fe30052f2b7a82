import { encode } from "fast-png";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readSlices } from "../src/index.js";
import {
  AFFINE,
  atoms,
  clouds,
  graphs,
  lastFastest,
  mha,
  nrrd,
  placedVolumes,
  POINTS,
  SIZES,
  surfaces,
  tiff,
  volumes,
} from "./field-fixtures.js";
import { bytesOf, dataset, join, nifti, npy, pack, read, shape } from "./fixtures.js";

const plain = ({ image }) => [image.shape, [...image.values]];
const VOLUME = [SIZES, lastFastest];

test.each(Object.entries(volumes))("%s holds the volume, with or without its name", async (name, content) => {
  expect(plain(await dataset(name, content))).toEqual(VOLUME);
  expect(plain(await dataset("standard input", gzipSync(content)))).toEqual(VOLUME);
  await expect(dataset(name, bytesOf(content).subarray(0, -25))).rejects.toThrow(`${name}:`);
});

test.each(Object.entries(placedVolumes))("%s lies on its scan only with world", async (name, content) => {
  const own = await dataset(name, content);
  expect([own.image.spacing, own.image.affine]).toEqual([[1, 2, 3], undefined]);
  expect(own.notes).toContain("--world");
  expect(own.frame.affine.map((row) => row.map((x) => x + 0))).toEqual(AFFINE);
  const { complex } = await read(name, content, { world: true, label: [321], connectivity: "face" });
  expect([...complex.points.values]).toEqual([6, 23, 33]);
});

test("a NIfTI's sform gives lengths under world, whatever its voxel sizes say", async () => {
  const file = nifti([2, 1, 2], [0, 0, 0, 1]);
  file.writeInt16LE(1, 254);
  pack("Float32", AFFINE.flat()).copy(file, 280);
  const { image } = await dataset("a.nii", file, { world: true });
  expect([image.spacing, image.affine]).toEqual([[1, 2, 3], AFFINE]);
});

test("a header names files in its own folder, one by one or by a pattern", async () => {
  const data = placedVolumes["raw.nrrd"].subarray(-48);
  const files = { "v.raw": join("junk", data), "s01.raw": data.subarray(0, 24), "s02.raw": data.subarray(24) };
  const options = { readRelated: async (path) => files[path] };
  for (const fields of [
    "byte skip: -1\ndata file: v.raw\n",
    "data file: s%02d.raw 1 2 1\n",
    "data file: LIST\ns01.raw\ns02.raw\n",
  ])
    expect(plain(await dataset("v.nhdr", nrrd("raw", "", fields), options))).toEqual(VOLUME);
  expect(
    plain(await dataset("v.mhd", mha("HeaderSize = 4\nElementByteOrderMSB = True\n", "", "v.raw"), options)),
  ).toEqual(VOLUME);
  await expect(dataset("v.mhd", mha("", "", "../v.raw"), options)).rejects.toThrow("own folder");
});

test("raw voxels take a shape and a type, and a wrong type is named", async () => {
  const bytes = pack("Int16", lastFastest, false);
  expect(plain(await dataset("v.raw", bytes, { shape: SIZES, dtype: ">i2" }))).toEqual(VOLUME);
  await expect(dataset("v.raw", bytes, { shape: SIZES })).rejects.toThrow("a `dtype` of 16 bits would fit");
  await expect(dataset("v.raw", bytes)).rejects.toThrow("give `shape`");
});

test("slices are stacked in the order of their numbers, and a missing one is noted", async () => {
  const slice = (value, width = 2) =>
    encode({ width, height: 1, channels: 1, data: new Uint8Array(width).fill(value) });
  const files = { "s10.png": slice(10), "s9.png": slice(9), "s12.png": slice(12), "log.txt": bytesOf("x") };
  const notes = [];
  const options = { name: "scan", readRelated: async (name) => files[name], onNote: (note) => notes.push(note) };
  expect(plain(await readSlices(Object.keys(files), options))).toEqual([
    [2, 1, 3],
    [9, 10, 12, 9, 10, 12],
  ]);
  expect(notes.join()).toContain("a slice may be missing");
  files["s11.png"] = slice(11, 3);
  await expect(readSlices(Object.keys(files), options)).rejects.toThrow('"s11.png" is 3×1');
});

test("a TIFF may have one bit a pixel, and a hyperstack is refused", async () => {
  const { image } = await dataset("a.tif", tiff([Buffer.of(0x80, 0x40, 0x10)], { 258: 1 }));
  expect([...image.values]).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1]);
  const hyperstack = tiff([Buffer.alloc(96)], { 270: "ImageJ=1\nimages=4\nchannels=2\nslices=2\n" });
  await expect(dataset("a.tif", hyperstack)).rejects.toThrow("pick one with `channel`");
});

test.each(Object.entries(surfaces))("%s is the torus", async (name, content) => {
  for (const given of [name, "standard input"]) {
    const { complex, betti, notes } = await read(given, content);
    expect([betti, notes]).toEqual([[1, 2, 1], []]);
    shape.points.flat().forEach((x, i) => expect(complex.points.values[i]).toBeCloseTo(x, 5));
  }
});

test.each(Object.entries(clouds))("%s holds the three points", async (name, content) => {
  const { space, elements } = await dataset(name, content);
  expect([...space.points.values]).toEqual(POINTS.flat());
  expect(elements).toEqual(name in atoms ? ["C", "O", "Fe"] : undefined);
});

test.each(["m.pdb", "m.cif"])("%s names its atoms by chain and residue", async (name) => {
  expect((await dataset(name, atoms[name])).space.labels).toEqual(["A:ALA1:CA", "A:SER2:O5'", "B:HEM3:FE"]);
});

test.each(Object.entries(graphs))("%s is a triangle and a lone vertex", async (name, content) => {
  const { complex, betti } = await read(name, content);
  expect([betti, [...complex.weights].sort()]).toEqual([
    [2, 1],
    [2, 3, 4],
  ]);
  expect(complex.labels).toEqual(name.endsWith("mtx") ? [1, 2, 3, 4] : ["a&b", "c", "e", "d"]);
});

test.each([
  ["dump.txt", "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n1\n", /LAMMPS.*ase convert/],
  ["CONTCAR", "Si\n1.0\n5.4 0 0\n0 5.4 0\n0 0 5.4\nSi\n1\nDirect\n0.0 0.0 0.0\n", /POSCAR.*ase convert/],
  ["roads.json", '{"type": "FeatureCollection", "features": [1.5]}', /GeoJSON.*ogr2ogr/],
  ["part.txt", "ISO-10303-21;\n#1=POINT(1.5,2.5);\n", /STEP.*gmsh/],
  ["part.msh", '(0 "grid")\n(2 3)\n', /Ansys.*meshio/],
  ["part.msh", "$NOD\n1\n1 0.5 0 0\n", /Gmsh 1.*msh41/],
  ["data.dat", Buffer.from("\x89HDF\r\n\x1a\n", "latin1"), /HDF5.*h5py/],
  ["scan", "LASF\0\0", /LAS.*pdal/],
  ["g.gml", "graph [\n node [ x 1.5 ]\n]\n", /write_graphml/],
])("%s is named, with a way to convert it (%#)", async (name, content, message) => {
  await expect(dataset(name, content)).rejects.toThrow(message);
});

test("gzip inflates as far as a header declares, and other data is judged by its start", async () => {
  const zeros = gzipSync(Buffer.alloc(2 ** 24));
  const followed = (head, count) => join(gzipSync(head), Array(count).fill(zeros));
  const header = (depth) => npy([depth, 4096, 4096], [], { type: "Uint8", descr: "|u1" });
  expect((await dataset("a.npy.gz", followed(header(17), 17))).image.shape).toEqual([17, 4096, 4096]);
  await expect(dataset("a.npy.gz", followed(header(1), 90))).rejects.toThrow("bytes that are declared");
  await expect(dataset("a.off.gz", followed("", 90))).rejects.toThrow("equal bytes");
  await expect(dataset("a.off.gz", followed("OFF\n", 90))).rejects.toThrow("store it uncompressed");
});

test("@hq/io/read loads no solver", () => {
  const hook = `export const resolve = (name, context, next) => /^@hq.(persistence|basis|localize)/.test(name) ? Promise.reject(new Error(name)) : next(name, context)`;
  const script = (
    entry,
  ) => `(await import("node:module")).register("data:text/javascript," + encodeURIComponent(${JSON.stringify(hook)}));
    const { readComplex } = await import("${entry}");
    console.log((await readComplex(Buffer.from("a b\\nb c"), { format: "edges" })).cells[1].count);`;
  const run = (entry) =>
    execFileSync(process.execPath, ["--input-type=module", "-e", script(entry)], {
      cwd: import.meta.dirname,
      encoding: "utf8",
      stdio: "pipe",
    });
  expect(run("@hq/io/read").trim()).toBe("2");
  expect(() => run("@hq/io")).toThrow(/@hq\/(basis|persistence|localize)/);
});
