import { dicomSeries, seeded, shuffled, voxels } from "@hq/testkit";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { openShape, openSlices, shapeOf } from "../src/index.js";
import { writeImage } from "../src/writers/images/write-image.js";
import { bytesOf, join, npy, pack, rows } from "./fixtures.js";

const OUTPUTS = ["nii", "nrrd", "mgh", "tif", "png", "npy"];
const PLACED = ["nii", "nrrd", "mgh"];
const MILLIMETRES = { mm: 1, µm: 1e-3, m: 1e3 };
const TO_RAS = { RAS: [1, 1, 1], LAS: [-1, 1, 1], LPS: [-1, -1, 1], unnamed: [-1, -1, 1] };

const open = (name, content, options = {}) =>
  openShape(bytesOf(content), { name, ...(name.endsWith("npy") && { format: "image" }), ...options });
const write = (dataset, format) => writeImage({ ...dataset, keepsValues: true }, format, {});
const converted = (dataset, format, options?) => open(`out.${format}`, write(dataset, format), options);
const unmatched = async (truth, guess) => (await truth.compare(guess)).holes.length;
const notesOf = (shape, code) => shape.notes.filter((note) => note.code === code).map(({ parts }) => parts.join(""));

const at = ({ shape, values }, index) => values[index.reduce((place, i, axis) => place * shape[axis] + i, 0)];
const noise = (shape, random) => voxels(shape, () => random() < 0.3);
const reversed = (image) => voxels(image.shape.toReversed(), (...index) => at(image, index.toReversed()));
const firstFastest = (image) => Uint8Array.from(reversed(image).values);
const asNpy = ({ shape, values }) => npy(shape, values, { type: "Uint8", descr: "|u1" });

const nrrd = (image, ...fields) =>
  join(
    `NRRD0004\ntype: uint8\ndimension: ${image.shape.length}\nsizes: ${image.shape.join(" ")}\nencoding: raw\n`,
    fields.map((field) => `${field}\n`),
    "\n",
    firstFastest(image),
  );

const mha = (image) =>
  join(
    `NDims = ${image.shape.length}\nDimSize = ${image.shape.join(" ")}\nElementType = MET_UCHAR\nElementDataFile = LOCAL\n`,
    firstFastest(image),
  );

/** With voxels of 1, 2 and 3 Å, from some origin. */
function mrc(image, origin = [4, 5, 6]) {
  const sizes = [...image.shape, 1].slice(0, 3);
  const header = Buffer.alloc(1024);
  pack("Int32", [...sizes, 0, 0, 0, 0, ...sizes]).copy(header, 0);
  pack("Float32", [sizes[0], 2 * sizes[1], 3 * sizes[2], 90, 90, 90]).copy(header, 40);
  pack("Int32", [1, 2, 3]).copy(header, 64);
  pack("Float32", origin).copy(header, 196);
  return join(header, firstFastest(image));
}

/** A mask on an oblique grid, in mm and RAS. */
function randomScan(shape, random) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f(0.4));
  // prettier-ignore
  const directions = shuffled([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]], random);
  const steps = directions.map((direction, axis) => direction.map((x) => x * (0.5 + axis)));
  return { image: noise(shape, random), steps, origin: [0, 1, 2].map(() => 20 * random() - 10) };
}

/** The same voxels in the same places, with the axes shuffled and flipped. */
function reoriented({ image, steps, origin }, random) {
  const axes = shuffled([...image.shape.keys()], random);
  const flips = image.shape.map(() => random() < 0.5);
  const last = image.shape.map((size) => size - 1);
  const source = (index) => last.map((end, axis) => Math.abs((flips[axis] ? end : 0) - index[axes.indexOf(axis)]));
  const shape = axes.map((axis) => image.shape[axis]);
  return {
    image: voxels(shape, (...index) => at(image, source(index))),
    steps: axes.map((axis) => steps[axis].map((x) => (flips[axis] ? -x : x))),
    origin: origin.map((x, k) => last.reduce((sum, end, axis) => sum + (flips[axis] ? end * steps[axis][k] : 0), x)),
  };
}

