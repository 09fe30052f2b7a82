import { InputError, layer, type CellComplex, type Chain, type WorkOptions } from "@hq/complex";
import {
  requireOptions,
  requireDimension,
  requireComplex,
  checkpoint,
  refuse,
  requireChain,
  requireCycle,
  cofaces,
  edgeGraph,
} from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer, sparseVector } from "@hq/z2-linalg/internal";
import { VectorPool } from "./vector-pool.js";

/**
 * A vector for each cell of one dimension, such that the sum over a cycle is the cycle's homology class
 * (Busaryev, Cabello, Chen, Dey and Wang, arXiv 1107.3793). Each coordinate, read over all cells, is a cocycle.
 */
export interface Annotation {
  readonly dimension: number;
  /** The number of coordinates: the Betti number. */
  readonly rank: number;
  /** Cell c has the vector vectors[vectorOf[c]]. vectors[0] is zero. */
  readonly vectorOf: Int32Array;
  readonly vectors: readonly SparseVector[];
  /** The complex that it is of, against which `classOf` checks that a chain is closed. */
  readonly complex?: CellComplex;
}

interface Stage {
  readonly annotation: Annotation;
  /** Marks cells one dimension up whose boundaries are a basis of all boundaries: a spanning forest, in any dimension. */
  readonly forest: Uint8Array;
}

const stagesOf = new WeakMap<CellComplex, Stage[]>();

/** The annotation of a dimension. Computed once for each complex. */
export function annotate(complex: CellComplex, dimension: number, options: WorkOptions = {}): Annotation {
  requireComplex(complex);
  requireDimension(dimension);
  requireOptions(options);
  if (complex.truncated && dimension >= complex.cells.length - 1) {
    throw new InputError(
      `this complex was built for homology up to dimension ${complex.cells.length - 2}, not ${dimension}`,
    );
  }
  if (dimension >= complex.cells.length) return { dimension, rank: 0, vectorOf: new Int32Array(0), vectors: [[]] };
  const stages = stagesOf.get(complex) ?? [];
  stagesOf.set(complex, stages);
  for (let d = stages.length; d <= dimension; d++) {
    checkpoint(options, "annotating", d, dimension + 1);
    const { annotation, forest } =
      d === 0 ? annotateVertices(complex) : annotateLayer(complex, d, stages[d - 1].forest);
    stages.push({ annotation: { ...annotation, complex }, forest });
  }

  return stages[dimension].annotation;
}

/** The class of a cycle, in the annotation's coordinates. It is empty exactly if the cycle bounds. */
export function classOf(annotation: Annotation, cycle: Chain): SparseVector {
  if (!(annotation?.vectorOf instanceof Int32Array) || !Array.isArray(annotation.vectors?.[0]))
    refuse("the annotation", "what annotate gave", annotation);
  if (annotation.complex) requireCycle(annotation.complex, cycle);
  else requireChain(cycle);
  if (cycle.dimension !== annotation.dimension)
    throw new InputError(`the annotation is of dimension ${annotation.dimension}, and the cycle of ${cycle.dimension}`);
  const { vectorOf, vectors } = annotation;
  const ones: number[] = [];
  for (const cell of cycle.cells) for (const coordinate of vectors[vectorOf[cell]]) ones.push(coordinate);
  return sparseVector(ones);
}

/** One coordinate for each component. The forest is breadth-first, which keeps the cocycles of dimension 1 short. */
function annotateVertices(complex: CellComplex): Stage {
  const { vertexCount, offsets, targets, edges } = edgeGraph(complex, "hops");
  const vectors: SparseVector[] = [[]];
  const vectorOf = new Int32Array(vertexCount);
  const forest = new Uint8Array(edges.length / 2);
  const queue = new Int32Array(vertexCount);
  for (let root = 0, head = 0, tail = 0; root < vertexCount; root++) {
    if (vectorOf[root] !== 0) continue;
    const id = vectors.length;
    vectors.push([id - 1]);
    vectorOf[root] = id;
    queue[tail++] = root;
    for (; head < tail; head++) {
      for (let arc = offsets[queue[head]], end = offsets[queue[head] + 1]; arc < end; arc++) {
        if (vectorOf[targets[arc]] !== 0) continue;
        vectorOf[targets[arc]] = id;
        queue[tail++] = targets[arc];
        forest[edges[arc]] = 1;
      }
    }
  }
  return { annotation: { dimension: 0, rank: vectors.length - 1, vectorOf, vectors }, forest };
}

