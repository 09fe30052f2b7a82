import { AS_FLAGS, worded } from "@hq/complex/internal";
import { cellCounts } from "@hq/complex";
import { bettiNumbers } from "@hq/persistence";
import { offText, torus } from "@hq/testkit";
import { deflateSync } from "node:zlib";
import { readComplex, readDataset } from "../src/index.js";
import { meshXml, modelXml, threeMf } from "./3mf-fixtures.js";

export const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : content);

/** Numbers as bytes. The type is the name of a DataView setter, such as "Float32". */
export function pack(type, values, little = true) {
  const size = Number(/\d+/.exec(type)[0]) / 8;
  const view = new DataView(new ArrayBuffer(size * values.length));
  values.forEach((value, i) => view[`set${type}`](size * i, type.startsWith("Big") ? BigInt(value) : value, little));
  return Buffer.from(view.buffer);
}

export const join = (...parts) => Buffer.concat(parts.flat().map(bytesOf));
export const rows = (list, before = "", after = "") =>
  list.map((row) => `${before}${row.join(" ")}${after}\n`).join("");

export async function read(name, content, options = {}) {
  const notes = [];
  const complex = await readComplex(bytesOf(content), {
    name,
    onNote: (_, data) => notes.push(worded(data, AS_FLAGS)),
    ...options,
  });
  return { complex, notes, cells: cellCounts(complex), betti: bettiNumbers(complex) };
}

export const shape = torus(4, 3);
const { points, cells } = shape;

const plyHeader = (format) =>
  `ply\nformat ${format} 1.0\ncomment a torus\nelement vertex 12\nproperty uchar red\nproperty float x\nproperty float y\nproperty float z\n` +
  "element face 24\nproperty list uchar int vertex_indices\nproperty short flags\nend_header\n";
const binaryPly = (little) =>
  join(
    plyHeader(little ? "binary_little_endian" : "binary_big_endian"),
    points.flatMap((point) => [pack("Uint8", [10]), pack("Float32", point, little)]),
    cells.flatMap((cell) => [pack("Uint8", [3]), pack("Int32", cell, little), pack("Int16", [-1])]),
  );

/** One torus in every mesh format. */
export const meshes = {
  "t.off": offText(shape),
  "colours.off": `CNOFF 12 24 36\n${rows(points, "", " 0 0 1 255 0 0 255")}${rows(cells, "3 ", " 0.5 0.5 0.5")}`,
  "t.obj": `o torus\n${rows(points, "v ")}vn 0 0 1\n${rows(
    cells.map((cell) => cell.map((v) => `${v + 1}//1`)),
    "f ",
  )}`,
  "negative.obj":
    rows(points, "v ") +
    rows(
      cells.map((cell) => cell.map((v) => v - 12)),
      "f ",
    ),
  "text.ply": plyHeader("ascii") + rows(points, "7 ") + rows(cells, "3 ", " -1"),
  "little.ply": binaryPly(true),
  "big.ply": binaryPly(false),
  "text.stl": `solid my torus\n${cells
    .map(
      (cell) =>
        `facet normal 0 0 nan\nouter loop\n${rows(
          cell.map((v) => points[v]),
          "vertex ",
        )}endloop\nendfacet\n`,
    )
    .join("")}endsolid my torus\n`,
  "binary.stl": join(
    "solid but binary".padEnd(80),
    pack("Uint32", [24]),
    cells.flatMap((cell) => [pack("Float32", [0, 0, 0, ...cell.flatMap((v) => points[v])]), pack("Uint16", [0])]),
  ),
  "deflated.3mf": threeMf(modelXml(`<object id="1">${meshXml(shape)}</object>`), {}, 6),
  "production.3mf": threeMf(
    modelXml(
      '<object id="1"><components><component p:path="/3D/Objects/t.model" objectid="2" transform="1 0 0 0 1 0 0 0 1 0 0 0"/></components></object>',
    ),
    {
      "3D/Objects/t.model": modelXml(`<object id="2">${meshXml(shape)}</object>`, ""),
      "Metadata/model_settings.config": '<config><object id="1"><part id="2" subtype="normal_part"/></object></config>',
    },
  ),
  "t.facets": rows(cells.map((cell) => cell.map((v) => `é${v}`))),
};

// A cube, with a prism beside it, a pyramid on it and a tetrahedron on that.
const nodes = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 1, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 0, 1],
  [1, 1, 1],
  [0, 1, 1],
  [2, 0, 0],
  [2, 0, 1],
  [0.5, 0.5, 2],
  [0.5, -1, 2],
];
const elements = [
  [0, 1, 2, 3, 4, 5, 6, 7],
  [1, 8, 2, 5, 9, 6],
  [4, 5, 6, 7, 10],
  [4, 5, 10, 11],
];
const [gmshTypes, vtkTypes] = [
  [5, 6, 7, 4],
  [12, 13, 14, 10],
];
const tagged = elements.map((cell) => cell.map((v) => 10 * (v + 1)));
const tags = nodes.map((_, v) => 10 * (v + 1));
const ends = elements.map((_, i) => elements.slice(0, i + 1).flat().length);
const counted = elements.map((cell) => [cell.length, ...cell]);
const gmsh = (version, binary, nodeData, elementData) =>
  join(
    `$MeshFormat\n${version} ${binary ? 1 : 0} 8\n`,
    binary ? [pack("Int32", [1]), "\n"] : [],
    '$EndMeshFormat\n$PhysicalNames\n1\n3 1 "my part"\n$EndPhysicalNames\n$Nodes\n',
    nodeData,
    "\n$EndNodes\n$Elements\n",
    elementData,
    "\n$EndElements\n",
  );
const sizes = (values) => pack("BigUint64", values);
const vtk = (encoding, ...parts) =>
  join(`# vtk DataFile Version 4.2\n\n${encoding}\nDATASET UNSTRUCTURED_GRID\nPOINTS 12 double\n`, ...parts);