function scanFile({ image, steps, origin }, space = "RAS", unit = "mm", ...more) {
  const vector = (own) => `(${own.map((x, k) => (x * TO_RAS[space][k]) / (MILLIMETRES[unit] ?? 1))})`;
  return nrrd(
    image,
    space === "unnamed" ? "space dimension: 3" : `space: ${space}`,
    `space directions: ${steps.slice(0, image.shape.length).map(vector).join(" ")}`,
    `space origin: ${vector(origin)}`,
    `space units: "${unit}" "${unit}" "${unit}"`,
    ...more,
  );
}

/** Where a dataset's voxels lie, in mm and RAS. */
function placesOf({ image, frame, unit }) {
  const signs = TO_RAS[frame.axes ?? frame.space];
  const places: number[] = [];
  voxels(image.shape, (...index) => {
    const position = frame.affine.map((row) => index.reduce((x, i, axis) => x + i * row[axis], row.at(-1)));
    return at(image, index) && places.push(...position.map((x, k) => x * signs[k] * MILLIMETRES[unit]));
  });
  return places;
}

// prettier-ignore
const SHAPES = [[5, 5, 5], [4, 5, 6], [5, 5, 3], [7, 7], [6, 8], [7, 7, 1], [6, 8, 1]];
const CASES = SHAPES.map((shape, seed) => ({ shape, seed }));

describe.each(CASES)("a mask of shape $shape", ({ shape, seed }) => {
  const outputsFor = ({ image }) => OUTPUTS.filter((format) => format !== "png" || image.shape.length === 2);

  test("is the same from each format to each other", async () => {
    const random = seeded(seed);
    const scan = randomScan(shape, random);
    const [space, unit] = [TO_RAS, MILLIMETRES].map((table) => Object.keys(table)).map((all) => all[seed % all.length]);
    const first = await open("a.nrrd", scanFile(scan, space, unit));
    const sources = [first, await open("a.mrc", mrc(scan.image)), await open("a.mha", mha(scan.image))];
    for (const format of outputsFor(first.dataset)) sources.push(await converted(first.dataset, format));
    for (const source of sources) {
      const from = source.dataset;
      for (const format of outputsFor(from)) {
        const copy = await converted(from, format);
        expect(await unmatched(source, copy), `${from.stored?.format} as ${format}`).toBe(0);
        if (!PLACED.includes(format) || !from.frame || !(from.unit in MILLIMETRES)) continue;
        expect(copy.dataset).toMatchObject({ unit: format === "mgh" ? "mm" : from.unit });
        expect(placesOf(copy.dataset)).toEqual(placesOf(first.dataset).map((x) => expect.closeTo(x, 3)));
      }
    }
  });

  test("is the same in any orientation, space and unit, but not when it is mirrored or shifted", async () => {
    const random = seeded(100 + seed);
    const pick = (all) => shuffled(all, random)[0];
    let differences = 0;
    for (let round = 0; round < 6; round++) {
      const scan = randomScan(shape, random);
      const options = { world: round % 2 === 0 };
      const stored = async (own) => {
        const file = scanFile(reoriented(own, random), pick(Object.keys(TO_RAS)), pick(Object.keys(MILLIMETRES)));
        return converted((await open("b.nrrd", file)).dataset, pick(PLACED), options);
      };
      const truth = await open("a.nrrd", scanFile(scan), options);
      expect(await unmatched(truth, await stored(scan))).toBe(0);
      const mirrored = voxels(shape, (i, ...rest) => at(scan.image, [shape[0] - 1 - i, ...rest]));
      const expected = await truth.compare(await open("c.nrrd", scanFile({ ...scan, image: mirrored }), options));
      differences += expected.holes.length;
      expect(await truth.compare(await stored({ ...scan, image: mirrored }))).toEqual(expected);
      const shifted = { ...scan, origin: scan.origin.map((x, k) => x + 0.1 * scan.steps[0][k]) };
      await expect(truth.compare(await stored(shifted))).rejects.toThrow(/differ in their affine.*resample/);
    }
    expect(differences).toBeGreaterThan(0);
  });

  test("is the array that its format's usual reader gives", async () => {
    const image = noise(shape, seeded(seed));
    const plain = await open("a.nrrd", nrrd(image));
    const files = [
      [plain, image],
      [await open("a.mrc", mrc(image)), reversed(image)],
      [await open("a.mha", mha(image)), image],
    ];
    for (const format of outputsFor(plain.dataset).filter((format) => format !== "npy"))
      files.push([await converted(plain.dataset, format), PLACED.includes(format) ? image : reversed(image)]);
    for (const [file, array] of files) {
      const raw = await open("a.raw", Uint8Array.from(array.values), { shape: array.shape });
      for (const bare of [await open("a.npy", asNpy(array)), raw, await shapeOf(array)])
        expect([await unmatched(file, bare), await unmatched(bare, file)]).toEqual([0, 0]);
      expect([...write(file.dataset, "npy").subarray(128)]).toEqual(array.values);
    }
  });
});