/**
 * The forest's cells get zero. A cell above with one unknown face determines it, since a boundary must sum to zero.
 * When none is left, an unknown cell opens a coordinate. The cells above that determined nothing give relations.
 */
function annotateLayer(complex: CellComplex, dimension: number, zeros: Uint8Array): Stage {
  const { count } = layer(complex, dimension);
  const above = layer(complex, dimension + 1);
  const { offsets, items: faces } = above.faces;
  const { offsets: upOffsets, items: ups } = cofaces(complex, dimension);
  const pool = new VectorPool();
  const vectorOf = new Int32Array(count).fill(-1);
  const unknowns = new Int32Array(above.count);
  const forest = new Uint8Array(above.count);
  const ready = new Int32Array(above.count);
  let readyCount = 0;
  for (let c = 0; c < above.count; c++) unknowns[c] = offsets[c + 1] - offsets[c];

  const assign = (cell: number, id: number): void => {
    vectorOf[cell] = id;
    for (let i = upOffsets[cell]; i < upOffsets[cell + 1]; i++)
      if (--unknowns[ups[i]] === 1) ready[readyCount++] = ups[i];
  };
  for (let cell = 0; cell < count; cell++) if (zeros[cell]) assign(cell, 0);

  // First in, first out leaves a forest on which the next layer seldom sticks. Where there is none to stick on, last in,
  // first out is faster, since it stays in one place in memory.
  const isLast = dimension + 2 >= complex.cells.length;
  let opened = 0;
  for (let head = 0, next = 0; ;) {
    while (head < readyCount) {
      const c = ready[isLast ? --readyCount : head++];
      if (unknowns[c] !== 1) continue;
      let unknown = 0;
      for (let i = offsets[c]; i < offsets[c + 1]; i++) {
        if (vectorOf[faces[i]] < 0) unknown = faces[i];
        else pool.include(vectorOf[faces[i]]);
      }
      forest[c] = 1;
      assign(unknown, pool.take());
    }
    while (next < count && vectorOf[next] >= 0) next++;
    if (next === count) break;
    assign(next, pool.add([opened++]));
  }

  const relations = new ColumnReducer();
  for (let c = 0; c < above.count; c++) {
    if (forest[c]) continue;
    for (let i = offsets[c]; i < offsets[c + 1]; i++) pool.include(vectorOf[faces[i]]);
    const relation = pool.takeVector();
    if (relation.length > 0 && relations.add(relation) >= 0) forest[c] = 1;
  }
  const vectors = relations.rank === 0 ? pool.vectors : divide(pool.vectors, vectorOf, relations, opened);
  return { annotation: { dimension, rank: opened - relations.rank, vectorOf, vectors }, forest };
}

/** Rewrites the vectors in the coordinates that are no relation's pivot, and renumbers `vectorOf` to match. */
export function divide(
  vectors: SparseVector[],
  vectorOf: Int32Array,
  relations: ColumnReducer,
  opened: number,
): SparseVector[] {
  const definitions = new Array<number[] | undefined>(opened);
  for (let k = 0; k < relations.rank; k++) {
    const relation = relations.column(k);
    definitions[relation.pop()!] = relation;
  }
  const images: SparseVector[] = [];
  const imageOf = (vector: SparseVector): SparseVector =>
    vector.length === 1 ? images[vector[0]] : sparseVector(vector.flatMap((coordinate) => images[coordinate]));
  for (let coordinate = 0, free = 0; coordinate < opened; coordinate++) {
    const definition = definitions[coordinate];
    images.push(definition ? imageOf(definition) : [free++]);
  }
  const divided = new VectorPool();
  const renumbered = vectors.map((vector) => divided.add(imageOf(vector)));
  for (let cell = 0; cell < vectorOf.length; cell++) vectorOf[cell] = renumbered[vectorOf[cell]];
  return divided.vectors;
}
