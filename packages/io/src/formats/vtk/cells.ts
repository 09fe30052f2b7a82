import type { CellKind, Mesh } from "../../datasets/mesh.js";
import type { Source } from "../../bytes/source.js";

/** Each shape's kind and corners, then VTK's cell types for it, of every order. */
// prettier-ignore
const SHAPES: [CellKind, number, number[]][] = [
  ["simplex", 2, [3, 21, 35, 68, 75]],
  ["polygon", 3, [5, 22, 34, 69, 76]],
  ["polygon", 4, [9, 23, 28, 30, 70, 77]],
  ["simplex", 4, [10, 24, 71, 78]],
  ["hexahedron", 8, [12, 25, 29, 33, 72, 79]],
  ["prism", 6, [13, 26, 31, 32, 73, 80]],
  ["pyramid", 5, [14, 27, 37, 74, 81]],
];

export const VTK = {
  empty: 0,
  vertex: 1,
  vertices: 2,
  path: 4,
  strip: 6,
  polygon: 7,
  pixel: 8,
  voxel: 11,
  pentagonalPrism: 15,
  hexagonalPrism: 16,
  quadraticPolygon: 36,
  polyhedron: 42,
} as const;

/** Adds a cell of a VTK type. A polyhedron's nodes are its face stream: the number of faces, then each with its size. */
export function addVtkCell(source: Source, mesh: Mesh, type: number, nodes: Float64Array, shift = 0): void {
  if (type === VTK.polyhedron) {
    const polygons: number[][] = [];
    for (let at = 1; at < nodes.length; at += nodes[at] + 1) {
      if (!(nodes[at] >= 3 && at + nodes[at] < nodes.length))
        source.fail(`cell ${mesh.cells.count} has a face that does not fit its list`);
      polygons.push(Array.from(nodes.subarray(at + 1, at + 1 + nodes[at]), (v) => v + shift));
    }
    return mesh.addPolyhedron(polygons);
  }
  const own = shift === 0 ? nodes : nodes.map((v) => v + shift);
  const shape = SHAPES.find(([, , types]) => types.includes(type));
  if (shape) return mesh.addElement(shape[0], own, shape[1]);
  if (type === VTK.polygon) return mesh.addElement("polygon", own, own.length);
  if (type === VTK.quadraticPolygon) return mesh.addElement("polygon", own, own.length >> 1);
  if (type === VTK.pentagonalPrism || type === VTK.hexagonalPrism) {
    const sides = type === VTK.pentagonalPrism ? 5 : 6;
    if (own.length !== 2 * sides)
      source.fail(`cell ${mesh.cells.count} needs ${2 * sides} vertices and has ${own.length}`);
    return mesh.addPolyhedron(prismFaces(Array.from(own.subarray(0, sides)), Array.from(own.subarray(sides))));
  }
  // Pixels and voxels count their corners by rows, and not around.
  const byRows = (_: number, i: number): number => own[i ^ ((i >> 1) & 1)];
  if (type === VTK.pixel) return mesh.addElement("polygon", own.map(byRows), 4);
  if (type === VTK.voxel) return mesh.addElement("hexahedron", own.map(byRows), 8);
  for (const v of own) if (mesh.faultIn(v)) source.fail(mesh.faultIn(v, "a cell")!);
  if (type === VTK.path) mesh.addPath(own);
  else if (type === VTK.strip) mesh.addStrip(own);
  else if (type !== VTK.empty && type !== VTK.vertex && type !== VTK.vertices)
    source.fail(`VTK cell type ${type} is not supported; apply ParaView's Tetrahedralize filter first`);
}

function prismFaces(base: number[], top: number[]): number[][] {
  const next = (i: number): number => (i + 1) % base.length;
  return [base.toReversed(), top, ...base.map((_, i) => [base[i], base[next(i)], top[next(i)], top[i]])];
}

/** The items from one offset to the next, which must be in order. */
export function between<T extends Float64Array | Uint8Array>(source: Source, items: T, start: number, end: number): T {
  if (!(start >= 0 && start <= end && end <= items.length))
    source.fail(
      `the offsets ${start} to ${end ?? "the end"} do not fit an array of ${items.length}; the file may be cut short`,
    );
  return items.subarray(start, end) as T;
}
