// From the cells that a mesh file lists to the layers of its complex.
import { ComplexBuilder, InputError, type Lists, type SolidKind } from "@hq/complex";
import { meshLayers, type MeshLayers } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

export type CellKind = "simplex" | "polygon" | SolidKind;

export const KINDS: readonly CellKind[] = ["simplex", "polygon", "pyramid", "prism", "hexahedron"];
const SIMPLEX = KINDS.indexOf("simplex");
export const POLYGON = KINDS.indexOf("polygon");

export interface ListedCells {
  /** Each cell's vertices, and its place in `KINDS`. */
  readonly lists: Lists;
  readonly kinds: Uint8Array;
  /** For each polyhedron, its polygons' sizes. Its list of vertices runs through them in turn. */
  readonly polyhedra: ReadonlyMap<number, readonly number[]>;
}

export function layersOfCells(source: Source, listed: ListedCells, vertexCount: number): MeshLayers {
  const isSurface = arePolygons(listed.kinds);
  const isPlain = isSurface || areSimplices(listed);
  return (isPlain && meshLayers(listed.lists, vertexCount, !isSurface)) || oneByOne(source, listed, vertexCount);
}

function arePolygons(kinds: Uint8Array): boolean {
  return KINDS.every((_, kind) => kind === POLYGON || !kinds.includes(kind));
}

/** Whether the cells of three corners are polygons, and all others simplices. Only polygons count as flat or repeated. */
function areSimplices({ lists: { offsets }, kinds, polyhedra }: ListedCells): boolean {
  for (let cell = 0; cell < kinds.length; cell++)
    if (kinds[cell] !== (offsets[cell + 1] - offsets[cell] === 3 ? POLYGON : SIMPLEX)) return false;
  return polyhedra.size === 0;
}

function oneByOne(source: Source, { lists, kinds, polyhedra }: ListedCells, vertexCount: number): MeshLayers {
  const { offsets, items } = lists;
  const count = kinds.length;
  const isSolid = kinds[count - 1] !== POLYGON && offsets[count] - offsets[count - 1] >= 4;
  const builder = new ComplexBuilder(
    vertexCount,
    isSolid ? [0, 1.3 * count, 2.15 * count, count] : [0, 0.51 * items.length, count],
  );
  const bySize: Int32Array[] = [];
  let flat = 0;
  let repeated = 0;
  for (let cell = 0; cell < count; cell++) {
    const n = offsets[cell + 1] - offsets[cell];
    const vertices = (bySize[n] ??= new Int32Array(n));
    for (let i = 0; i < n; i++) vertices[i] = items[offsets[cell] + i];
    const kind = KINDS[kinds[cell]];
    try {
      if (kind === "polygon" && n >= 3) {
        const before = builder.count(2);
        const number = builder.addPolygon(vertices);
        if (number < 0) flat++;
        else if (number < before) repeated++;
      } else if (polyhedra.has(cell)) {
        let at = 0;
        const faces = polyhedra.get(cell)!.map((size) => {
          at += size;
          return Array.from(vertices.subarray(at - size, at));
        });
        if (builder.addPolyhedron(faces) < 0) flat++;
      } else if (kind === "simplex" || kind === "polygon") {
        if (n > 0) builder.addSimplex(vertices);
        else flat++;
      } else if (builder.addSolid(kind, vertices) < 0) flat++;
    } catch (error) {
      if (error instanceof InputError) source.fail(`cell ${cell}: ${error.message}`);
      throw error;
    }
  }
  return { cells: builder.build().cells, flat, repeated };
}
