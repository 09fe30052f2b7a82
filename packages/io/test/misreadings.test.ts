// Ordinary files whose plainest reading would be wrong.
import { encode } from "fast-png";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { basisResult, persistenceResult, toMask, writeResult } from "../src/index.js";
import { dataset, join, npy, pack, read, rows } from "./fixtures.js";

const ring = Array.from({ length: 9 }, (_, i) => [Math.cos(0.7 * i), Math.sin(0.7 * i), 0.01 * i + 0.001]);
const csv = (list) => `${list.map((row) => row.join(",")).join("\n")}\n`;
const full = ring.map((p) => ring.map((q) => Math.hypot(...p.map((x, k) => x - q[k]))));
const lower = full.flatMap((row, i) => row.slice(0, i));
const condensed = full.flatMap((row, i) => row.slice(i + 1));
const numbers = (first) => ring.map((_, i) => first + i);

test.each([
  ["an id", csv([["point_id", "x", "y", "z", "mass"], ...ring.map((p, i) => [7 * i, ...p, 2.5])]), "point_id"],
  ["CloudCompare", `//X Y Z R G B\n${rows(ring, "", " 9 8 7")}`, '"R"'],
  ["NumPy's header", `# t,x,y,z\n${csv(ring.map((p) => [0.5, ...p]))}`, '"t"'],
  ["ParaView", csv([["T", "Points:0", "Points:1", "Points:2"], ...ring.map((p) => [0.5, ...p])]), '"T"'],
  ["units", csv([["Z (mm)", "pos_x", "X (mm)", "Y (mm)"], ...ring.map(([x, y, z]) => [z, 0.5, x, y])]), "pos_x"],
  ["two indices", csv([["", "Unnamed: 0", "a", "b", "c"], ...ring.map((p, i) => [i, i, ...p])]), "an index"],
  ["R's numbers", `"1" "2" "3"\n${rows(ring.map((p, i) => [`"${i + 1}"`, ...p]))}`, "header"],
  ["a total", csv([["x", "y", "z"], ...ring, ["Total", 1, 2]]), "totals"],
  ["an empty first column", csv(ring.map((p) => ["", ...p])), ""],
])("points are found beside %s", async (_, text, note) => {
  const { space, notes } = await dataset("p.txt", text);
  expect([...space.points.values]).toEqual(ring.flat());
  expect(notes).toContain(note);
});

test.each([
  ["colours", (p, i) => [...p, 200 - i, 7, i % 2]],
  ["normals", (p) => [...p, p[0], p[1], 0]],
  ["an index", (p, i) => [100 + 3 * i, ...p]],
])("columns without names that look like %s earn a note", async (kind, row) => {
  for (const [name, content] of [
    ["p.csv", csv(ring.map(row))],
    ["p.off", `OFF\n9 0 0\n${rows(ring.map(row))}`],
  ]) {
    const { space, notes } = await dataset(name, content);
    expect(space.points.dimension).toBe(row(ring[0], 0).length);
    expect(notes).toMatch(new RegExp(`like ${kind}.*--columns`));
  }
});

test("the numbers that pandas puts above whole numbers are a header, or are noted", async () => {
  const far = await dataset("p.csv", csv([[0, 1, 2], ...numbers(0).map((i) => [50, 20 + i * i, i % 2])]));
  expect([far.space.points.values.length, far.notes]).toEqual([27, expect.stringContaining("as the header")]);
  const near = await dataset("p.csv", csv([[0, 1, 2], ...numbers(0).map((i) => [i % 3, 1 + (i % 3), i % 4])]));
  expect(near.notes).toContain("if it is a header");
});

test.each([
  ["R's header", "d.csv", csv([numbers(1).map((n) => `"${n}"`), ...full])],
  ["R's table", "d.txt", rows([numbers(1), ...full.map((row, i) => [i + 1, ...row])])],
  ["pandas' header", "d.csv", csv([numbers(0), ...full])],
  ["one line", "d.txt", rows([condensed])],
  ["one column", "d.txt", condensed.join("\n")],
  ["an array", "d.npy", npy([36], condensed)],
  ["zeros above", "d.csv", csv(full.map((row, i) => row.map((d, j) => (j < i ? d : 0))))],
  ["zeros below", "d.upper_distance_matrix", csv(full.map((row, i) => row.map((d, j) => (j > i ? d : 0))))],
])("distances are read with %s", async (_, name, content) => {
  expect([...(await dataset(name, content)).space.distances]).toEqual(lower);
});

