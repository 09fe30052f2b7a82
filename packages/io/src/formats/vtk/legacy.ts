import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { product } from "@hq/complex/internal";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { voxelCount } from "../../datasets/image.js";
import { Mesh } from "../../datasets/mesh.js";
import { addVtkCell, between, VTK } from "./cells.js";
import { fieldImage, vertexField, voxelField, voxelSizes } from "./fields.js";
import { LegacyArrays } from "./legacy-arrays.js";

const POLYDATA = new Map<string, number>([
  ["VERTICES", VTK.vertices],
  ["LINES", VTK.path],
  ["POLYGONS", VTK.polygon],
  ["TRIANGLE_STRIPS", VTK.strip],
]);

/** Legacy VTK, text or binary, up to version 5.1: an unstructured grid, polygonal data or structured points. */
export function read(source: Source): Dataset {
  const scanner: Scanner = scanText(source, true);
  if (!/^\s*# vtk/i.test(scanner.source.head())) scanner.fail("a legacy VTK file starts with # vtk DataFile");
  scanner.skipPast("#");
  scanner.skipLine();
  const hasTitle = !/^(ASCII|BINARY)\s+DATASET/i.test(scanner.source.head(256, scanner.position));
  if (hasTitle) scanner.skipLine();
  const encoding = scanner.word().toUpperCase();
  if (encoding !== "ASCII" && encoding !== "BINARY") scanner.fail(`expected ASCII or BINARY, not ${quoted(encoding)}`);
  const arrays = new LegacyArrays(scanner, encoding === "BINARY");
  const dataset = arrays.keyword() === "DATASET" ? arrays.keyword() : scanner.fail("expected DATASET");
  if (dataset === "STRUCTURED_POINTS") return readImage(scanner, arrays);
  if (dataset !== "UNSTRUCTURED_GRID" && dataset !== "POLYDATA")
    scanner.fail(
      `the dataset ${quoted(dataset)} is not supported; save it as an unstructured grid, or resample it to an image`,
    );
  return readMesh(scanner, arrays, dataset === "UNSTRUCTURED_GRID" && source.options.rips === undefined);
}

const startsFields = (section: string): boolean => section === "POINT_DATA" || section === "CELL_DATA";

function readImage(scanner: Scanner, arrays: LegacyArrays): Dataset {
  const { source } = scanner;
  const triples: Record<string, number[]> = { DIMENSIONS: [0, 0, 0], ORIGIN: [0, 0, 0], SPACING: [1, 1, 1] };
  let direction: number[] | undefined;
  let section = arrays.keyword();
  for (; !startsFields(section); section = arrays.keyword()) {
    const name = section.replace("ASPECT_RATIO", "SPACING");
    if (Object.hasOwn(triples, name)) triples[name] = Array.from(scanner.values(`a number of ${name}`, 3));
    else if (name === "DIRECTION") direction = Array.from(scanner.values("a number of DIRECTION", 9));
    else if (name === "FIELD") arrays.field();
    else
      scanner.fail(
        name ? `expected a section such as DIMENSIONS, not ${quoted(name)}` : "the file ends before its values",
      );
  }
  const { DIMENSIONS: sizes, ORIGIN: origin, SPACING: spacing } = triples;
  voxelCount(source, sizes);
  const field = voxelField(source, arrays.attributes(section));
  const count = product(voxelSizes(sizes, field)) * field.components;
  if (field.values.length !== count)
    source.fail(`${quoted(field.name)} should have ${count} values, and has ${field.values.length}`);
  return fieldImage(source, { sizes, start: [0, 0, 0], origin, spacing, direction }, field, field.values);
}

function readMesh(scanner: Scanner, arrays: LegacyArrays, needsCells: boolean): Dataset {
  const { source } = scanner;
  const mesh = new Mesh(source);
  let untyped: Float64Array[] | undefined;
  let section = arrays.keyword();
  for (; section !== "" && !startsFields(section); section = arrays.keyword()) {
    if (section === "POINTS")
      mesh.addVertices(arrays.numbers(3 * scanner.count("points"), scanner.word(), "a coordinate"));
    else if (section === "CELLS") untyped = cellLists(scanner, arrays, mesh);
    else if (POLYDATA.has(section))
      for (const nodes of cellLists(scanner, arrays, mesh)) addVtkCell(source, mesh, POLYDATA.get(section)!, nodes);
    else if (section === "CELL_TYPES") {
      const types = arrays.numbers(scanner.count("cell types"), "int", "a cell type");
      if (types.length !== untyped?.length)
        scanner.fail(`there are ${types.length} cell types for ${untyped?.length ?? 0} cells`);
      untyped!.forEach((nodes, i) => addVtkCell(source, mesh, types[i], nodes));
      untyped = undefined;
    } else if (section === "FIELD") arrays.field();
    else scanner.fail(`expected a section such as POINTS or CELLS, not ${quoted(section)}`);
    arrays.skipMetadata(3);
  }
  if (untyped || (needsCells && mesh.cells.count === 0)) scanner.fail("the file ends before its cells and their types");
  // The fields are read only if one is asked for, so that a strange one does no harm.
  const fieldName = mesh.askedField;
  const fields = fieldName !== undefined || mesh.extras ? arrays.attributes(section) : [];
  for (const { name, values, components, isOnCells } of fields) {
    if (isOnCells) mesh.extras?.unread.add(quoted(name));
    else mesh.extras?.addArray(name, values, components, values instanceof Uint8Array ? "u1" : "f8");
  }
  if (fieldName !== undefined) {
    mesh.values = new Float64Array(vertexField(source, fields, fieldName).values);
    if (mesh.values.length !== mesh.vertexCount)
      source.fail(`${quoted(fieldName)} has ${mesh.values.length} values for ${mesh.vertexCount} vertices`);
  }
  return mesh.finish();
}

/** Version 5 gives offsets and then indices. Before it, each cell's indices follow their number. */
function cellLists(scanner: Scanner, arrays: LegacyArrays, mesh: Mesh): Float64Array[] {
  const { source } = scanner;
  const count = scanner.count("cells");
  const size = scanner.count("indices");
  // A small number may be the size of a polyhedron's face, so it is checked later.
  const checkIndex = (v: number): string | undefined => (v < 32 ? undefined : mesh.faultIn(v, "a cell"));
  if (scanner.peek().toUpperCase() === "OFFSETS") {
    const named = (length: number, what: string, check?: typeof checkIndex): Float64Array => {
      arrays.keyword();
      const values = new Float64Array(arrays.numbers(length, scanner.word(), what, check));
      arrays.skipMetadata(1);
      return values;
    };
    const offsets = named(count, "an offset");
    const items = named(size, "an index", checkIndex);
    return Array.from(offsets.subarray(1), (end, i) => between(source, items, offsets[i], end));
  }
  let left = 0;
  const checkItem = (item: number): string | undefined => {
    if (left-- > 0) return checkIndex(item);
    left = item;
    return undefined;
  };
  const items = new Float64Array(arrays.numbers(size, "int", "an index", checkItem));
  let end = 0;
  return Array.from({ length: count }, () => {
    const start = end + 1;
    end = start + items[end];
    return between(source, items, start, end);
  });
}
