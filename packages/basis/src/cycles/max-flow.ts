import { GrowingArray } from "@hq/complex/internal";

/** Those of a tetrahedron. */
const USUAL_ARCS = 4;

/** A flow network with undirected links, and for each node a supply from the source or a demand of the sink. */
export class FlowNetwork {
  /** Positive for a supply and negative for a demand. */
  readonly supply: Float64Array;
  /** Arcs come in opposite pairs 2i and 2i + 1, and a node's arcs form a linked list. */
  private readonly first: Int32Array;
  private readonly next: GrowingArray<Int32Array>;
  private readonly head: GrowingArray<Int32Array>;
  private readonly room: GrowingArray<Float64Array>;

  constructor(nodeCount: number) {
    this.supply = new Float64Array(nodeCount);
    this.first = new Int32Array(nodeCount).fill(-1);
    this.next = new GrowingArray(Int32Array, USUAL_ARCS * nodeCount);
    this.head = new GrowingArray(Int32Array, USUAL_ARCS * nodeCount);
    this.room = new GrowingArray(Float64Array, USUAL_ARCS * nodeCount);
  }

  link(u: number, v: number, capacity: number): void {
    this.addArc(u, v, capacity);
    this.addArc(v, u, capacity);
  }

  /** Marks the source's side of a minimum cut, by Dinic's method. Gives up, with undefined, once `stop` says so. */
  minimumCut(stop?: () => boolean): Uint8Array | undefined {
    const level = new Int32Array(this.supply.length);
    const queue = new Int32Array(level.length);
    while (this.layOut(level, queue)) {
      if (stop?.()) return undefined;
      this.pushBlockingFlow(level, queue);
    }
    return new Uint8Array(level.length).map((_, node) => +(level[node] >= 0));
  }

  private addArc(from: number, to: number, capacity: number): void {
    this.next.push(this.first[from]);
    this.first[from] = this.head.length;
    this.head.push(to);
    this.room.push(capacity);
  }

  /** Gives each node its distance from a supply, or -1. Returns whether a demand is in reach. */
  private layOut(level: Int32Array, queue: Int32Array): boolean {
    const { supply, first } = this;
    const [next, head, room] = [this.next.data, this.head.data, this.room.data];
    let tail = 0;
    let reached = false;
    level.fill(-1);
    for (let v = 0; v < level.length; v++) {
      if (supply[v] <= 0) continue;
      level[v] = 0;
      queue[tail++] = v;
    }
    for (let i = 0; i < tail; i++) {
      const u = queue[i];
      reached ||= supply[u] < 0;
      for (let arc = first[u]; arc >= 0; arc = next[arc]) {
        if (room[arc] > 0 && level[head[arc]] < 0) {
          level[head[arc]] = level[u] + 1;
          queue[tail++] = head[arc];
        }
      }
    }
    return reached;
  }

  private pushBlockingFlow(level: Int32Array, path: Int32Array): void {
    const { supply } = this;
    const [next, head, room] = [this.next.data, this.head.data, this.room.data];
    const current = this.first.slice();
    for (let start = 0; start < level.length; start++) {
      for (let u = start, depth = 0; supply[start] > 0;) {
        if (supply[u] < 0) {
          // Subtracting the least of these leaves an exact zero, so the flow ends in floating point too.
          let flow = Math.min(supply[start], -supply[u]);
          for (let i = 0; i < depth; i++) flow = Math.min(flow, room[path[i]]);
          for (let i = 0; i < depth; i++) {
            room[path[i]] -= flow;
            room[path[i] ^ 1] += flow;
          }
          supply[start] -= flow;
          supply[u] += flow;
          u = start;
          depth = 0;
          continue;
        }
        let arc = current[u];
        while (arc >= 0 && !(room[arc] > 0 && level[head[arc]] === level[u] + 1)) arc = next[arc];
        current[u] = arc;
        if (arc >= 0) {
          path[depth++] = arc;
          u = head[arc];
        } else if (depth === 0) break;
        else {
          level[u] = -1;
          u = head[path[--depth] ^ 1];
        }
      }
    }
  }
}
