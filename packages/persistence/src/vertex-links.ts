import { layer, type CellComplex } from "@hq/complex";
import { edgeGraph, GrowingArray, stars, type EdgeGraph } from "@hq/complex/internal";

const IRREGULAR = -1;

/**
 * The corners of the triangles and quadrilaterals at each vertex, packed so that one pass over a few adjacent words
 * tells whether the vertex's link is connected. A vertex is packed when it is first asked for.
 */
export class VertexLinks {
  private readonly graph: EdgeGraph;
  /** Where each vertex's record starts, 0 if it has none yet, or IRREGULAR if it does not fit one. */
  private readonly starts: Int32Array;
  /** A record: the number of corners, then for each one the bits of its two arcs, and its far vertex or -1. */
  private readonly records = new GrowingArray(Int32Array);
  private readonly present = new Int32Array(512);

  constructor(private readonly complex: CellComplex) {
    this.graph = edgeGraph(complex, "hops");
    this.starts = new Int32Array(this.graph.vertexCount);
    this.records.push(0);
  }

  /**
   * Whether the part of a vertex's link that is present is connected, and has no edge between two marked vertices.
   * `states` is 2 epoch for a present vertex, one more if it is marked too, and less for any other.
   */
  isPlain(vertex: number, states: Int32Array, epoch: number): boolean {
    this.starts[vertex] ||= this.pack(vertex);
    const start = this.starts[vertex];
    if (start === IRREGULAR) return false;
    const { offsets, targets } = this.graph;
    const { present } = this;
    const records = this.records.data;
    let neighbours = 0;
    let marked = 0;
    for (let arc = offsets[vertex], end = offsets[vertex + 1], bit = 1; arc < end; arc++, bit <<= 1) {
      const state = states[targets[arc]] - 2 * epoch;
      if (state >= 0) neighbours |= bit;
      if (state > 0) marked |= bit;
    }
    let count = 0;
    for (let at = start + 1, end = at + 2 * records[start]; at < end; at += 2) {
      const arcs = records[at];
      if ((arcs & neighbours) !== arcs) continue;
      const far = records[at + 1];
      if (far < 0 ? (arcs & marked) === arcs : states[far] > 2 * epoch && (arcs & marked) !== 0) return false;
      if (far < 0 || states[far] >= 2 * epoch) present[count++] = arcs;
    }
    let reached = neighbours & -neighbours;
    for (let before = 0; reached !== before && reached !== neighbours;) {
      before = reached;
      for (let i = 0; i < count; i++) if (present[i] & reached) reached |= present[i];
    }
    return reached === neighbours;
  }

  private pack(vertex: number): number {
    const { offsets, targets } = this.graph;
    const { records } = this;
    const star = stars(this.complex, 2);
    const rings = layer(this.complex, 2).vertices;
    const [first, count] = [offsets[vertex], star.offsets[vertex + 1] - star.offsets[vertex]];
    if (offsets[vertex + 1] - first > 32 || count > this.present.length) return IRREGULAR;
    const start = records.length;
    records.push(count);
    for (let s = star.offsets[vertex]; s < star.offsets[vertex + 1]; s++) {
      const from = rings.offsets[star.items[s]];
      const size = rings.offsets[star.items[s] + 1] - from;
      if (size > 4) {
        records.length = start;
        return IRREGULAR;
      }
      let own = 0;
      while (rings.items[from + own] !== vertex) own++;
      const [next, previous] = [rings.items[from + ((own + 1) % size)], rings.items[from + ((own + size - 1) % size)]];
      let arcs = 0;
      for (let arc = first; arc < offsets[vertex + 1]; arc++)
        if (targets[arc] === next || targets[arc] === previous) arcs |= 1 << (arc - first);
      records.push(arcs);
      records.push(size === 4 ? rings.items[from + ((own + 2) % 4)] : -1);
    }
    return start;
  }
}
