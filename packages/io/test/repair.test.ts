import { fromPolygons, fromSimplices, maskOf } from "@hq/complex";
import { solidWithCavities, torus, vertexData, voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { basisResult, persistenceResult, readResult, repairResult, writeResult } from "../src/index.js";
import { AFFINE, placedVolumes } from "./field-fixtures.js";
import { dataset, rows } from "./fixtures.js";

const { points, cells } = torus(8, 6);
const open = cells.slice(1);
const colour = (v) => [v, 255 - v, 7];
const files = {
  ply: `ply\nformat ascii 1.0\ncomment TextureFile a.png\nelement vertex 48\n${rows(
    ["x", "y", "z"].map((axis) => [axis]),
    "property double ",
  )}${rows(
    ["red", "green", "blue"].map((name) => [name]),
    "property uchar ",
  )}property float quality\nelement face 95\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\nend_header\n${rows(points.map((p, v) => [...p, ...colour(v), v / 4]))}${rows(open.map((cell, f) => [3, ...cell, 6, f, 0, f, 1, f, 2]))}`,
  obj: `mtllib a.mtl\n${rows(
    points.map((p, v) => [...p, v / 64, 0.5, 1]),
    "v ",
  )}vt 0.25 0.5\nvt 1 0\nvn 0 0 1\nusemtl skin\n${rows(
    open.map((cell, f) => cell.map((v) => `${v + 1}/${1 + (f % 2)}/1`)),
    "f ",
  )}`,
  off: `CNOFF\n48 95 0\n${rows(points.map((p, v) => [...p, 0, 0, 1, ...colour(v), 255]))}${rows(open, "3 ", " 9 8 7")}`,
};

async function repaired(name, content, options) {
  const notes = [];
  const read = await dataset(name, content, { keepSurface: true, ...options });
  return { read, notes, ...(await repairResult(read, { ...options, onNote: (note) => notes.push(note) })) };
}

test.each(Object.entries(files))("a repaired .%s keeps its positions and all its fields", async (output, text) => {
  const { read, bytes, result, notes } = await repaired(`a.${output}`, text, { below: 2, output });
  const { surface } = await dataset(`b.${output}`, bytes, { keepSurface: true });
  expect([notes, result.added, result.after.surface]).toEqual([
    [],
    1,
    { manifold: true, oriented: true, closed: true, genus: 1, gaps: 0 },
  ]);
  expect(surface.positions).toEqual(read.surface.positions);
  expect(surface.remarks).toEqual(read.surface.remarks);
  const start = ({ name, on, values }, i) => [name, on, [...values].slice(0, read.surface.fields[i].values.length)];
  expect(surface.fields.map(start)).toEqual(read.surface.fields.map(start));
  expect(readResult(await writeResult(result, "json"))).toEqual(JSON.parse(JSON.stringify(result)));
});

test.each(["obj", "off", "stl", "gii", "freesurfer"])(
  "a PLY written as %s is a sphere, and what it drops is noted",
  async (output) => {
    const { result, notes } = await repaired("a.ply", files.ply, { genus: 0, output });
    expect(result.after.betti).toEqual([1, 0, 1]);
    expect(notes.at(-1)).toMatch(output === "obj" ? /drops "quality"$/ : /drops.*texture coordinates/);
  },
);

test.each(["nii", "nii.gz", "nrrd", "tif", "npy"])(
  "a mask written as .%s has its voxels, and its place or a note",
  async (output) => {
    const { bytes, notes } = await repaired("v.mgh", placedVolumes["v.mgh"], { level: 210, genus: 0, output });
    const { image, frame } = await dataset(`b.${output}`, bytes);
    expect([image.shape, [...image.values].map(Math.sign).join("")]).toEqual([[4, 3, 2], "000000000000001111111111"]);
    if (output !== "npy") expect(image.spacing).toEqual([1, 2, 3]);
    if (frame) expect(frame.affine.map((row) => row.map((x) => x + 0))).toEqual(AFFINE);
    else expect(notes.at(-1)).toContain("orientation");
    if (output !== "nii") return;
    bytes[254] = 0; // without the sform, the qform must say the same
    (await dataset("b.nii", bytes)).frame.affine.flat().forEach((x, i) => expect(x).toBeCloseTo(AFFINE.flat()[i], 5));
  },
);

test("a loop's centroid is weighted by length, and not by its vertices", () => {
  const corners = [
    [0, 0],
    [1, 0],
    [2, 0],
    [3, 0],
    [4, 0],
    [4, 2],
    [0, 2],
  ];
  const loop = fromPolygons(
    corners.map((_, i) => [i, (i + 1) % 7]),
    vertexData({ points: corners }),
  );
  expect(basisResult(loop).classes).toMatchObject([
    {
      centroid: [2, 1],
      box: [
        [0, 0],
        [4, 2],
      ],
      positions: corners,
    },
  ]);
});

test.each(["vertex", "face"])("a cavity encloses its empty voxels, without its island (%s)", (connectivity) => {
  const fromCentre = (...index) => Math.max(...index.map((i) => Math.abs(i - 3)));
  const image = { ...voxels([7, 7, 7], (...index) => fromCentre(...index) !== 1), spacing: [1, 2, 3] };
  const [cavity] = basisResult(maskOf(image, Boolean, { connectivity }), { dimensions: [2] }).classes;
  expect(cavity.enclosed).toBe(26 * 6);
  const { bars } = persistenceResult({ kind: "image", image }, { level: 1, maxDimension: 2, cycles: 1, connectivity });
  expect(bars.at(-1).enclosed).toBe(26 * 6);
});

test("a closed surface encloses its volume, and a solid's cavity what is empty of it", () => {
  const corners = [
    [0, 0, 0],
    [2, 0, 0],
    [0, 3, 0],
    [0, 0, 4],
  ];
  const faces = fromPolygons(
    [
      [0, 1, 2],
      [0, 1, 3],
      [0, 2, 3],
      [1, 2, 3],
    ],
    vertexData({ points: corners }),
  );
  expect(basisResult(faces, { dimensions: [2] }).classes[0].enclosed).toBeCloseTo(4, 12);
  const solid = solidWithCavities([7, 7, 7], [[3.5, 3.5, 3.5, 1.2]]);
  const [cavity] = basisResult(fromSimplices(solid.cells, vertexData(solid)), { dimensions: [2] }).classes;
  expect(cavity.enclosed).toBeCloseTo(343 - solid.cells.length / 6, 9);
});
