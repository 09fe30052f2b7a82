import type { DrawnCell, Drawing } from "./drawing.js";
import { mapped } from "./lines.js";

const POLYHEDRON = 42;

/** VTK's cell type. A solid has a fixed type only if its faces are those of that type's own corner order. */
function typeOf({ dimension, vertices, faces }: DrawnCell): number {
  const n = vertices.length;
  if (dimension < 3) return [1, 3, n === 3 ? 5 : n === 4 ? 9 : 7][dimension];
  if (n === 4) return 10;
  if (!faces) return 12; // only a bar of an image comes without its faces, and its solids are cubes
  const polygons = faces();
  const hasFace = (...corners: number[]): boolean =>
    polygons.some(
      (polygon) => polygon.length === corners.length && corners.every((corner) => polygon.includes(vertices[corner])),
    );
  if (n === 5 && hasFace(0, 1, 2, 3) && hasFace(0, 1, 4) && hasFace(1, 2, 4)) return 14;
  if (n === 6 && hasFace(0, 1, 2) && hasFace(0, 1, 4, 3) && hasFace(1, 2, 5, 4)) return 13;
  return n === 8 && hasFace(0, 1, 2, 3) && hasFace(0, 1, 5, 4) && hasFace(1, 2, 6, 5) ? 12 : POLYHEDRON;
}

function* dataArray<T>(name: string, type: string, items: Iterable<T>, row?: (item: T) => unknown): Generator<string> {
  const components = name === "Points" ? ' NumberOfComponents="3"' : "";
  yield `<DataArray type="${type}" Name="${name}"${components} format="ascii">`;
  yield* mapped(items, (item) => String(row ? row(item) : item));
  yield "</DataArray>";
}

/** VTK's XML unstructured grid, as text. Groups give the cell fields `class` and `size`. */
export function* vtu({ points, cells, groups, labels }: Drawing): Generator<string> {
  const types = cells.map(typeOf);
  let end = 0;
  yield '<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">\n<UnstructuredGrid>';
  yield `<Piece NumberOfPoints="${points.length}" NumberOfCells="${cells.length}">\n<Points>`;
  yield* dataArray("Points", "Float64", points, (point) => point.join(" "));
  yield "</Points>\n<Cells>";
  yield* dataArray("connectivity", "Int32", cells, ({ vertices }) => vertices.join(" "));
  yield* dataArray("offsets", "Int32", cells, ({ vertices }) => (end += vertices.length));
  yield* dataArray("types", "UInt8", types);
  if (types.includes(POLYHEDRON)) {
    const streams = cells.map(({ faces }, i) =>
      types[i] === POLYHEDRON ? [faces!().length, ...faces!().flatMap((face) => [face.length, ...face])] : [],
    );
    end = 0;
    yield* dataArray("faces", "Int32", streams.flat());
    const ends = streams.map(({ length }) => (end += length));
    yield* dataArray("faceoffsets", "Int32", ends.keys(), (i) => (streams[i].length > 0 ? ends[i] : -1));
  }
  yield "</Cells>";
  if (labels) {
    yield "<PointData>";
    yield* dataArray("label", "Int64", labels);
    yield "</PointData>";
  }
  if (groups) {
    yield '<CellData Scalars="size">';
    yield* dataArray("class", "Int32", cells, ({ group }) => groups[group!].number);
    yield* dataArray("size", "Float64", cells, ({ group }) => groups[group!].size);
    yield* dataArray("dimension", "Int32", cells, ({ dimension }) => dimension);
    yield "</CellData>";
  }
  yield "</Piece>\n</UnstructuredGrid>\n</VTKFile>";
}
