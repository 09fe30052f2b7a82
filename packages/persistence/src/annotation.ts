import { InputError, layer, type CellComplex, type Chain, type Lists, type WorkOptions } from "@hq/complex";
import {
  requireOptions,
  requireDimension,
  requireComplex,
  checkpoint,
  refuse,
  requireChain,
  requireCycle,
  cofaces,
  breadthFirstForest,
  transpose,
} from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer, sparseVector } from "@hq/z2-linalg/internal";
import { collapse } from "./collapse.js";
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
  const { componentCount: rank, componentOf: vectorOf, isInForest: forest } = breadthFirstForest(complex);
  const vectors = Array.from({ length: rank + 1 }, (_, id) => (id === 0 ? [] : [id - 1]));
  return { annotation: { dimension: 0, rank, vectorOf, vectors }, forest };
}

/** A layer whose cells have at most so many cofaces on average is mostly like a manifold's. */
const FEW_COFACES = 2.1;

/** The cells of the forest below get zero. */
function annotateLayer(complex: CellComplex, dimension: number, zeros: Uint8Array): Stage {
  const { count, faces } = layer(complex, dimension + 1);
  const isLast = dimension + 2 >= complex.cells.length;
  if (!isLast || faces.items.length > FEW_COFACES * zeros.length)
    return solve({ dimension, faces, cofaces: cofaces(complex, dimension), zeros, isLast });
  const forest = new Uint8Array(count);
  const core = collapse(faces, zeros, forest);
  const solved = solve({
    dimension,
    faces: core.faces,
    cofaces: transpose(core.faces, core.cells.length),
    zeros: new Uint8Array(core.cells.length),
    isLast,
  });
  const vectorOf = new Int32Array(zeros.length);
  core.cells.forEach((cell, place) => (vectorOf[cell] = solved.annotation.vectorOf[place]));
  core.above.forEach((cell, place) => (forest[cell] = solved.forest[place]));
  return { annotation: { ...solved.annotation, vectorOf }, forest };
}

/** The cells of a dimension as unknowns, and the cells above as equations: a boundary must sum to zero. */
interface Equations {
  readonly dimension: number;
  readonly faces: Lists;
  readonly cofaces: Lists;
  readonly zeros: Uint8Array;
  /** Whether there are no cells higher still. */
  readonly isLast: boolean;
}

/**
 * A cell above with one unknown face determines it. When none is left, an unknown cell opens a coordinate. The cells
 * above that determined nothing give relations.
 */
function solve(equations: Equations): Stage {
  const { dimension, zeros, isLast } = equations;
  const { offsets, items: faces } = equations.faces;
  const { offsets: upOffsets, items: ups } = equations.cofaces;
  const count = zeros.length;
  const aboveCount = offsets.length - 1;
  const pool = new VectorPool();
  const vectorOf = new Int32Array(count).fill(-1);
  const unknowns = new Int32Array(aboveCount);
  const forest = new Uint8Array(aboveCount);
  const ready = new Int32Array(aboveCount);
  let readyCount = 0;
  for (let c = 0; c < aboveCount; c++) unknowns[c] = offsets[c + 1] - offsets[c];

  const assign = (cell: number, id: number): void => {
    vectorOf[cell] = id;
    for (let i = upOffsets[cell]; i < upOffsets[cell + 1]; i++)
      if (--unknowns[ups[i]] === 1) ready[readyCount++] = ups[i];
  };
  for (let cell = 0; cell < count; cell++) if (zeros[cell]) assign(cell, 0);

  // First in, first out leaves a forest on which the next layer seldom sticks. Where there is none to stick on, last in,
  // first out is faster, since it stays in one place in memory.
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
  for (let c = 0; c < aboveCount; c++) {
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
