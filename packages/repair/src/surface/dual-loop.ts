import { MinHeap } from "@hq/complex/internal";
import type { HalfEdges } from "./half-edges.js";
import { lengthOf } from "./handle-search.js";

/**
 * The other loop of a handle: a short one that crosses a given loop once. If the given one goes round the neck, this one
 * goes round the tunnel. It leaves the loop on the left, comes back on the right, and closes along it.
 */
export function dualLoop(mesh: HalfEdges, loop: readonly number[], isEuclidean: boolean): number[] | undefined {
  const places = new Map(loop.map((halfEdge, i) => [mesh.from[halfEdge], i]));
  // Clockwise from the loop's own edge come those on its right, then the edge back along it, and then those on its left.
  const leftward = new Set(
    loop.flatMap((halfEdge, i) => {
      const fan = mesh.fan(halfEdge);
      return fan.slice(fan.indexOf(mesh.twin[loop.at(i - 1)!]) + 1);
    }),
  );
  const onLoop = new Set(loop.flatMap((halfEdge) => [halfEdge, mesh.twin[halfEdge]]));
  const arrivals = new Map<number, number>();
  const frontier = new MinHeap();
  const offer = (halfEdge: number, distance: number): void =>
    frontier.push(distance + lengthOf(mesh, [halfEdge], isEuclidean), halfEdge);
  for (const halfEdge of leftward) offer(halfEdge, 0);
  while (frontier.size > 0) {
    const distance = frontier.leastKey;
    const last = frontier.pop();
    const vertex = mesh.to(last);
    if (!places.has(vertex)) {
      if (arrivals.has(vertex)) continue;
      arrivals.set(vertex, last);
      for (const halfEdge of mesh.fan(mesh.leaving[vertex]))
        if (!arrivals.has(mesh.to(halfEdge))) offer(halfEdge, distance);
    } else if (!leftward.has(mesh.twin[last]) && !onLoop.has(last)) {
      const path = [last];
      while (!places.has(mesh.from[path.at(-1)!])) path.push(arrivals.get(mesh.from[path.at(-1)!])!);
      const [end, start] = [vertex, mesh.from[path.at(-1)!]].map((each) => places.get(each)!);
      const turned = [...loop.slice(end), ...loop.slice(0, end)];
      const ahead = (start - end + loop.length) % loop.length;
      const back = turned
        .slice(ahead)
        .map((halfEdge) => mesh.twin[halfEdge])
        .reverse();
      return [...path.reverse(), ...(ahead <= back.length ? turned.slice(0, ahead) : back)];
    }
  }
  return undefined;
}