describe("compare", () => {
  const square = noise([9, 9], seeded(1));
  const picture = async (image) => converted((await open("a.nrrd", nrrd(image))).dataset, "png");

  test("does not match a picture with its transpose, and says which order it took", async () => {
    const truth = await picture(square);
    expect(await unmatched(truth, await open("b.npy", asNpy(square)))).toBeGreaterThan(0);
    expect(notesOf(truth, "guessed-axes")).toEqual([expect.stringMatching(/b.npy in the reverse order.*both ways/)]);
  });

  test("takes the unusual order of an array if only that fits", async () => {
    const image = noise([6, 9], seeded(2));
    for (const [truth, array] of [
      [await picture(image), image],
      [await open("a.nrrd", nrrd(image)), reversed(image)],
    ]) {
      expect(await unmatched(truth, await open("b.npy", asNpy(array)))).toBe(0);
      expect(notesOf(truth, "guessed-axes")).toEqual([expect.stringMatching(/b.npy.*only that fits/)]);
    }
    await expect((await picture(image)).compare(await picture(reversed(image)))).rejects.toThrow("in their shape");
  });

  test("lays a table, a folder of slices and a DICOM series on their arrays", async () => {
    const lines = Array.from({ length: 9 }, (_, y) => reversed(square).values.slice(9 * y, 9 * y + 9));
    expect(await unmatched(await picture(square), await open("a.txt", rows(lines), { format: "image" }))).toBe(0);
    const folder = (files, options = {}) =>
      openSlices(Object.keys(files), { readRelated: async (name) => files[name], ...options });
    const cube = noise([5, 5, 5], seeded(3));
    const slices = {};
    for (let z = 0; z < 5; z++)
      slices[`${z}.png`] = write({ image: voxels([5, 5], (x, y) => at(cube, [x, y, z])) }, "png");
    expect(await unmatched(await folder(slices), await shapeOf(reversed(cube)))).toBe(0);
    const series = await folder(dicomSeries());
    expect(new TextDecoder().decode(write(series.dataset, "npy"))).toContain("(3, 4, 5,)");
  });

  test("takes one spacing from the options for a picture and its array", async () => {
    const guess = await open("b.npy", asNpy(reversed(square)));
    expect((await (await picture(square)).compare(guess, { spacing: [1, 2] })).holes).toEqual([]);
  });

  test("refuses equal numbers in other units, and lends a unit to a file that has none", async () => {
    const inUnit = (unit, size = 1) =>
      open("a.nrrd", nrrd(square, `spacings: ${size} ${size}`, `units: "${unit}" "${unit}"`));
    const truth = await inUnit("mm");
    await expect(truth.compare(await inUnit("um"))).rejects.toThrow(/ mm, and .* µm; resample/);
    await expect(truth.compare(await converted((await inUnit("um")).dataset, "tif"))).rejects.toThrow("spacing");
    expect(await unmatched(truth, await converted((await inUnit("um", 1000)).dataset, "tif"))).toBe(0);
    expect(notesOf(truth, "turned-guess")).toEqual([expect.stringMatching(/out.tif.*µm were converted to mm/)]);
    expect(await unmatched(truth, await inUnit(""))).toBe(0);
  });

  test("accepts the coordinates of an unnamed space as they are, but not those of LPS as RAS", async () => {
    const image = noise([4, 5, 6], seeded(4));
    const place = ["space directions: (1,0,0) (0,2,0) (0,0,3)", "space origin: (4,5,6)"];
    const truth = await open("a.nrrd", nrrd(image, "space: RAS", ...place));
    expect(await unmatched(truth, await open("b.mrc", mrc(image)))).toBe(0);
    for (const space of ["space: LAS", "space dimension: 3"])
      await expect(truth.compare(await open("b.nrrd", nrrd(image, space, ...place)))).rejects.toThrow("affine");
  });

  test("lays a grid that is centred in an unnamed space by its voxels, and says so", async () => {
    const image = noise([5, 5, 6], seeded(4));
    const place = (sign) => [
      `space directions: (${sign},0,0) (0,${2 * sign},0) (0,0,3)`,
      `space origin: (${-2 * sign},${-4 * sign},0)`,
    ];
    const mirrored = voxels(image.shape, (x, y, z) => at(image, [4 - x, 4 - y, z]));
    for (const [own, sign] of [image, mirrored].flatMap((each) => [1, -1].map((sign) => [each, sign]))) {
      const truth = await open("a.nrrd", nrrd(own, "space: RAS", ...place(sign)));
      expect(await unmatched(truth, await open("b.mrc", mrc(image, [-2, -4, 0])))).toBe(0);
      expect(notesOf(truth, "guessed-axes")).toEqual([expect.stringContaining("b.mrc names no space")]);
    }
  });

  test.each([1, 2, 3])("turns a guess under another spacing too, but refuses a shifted one (%i)", async (seed) => {
    const scan = randomScan([4, 5, 6], seeded(seed));
    const guess = reoriented(scan, seeded(seed));
    const truth = await open("a.nrrd", scanFile(scan));
    const compared = async (own) =>
      truth.compare(await open("b.nrrd", scanFile(own, "LPS", "m")), { spacing: [1, 2, 3] });
    expect((await compared(guess)).holes).toEqual([]);
    await expect(compared({ ...guess, origin: [50, 0, 0] })).rejects.toThrow("affine");
  });

  test("does so for a format whose header is not kept", async () => {
    const image = noise([4, 5, 6], seeded(4));
    const place = ["space: RAS", "space directions: (1,0,0) (0,-2,0) (0,0,3)", "space origin: (-7,-5,6)"];
    const truth = await open(
      "a.nrrd",
      nrrd(
        voxels(image.shape, (x, y, z) => at(image, [3 - x, y, z])),
        ...place,
      ),
    );
    expect((await truth.compare(await open("b.mrc", mrc(image)), { spacing: [2, 2, 2] })).holes).toEqual([]);
  });

  test("one DICOM slice keeps its thickness", async () => {
    const { a } = dicomSeries((slice) => ({ ...slice, fields: { ...slice.fields, "00180050": "DS 5" } }));
    const { dataset } = await converted((await open("a.dcm", a)).dataset, "nrrd");
    expect(Math.hypot(...dataset.frame.sliceStep)).toBe(5);
  });

  test("turns every layer of overlapping segments, and the indices of a palette", async () => {
    const segments = ["a", "b"].map((name, layer) => ({ label: layer + 1, name, layer, value: 1 }));
    const scans = [5, 6].map((seed) => ({
      ...randomScan([4, 5, 6], seeded(7)),
      image: noise([4, 5, 6], seeded(seed)),
    }));
    const layered = async (own) => {
      const datasets = [];
      for (const scan of own) datasets.push((await open("a.nrrd", scanFile(scan))).dataset);
      return converted({ ...datasets[0], stored: undefined, segments, layers: datasets.map((d) => d.image) }, "nrrd");
    };
    const truth = await layered(scans);
    const results = await truth.compareByLabel(await layered(scans.map((scan) => reoriented(scan, seeded(8)))));
    expect(results.map(({ name, holes }) => `${name} ${holes.length}`)).toEqual(["a 0", "b 0"]);
    expect(notesOf(truth, "turned-guess")).toHaveLength(1);

    const labels = voxels([9, 9], (x, y) => at(square, [x, y]) * (x < 4 ? 1 : 2));
    const palette = [0, 200, 90].map((grey) => [grey, grey, grey]);
    const png = await converted({ image: labels, layers: [labels], stored: { format: "picture", palette } }, "png");
    const byLabel = await (await shapeOf(reversed(labels))).compareByLabel(png);
    expect(byLabel.map(({ label, holes }) => `${label} ${holes.length}`)).toEqual(["1 0", "2 0"]);
  });
});