function vtu(format, encode, attributes = "") {
  const appended = [];
  const array = (name, type, values) => {
    const data = format === "ascii" ? values.join(" ") : encode(pack(type, values));
    const offset = join(appended).length;
    if (format === "appended") appended.push(data);
    return `<DataArray Name="${name}" type="${type}" format="${format}" offset="${offset}">${format === "appended" ? "" : data}</DataArray>\n`;
  };
  const body = `<Points>${array("p", "Float64", nodes.flat())}</Points><Cells>${array("connectivity", "Int32", elements.flat())}${array("offsets", "Int32", ends)}${array("types", "Uint8", vtkTypes)}</Cells>`;
  const tail =
    appended.length > 0
      ? [
          `<AppendedData encoding="${typeof appended[0] === "string" ? "base64" : "raw"}">\n_`,
          ...appended,
          "\n</AppendedData>",
        ]
      : [];
  return join(
    `<VTKFile type="UnstructuredGrid" ${attributes}><UnstructuredGrid><Piece NumberOfPoints="12" NumberOfCells="4">${body}</Piece></UnstructuredGrid>`,
    tail,
    "</VTKFile>\n",
  );
}
const plain = (bytes) => [pack("Uint32", [bytes.length]), bytes];
const deflated = (bytes) => [
  pack("Uint32", [1, bytes.length, bytes.length, deflateSync(bytes).length]),
  deflateSync(bytes),
];
const base64 = (parts) => parts.map((part) => part.toString("base64")).join("");
const ZLIB = 'compressor="vtkZLibDataCompressor"';

