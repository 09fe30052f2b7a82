import { boundary, chainOf, layer, type CellComplex, type CellLayer, type Chain, type Lists } from "@hq/complex";
import { GrowingArray, listAt, stars } from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import type { Annotation } from "./annotation.js";
import { VectorPool } from "./vector-pool.js";
import { VertexLinks } from "./vertex-links.js";

const UNKNOWN = -1;

/**
 * Tracks which classes a growing set of vertices carries, in any dimension d >= 1, with exact arithmetic.
 *
 * The set carries no class exactly if the annotation is a coboundary on it. So the sweep solves for a potential on the
 * (d-1)-cells whose sum around each d-cell is that cell's vector. Each new vertex's cells are paired off, a dimension at
 * a time: a cell with one unknown face determines it. A face left over becomes a variable, and a d-cell left over is an
 * equation. An equation that loses all its variables and is not zero is a class. Nearly all cells cost a few steps.
 *
 * In dimension 2 most vertices are plain: their link is connected, and all is zero around them. Their edges keep the
 * potential zero, so they are passed over. Their pairs are made only if a cycle is asked for.
 */
export class ClassSweep {
  private readonly layers: CellLayer[] = [];
  private readonly stars: Lists[] = [];
  /** For each dimension below d, each present cell's state: UNKNOWN, or in dimension d - 1 its potential in the pool. */
  private readonly states: Int32Array[] = [];
  /** 2 epoch for a present vertex, and one more if a cell at it has a potential that is not zero. */
  private readonly presence: Int32Array;
  private epoch = 1;
  private readonly added = new GrowingArray(Int32Array);
  private readonly links?: VertexLinks;
  /** Marks the vertices of the annotated cells. */
  private readonly annotated: Uint8Array;
  private hasAllPairs = true;
  /** The cells with a potential that is not zero. Between sweeps, all are zero. */
  private readonly charged = new GrowingArray(Int32Array);
  private readonly pool = new VectorPool();
  /** Coordinates below the annotation's rank are classes, and the rest are variables. */
  private readonly equations = new ColumnReducer();
  private readonly equationCells: number[] = [];
  private variables = 0;
  /** Pairs (face, d-cell that determined it), in order. */
  private readonly pairs: Int32Array;
  private pairCount = 0;
  private readonly fresh: number[][] = [[], []];
  private readonly waiting: number[] = [];
  /** A basis of the classes carried so far, in order of birth. */
  readonly classes: SparseVector[] = [];

  /** The annotation's vectors are read as the sweep goes, so they may change between sweeps. */
  constructor(
    private readonly complex: CellComplex,
    private readonly annotation: Annotation,
  ) {
    for (let k = 0; k <= annotation.dimension; k++) {
      this.layers.push(layer(complex, k));
      this.stars.push(stars(complex, k));
      if (k < annotation.dimension) this.states.push(new Int32Array(this.layers[k].count));
    }
    this.presence = new Int32Array(this.layers[0].count);
    this.annotated = new Uint8Array(this.layers[0].count);
    const { dimension, vectorOf } = annotation;
    if (dimension === 2) this.links = new VertexLinks(complex);
    for (let cell = 0; cell < vectorOf.length; cell++) {
      if (vectorOf[cell] !== 0) for (const v of listAt(this.layers[dimension].vertices, cell)) this.annotated[v] = 1;
    }
    this.pairs = new Int32Array(2 * this.layers[annotation.dimension - 1].count);
  }

  /** Empties the set. */
  reset(): void {
    if (++this.epoch === 2 ** 29) {
      this.presence.fill(0);
      this.epoch = 1;
    }
    for (const cell of this.charged.view()) this.states[this.annotation.dimension - 1][cell] = 0;
    this.added.length = this.charged.length = 0;
    this.hasAllPairs = true;
    this.pool.clear();
    this.equations.clear();
    this.equationCells.length = this.classes.length = this.variables = this.pairCount = 0;
  }

  /**
   * Adds a vertex with every cell that it completes, and returns whether that brought a new class.
   * Cycles will leave it by the edge `via`, if one is given.
   */
  add(vertex: number, via = -1): boolean {
    this.added.push(vertex);
    if (this.annotated[vertex] || !this.links?.isPlain(vertex, this.presence, this.epoch))
      return this.pairUp(vertex, via);
    this.presence[vertex] = 2 * this.epoch;
    this.hasAllPairs = false;
    return false;
  }

  private pairUp(vertex: number, via: number): boolean {
    const before = this.classes.length;
    this.presence[vertex] = 2 * this.epoch;
    this.states[0][vertex] = UNKNOWN;
    this.fresh[0][0] = vertex;
    let faceCount = 1;
    for (let k = 1; k <= this.annotation.dimension; k++) {
      const cellCount = this.collect(k, vertex, via);
      this.pairOff(k, cellCount, faceCount);
      faceCount = cellCount;
    }
    return this.classes.length > before;
  }

  /** Whether the set carries a class. */
  carries(target: SparseVector): boolean {
    return this.equations.reduce(target) < 0;
  }

