import { firstAbove, gathered } from "@hq/complex/internal";
import type { SourceWalks } from "./source-walks.js";

/**
 * A bound for each vertex of the corridor that `walks` last found, nearest first. If a smallest ball is below `limit` and
 * its walk meets that source, then one centre of such a ball has a bound of at most its radius. See lemma 7 of docs/search.md.
 */
export function radiusBounds(walks: SourceWalks, corridor: Int32Array, limit: number): Float64Array {
  const { offsets, targets } = walks.graph;
  const { out, back } = walks;
  const outs = gathered(out, corridor);
  const branch = walks.branches();
  const bounds = new Float64Array(corridor.length).fill(Infinity);
  // The edge from u to v closes the ball. Its centre p reaches u through the source, and v the other way round.
  for (let i = 0; i < corridor.length && outs[i] < limit; i++) {
    const u = corridor[i];
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = targets[arc];
      if (!walks.holds(v)) continue;
      const disagrees = walks.disagrees(u, arc);
      const pastCenter = disagrees ? out[v] : back[v];
      const pastEdge = disagrees ? back[v] : out[v];
      if (pastCenter + out[u] >= 2 * limit) continue;
      for (
        let place = firstAbove(outs, pastCenter - limit);
        place < outs.length && outs[place] + out[u] < limit;
        place++
      ) {
        const p = corridor[place];
        if (branch[p] >= 0 && branch[p] === branch[u]) continue;
        const bound = Math.max(out[p] + out[u], pastCenter - out[p], back[p] - pastEdge);
        if (bound < bounds[place]) bounds[place] = bound;
      }
    }
  }
  return bounds;
}