/** One solid in every format of solids. */
export const solids = {
  "2.msh": gmsh(
    2.2,
    false,
    `12\n${rows(nodes.map((p, v) => [tags[v], ...p]))}`,
    `4\n${rows(tagged.map((cell, i) => [i + 1, gmshTypes[i], 2, 1, 1, ...cell]))}`,
  ),
  "2-binary.msh": gmsh(
    2.2,
    true,
    ["12\n", ...nodes.flatMap((p, v) => [pack("Int32", [tags[v]]), pack("Float64", p)])],
    [
      "4\n",
      pack(
        "Int32",
        tagged.flatMap((cell, i) => [gmshTypes[i], 1, 1, i + 1, 7, ...cell]),
      ),
    ],
  ),
  "4.msh": gmsh(
    4.1,
    false,
    `1 12 10 120\n3 1 0 12\n${tags.join("\n")}\n${rows(nodes)}`,
    `4 4 1 4\n${tagged.map((cell, i) => `3 1 ${gmshTypes[i]} 1\n${i + 1} ${cell.join(" ")}\n`).join("")}`,
  ),
  "4-binary.msh": gmsh(
    4.1,
    true,
    [sizes([1, 12, 10, 120]), pack("Int32", [3, 1, 0]), sizes([12, ...tags]), pack("Float64", nodes.flat())],
    [
      sizes([4, 4, 1, 4]),
      ...tagged.flatMap((cell, i) => [pack("Int32", [3, 1, gmshTypes[i]]), sizes([1, i + 1, ...cell])]),
    ],
  ),
  "s.mesh": `MeshVersionFormatted 2\nDimension 3\nVertices\n12\n${rows(nodes, "", " 0")}${["Hexahedra", "Prisms", "Pyramids", "Tetrahedra"].map((name, i) => `${name}\n1\n${rows([elements[i].map((v) => v + 1)], "", " 0")}`).join("")}Corners\n1\n1\nEnd\n`,
  "text.vtk": vtk("ASCII", rows(nodes), `CELLS 4 27\n${rows(counted)}CELL_TYPES 4\n${vtkTypes.join("\n")}\n`),
  "5.vtk": vtk(
    "ASCII",
    rows(nodes),
    `METADATA\nINFORMATION 0\n\nCELLS 5 23\nOFFSETS vtktypeint64\n0 ${ends.join(" ")}\nCONNECTIVITY vtktypeint64\n${rows(elements)}CELL_TYPES 4\n${vtkTypes.join("\n")}\n`,
  ),
  "binary.vtk": vtk(
    "BINARY",
    pack("Float64", nodes.flat(), false),
    "\nCELLS 4 27\n",
    pack("Int32", counted.flat(), false),
    "\nCELL_TYPES 4\n",
    pack("Int32", vtkTypes, false),
  ),
  "text.vtu": vtu("ascii"),
  "base64.vtu": vtu("binary", (bytes) => base64([join(plain(bytes))])),
  "zlib.vtu": vtu("binary", (bytes) => base64(deflated(bytes)), ZLIB),
  "raw.vtu": vtu("appended", (bytes) => join(deflated(bytes)), ZLIB),
  "appended.vtu": vtu("appended", (bytes) => base64(plain(bytes))),
};

export function npy(dims, values, { type = "Float64", descr = "<f8", fortran = false } = {}) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': (${dims.join(", ")},), }\n`;
  return join(
    Buffer.from("\x93NUMPY\x01\x00", "latin1"),
    pack("Uint16", [header.length]),
    header,
    pack(type, values, descr[0] !== ">"),
  );
}

export function nifti(dims, values) {
  const header = Buffer.alloc(352);
  pack("Int32", [348]).copy(header, 0);
  pack("Int16", [dims.length, ...dims]).copy(header, 40);
  pack("Int16", [4, 16]).copy(header, 70);
  pack("Float32", [1, 0.5, 2, 3, 0, 0, 0, 0, 352, 10, 1]).copy(header, 76);
  header.write("n+1", 344);
  return join(header, pack("Int16", values));
}

const gltfData = join(pack("Float32", points.flat()), pack("Uint16", cells.flat()));

/** The torus, moved 10 along x by its node, with a texture that is missing. */
export function gltf(uri) {
  return JSON.stringify({
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ children: [1], translation: [10, 0, 0] }, { mesh: 0 }],
    images: [{ uri: "missing.png" }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 12, type: "VEC3" },
      { bufferView: 1, componentType: 5123, count: 72, type: "SCALAR" },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 144 },
      { buffer: 0, byteOffset: 144, byteLength: 144 },
    ],
    buffers: [{ byteLength: 288, uri }],
  });
}

export const models = {
  data: gltfData,
  "t.gltf": gltf(`data:application/octet-stream;base64,${gltfData.toString("base64")}`),
  "t.glb": join(
    "glTF",
    pack("Uint32", [2, 1316, 1000]),
    "JSON",
    gltf(undefined).padEnd(1000),
    pack("Uint32", [288]),
    "BIN\0",
    gltfData,
  ),
};

/** What a file holds, with its notes as one text. */
export async function dataset(name, content, options = {}) {
  const notes = [];
  const found = await readDataset(bytesOf(content), {
    name,
    onNote: (_, data) => notes.push(worded(data, AS_FLAGS)),
    ...options,
  });
  return { ...found, notes: notes.join("\n") };
}