  /** A cycle of a class within the set, which must carry it. */
  cycleOf(target: SparseVector): Chain {
    if (!this.hasAllPairs) {
      const vertices = this.added.view().slice();
      this.reset();
      for (const vertex of vertices) {
        this.added.push(vertex);
        this.pairUp(vertex, -1);
      }
    }
    if (!this.carries(target)) throw new RangeError("the set does not carry this class");
    const { dimension } = this.annotation;
    const { offsets, items } = this.layers[dimension].faces;
    const cells = this.equations.combination().map((k) => this.equationCells[k]);
    // Cancel the boundary with the cells that determined its faces, latest first. What is left has no boundary.
    const open = new Set(boundary(this.complex, chainOf(dimension, cells)).cells);
    for (let p = this.pairCount - 2; p >= 0 && open.size > 0; p -= 2) {
      if (!open.has(this.pairs[p])) continue;
      const cell = this.pairs[p + 1];
      cells.push(cell);
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) if (!open.delete(items[i])) open.add(items[i]);
    }
    return chainOf(dimension, cells);
  }

  /** Lists the k-cells that a vertex completes, and returns their number. */
  private collect(k: number, vertex: number, via: number): number {
    const { presence } = this;
    const present = 2 * this.epoch;
    const { offsets, items } = this.layers[k].vertices;
    const star = this.stars[k];
    const cells = this.fresh[k & 1];
    const states = k < this.states.length ? this.states[k] : undefined;
    let n = 0;
    for (let s = star.offsets[vertex], last = star.offsets[vertex + 1]; s < last; s++) {
      const cell = star.items[s];
      const end = offsets[cell + 1];
      let i = offsets[cell];
      while (i < end && presence[items[i]] >= present) i++;
      // A polygon that visits the vertex twice stands twice in its star.
      if (i < end || (n > 0 && cells[n - 1] === cell)) continue;
      cells[n++] = cell;
      if (states) states[cell] = UNKNOWN;
    }
    const place = k === 1 && via >= 0 ? cells.indexOf(via) : 0;
    if (place > 0 && place < n) [cells[0], cells[place]] = [via, cells[0]];
    return n;
  }

  private pairOff(k: number, cellCount: number, faceCount: number): void {
    const { offsets, items } = this.layers[k].faces;
    const { waiting } = this;
    const states = this.states[k - 1];
    const faces = this.fresh[(k - 1) & 1];
    const isTop = k === this.annotation.dimension;
    let source = this.fresh[k & 1];
    let left = cellCount;
    for (let next = 0; ;) {
      let kept = 0;
      for (let j = 0; j < left; j++) {
        const cell = source[j];
        let unknowns = 0;
        let unknown = 0;
        let any = 0;
        for (let i = offsets[cell], end = offsets[cell + 1]; i < end; i++) {
          const state = states[items[i]];
          if (state === UNKNOWN) {
            unknowns++;
            unknown = items[i];
          } else any |= state;
        }
        if (unknowns > 1) waiting[kept++] = cell;
        else if (isTop) this.solve(cell, unknowns === 1 ? unknown : -1, any !== 0);
        else if (unknowns === 1) states[unknown] = this.states[k][cell] = 0;
      }
      source = waiting;
      const stuck = kept === left || kept === 0;
      left = kept;
      if (!stuck) continue;
      while (next < faceCount && states[faces[next]] !== UNKNOWN) next++;
      if (next === faceCount) return;
      this.setPotential(k - 1, faces[next], isTop ? this.pool.add([this.annotation.rank + this.variables++]) : 0);
    }
  }

  private setPotential(k: number, cell: number, potential: number): void {
    this.states[k][cell] = potential;
    if (potential === 0) return;
    const { offsets, items } = this.layers[k].vertices;
    this.charged.push(cell);
    for (let i = offsets[cell]; i < offsets[cell + 1]; i++) this.presence[items[i]] |= 1;
  }

  /** Lets a d-cell determine its one unknown face, or takes it as an equation if it has none. */
  private solve(cell: number, unknown: number, hasPotential: boolean): void {
    const { pool, equations } = this;
    const { dimension, vectorOf, vectors, rank } = this.annotation;
    const states = this.states[dimension - 1];
    if (vectorOf[cell] !== 0) pool.include(pool.add(vectors[vectorOf[cell]]));
    if (hasPotential) {
      const { offsets, items } = this.layers[dimension].faces;
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) if (items[i] !== unknown) pool.include(states[items[i]]);
    }
    if (unknown >= 0) {
      this.setPotential(dimension - 1, unknown, pool.take());
      this.pairs[this.pairCount++] = unknown;
      this.pairs[this.pairCount++] = cell;
      return;
    }
    const equation = pool.takeVector();
    const pivot = equation.length === 0 ? -1 : equations.add(equation);
    if (pivot < 0) return;
    this.equationCells.push(cell);
    if (pivot < rank) this.classes.push(equations.column(equations.rank - 1));
  }
}
