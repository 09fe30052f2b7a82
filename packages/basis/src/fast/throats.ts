import { range, type EdgeGraph } from "@hq/complex/internal";
import { CenterQueue } from "./center-queue.js";
import { touchesSupport } from "./centers.js";
import { LoopProbe, type EdgeHashes } from "./loop-probe.js";

/** A vertex's surroundings count as far as this many edges, to tell a throat from the rim of a wide place. */
const SURROUNDINGS = 4;

/**
 * A few vertices that meet every open closed walk below a length. While there is such a walk, the vertex at which it is
 * most confined is taken out of the graph. The next walk then passes beside that one, so a throat is closed vertex by vertex.
 */
export function throatsOf(graph: EdgeGraph, vectors: EdgeHashes, length: number, report: () => void): number[] {
  const { offsets, targets, vertexCount } = graph;
  const lengths = graph.lengths!.slice();
  const annotated = range(vertexCount).filter((vertex) => touchesSupport(graph, vectors, vertex));
  const probe = new LoopProbe({ ...graph, lengths }, vectors, true, annotated);
  const queue = new CenterQueue(vertexCount);
  for (const vertex of annotated) queue.add(vertex, 0);
  const seen = new Int32Array(vertexCount);
  let visit = 0;
  const roomAround = (start: number, most: number): number => {
    const near = [start];
    seen[start] = ++visit;
    for (let step = 0, head = 0; step < SURROUNDINGS && near.length < most; step++) {
      for (const end = near.length; head < end; head++) {
        for (let arc = offsets[near[head]]; arc < offsets[near[head] + 1]; arc++) {
          if (lengths[arc] === Infinity || seen[targets[arc]] === visit) continue;
          seen[targets[arc]] = visit;
          near.push(targets[arc]);
        }
      }
    }
    return near.length;
  };
  const throats: number[] = [];
  while (queue.leastBound() < length / 2) {
    report();
    const reading = probe.run(queue.leastCenter);
    queue.raise(reading);
    if (reading.radius >= length / 2) continue;
    let [vertex, least] = [-1, Infinity];
    for (const each of probe.walk()) {
      const room = roomAround(each, least);
      if (room < least) [vertex, least] = [each, room];
    }
    throats.push(vertex);
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      lengths[arc] = Infinity;
      for (let back = offsets[targets[arc]]; back < offsets[targets[arc] + 1]; back++)
        if (targets[back] === vertex) lengths[back] = Infinity;
    }
  }
  return throats;
}