test("a column of numbers that breaks the triangle inequality stays points, with a note", async () => {
  const { space, notes } = await dataset("p.txt", condensed.map((_, i) => 1.5 ** i).join("\n"));
  expect([space.points.dimension, notes]).toEqual([1, expect.stringContaining("upper-distance")]);
});

test.each(["0,1,,\n1,0,2,\n,2,0,3\n,,3,0\n", ",a,b,c,d\na,0,1,NA,NA\nb,1,0,2,NA\nc,NA,2,0,3\nd,NA,NA,3,0\n"])(
  "a missing distance is no edge (%#)",
  async (text) => {
    expect([...(await dataset("d.csv", text)).space.distances]).toEqual([1, Infinity, 2, Infinity, Infinity, 3]);
  },
);

test("a diagonal of ones gives no distances", async () => {
  const alike = full.map((row) => row.map((d) => 1 - d * 0.7));
  const files = [
    ["s.csv", csv(alike)],
    ["s.csv", csv(alike.map((row, i) => row.slice(i)))],
    ["s.npy", npy([9, 9], alike.flat())],
  ];
  for (const [name, content] of files) await expect(dataset(name, content)).rejects.toThrow("similarities");
  expect((await dataset("path.csv", "1\n2,1\n3,2,1\n")).space.count).toBe(4);
});

test("an adjacency matrix is a graph, and a table may be a picture", async () => {
  const square = ",0,1,2,3\n0,0,1,0,1\n1,1,0,1,0\n2,0,1,0,1\n3,1,0,1,0\n";
  for (const format of [undefined, "adjacency"])
    expect(await read("a.csv", square, { format })).toMatchObject({ cells: [4, 4] });
  const { complex } = await dataset("a.csv", "0,2,\n2,0,5\n,5,0\n", { format: "adjacency" });
  expect([...complex.weights]).toEqual([2, 5]);
  for (const text of [
    "1,1,1\n1,0,1\n1,1,1\n",
    ",0,1,2\n0,1,1,1\n1,1,,1\n2,1,1,1\n",
    "True True True\nTrue False True\nTrue True True",
  ])
    expect(await read("m.csv", text, { format: "image" })).toMatchObject({ betti: [1, 1, 0], cells: [16, 24, 8] });
});

test.each([" ", ","])("networkx's labels and data are read between %j", async (mark) => {
  const edges = [
    ["(0, 0)", "(0, 1)", "{'colour': 'a, b', 'weight': 4}"],
    ["(0, 1)", "(1, 1)", "{'weight': np.float64(2.5)}"],
    ["(1, 1)", "(0, 0)", "{}"],
  ];
  const { complex, notes } = await dataset("g.txt", edges.map((edge) => edge.join(mark)).join("\n"));
  expect([complex.labels, [...complex.weights]]).toEqual([
    ["(0, 0)", "(0, 1)", "(1, 1)"],
    [4, 2.5, 1],
  ]);
  expect(notes).toContain("1 edge has no length");
});

/** A picture of 7×7 by rings, from the centre out. */
const target = (...byRing) =>
  npy(
    [7, 7],
    Array.from({ length: 49 }, (_, i) => byRing[Math.max(Math.abs((i % 7) - 3), Math.abs(Math.floor(i / 7) - 3))]),
  );

test.each([
  [target(1, 2, 3, 0), { label: [2] }, [1, 1, 0], ""],
  [target(1, 2, 3, 0), { label: [1, "3"] }, [2, 1, 0], ""],
  [target(1, 2, 3, 0), { label: [2], invert: true }, [2, 1, 0], ""],
  [target(1, 2, 3, 0), { level: 1 }, [1, 0, 0], "--label"],
  [target(9, 0, 9, 9), {}, [2, 1, 0], "--invert"],
  [target(9, 0, 9, 9), { invert: true }, [1, 1, 0], ""],
  [target(NaN, 1, 1, NaN), {}, [1, 1, 0], ""],
  [target(NaN, 70.5, 20.5, NaN), { level: 50 }, [1, 1, 0], ""],
  [target(70, 50, 20.5, 70), { level: 50, invert: true }, [1, 1, 0], ""],
])("the chosen voxels are counted, and the barcode ends at them (%#)", async (file, options, betti, note) => {
  const found = await read("a.npy", file, { format: "image", ...options });
  expect(found.betti).toEqual(betti);
  expect(found.notes.join()).toEqual(note ? expect.stringContaining(note) : "");
  if (!options.label && options.level === undefined) return;
  const { bars } = persistenceResult(await dataset("a.npy", file, options), options);
  expect([0, 1].map((d) => bars.filter(({ dimension, death }) => dimension === d && death === null).length)).toEqual(
    betti.slice(0, 2),
  );
});

