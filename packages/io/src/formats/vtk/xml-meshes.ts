import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { GrowingArray } from "@hq/complex/internal";
import { scalarNamed } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import type { XmlElement } from "../../bytes/xml.js";
import { Mesh } from "../../datasets/mesh.js";
import { addVtkCell, between, VTK } from "./cells.js";
import { askedField, vertexField } from "./fields.js";
import { fieldsOf, VtkXmlFile } from "./xml-file.js";

/** The groups of cells that a piece may have. Those of polygonal data each hold one type. */
const GROUPS = { Cells: undefined, Verts: VTK.vertices, Lines: VTK.path, Polys: VTK.polygon, Strips: VTK.strip };

/** The arrays of a group of cells, by name. */
interface Arrays {
  has(name: string): boolean;
  get(name: string, count?: number): Promise<Float64Array>;
}

/** VTK's XML unstructured grid (.vtu) and polygonal data (.vtp). */
export async function read(source: Source): Promise<Dataset> {
  const file = new VtkXmlFile(source);
  const mesh = new Mesh(source);
  const fieldName = askedField(source);
  const values = new GrowingArray(Float64Array);
  for (const piece of file.dataset("UnstructuredGrid", "PolyData").children("Piece")) {
    const pointCount = Number(piece.attribute("NumberOfPoints"));
    if (pointCount === 0) continue;
    const shift = mesh.vertexCount;
    mesh.addVertices(await file.decode(piece.child("Points")?.child("DataArray"), "points", 3 * pointCount));
    if (fieldName !== undefined) {
      const { array } = vertexField(source, fieldsOf(piece), fieldName);
      for (const value of await file.decode(array, fieldName, pointCount)) values.push(value);
    }
    for (const { array, name, components, isOnCells } of mesh.extras ? fieldsOf(piece) : []) {
      const type = scalarNamed(array.attribute("type") ?? "");
      if (isOnCells || !type) mesh.extras!.unread.add(quoted(name));
      else
        mesh.extras!.addArray(name, await file.decode(array, name, components * pointCount), components, type, shift);
    }
    for (const [group, type] of Object.entries(GROUPS)) {
      const count = Number(piece.attribute(`NumberOf${group}`) ?? 0);
      if (count === 0) continue;
      const add = (cellType: number, nodes: Float64Array): void => addVtkCell(source, mesh, cellType, nodes, shift);
      await readCells(source, arraysOf(file, piece.child(group)), count, type, add);
    }
  }
  if (fieldName !== undefined) mesh.values = values.view();
  return mesh.finish();
}

function arraysOf(file: VtkXmlFile, group: XmlElement | undefined): Arrays {
  const find = (name: string): XmlElement | undefined =>
    group?.children("DataArray").find((array) => array.attribute("Name") === name);
  return {
    has: (name) => find(name) !== undefined,
    get: async (name, count) => new Float64Array(await file.decode(find(name), name, count)),
  };
}

async function readCells(
  source: Source,
  arrays: Arrays,
  count: number,
  onlyType: number | undefined,
  add: (type: number, nodes: Float64Array) => void,
): Promise<void> {
  const ends = await arrays.get("offsets", count);
  const items = await arrays.get("connectivity");
  const types = onlyType === undefined ? await arrays.get("types", count) : ends.map(() => onlyType);
  const faceStream = types.includes(VTK.polyhedron) ? await faceStreams(source, arrays, count) : undefined;
  types.forEach((type, i) =>
    add(type, type === VTK.polyhedron ? faceStream!(i) : between(source, items, ends[i - 1] ?? 0, ends[i])),
  );
}

/** Gives each polyhedron's face stream, when asked in turn. Since VTK 9.4, polyhedra name faces that are listed apart. */
async function faceStreams(source: Source, arrays: Arrays, count: number): Promise<(cell: number) => Float64Array> {
  const isListed = arrays.has("face_connectivity");
  const items = await arrays.get(isListed ? "polyhedron_to_faces" : "faces");
  const ends = await arrays.get(isListed ? "polyhedron_offsets" : "faceoffsets", count);
  let start = 0;
  const ownItems = (cell: number): Float64Array => {
    const own = between(source, items, start, ends[cell]);
    start = ends[cell];
    return own;
  };
  if (!isListed) return ownItems;
  const corners = await arrays.get("face_connectivity");
  const faceEnds = await arrays.get("face_offsets");
  return (cell) => {
    const faces = Array.from(ownItems(cell), (face) =>
      between(source, corners, faceEnds[face - 1] ?? 0, faceEnds[face] ?? NaN),
    );
    return Float64Array.from([faces.length, ...faces.flatMap((face) => [face.length, ...face])]);
  };
}
