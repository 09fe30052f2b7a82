import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { GrowingArray } from "@hq/complex/internal";
import { scalarNamed } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import type { XmlElement } from "../../bytes/xml.js";
import { Mesh } from "../../datasets/mesh.js";
import { addVtkCell, between, VTK } from "./cells.js";
import { vertexField } from "./fields.js";
import { fieldsOf, VtkXmlFile } from "./xml-file.js";

/** The groups of cells that a piece may have. Those of polygonal data each hold one type. */
const GROUPS = { Cells: undefined, Verts: VTK.vertices, Lines: VTK.path, Polys: VTK.polygon, Strips: VTK.strip };

/** VTK's XML unstructured grid (.vtu) and polygonal data (.vtp). */
export async function read(source: Source): Promise<Dataset> {
  const file = new VtkXmlFile(source);
  const mesh = new Mesh(source);
  const fieldName = mesh.askedField;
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
    for (const [name, type] of Object.entries(GROUPS)) {
      const count = Number(piece.attribute(`NumberOf${name}`) ?? 0);
      if (count === 0) continue;
      const group = piece.child(name);
      const ends = await decodeNamed(file, group, "offsets", count);
      const items = await decodeNamed(file, group, "connectivity");
      const types = type === undefined ? await decodeNamed(file, group, "types", count) : ends.map(() => type);
      const faceStream = types.includes(VTK.polyhedron) ? await faceStreams(file, group, count) : undefined;
      types.forEach((own, i) => {
        const nodes = own === VTK.polyhedron ? faceStream!(i) : between(source, items, ends[i - 1] ?? 0, ends[i]);
        addVtkCell(source, mesh, own, nodes, shift);
      });
    }
  }
  if (fieldName !== undefined) mesh.values = values.view();
  return mesh.finish();
}

type Group = XmlElement | undefined;

function arrayNamed(group: Group, name: string): XmlElement | undefined {
  return group?.children("DataArray").find((array) => array.attribute("Name") === name);
}

async function decodeNamed(file: VtkXmlFile, group: Group, name: string, count?: number): Promise<Float64Array> {
  return new Float64Array(await file.decode(arrayNamed(group, name), name, count));
}

/** Gives each polyhedron's face stream, when asked in turn. Since VTK 9.4, polyhedra name faces that are listed apart. */
async function faceStreams(file: VtkXmlFile, group: Group, count: number): Promise<(cell: number) => Float64Array> {
  const { source } = file;
  const isListed = arrayNamed(group, "face_connectivity") !== undefined;
  const items = await decodeNamed(file, group, isListed ? "polyhedron_to_faces" : "faces");
  const ends = await decodeNamed(file, group, isListed ? "polyhedron_offsets" : "faceoffsets", count);
  let start = 0;
  const ownItems = (cell: number): Float64Array => {
    const own = between(source, items, start, ends[cell]);
    start = ends[cell];
    return own;
  };
  if (!isListed) return ownItems;
  const corners = await decodeNamed(file, group, "face_connectivity");
  const faceEnds = await decodeNamed(file, group, "face_offsets");
  return (cell) => {
    const faces = Array.from(ownItems(cell), (face) =>
      between(source, corners, faceEnds[face - 1] ?? 0, faceEnds[face] ?? NaN),
    );
    return Float64Array.from([faces.length, ...faces.flatMap((face) => [face.length, ...face])]);
  };
}