test("a label that no voxel has is refused, with those that are there", async () => {
  await expect(read("a.npy", target(1, 2, 3, 0), { label: [2, 7] })).rejects.toThrow(
    /no voxel has the label 7.*0, 1, 2, 3/,
  );
});

test("a PNG's clear grey is dark, and a suggested palette is not applied", async () => {
  const withChunk = (png, name, data) =>
    join(
      png.subarray(0, 33),
      pack("Uint32", [data.length], false),
      name,
      data,
      pack("Uint32", [crc32(join(name, data))], false),
      png.subarray(33),
    );
  const grey = encode({ width: 3, height: 1, channels: 1, data: Uint8Array.of(5, 200, 9) });
  expect([...(await dataset("a.png", withChunk(grey, "tRNS", Buffer.of(0, 200)))).image.values]).toEqual([5, 0, 9]);
  const colour = encode({ width: 2, height: 1, channels: 3, data: Uint8Array.of(0, 0, 0, 9, 9, 9) });
  expect([...(await dataset("a.png", withChunk(colour, "PLTE", Buffer.of(7, 7, 7)))).image.values]).toEqual([0, 9]);
});

/** A triangle from (0, 0, 0) to (1, 0, 0) and (0, 1, 0), with more arrays after its own. */
function model(node, primitive, arrays = [], more = {}) {
  const all = [["VEC3", [0, 0, 0, 1, 0, 0, 0, 1, 0]], ...arrays];
  const json = {
    asset: { version: "2.0" },
    buffers: all.map(([, values]) => ({
      byteLength: 4 * values.length,
      uri: `data:application/octet-stream;base64,${pack("Float32", values).toString("base64")}`,
    })),
    bufferViews: all.map(([, values], buffer) => ({ buffer, byteLength: 4 * values.length })),
    accessors: all.map(([type, values], bufferView) => ({
      bufferView,
      type,
      componentType: 5126,
      count: values.length / { VEC3: 3, VEC4: 4 }[type],
    })),
    meshes: [{ weights: [0.5], primitives: [{ attributes: { POSITION: 0 }, ...primitive }] }],
    nodes: [{ mesh: 0, ...node }, { translation: [0, 0, 7] }],
    scenes: [{ nodes: [0, 1] }],
    ...more,
  };
  return JSON.stringify(json);
}
const sparse = { count: 1, indices: { bufferView: 0, componentType: 5121 }, values: { bufferView: 1 } };

test.each([
  [
    "instances",
    model({ extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } } }, {}, [
      ["VEC3", [0, 0, 0, 5, 0, 0]],
    ]),
    [5, 0, 0, 6, 0, 0, 5, 1, 0],
  ],
  ["morph weights", model({}, { targets: [{ POSITION: 0 }] }), [0, 0, 0, 1.5, 0, 0, 0, 1.5, 0]],
  [
    "a zero scale",
    model({ matrix: [2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 4, 1] }, {}),
    [0, 0, 4, 2, 0, 4, 0, 3, 4],
  ],
  [
    "a skin",
    model(
      { skin: 0, translation: [9, 9, 9] },
      { attributes: { POSITION: 0, JOINTS_0: 1, WEIGHTS_0: 2 } },
      [
        ["VEC4", Array(12).fill(0)],
        ["VEC4", Array(12).fill(0.25)],
      ],
      { skins: [{ joints: [1] }] },
    ),
    [0, 0, 7, 1, 0, 7, 0, 1, 7],
  ],
  [
    "a sparse accessor",
    model({}, {}, [["VEC3", [8, 8, 8, 0, 0, 0, 1, 0, 0, 0, 1, 0]]], {
      accessors: [{ bufferView: 1, byteOffset: 12, type: "VEC3", componentType: 5126, count: 3, sparse }],
    }),
    [8, 8, 8, 1, 0, 0, 0, 1, 0],
  ],
])("a glTF is posed by %s", async (_, text, last) => {
  expect([...(await dataset("a.gltf", text)).complex.points.values.slice(-9)]).toEqual(last);
});

