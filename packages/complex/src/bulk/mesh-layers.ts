// The cells of a whole mesh at once. They are those of `ComplexBuilder`, which takes one cell of any kind at a time.
import type { CellLayer } from "../cell-complex.js";
import { vertexLayer } from "../cells.js";
import { MAX_CELLS } from "../errors.js";
import { withoutLists, type Lists } from "../lists.js";
import { simplexLayers } from "./simplex-layers.js";
import { surfaceLayers } from "./surface-layers.js";

/** A mesh's cells, and how many of its polygons were left out for enclosing nothing, or for being there already. */
export interface MeshLayers {
  readonly cells: readonly CellLayer[];
  readonly flat: number;
  readonly repeated: number;
}

/**
 * The layers of triangles and quadrilaterals, or if `areSimplices` of tetrahedra, triangles, edges and points. They may
 * share the given arrays. Undefined for any other mesh, and for one that `ComplexBuilder` would refuse.
 */
export function meshLayers(given: Lists, vertexCount: number, areSimplices: boolean): MeshLayers | undefined {
  const flat = flatTriangles(given, areSimplices ? 1 : 3);
  if (!flat || vertexCount > MAX_CELLS || !areBelow(given.items, vertexCount)) return undefined;
  const { layers, repeated } = (areSimplices ? simplexLayers : surfaceLayers)(withoutLists(given, flat), vertexCount);
  if (layers.reduce((sum, { count }) => sum + count, 0) > MAX_CELLS) return undefined;
  const cells = [vertexLayer(vertexCount), ...layers.filter(({ count }) => count > 0).map(withOwnOffsets)];
  return { cells, flat: flat.length, repeated };
}

/** As the builder's layers, so that a caller can hand each of a layer's four arrays to a worker. Edges have only two. */
function withOwnOffsets(layer: CellLayer): CellLayer {
  const { vertices, faces } = layer;
  if (vertices === faces || vertices.offsets !== faces.offsets) return layer;
  return { ...layer, faces: { offsets: faces.offsets.slice(), items: faces.items } };
}

/** The triangles that have a corner twice. Undefined if another cell does, or has too few or too many. */
function flatTriangles({ offsets, items }: Lists, leastSize: number): number[] | undefined {
  const flat: number[] = [];
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    const at = offsets[cell];
    const size = offsets[cell + 1] - at;
    if (size < leastSize || size > 4) return undefined;
    // A corner that is missing counts as unlike all others.
    const a = items[at];
    const b = size > 1 ? items[at + 1] : -1;
    const c = size > 2 ? items[at + 2] : -2;
    const d = size > 3 ? items[at + 3] : -3;
    if (a !== b && a !== c && b !== c && a !== d && b !== d && c !== d) continue;
    if (size !== 3) return undefined;
    flat.push(cell);
  }
  return flat;
}

function areBelow(vertices: Int32Array, bound: number): boolean {
  for (let i = 0; i < vertices.length; i++) if (vertices[i] < 0 || vertices[i] >= bound) return false;
  return true;
}
