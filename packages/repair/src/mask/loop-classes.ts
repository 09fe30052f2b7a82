// The class of each loop in a draft, and which classes have gone.
import { indexOfPoint, latticeOf, range } from "@hq/complex/internal";
import { CutsBuilder, LINKS, type Cuts } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer, randomBits, sparseVector } from "@hq/z2-linalg/internal";
import { axisOf, pointOf, type Draft } from "./draft.js";

/** Cuts on the mask's own lattice, without the slot of each point, which takes a word a voxel. */
export type Annotation = Omit<Cuts, "slotOf">;

/** A loop of the input's optimal basis. */
export interface Handle {
  readonly size: number;
  readonly position: readonly number[];
  readonly edges: readonly number[];
}

/**
 * An annotation of the edges that the draft or its input has, modulo the classes that have gone.
 *
 * One matrix does all the algebra. It has a row for each handle, smallest first, and after those a row for each
 * coordinate of the annotation. A handle's column holds its own row and its vector, so reducing a vector rewrites it as
 * a sum of handles, as far as it is one. The column of a class that has gone holds only such a sum, and the largest handle
 * in it is the one that went.
 */
export class LoopClasses {
  /** The handles from this one on stay. */
  readonly firstKept: number;
  /** How many classes stay. */
  readonly keptRank: number;
  private readonly cuts: CutsBuilder;
  private readonly columns = new ColumnReducer();
  /** For each row, a random word. They are chosen so that the words of an unwanted class cancel. */
  private readonly keys: Int32Array;
  private readonly hashes: number[];

  /** The cuts are those of the draft as it stands. The first `smallCount` handles must go, and then others until `genus` loops are left. */
  constructor(
    draft: Draft,
    { rank, points, vectorOf, vectors }: Annotation,
    readonly handles: readonly Handle[],
    { smallCount, genus }: { smallCount: number; genus: number },
  ) {
    const { voxels } = draft;
    const lattice = latticeOf(voxels.mask);
    this.cuts = new CutsBuilder({ ...lattice, pointCount: voxels.count, strides: voxels.strides });
    for (const vector of vectors.slice(1)) this.cuts.pool.vectors.push(vector);
    for (let slot = 1; slot < points.length; slot++) {
      const point = voxels.at(indexOfPoint(lattice, points[slot]));
      for (let link = 1; link < LINKS; link += 2) {
        const id = vectorOf[LINKS * slot + link];
        if (vectors[id].length > 0) this.cuts.set(point, link, id);
      }
    }
    // A handle whose class depends on those before has gone with a cavity.
    let left = rank;
    let firstKept = 0;
    handles.forEach(({ edges }, handle) => {
      const isThere = this.columns.add([handle, ...this.rowsOf(this.classOf(edges))]) >= handles.length;
      if (handle >= smallCount && left <= genus) return;
      firstKept = handle + 1;
      if (isThere) left--;
    });
    this.firstKept = firstKept;
    this.keptRank = left;
    this.keys = this.drawKeys(rank);
    this.hashes = vectors.map((vector) => this.hashOf(vector));
  }

  /** A count that grows by one with each class that goes. */
  get mark(): number {
    return this.columns.rank;
  }

  /** The handles that have gone since a mark. */
  goneSince(mark: number): number[] {
    const pivots = Array.from(range(this.mark - mark), (i) => this.columns.pivot(mark + i));
    return pivots.filter((row) => row < this.handles.length);
  }

  /** Brings them back. */
  rollBack(mark: number): void {
    this.columns.clear(mark);
  }

  isKept(vector: SparseVector): boolean {
    return this.hashOf(vector) !== 0 || this.columns.reduce(this.rowsOf(vector)) >= this.firstKept;
  }

  /** Makes a class zero, unless it is one that stays. Tells whether it is zero now. */
  remove(vector: SparseVector): boolean {
    if (vector.length === 0) return true;
    if (this.isKept(vector)) return false;
    this.columns.add(this.rowsOf(vector));
    return true;
  }

  /** The dimension of what some vectors span, among the classes that have not gone. */
  rankOf(vectors: Iterable<SparseVector>): number {
    const { mark } = this;
    for (const vector of vectors) this.columns.add(this.rowsOf(vector));
    const rank = this.mark - mark;
    this.rollBack(mark);
    return rank;
  }

  vectorOf(edge: number): SparseVector {
    return this.cuts.pool.vectors[this.cuts.get(pointOf(edge), 2 * axisOf(edge) + 1)];
  }

  /** For an edge that a fill brings. An edge that is not there may hold anything. */
  setVector(edge: number, vector: SparseVector): void {
    if (vector.length === 0 && this.vectorOf(edge).length === 0) return;
    const id = this.cuts.pool.add(vector);
    this.hashes[id] = this.hashOf(vector);
    this.cuts.set(pointOf(edge), 2 * axisOf(edge) + 1, id);
  }

  classOf(edges: Iterable<number>): SparseVector {
    const ones: number[] = [];
    for (const edge of edges) for (const coordinate of this.vectorOf(edge)) ones.push(coordinate);
    return sparseVector(ones);
  }

  /** Round an unwanted loop these words cancel. Round any other they do so with probability 2^-32. */
  keptHash(point: number, link: number): number {
    return this.hashes[this.cuts.get(point, link)];
  }

  private rowsOf(vector: SparseVector): number[] {
    return vector.map((coordinate) => this.handles.length + coordinate);
  }

  private hashOf(vector: SparseVector): number {
    return vector.reduce((hash, coordinate) => hash ^ this.keys[this.handles.length + coordinate], 0);
  }

  /** A pivot's key is the sum of those above it in its column, so that each column hashes to zero. */
  private drawKeys(rank: number): Int32Array {
    const { columns } = this;
    const keys = new Int32Array(this.handles.length + rank).map(randomBits(2008)).fill(0, 0, this.firstKept);
    for (const k of range(columns.rank).sort((a, b) => columns.pivot(a) - columns.pivot(b))) {
      const above = columns.column(k).slice(0, -1);
      keys[columns.pivot(k)] = above.reduce((hash, row) => hash ^ keys[row], 0);
    }
    return keys;
  }
}
