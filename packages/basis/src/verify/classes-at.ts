// Every class at one centre, straight from the definitions. Nothing here is used by the fast search, which it checks.
import { layer, type CellComplex, type Lists } from "@hq/complex";
import { listAt, stars, type BallSearch } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse, ColumnReducer, sparseVector } from "@hq/z2-linalg/internal";

/** Classes at a centre with their sizes, enough to span all those there that are within a limit. */
export type ClassesAt = (center: number, limit: number) => Iterable<[SparseVector, number]>;

/**
 * Each class that enters the growing ball at a centre, with the radius at which it does. A cell's column is its vector
 * and, after that, its faces. A sum of columns in which all faces cancel is a cycle, and what is left is its class.
 */
export function classesAround(complex: CellComplex, annotation: Annotation, search: BallSearch): ClassesAt {
  const { dimension, rank, vectorOf, vectors } = annotation;
  const { vertices, faces } = layer(complex, dimension);
  const star = stars(complex, dimension);
  const reducer = new ColumnReducer();
  const isHeld = new Uint8Array(layer(complex, 0).count);
  // Faces get their rows as they enter, which keeps the columns short.
  const rows = new Int32Array(layer(complex, dimension - 1).count);
  return function* (center, limit) {
    reducer.clear();
    isHeld.fill(0);
    rows.fill(-1);
    let rowCount = rank;
    for (const vertex of search.start(center).grow(limit)) {
      isHeld[vertex] = 1;
      for (const cell of listAt(star, vertex)) {
        if (!holdsAll(isHeld, vertices, cell)) continue;
        const column = [...vectors[vectorOf[cell]]];
        for (let i = faces.offsets[cell]; i < faces.offsets[cell + 1]; i++) {
          if (rows[faces.items[i]] < 0) rows[faces.items[i]] = rowCount++;
          column.push(rows[faces.items[i]]);
        }
        const pivot = reducer.add(sparseVector(column));
        if (pivot >= 0 && pivot < rank) yield [reducer.column(reducer.rank - 1), search.distance[vertex]];
      }
    }
  };
}

function holdsAll(isHeld: Uint8Array, { offsets, items }: Lists, cell: number): boolean {
  for (let i = offsets[cell]; i < offsets[cell + 1]; i++) if (!isHeld[items[i]]) return false;
  return true;
}

/** Horton's candidates: each loop of two shortest paths from a centre and one edge, with its length. */
export function loopsThrough(complex: CellComplex, { vectorOf, vectors }: Annotation, search: BallSearch): ClassesAt {
  const { offsets, targets, edges, lengths } = search.graph;
  const ends = layer(complex, 1).vertices.items;
  return function* (center, limit) {
    const paths = new Map<number, SparseVector>();
    for (const u of search.start(center).grow(limit / 2)) {
      const via = search.via[u];
      const path = via < 0 ? [] : addSparse(paths.get(ends[2 * via] ^ ends[2 * via + 1] ^ u)!, vectors[vectorOf[via]]);
      paths.set(u, path);
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const back = paths.get(targets[arc]);
        const loop = back ? addSparse(addSparse(path, back), vectors[vectorOf[edges[arc]]]) : [];
        if (loop.length > 0) yield [loop, search.distance[u] + (lengths?.[arc] ?? 1) + search.distance[targets[arc]]];
      }
    }
  };
}