// The affines here are where SimpleITK 2.5 places the sources, and the orders are those of tifffile, Pillow and mrcfile.
describe("a written file", () => {
  const counting = voxels([4, 3, 2], (x, y, z) => x + 4 * y + 12 * z);
  const inOrder = [...counting.values.keys()];
  const place = ["space directions: (1,0,0) (0,2,0) (0,0,3)", "space origin: (4,5,6)"];
  const sform = (bytes) => Array.from(new Float32Array(bytes.slice(280, 328).buffer), (x) => x + 0);
  const header = (dataset) => new TextDecoder().decode(write(dataset, "nrrd"));

  test("has an MRC's voxels in the MRC's order, as TIFF and as NumPy", async () => {
    const { dataset } = await open("a.mrc", mrc(counting));
    expect([...write(dataset, "tif").subarray(160, 184)]).toEqual(inOrder);
    expect((await converted(dataset, "tif")).dataset).toMatchObject({
      image: { shape: [4, 3, 2], spacing: [1, 2, 3] },
    });
    expect([...write(dataset, "npy").subarray(128)]).toEqual(inOrder);
    expect(new TextDecoder().decode(write(dataset, "npy"))).toContain("(2, 3, 4,)");
    expect(sform(write(dataset, "nii"))).toEqual([-1, 0, 0, -4, 0, -2, 0, -5, 0, 0, 3, 6]);
  });

  test("has an array's rows as a picture's rows, also from a dataset that states only its format", () => {
    const image = { shape: [2, 3], values: [0, 1, 2, 3, 4, 5] };
    const { width, data } = decode(write({ image, stored: { format: "array" } }, "png"));
    expect([width, ...data]).toEqual([3, 0, 1, 2, 3, 4, 5]);
    expect([...write({ image, stored: { format: "picture" } }, "npy").subarray(128)]).toEqual([0, 3, 1, 4, 2, 5]);
    expect([...write({ image }, "npy").subarray(128)]).toEqual(image.values);
  });

  test.each([
    ["space: right-anterior-superior", 1, 1],
    ["space: left-anterior-superior", -1, 1],
    ["space: LPS", -1, -1],
    ["space: scanner-xyz", -1, -1],
    ["space dimension: 3", -1, -1],
  ])("lies where ITK places an NRRD with %s, whose own positions stay", async (space, x, y) => {
    const dataset = (await open("a.nrrd", nrrd(counting, space, ...place), { world: true })).dataset;
    expect(dataset.image.affine.flat()).toEqual([1, 0, 0, 4, 0, 2, 0, 5, 0, 0, 3, 6]);
    const renewed = (await converted({ ...dataset, stored: undefined }, "nrrd")).dataset;
    for (const own of [dataset, renewed])
      expect(sform(write(own, "nii"))).toEqual([x, 0, 0, 4 * x, 0, 2 * y, 0, 5 * y, 0, 0, 3, 6]);
  });

  test("has as many axes as its space, if it is an NRRD of one slice", async () => {
    const slice = await open("a.nrrd", nrrd(noise([4, 3, 1], seeded(1)), "space: RAS", ...place));
    const { dataset } = await converted(slice.dataset, "nii");
    expect(header(dataset)).toContain("sizes: 4 3 1\n");
    expect(header(dataset)).toContain(place.join("\n"));
    const flat = await open("a.mha", mha(noise([6, 5], seeded(1))));
    expect(header(flat.dataset)).toContain("space dimension: 2\nspace directions: (1,0) (0,1)\n");
  });
});
