import { GrowingArray } from "@hq/complex/internal";
import { BinaryReader, scalarNamed } from "../read/binary.js";
import { asUtf8 } from "../read/encoding.js";
import { Mesh } from "../read/mesh.js";
import { Scanner } from "../read/scanner.js";
import type { Dataset, Source } from "../read/source.js";
import { quoted } from "../words.js";
import { addVtkCell, between, VTK } from "./vtk-cells.js";

const POLYDATA = new Map<string, number>([
  ["VERTICES", VTK.vertices],
  ["LINES", VTK.path],
  ["POLYGONS", VTK.polygon],
  ["TRIANGLE_STRIPS", VTK.strip],
]);

/** Legacy VTK, text or binary, up to version 5.1: an unstructured grid or polygonal data. */
export function read(source: Source): Dataset {
  const scanner: Scanner = new Scanner(asUtf8(source), true);
  const keyword = (): string => scanner.word().toUpperCase();
  if (!/^\s*# vtk/i.test(scanner.source.head())) scanner.fail("a legacy VTK file starts with # vtk DataFile");
  scanner.skipPast("#");
  scanner.skipLine();
  const encoding = /^(ASCII|BINARY)\s+DATASET/i.test(
    scanner.source.with(scanner.source.bytes.subarray(scanner.position)).head(),
  )
    ? keyword()
    : (scanner.skipLine(), keyword());
  if (encoding !== "ASCII" && encoding !== "BINARY") scanner.fail(`expected ASCII or BINARY, not ${quoted(encoding)}`);
  const dataset = keyword() === "DATASET" ? keyword() : scanner.fail("expected DATASET");
  if (dataset !== "UNSTRUCTURED_GRID" && dataset !== "POLYDATA")
    scanner.fail(
      `the dataset ${quoted(dataset)} is not supported; save an unstructured grid, or a volume as NIfTI or .npy`,
    );

  const array = (
    count: number,
    typeName: string,
    what: string,
    check?: (value: number) => string | undefined,
  ): Float64Array => {
    const type = scalarNamed(typeName) ?? scanner.fail(`${quoted(typeName)} is not a VTK type of number`);
    if (encoding === "BINARY") {
      scanner.skipLine();
      const reader = new BinaryReader(scanner.source, scanner.position, false);
      const values = reader.readMany(type, count, `values for ${what}`);
      scanner.position = reader.position;
      return values;
    }
    const values = new GrowingArray(Float64Array);
    while (values.length < count) {
      values.push(scanner.number(what));
      const fault = check?.(values.data[values.length - 1]);
      if (fault) scanner.fail(fault);
    }
    return values.view();
  };
  const mesh = new Mesh(source);
  const cellLists = (): Float64Array[] => {
    const [count, size] = [scanner.count("cells"), scanner.count("indices")];
    const inRange = (v: number): string | undefined => mesh.faultIn(v, "a cell");
    if (scanner.peek().toUpperCase() === "OFFSETS") {
      const offsets = (keyword(), array(count, scanner.word(), "an offset"));
      const items = (keyword(), array(size, scanner.word(), "an index", (v) => (v < 32 ? undefined : inRange(v))));
      return Array.from(offsets.subarray(1), (end, i) => between(source, items, offsets[i], end));
    }
    let left = 0;
    const items = array(size, "int", "an index", (v) =>
      left-- > 0 ? (v < 32 ? undefined : inRange(v)) : void (left = v),
    );
    let at = 0;
    return Array.from({ length: count }, () => between(source, items, at + 1, (at += items[at] + 1)));
  };

  let cells: Float64Array[] | undefined;
  for (let section; (section = keyword()) !== "";) {
    if (section === "POINTS")
      for (const x of array(3 * scanner.count("points"), scanner.word(), "a coordinate")) mesh.coordinates.push(x);
    else if (section === "CELLS") cells = cellLists();
    else if (POLYDATA.has(section))
      for (const nodes of cellLists()) addVtkCell(source, mesh, POLYDATA.get(section)!, nodes);
    else if (section === "CELL_TYPES") {
      const types = array(scanner.count("cell types"), "int", "a cell type");
      if (types.length !== cells?.length)
        scanner.fail(`there are ${types.length} cell types for ${cells?.length ?? 0} cells`);
      cells.forEach((nodes, i) => addVtkCell(source, mesh, types[i], nodes));
      cells = undefined;
    } else if (section === "POINT_DATA" || section === "CELL_DATA") {
      if (source.options.values && !/^[xyz]$/.test(source.options.values))
        mesh.values = pointField(scanner, section, source.options.values, mesh.vertexCount, array);
      break;
    } else if (section === "FIELD") {
      for (let left = (keyword(), scanner.count("arrays")); left > 0; left--)
        array((keyword(), scanner.count("components") * scanner.count("tuples")), scanner.word(), "a field's value");
    } else if (section === "METADATA") for (scanner.skipLine(); scanner.restOfLine() !== "";);
    else scanner.fail(`expected a section such as POINTS or CELLS, not ${quoted(section)}`);
  }
  if (cells || (dataset === "UNSTRUCTURED_GRID" && mesh.cells.count === 0 && source.options.rips === undefined))
    scanner.fail("the file ends before its cells and their types");
  return mesh.finish();
}

/** A named array of one value for each point, given as SCALARS or within a FIELD. */
function pointField(
  scanner: Scanner,
  section: string,
  name: string,
  count: number,
  array: (count: number, type: string, what: string) => Float64Array,
): Float64Array | undefined {
  if (section !== "POINT_DATA" && !scanner.skipPast("POINT_DATA")) return undefined;
  const start = scanner.position;
  if (scanner.skipPast(`\n${name} 1 ${count} `)) return array(count, scanner.word(), "a value");
  scanner.position = start;
  if (!scanner.skipPast(`SCALARS ${name} `)) return undefined;
  const type = scanner.word();
  if (scanner.hasWord() && scanner.natural("the number of components") !== 1) return undefined;
  if (scanner.word() !== "LOOKUP_TABLE" || scanner.word() === "") scanner.fail("expected LOOKUP_TABLE and its name");
  return array(count, type, "a value");
}
