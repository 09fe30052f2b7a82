import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { TEXTURE } from "../../datasets/extras.js";
import { Mesh } from "../../datasets/mesh.js";
import { readHeader, type Element } from "./ply-header.js";

// prettier-ignore
const EDGE_ENDS = [["vertex1", "vertex2"], ["vertex0", "vertex1"], ["v0", "v1"], ["v1", "v2"], ["v0", "v2"], ["source", "target"]];

/** The body of a file, text or binary. */
interface Body {
  /** Only text has one. */
  readonly scanner?: Scanner;
  startRow(index: number, element: Element): void;
  endRow(): void;
  number(type: Scalar, what: string): number;
  /** Any number, even NaN. */
  value(type: Scalar): number;
  skip(type: Scalar, property: number, item: number): void;
  fail(reason: string): never;
}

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
      readRows(keeping(body, mesh, element, axes), element, values ? [...axes, field] : axes, (row) => {
        if (values) values[mesh.vertexCount] = row[axes.length];
        for (let i = 0; i < axes.length; i++) mesh.coordinates.push(row[i]);
      });
    } else if (element.name === "face" || element.name === "tristrips") {
      const list = element.properties.findIndex(
        ({ name, lengthType }) => lengthType && /^vertex_ind(ex|ices)$/.test(name),
      );
      if (list < 0 && element.count > 0) source.fail("the faces have no list property vertex_indices");
      readRows(keeping(body, mesh, element, [list]), element, [list], (row, length) => {
        if (element.name === "tristrips") return addStrips(mesh, row.slice(0, length), checked);
        for (let i = 0; i < length; i++) mesh.cells.push(checked(row[i]));
        mesh.close("polygon");
      });
    } else if (element.name === "edge" && element.count > 0) {
      const ends =
        EDGE_ENDS.map((names) => names.map((name) => place(name))).find((places) => !places.includes(-1)) ??
        source.fail("the edges have no properties vertex1 and vertex2");
      readRows(body, element, ends, (row) => mesh.add("simplex", [checked(row[0]), checked(row[1])]));
    } else {
      if (element.count > 0) mesh.extras?.unread.add(`the element ${quoted(element.name)}`);
      readRows(body, element, [], () => {});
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
  return { ...body, scanner: undefined, skip: (type, property, item) => setters[property](body.value(type), item) };
}

function addStrips(mesh: Mesh, indices: number[], checked: (vertex: number) => number): void {
  for (let start = 0, end = 0; start < indices.length; start = ++end) {
    while (end < indices.length && indices[end] !== -1) end++;
    mesh.addStrip(indices.slice(start, end).map(checked));
  }
}

/** Hands `take` the wanted properties of each row: either some single values in the order asked, or one list. */
function readRows(body: Body, element: Element, wanted: number[], take: (row: number[], length: number) => void): void {
  const { properties } = element;
  const places = properties.map((_, i) => wanted.indexOf(i));
  const what = element.name === "vertex" ? "a coordinate" : "a vertex index";
  const row = wanted.map(() => 0.5);
  const line = new Float64Array(64);
  const isList = properties.map(({ lengthType }) => lengthType !== undefined);

  /** Takes the next line at once, if it is plain and fits the header. */
  const takePlain = (scanner: Scanner): boolean => {
    const { position } = scanner;
    const count = scanner.plainLine(line);
    let length = wanted.length;
    let at = 0;
    let p = 0;
    for (; p < isList.length && at < count; p++) {
      const n = isList[p] ? line[at++] | 0 : 1;
      if (n < 0 || at + n > count || (isList[p] && n !== line[at - 1])) break;
      if (places[p] >= 0) for (let i = 0; i < n; i++) row[places[p] + i] = line[at + i];
      if (isList[p] && places[p] >= 0) length = n;
      at += n;
    }
    const fits = p === isList.length && at === count;
    if (fits) take(row, length);
    else scanner.position = position;
    return fits;
  };

  for (let index = 0; index < element.count && properties.length > 0; index++) {
    if (body.scanner && takePlain(body.scanner)) continue;
    body.startRow(index, element);
    let length = wanted.length;
    for (let p = 0; p < properties.length; p++) {
      const { type, lengthType } = properties[p];
      const n = lengthType ? body.number(lengthType, "a list's length") : 1;
      if (n >>> 0 !== n) body.fail(`a list cannot have ${n} items`);
      if (places[p] < 0) for (let i = 0; i < n; i++) body.skip(type, p, i);
      else for (let i = 0; i < n; i++) row[places[p] + i] = body.number(type, what);
      if (lengthType && places[p] >= 0) length = n;
    }
    take(row, length);
    body.endRow();
  }
}

function textBody(scanner: Scanner): Body {
  return {
    scanner,
    startRow: (index, { name, count }) => scanner.seekItem(index, count, name === "vertex" ? "vertices" : "rows"),
    endRow: () => void (scanner.hasWord() && scanner.fail("the line has more values than the header lists")),
    number: (_, what) => scanner.number(what),
    value: () => scanner.value("a property"),
    skip: () => void (scanner.word() || scanner.fail("the line has fewer values than the header lists")),
    fail: (reason) => scanner.fail(reason),
  };
}

function binaryBody(reader: BinaryReader): Body {
  return {
    startRow() {},
    endRow() {},
    number: (type, what) => reader.read(type, what),
    value: (type) => reader.read(type, "a property"),
    skip: (type) => void reader.read(type, "a property"),
    fail: (reason) => reader.fail(reason),
  };
}