test("Draco is refused only where the model has no plain copy", async () => {
  const primitive = { extensions: { KHR_draco_mesh_compression: {} } };
  expect(await read("a.gltf", model({}, primitive))).toMatchObject({ cells: [3, 3, 1] });
  await expect(
    read("a.gltf", model({}, primitive, [], { accessors: [{ type: "VEC3", componentType: 5126, count: 3 }] })),
  ).rejects.toThrow("draco");
});

const tetrahedron = "0 0 0 1 0 0 0 1 0 0 0 1";
const legacy = `# vtk DataFile Version 4.2\nt\nASCII\nDATASET UNSTRUCTURED_GRID\nFIELD f 2\nTitle 1 2 string\nmy%20part\n\n\nTIME 2 1 double\nnan 1\nMETADATA\nCOMPONENT_NAMES\n\nb\n\nPOINTS 4 float\n${tetrahedron}\nCELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n10\nPOINT_DATA 4\nVECTORS v float\n${tetrahedron}\nSCALARS von%20Mises float\nLOOKUP_TABLE default\n4 3 2 1\nCELL_DATA 1\nSCALARS stress float 1\nLOOKUP_TABLE default\n5\n`;

test("legacy VTK's texts and metadata are skipped, and a cell field is not one of vertices", async () => {
  expect([...(await dataset("a.vtk", legacy, { values: "von Mises" })).values]).toEqual([4, 3, 2, 1]);
  await expect(dataset("a.vtk", legacy, { values: "stress" })).rejects.toThrow("for each cell");
});

function vtu(points, arrays) {
  const array = ([name, values]) => `<DataArray type="Int32" Name="${name}">${values.join(" ")}</DataArray>`;
  return `<VTKFile><UnstructuredGrid><Piece NumberOfPoints="${points.length}" NumberOfCells="${arrays.types.length}"><Points><DataArray type="Float64">${rows(points)}</DataArray></Points><Cells>${Object.entries(arrays).map(array).join("")}</Cells></Piece></UnstructuredGrid></VTKFile>`;
}
const corners = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

test("VTK's listed polyhedra and many-sided prisms are solids, and split solids earn a note", async () => {
  const listed = {
    connectivity: [0, 1, 2, 3],
    offsets: [4],
    types: [42],
    face_connectivity: [0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3],
    face_offsets: [3, 6, 9, 12],
    polyhedron_to_faces: [3, 2, 1, 0],
    polyhedron_offsets: [4],
  };
  expect(await read("a.vtu", vtu(corners, listed))).toMatchObject({ cells: [4, 6, 4, 1] });
  for (const n of [5, 6]) {
    const points = [0, 1].flatMap((z) => ring.slice(0, n).map(([x, y]) => [x, y, z]));
    const prism = vtu(points, { connectivity: [...points.keys()], offsets: [2 * n], types: [10 + n] });
    expect(await read("a.vtu", prism)).toMatchObject({ cells: [2 * n, 3 * n, n + 2, 1], betti: [1, 0, 0, 0] });
  }
  const split = vtu([...corners, ...corners.slice(1), [1, 1, 1]], {
    connectivity: [0, 1, 2, 3, 4, 5, 6, 7],
    offsets: [4, 8],
    types: [10, 10],
  });
  expect((await read("a.vtu", split)).notes).toEqual([expect.stringMatching(/1 boundary face lies.*--weld/)]);
});

