import { encode } from "fast-png";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readDataset, writeComplex } from "../src/index.js";
import { bytesOf, gltf, models, nifti, npy, read, rows, shape, solids } from "./fixtures.js";

const SOLID = { cells: [12, 24, 17, 4], betti: [1, 0, 0, 0], notes: [] };

test.each(Object.entries(solids))("%s has a cube, a prism, a pyramid and a tetrahedron", async (name, content) => {
  const { complex, ...seen } = await read(name, content);
  expect(seen).toEqual(SOLID);
  expect([...complex.points.values.slice(-3)]).toEqual([0.5, -1, 2]);
  expect(complex.labels?.[11]).toBe(name.endsWith("msh") ? 120 : undefined);
  expect(await read("standard input", content)).toMatchObject(SOLID);
  expect(await read("again.vtu", writeComplex(complex, "vtu"))).toMatchObject(SOLID);
  await expect(read(name, bytesOf(content).subarray(0, -30))).rejects.toThrow(`${name}:`);
});

test("an element of higher order uses its corners, which keep their names", async () => {
  const nodes = rows(Array.from({ length: 10 }, (_, i) => [i + 1, i, i * i, i ** 3]));
  const file = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n10\n${nodes}$EndNodes\n$Elements\n1\n1 11 0 2 4 6 10 1 3 5 7 8 9\n$EndElements\n`;
  expect(await read("a.msh", file)).toMatchObject({
    cells: [4, 6, 4, 1],
    notes: [],
    complex: { labels: [2, 4, 6, 10] },
  });
  await expect(read("a.msh", file.replace("8 9\n$End", "8 99\n$End"))).rejects.toThrow(
    "a.msh:19: an element uses node 99",
  );
});

test.each(["t.gltf", "t.glb"])("%s is the torus, placed by its nodes", async (name) => {
  const { complex, betti } = await read(name, models[name]);
  expect([betti, complex.points.values[0]]).toEqual([[1, 2, 1], 14]);
});

test("a glTF's buffer comes only from its own folder", async () => {
  const asked = [];
  const readRelated = async (path) => (asked.push(path), models.data);
  expect(await read("t.gltf", gltf("my%20data.bin"), { readRelated })).toMatchObject({ betti: [1, 2, 1] });
  for (const uri of ["../data.bin", "/data.bin", "file:data.bin"])
    await expect(read("t.gltf", gltf(uri), { readRelated })).rejects.toThrow("own folder");
  expect(asked).toEqual(["my data.bin"]);
  await expect(read("t.gltf", gltf("data.bin"))).rejects.toThrow('needs "data.bin" too');
});

test("a mesh split along seams earns a note, and welding mends it", async () => {
  const soup = (noise) =>
    rows(
      shape.cells.flat().map((v, i) => shape.points[v].map((x) => x + i * noise)),
      "v ",
    ) +
    rows(
      shape.cells.map((_, t) => [1, 2, 3].map((k) => 3 * t + k)),
      "f ",
    );
  expect(await read("a.obj", soup(0))).toMatchObject({ betti: [24, 0, 0], notes: [expect.stringContaining("--weld")] });
  expect(await read("a.obj", soup(0), { weld: 0 })).toMatchObject({ betti: [1, 2, 1] });
  const { complex, betti } = await read("a.obj", soup(1e-6), { weld: 1e-3 });
  expect([betti, complex.labels.slice(0, 4)]).toEqual([
    [1, 2, 1],
    [0, 1, 2, 5],
  ]);
});

const picture = [
  [1, 1, 1, 0],
  [1, 0, 1, 0],
  [1, 1, 1, 1],
];
const byColumns = [0, 1, 2, 3].flatMap((x) => picture.map((row) => row[x]));
const imageOf = async (name, bytes, options = {}) => {
  const { image } = await readDataset(bytes, { name, ...options });
  return { ...image, values: [...image.values] };
};

test("NumPy arrays read alike in either order and any type, and a mask needs no level", async () => {
  const expected = { shape: [3, 4], values: picture.flat() };
  expect(await imageOf("a.npy", npy([3, 4], picture.flat(), { type: "Uint8", descr: "|b1" }))).toMatchObject(expected);
  expect(await imageOf("a.npy", npy([3, 4], byColumns, { type: "Int16", descr: ">i2", fortran: true }))).toMatchObject(
    expected,
  );
  expect(await read("a.npy", npy([3, 4], picture.flat()))).toMatchObject({ betti: [1, 1, 0], cells: [18, 27, 9] });
  expect(await read("a.npy", npy([3, 4], picture.flat()), { connectivity: "face" })).toMatchObject({
    cells: [9, 9, 0],
  });
});

test("a NumPy matrix says whether it was taken as points or as distances", async () => {
  expect(await read("a.npy", npy([12, 3], shape.points.flat()), { rips: 0.1 })).toMatchObject({
    cells: [12, 0, 0],
    notes: [],
  });
  const matrix = npy([3, 3], [0, 1, 2, 1, 0, 3, 2, 3, 0]);
  expect(await read("a.npy", matrix, { rips: 2 })).toMatchObject({
    cells: [3, 2, 0],
    notes: [expect.stringContaining("as a distance matrix")],
  });
  expect(await read("a.npy", matrix, { rips: 2, format: "point-cloud" })).toMatchObject({ cells: [3, 1, 0] });
});

test("a PNG has x to the right, whatever its colour type", async () => {
  const png = (channels, pixel, more = {}) =>
    encode({ width: 4, height: 3, channels, data: Uint8Array.from(picture.flat().flatMap(pixel)), ...more });
  const files = [
    png(1, (on) => 255 * on),
    png(3, (on) => Array(3).fill(255 * on)),
    png(4, (on) => [0, 0, 0, 255 * on]),
    png(1, (on) => 1 - on, {
      palette: [
        [255, 255, 255],
        [0, 0, 0],
      ],
    }),
    encode({ width: 4, height: 3, channels: 1, depth: 1, data: Uint8Array.of(0xe0, 0xa0, 0xf0) }),
  ];
  for (const file of files) {
    const { shape: size, values } = await imageOf("a.png", file);
    expect([size, values.map(Math.sign)]).toEqual([[4, 3], byColumns]);
  }
});

test("a NIfTI volume has its spacing and its scaled values", async () => {
  expect(await imageOf("a.nii.gz", gzipSync(nifti([4, 3, 1], picture.flat())))).toEqual({
    shape: [4, 3],
    spacing: [0.5, 2],
    values: byColumns.map((on) => 10 * on + 1),
  });
});

test.each([
  [
    "a.npy",
    npy([1, 1, 3], [1, 2, 3]),
    {},
    "give `level` T to keep the voxels of T or more (the values run from 1 to 3)",
  ],
  ["a.npy", npy([1, 1, 3], [1, 2, 3]), { level: 9 }, "no voxel reaches the level 9"],
  ["a.npy", npy([9, 9, 9], [1]), {}, "should have 729 values, but ends after 1"],
  ["a.npy", npy([9000, 9000, 9000], [1]), {}, "crop or downsample"],
  ["a.npy", npy([1], [1], { descr: "|O" }), {}, "must hold plain numbers"],
  ["a.nii", nifti([2, 2, 2, 2], Array(16).fill(0)), {}, "pick one with `channel`"],
  ["s.mesh", solids["s.mesh"], { level: 1 }, "`level` is for images"],
])("%s is refused with its cause (%#)", async (name, content, options, message) => {
  await expect(read(name, content, options)).rejects.toThrow(message);
});
