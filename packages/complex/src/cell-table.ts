import type { CellLayer } from "./cell-complex.js";
import { sameRing } from "./cells.js";
import { ListsBuilder } from "./lists.js";

/** One to one. */
function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 15) ^ 0x1e3779b9, 0x2c1b3c6d);
  x = Math.imul(x ^ (x >>> 13), 0x297a2d39);
  return x ^ (x >>> 16);
}

/**
 * The cells of one dimension while a complex is built, found by their vertices in a flat hash table with chains.
 * A cell's bucket lies near a place that its least vertex picks, so that cells which are near in a file are near in
 * memory. If that crowds the buckets, as around a vertex of high degree, they are spread wider.
 */
export class CellTable {
  readonly vertices: ListsBuilder;
  readonly faces: ListsBuilder;
  /** One more than the first cell of each bucket, or 0. */
  private buckets!: Int32Array;
  /** For each cell, its hash and then one more than the next cell of its bucket. */
  private links!: Int32Array;
  private bucketsPerVertex = 1;
  private spread = 1;
  /** Falls with each step along a chain, and rises with each look-up. */
  private credit = 0;

  constructor(
    private readonly dimension: number,
    private readonly vertexCount: number,
    expected: number,
  ) {
    this.vertices = new ListsBuilder(expected, expected * (dimension + 1));
    this.faces = dimension === 1 ? this.vertices : new ListsBuilder(expected, expected * (dimension + 1));
    this.rebuild(1 << Math.ceil(Math.log2(expected + 16)));
  }

  get count(): number {
    return this.vertices.count;
  }

  /** The number of the cell on the first n of these vertices. A new cell is added, and its faces are then due. */
  intern(vertices: Int32Array, n: number): number {
    let hash = 0;
    let least = vertices[0];
    for (let i = 0; i < n; i++) {
      hash = (hash + scramble(vertices[i])) | 0;
      if (vertices[i] < least) least = vertices[i];
    }
    const { buckets, links } = this;
    const bucket = this.bucketOf(least, hash);
    if (this.credit < 1e6) this.credit += 4;
    for (let cell = buckets[bucket] - 1; cell >= 0; cell = links[2 * cell + 1] - 1, this.credit--) {
      if (links[2 * cell] === hash && this.matches(cell, vertices, n)) return cell;
    }
    for (let i = 0; i < n; i++) this.vertices.push(vertices[i]);
    return this.append(bucket, hash);
  }

  /** `intern` for an edge, which most look-ups are for. The hash and one end decide, since they fix the other end. */
  internEdge(u: number, v: number): number {
    const hash = (scramble(u) + scramble(v)) | 0;
    const { buckets, links } = this;
    const { items } = this.vertices;
    const bucket = this.bucketOf(Math.min(u, v), hash);
    if (this.credit < 1e6) this.credit += 4;
    for (let cell = buckets[bucket] - 1; cell >= 0; cell = links[2 * cell + 1] - 1, this.credit--) {
      if (links[2 * cell] === hash && (items[2 * cell] === u || items[2 * cell + 1] === u)) return cell;
    }
    this.vertices.push(u);
    this.vertices.push(v);
    return this.append(bucket, hash);
  }

  /** Ends the cell whose vertices were just pushed. */
  private append(bucket: number, hash: number): number {
    const { buckets, links } = this;
    const cell = this.vertices.close();
    links[2 * cell] = hash;
    links[2 * cell + 1] = buckets[bucket];
    buckets[bucket] = cell + 1;
    if (cell + 1 === buckets.length) this.rebuild(2 * buckets.length);
    else if (this.credit < -1e5 && this.spread < buckets.length) {
      this.spread = Math.min(2 ** 30, 64 * this.spread);
      this.rebuild(buckets.length);
    }
    return cell;
  }

  build(): CellLayer {
    const vertices = this.vertices.build();
    return { count: this.count, vertices, faces: this.dimension === 1 ? vertices : this.faces.build() };
  }

  private matches(cell: number, vertices: Int32Array, n: number): boolean {
    const { offsets, items } = this.vertices;
    const start = offsets[cell];
    if (offsets[cell + 1] - start !== n) return false;
    if (this.dimension === 2 && n > 3) return sameRing(items, start, vertices, n);
    for (let i = 0; i < n; i++) {
      let j = 0;
      while (j < n && items[start + j] !== vertices[i]) j++;
      if (j === n) return false;
    }
    return true;
  }

  private bucketOf(least: number, hash: number): number {
    return (Math.imul(least, this.bucketsPerVertex) + (hash & (this.spread - 1))) & (this.buckets.length - 1);
  }

  private rebuild(size: number): void {
    const old = this.links;
    const links = new Int32Array(2 * size);
    this.links = links;
    const { offsets, items } = this.vertices;
    this.buckets = new Int32Array(size);
    this.bucketsPerVertex = Math.max(1, Math.floor(size / this.vertexCount));
    this.spread = Math.max(this.spread, 4 << Math.floor(Math.log2(this.bucketsPerVertex)));
    this.credit = 0;
    for (let cell = 0; cell < this.count; cell++) {
      let least = items[offsets[cell]];
      for (let i = offsets[cell] + 1; i < offsets[cell + 1]; i++) least = Math.min(least, items[i]);
      links[2 * cell] = old[2 * cell];
      const bucket = this.bucketOf(least, links[2 * cell]);
      links[2 * cell + 1] = this.buckets[bucket];
      this.buckets[bucket] = cell + 1;
    }
  }
}
