import type { Pairs } from "@hq/complex";
import { edgeLayer, inputError, option, transpose } from "@hq/complex/internal";
import { sortedOrder } from "../sorted-order.js";

const ABSENT = 0x7fffffff;

/**
 * The cliques of a graph in filtration order, without listing them.
 *
 * Edges are ranked by length. A simplex is its longest edge and its other vertices, each written as its place among
 * the neighbours of that edge's first end. Its key has the edge's rank as leading digit, then those places from highest
 * to lowest. Keys of one dimension are exact doubles, and their order is the filtration's.
 */
export class FlagComplex {
  readonly edgeCount: number;
  /** By rank. */
  readonly ends: Int32Array;
  readonly lengths: Float64Array;
  readonly base: number;
  /** The neighbours of v, in increasing order, and their edges' ranks, are at offsets[v] .. offsets[v + 1]. */
  private readonly offsets: Int32Array;
  private readonly ranks: Int32Array;
  /** A dense graph has none: every vertex is then its own place, and the rank of a missing edge is ABSENT. */
  private readonly neighbours?: Int32Array;
  /** The simplex in hand: its edge's ends, then its other vertices. */
  private readonly vertices: Int32Array;
  private readonly digits: Int32Array;

  constructor(
    readonly vertexCount: number,
    pairs: Pairs,
    maxDimension: number,
  ) {
    const n = vertexCount;
    const order = sortedOrder(pairs.lengths);
    const m = order.length;
    this.edgeCount = m;
    const ends = new Int32Array(2 * m);
    this.ends = ends;
    this.lengths = new Float64Array(m);
    for (let rank = 0; rank < m; rank++) {
      ends[2 * rank] = pairs.ends[2 * order[rank]];
      ends[2 * rank + 1] = pairs.ends[2 * order[rank] + 1];
      this.lengths[rank] = pairs.lengths[order[rank]];
    }
    const fits = (base: number): boolean => m * base ** maxDimension < Number.MAX_SAFE_INTEGER;
    if (n * n < 40 * m && n <= 2 ** 14 && fits(n)) {
      this.base = n;
      this.offsets = Int32Array.from({ length: n + 1 }, (_, v) => v * n);
      this.ranks = new Int32Array(n * n).fill(ABSENT);
      for (let rank = 0; rank < m; rank++)
        this.ranks[ends[2 * rank] * n + ends[2 * rank + 1]] = this.ranks[ends[2 * rank + 1] * n + ends[2 * rank]] =
          rank;
    } else {
      const { offsets, items } = transpose(edgeLayer(ends).vertices, n);
      const next = offsets.slice();
      [this.offsets, this.ranks, this.neighbours] = [offsets, new Int32Array(2 * m), new Int32Array(2 * m)];
      for (let v = 0; v < n; v++) {
        for (let i = offsets[v]; i < offsets[v + 1]; i++) {
          const at = next[ends[2 * items[i]] ^ ends[2 * items[i] + 1] ^ v]++;
          this.neighbours[at] = v;
          this.ranks[at] = items[i];
        }
      }
      this.base = offsets.reduce((most, end, v) => (v > 0 ? Math.max(most, end - offsets[v - 1]) : most), 1);
      if (!fits(this.base))
        throw inputError(
          "too-large",
        )`there are too many simplices to number in dimension ${maxDimension + 1}; give a smaller ${option("threshold")} or a lower ${option("maxDimension")}`;
    }
    this.vertices = new Int32Array(maxDimension + 3);
    this.digits = new Int32Array(maxDimension + 3);
  }

  /** The rank of a simplex's longest edge. */
  edgeOf(key: number, dimension: number): number {
    for (let i = 1; i < dimension; i++) key = (key - (key % this.base)) / this.base;
    return key;
  }

  verticesOf(key: number, dimension: number): number[] {
    this.load(key, dimension);
    return Array.from(this.vertices.subarray(0, dimension + 1));
  }

  /** Writes the places of the vertices that are nearer than its length to both ends of an edge. Returns their number. */
  lens(edge: number, places: Int32Array): number {
    this.load(edge, 1);
    let count = 0;
    let place = this.nextApex(edge, 1, 0, this.base);
    while (place >= 0) {
      places[count++] = place;
      place = this.nextApex(edge, 1, place + 1, this.base);
    }
    return count;
  }

