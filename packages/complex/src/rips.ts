import { ownVertexData, requireDimension, requireOptions } from "./arguments.js";
import type { CellComplex, CellLayer } from "./cell-complex.js";
import { edgeLayer, vertexLayer } from "./cells.js";
import { TooLarge } from "./errors.js";
import { range, transpose } from "./lists.js";
import { message, option, phrase } from "./messages.js";
import { pairsWithin, pointCount, requireSpace, type MetricSpace, type Pairs } from "./metric-space.js";

export interface RipsOptions {
  /** The highest dimension whose homology is wanted, 1 by default. Cells go one higher. Infinity builds them all. */
  readonly maxDimension?: number;
  /** The complex is refused if it has more cells than this. Default 30 million, which need about 3 GB. */
  readonly maxCells?: number;
}

/** Simplices in lexicographic order. Those that extend simplex s of the layer below are first[s] .. first[s + 1]. */
interface Level {
  readonly layer: CellLayer;
  readonly first: Int32Array;
  /** Each simplex's highest vertex. */
  readonly last: Int32Array;
}

/** The Rips complex: an edge where the distance is at most `scale`, and a simplex for each clique. */
export function ripsComplex(space: MetricSpace, scale: number, options: RipsOptions = {}): CellComplex {
  requireSpace(space);
  requireOptions(options);
  const { maxDimension = 1, maxCells = 30_000_000 } = options;
  if (maxDimension !== Infinity) requireDimension(maxDimension);
  const count = pointCount(space);
  const { edges, weights } = sortedEdges(count, pairsWithin(space, scale));
  const cells = [vertexLayer(count), edges.layer];
  let room = maxCells - count - edges.layer.count;
  for (let level = edges; cells.length < maxDimension + 2 && (maxDimension < Infinity || level.layer.count > 0);) {
    const next = extend(level, edges, cells.length, room);
    if (!next) {
      const remedy = scale < Infinity ? phrase`give a smaller ${option("rips")} than ${scale}` : "use a sparser graph";
      throw new TooLarge(
        message(
          "too-large",
        )`the complex would have more than ${maxCells / 1e6} million cells by dimension ${cells.length}; ${remedy}${cells.length > 2 ? phrase`, or ${option("maxDimension")} ${cells.length - 2}` : ""}`,
      );
    }
    room -= next.layer.count;
    level = next;
    cells.push(level.layer);
  }
  const { points, labels } = ownVertexData(space);
  const truncated = maxDimension < Infinity;
  return {
    cells: truncated ? cells : cells.slice(0, -1),
    points,
    labels,
    weights: "count" in space ? weights : undefined,
    truncated,
  };
}

function sortedEdges(count: number, { ends, lengths }: Pairs): { edges: Level; weights: Float64Array } {
  const byEnd = (
    order: Int32Array,
    pick: (a: number, b: number) => number,
  ): { first: Int32Array; order: Int32Array } => {
    const { offsets, items } = transpose(
      { offsets: range(order.length + 1), items: order.map((e) => pick(ends[2 * e], ends[2 * e + 1])) },
      count,
    );
    return { first: offsets, order: items.map((place) => order[place]) };
  };
  const { first, order } = byEnd(byEnd(range(lengths.length), Math.max).order, Math.min);
  const last = order.map((e) => Math.max(ends[2 * e], ends[2 * e + 1]));
  const sorted = ends.map((_, i) =>
    i & 1 ? last[i >> 1] : Math.min(ends[2 * order[i >> 1]], ends[2 * order[i >> 1] + 1]),
  );
  return { edges: { layer: edgeLayer(sorted), first, last }, weights: lengths.map((_, i) => lengths[order[i]]) };
}

/** Visits each simplex with each later sibling whose last vertex is a neighbour of its own, until `visit` says stop. */
function forEachExtension(
  { first, last }: Level,
  edges: Level,
  visit: (simplex: number, vertex: number) => boolean,
): boolean {
  for (let parent = 0; parent + 1 < first.length; parent++) {
    for (let s = first[parent], end = first[parent + 1]; s < end; s++) {
      for (let i = s + 1, j = edges.first[last[s]], stop = edges.first[last[s] + 1]; i < end && j < stop;) {
        if (last[i] < edges.last[j]) i++;
        else if (last[i] > edges.last[j]) j++;
        else if (visit(s, last[i++])) return false;
      }
    }
  }
  return true;
}

/** The simplices of the next dimension, or undefined if they are more than `room`. They are counted before they are stored. */
function extend(level: Level, edges: Level, dimension: number, room: number): Level | undefined {
  const first = new Int32Array(level.layer.count + 1);
  let count = 0;
  const countUntilFull = (simplex: number): boolean => {
    first[simplex + 1]++;
    count++;
    return count > room;
  };
  if (!forEachExtension(level, edges, countUntilFull)) return undefined;
  for (let s = 0; s < level.layer.count; s++) first[s + 1] += first[s];
  const size = dimension + 1;
  const [vertices, faces, last] = [size, size, 1].map((each) => new Int32Array(each * count));
  const below = level.layer;
  let at = 0;
  forEachExtension(level, edges, (s, vertex) => {
    // The other faces extend the faces of s by the same vertex.
    for (let i = 0; i < dimension; i++) {
      const face = below.faces.items[s * dimension + i];
      let [low, high] = [level.first[face], level.first[face + 1]];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (level.last[middle] < vertex) low = middle + 1;
        else high = middle;
      }
      vertices[at * size + i] = below.vertices.items[s * dimension + i];
      faces[at * size + i] = low;
    }
    faces[at * size + dimension] = s;
    vertices[at * size + dimension] = last[at] = vertex;
    at++;
    return false;
  });
  const offsets = range(count + 1, size);
  return { layer: { count, vertices: { offsets, items: vertices }, faces: { offsets, items: faces } }, first, last };
}
