import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import { scanText } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { TEXTURE } from "../../datasets/extras.js";
import { Mesh } from "../../datasets/mesh.js";
import { binaryBody, readRows, textBody, type Body } from "./ply-body.js";
import { readHeader, type Element } from "./ply-header.js";

// prettier-ignore
const EDGE_ENDS = [["vertex1", "vertex2"], ["vertex0", "vertex1"], ["v0", "v1"], ["v1", "v2"], ["v0", "v2"], ["source", "target"]];

/** Stanford PLY, as text or in either byte order: vertices, faces, edges and triangle strips. */
export function read(source: Source): Dataset {
  const scanner = scanText(source);
  const { format, elements, comments } = readHeader(scanner);
  const body =
    format === "ascii"
      ? textBody(scanner)
      : binaryBody(new BinaryReader(scanner.source, scanner.position, format === "binary_little_endian"));
  const mesh = new Mesh(source);
  const countOf = (wanted: string): number => elements.find(({ name }) => name === wanted)?.count ?? 0;
  const vertexCount = countOf("vertex");
  mesh.reserve(vertexCount, countOf("face"));
  const checked = (vertex: number): number =>
    vertex >>> 0 === vertex && vertex < vertexCount
      ? vertex
      : body.fail(`face uses vertex ${vertex}, but the file has ${vertexCount} vertices`);

  if (mesh.extras) {
    mesh.extras.isText = format === "ascii";
    Object.assign(mesh.extras.remarks, { format: "ply", lines: comments });
  }

  for (const element of elements) {
    const place = (...names: string[]): number =>
      element.properties.findIndex(({ name, lengthType }) => !lengthType && names.includes(name));
    if (element.name === "vertex") {
      const axes = [place("x"), place("y"), place("z")].filter((axis, i) => axis >= 0 || i < 2);
      if (axes.includes(-1)) source.fail("the vertices have no properties x and y");
      mesh.dimension = axes.length;
      const field = mesh.askedField === undefined ? -1 : place(mesh.askedField.toLowerCase());
      const values = field < 0 ? undefined : new Float64Array(element.count);
      mesh.values = values;
      if (mesh.extras) mesh.extras.positionType = element.properties[axes[0]].type;
      const wanted = [...new Set(values ? [...axes, field] : axes)];
      readRows(keeping(body, mesh, element, axes), { element, wanted }, (rows) =>
        addVertices(mesh, rows, wanted.indexOf(field)),
      );
    } else if (element.name === "face" || element.name === "tristrips") {
      const list = element.properties.findIndex(
        ({ name, lengthType }) => lengthType && /^vertex_ind(ex|ices)$/.test(name),
      );
      if (list < 0 && element.count > 0) source.fail("the faces have no list property vertex_indices");
      const add = element.name === "face" ? addFaces : addStrips;
      readRows(keeping(body, mesh, element, [list]), { element, wanted: [list], vertexCount }, (rows) =>
        add(mesh, rows, checked),
      );
    } else if (element.name === "edge" && element.count > 0) {
      const ends =
        EDGE_ENDS.map((names) => names.map((name) => place(name))).find((places) => !places.includes(-1)) ??
        source.fail("the edges have no properties vertex1 and vertex2");
      readRows(body, { element, wanted: ends, vertexCount }, (rows) => {
        for (let at = 0; at < rows.length; at += 2) mesh.add("simplex", [checked(rows[at]), checked(rows[at + 1])]);
      });
    } else {
      if (element.count > 0) mesh.extras?.unread.add(`the element ${quoted(element.name)}`);
      readRows(body, { element, wanted: [] }, () => {});
    }
  }
  if (format === "ascii" && scanner.seek() && /^[-\d.]/.test(scanner.peek()))
    scanner.fail("the data goes on after the elements that the header counts");
  return mesh.finish();
}

/** The same body, which puts the properties that are not `used` into the mesh's fields where it would skip them. */
function keeping(body: Body, mesh: Mesh, { name, properties }: Element, used: readonly number[]): Body {
  const { extras } = mesh;
  if (!extras || properties.every((_, p) => used.includes(p))) return body;
  const on = name === "vertex" ? "vertex" : "face";
  const setters = properties.map(({ name: own, type, lengthType }, p): ((value: number, item: number) => void) => {
    if (used.includes(p)) return () => {};
    if (own === "texcoord" && lengthType && name === "face") {
      const columns = TEXTURE.map((axis) => extras.column("corner", axis, type));
      return (value, item) => (columns[item & 1][mesh.cornerCount + (item >> 1)] = value);
    }
    if (lengthType || name === "tristrips") {
      extras.unread.add(quoted(own));
      return () => {};
    }
    const column = extras.column(on, own, type);
    return (value) => (column[on === "vertex" ? mesh.vertexCount : mesh.cells.count] = value);
  });
  return { ...body, plainRows: () => 0, skip: (type, property, item) => setters[property](body.value(type), item) };
}

/** Each row has the coordinates, and at some place among or after them the value of the field, if one is asked for. */
function addVertices(mesh: Mesh, rows: Float64Array, fieldPlace: number): void {
  const { coordinates, dimension, values } = mesh;
  if (!values) return coordinates.append(rows);
  for (let at = 0; at < rows.length; at += Math.max(dimension, fieldPlace + 1)) {
    values[mesh.vertexCount] = rows[at + fieldPlace];
    for (let axis = 0; axis < dimension; axis++) coordinates.push(rows[at + axis]);
  }
}

function addFaces(mesh: Mesh, lists: Float64Array, checked: (vertex: number) => number): void {
  for (let at = 0; at < lists.length;) {
    for (let left = lists[at++] | 0; left > 0; left--) mesh.cells.push(checked(lists[at++]));
    mesh.close("polygon");
  }
}

function addStrips(mesh: Mesh, lists: Float64Array, checked: (vertex: number) => number): void {
  for (let at = 0; at < lists.length; at += 1 + lists[at]) {
    const indices = lists.subarray(at + 1, at + 1 + lists[at]);
    for (let start = 0, end = 0; start < indices.length; start = ++end) {
      while (end < indices.length && indices[end] !== -1) end++;
      mesh.addStrip(indices.subarray(start, end).map(checked));
    }
  }
}
