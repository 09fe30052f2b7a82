import { cellCounts } from "@hq/complex";
import { bettiNumbers } from "@hq/persistence";
import { offText, torus } from "@hq/testkit";
import { readComplex } from "../src/index.js";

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
  const complex = await readComplex(bytesOf(content), { name, onNote: (note) => notes.push(note), ...options });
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
  "t.facets": rows(cells.map((cell) => cell.map((v) => `é${v}`))),
};