const NAMES = '$PhysicalNames\n3\n1 1 "rim"\n2 1 "iron core"\n2 2 "air"\n$EndPhysicalNames\n';
test.each([
  `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${NAMES}$ParametricNodes\n4\n1 0 0 0 0 1\n2 1 0 0 1 1 0.5\n3 0 1 0 2 1 0.5 0.5\n4 1 1 0 3 1\n$EndParametricNodes\n$Elements\n3\n1 1 2 1 1 1 4\n2 2 2 1 1 1 2 3\n3 2 2 2 2 2 3 4\n$EndElements\n`,
  `$MeshFormat\n4.1 0 8\n$EndMeshFormat\n${NAMES}$Entities\n0 1 2 0\n5 0 0 0 1 1 0 1 1 0\n7 0 0 0 1 1 0 1 1 1 -5\n8 0 0 0 1 1 0 1 2 0\n$EndEntities\n$Nodes\n1 4 1 4\n2 7 0 4\n1 2 3 4\n0 0 0 1 0 0 0 1 0 1 1 0\n$EndNodes\n$Elements\n3 3 1 3\n1 5 1 1\n1 1 4\n2 7 2 1\n2 1 2 3\n2 8 2 1\n3 2 3 4\n$EndElements\n`,
])("Gmsh's groups are picked by name or number (%#)", async (text) => {
  const vertices = async (...label) => (await dataset("a.msh", text, { label })).complex.labels;
  expect([await vertices("air"), await vertices(1), await vertices("rim")]).toEqual([
    [2, 3, 4],
    [1, 2, 3],
    [1, 4],
  ]);
  expect((await dataset("a.msh", text)).notes).toMatch(/"iron core" \(1\), "air" \(2\).*--label/);
  await expect(vertices("coil")).rejects.toThrow('no physical group "coil"');
});

test("a polygon that only runs out and back is degenerate", async () => {
  const { cells, notes } = await read("a.off", `OFF\n4 2 0\n${rows(corners)}6 0 1 2 3 2 1\n4 0 1 2 3\n`);
  expect([cells, notes]).toEqual([[4, 4, 1], [expect.stringContaining("degenerate")]]);
});

test("a written cavity runs each edge as often one way as the other, and faces outward", async () => {
  // Three voids that touch only along edges are one cavity where voxels touch only at faces.
  const voids = [
    [2, 2, 2],
    [3, 3, 2],
    [3, 2, 3],
  ].map(([x, y, z]) => 36 * x + 6 * y + z);
  const image = { shape: [6, 6, 6], values: Array.from({ length: 216 }, (_, i) => Number(!voids.includes(i))) };
  for (const connectivity of ["vertex", "face"]) {
    const { mask } = toMask(image, { connectivity });
    const text = new TextDecoder().decode(await writeResult(basisResult(mask, { dimensions: [2] }), "obj", mask));
    const items = (letter) =>
      text.match(new RegExp(`(?<=^${letter} ).*`, "gm")).map((line) => line.split(" ").map(Number));
    const points = items("v");
    const edges = items("f").flatMap((face) => face.map((u, i) => [u, face[(i + 1) % face.length]]));
    expect(edges.map(String).sort()).toEqual(edges.map((edge) => String(edge.toReversed())).sort());
    // The flux of the field (0, 0, z) is the volume inside.
    const flux = items("f")
      .map((face) => face.map((v) => points[v - 1]))
      .reduce((sum, [a, b, c]) => sum + a[2] * ((b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])), 0);
    expect(flux).toBeGreaterThanOrEqual(3);
  }
});

/** A row of voxels in a file whose length fits the number at byte 80, as that of a binary STL does. */
function imageLikeStl(triangles) {
  const width = 4 + 50 * triangles;
  const header = `NDims = 2\nDimSize = ${width} 1\nElementType = MET_UCHAR\nElementDataFile = LOCAL`;
  return join(`${header.padEnd(79)}\n`, pack("Uint32", [triangles]), Buffer.alloc(width - 4));
}

test.each([
  ["tiny.mha", 0],
  ["tiny", 0],
  ["small.mha", 1],
])("%s is an image, though it is as long as an STL of %i triangles", async (name, triangles) => {
  const { image } = await dataset(name, imageLikeStl(triangles));
  expect(image.shape).toEqual([4 + 50 * triangles, 1]);
});

test.each([
  ["part", "NDims = 3"],
  ["part.bin", ""],
  ["part.txt", "1.5, 2.5"],
  ["part.mha", "solid part"],
  ["part.stl", "solid facet"],
])("a binary STL is known by its length as %s, with the header %j", async (name, header) => {
  const corners = pack("Float32", [0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0]);
  const { cells } = await read(name, join(header.padEnd(80), pack("Uint32", [1]), corners, "\0\0"));
  expect(cells).toEqual([3, 3, 1]);
});

test("an empty binary STL without an ending is refused as empty", async () => {
  await expect(dataset("part", Buffer.alloc(84))).rejects.toThrow("no vertices");
});