  /** Whether the vertices at two places of an edge are joined by a shorter edge. */
  joined(edge: number, a: number, b: number): boolean {
    const u = this.ends[2 * edge];
    return this.rank(this.neighbourAt(u, a), this.neighbourAt(u, b)) < edge;
  }

  /** Whether a vertex at a place below `before` makes a coface of a simplex with the same longest edge. */
  hasApex(key: number, dimension: number, before: number): boolean {
    return this.nextApex(this.load(key, dimension), dimension, 0, before) >= 0;
  }

  /** Visits the key of each coface whose longest edge has a rank from `from` up to `to`. */
  cofaces(key: number, dimension: number, from: number, to: number, visit: (key: number) => void): void {
    const edge = this.load(key, dimension);
    if (edge >= to) return;
    const { vertices, ranks, neighbours } = this;
    const start = this.offsets[vertices[0]];
    const degree = this.offsets[vertices[0] + 1] - start;
    for (let place = 0; place < degree; place++) {
      let longest = ranks[start + place];
      if (longest >= to) continue;
      const apex = neighbours ? neighbours[start + place] : place;
      for (let i = 1; i <= dimension && longest < to; i++) longest = Math.max(longest, this.rank(vertices[i], apex));
      if (longest < edge) longest = edge;
      if (longest < from || longest >= to) continue;
      vertices[dimension + 1] = apex;
      visit(this.encode(longest, dimension + 1));
    }
  }

  private neighbourAt(v: number, place: number): number {
    return this.neighbours ? this.neighbours[this.offsets[v] + place] : place;
  }

  /** The place of w among the neighbours of v, or -1. */
  private placeOf(v: number, w: number): number {
    const { neighbours, offsets } = this;
    if (!neighbours) return w;
    for (let low = offsets[v], high = offsets[v + 1]; low < high;) {
      const middle = (low + high) >> 1;
      if (neighbours[middle] === w) return middle - offsets[v];
      if (neighbours[middle] < w) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  private rank(v: number, w: number): number {
    const place = this.placeOf(v, w);
    return place < 0 ? ABSENT : this.ranks[this.offsets[v] + place];
  }

  /** Takes a simplex in hand, and returns its edge. */
  private load(key: number, dimension: number): number {
    const { vertices, base } = this;
    for (let i = dimension; i > 1; i--) {
      vertices[i] = key % base;
      key = (key - vertices[i]) / base;
    }
    vertices[0] = this.ends[2 * key];
    vertices[1] = this.ends[2 * key + 1];
    for (let i = 2; i <= dimension; i++) vertices[i] = this.neighbourAt(vertices[0], vertices[i]);
    return key;
  }

  /** The key of the simplex in hand, given its longest edge. */
  private encode(edge: number, dimension: number): number {
    const { vertices, digits } = this;
    const u = this.ends[2 * edge];
    const v = this.ends[2 * edge + 1];
    let count = 0;
    for (let i = 0; i <= dimension; i++) {
      if (vertices[i] === u || vertices[i] === v) continue;
      const place = this.placeOf(u, vertices[i]);
      let at = count++;
      for (; at > 0 && digits[at - 1] < place; at--) digits[at] = digits[at - 1];
      digits[at] = place;
    }
    let key = edge;
    for (let i = 0; i < count; i++) key = key * this.base + digits[i];
    return key;
  }

  /** The first place in a range whose vertex is nearer than `edge` to all of the simplex in hand, or -1. */
  private nextApex(edge: number, dimension: number, from: number, before: number): number {
    const { vertices, ranks } = this;
    const start = this.offsets[vertices[0]];
    const end = Math.min(before, this.offsets[vertices[0] + 1] - start);
    for (let place = from; place < end; place++) {
      if (ranks[start + place] >= edge) continue;
      const apex = this.neighbourAt(vertices[0], place);
      let i = 1;
      while (i <= dimension && this.rank(vertices[i], apex) < edge) i++;
      if (i > dimension) return place;
    }
    return -1;
  }
}
