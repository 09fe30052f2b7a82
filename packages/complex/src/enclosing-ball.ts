import type { BallSearch } from "./geodesic-ball.js";

/** The farthest of the marked vertices from a centre, or -1 if some lie in another component. */
export function farthest(search: BallSearch, center: number, marked: ReadonlySet<number>): number {
  search.start(center);
  for (let left = marked.size; ;) {
    const v = search.next();
    if (v < 0 || (marked.has(v) && --left === 0)) return v;
  }
}

/**
 * The smallest geodesic ball that holds some vertices. Its radius is Infinity if they span components.
 * Each round tries the centre with the least bound. Its farthest vertex then bounds every other centre.
 * `onRound` hears the least bound and the best radius, and may return true to stop early with the best ball so far.
 */
export function enclosingBall(
  search: BallSearch,
  vertices: Int32Array,
  onRound?: (lowerBound: number, radius: number) => boolean | void,
): { center: number; radius: number } {
  const marked = new Set(vertices);
  const { distance } = search;
  let best = { center: vertices[0], radius: Infinity };
  let far = farthest(search, best.center, marked);
  if (far < 0) return best;
  best.radius = distance[far];
  const centers = search.order.slice(0, search.size);
  const bounds = new Float64Array(centers.length);
  let count = centers.length;
  for (let radius = best.radius; ;) {
    for (let i = 0; i < count; i++)
      bounds[i] = Math.max(bounds[i], distance[centers[i]] <= radius ? radius - distance[centers[i]] : 0);
    search.start(far).grow(best.radius);
    let kept = 0;
    let least = 0;
    for (let i = 0; i < count; i++) {
      const bound = Math.max(bounds[i], distance[centers[i]]);
      if (bound >= best.radius) continue;
      centers[kept] = centers[i];
      bounds[kept] = bound;
      if (bound < bounds[least]) least = kept;
      kept++;
    }
    count = kept;
    if (count === 0 || onRound?.(bounds[least], best.radius) === true) return best;
    far = farthest(search, centers[least], marked);
    radius = distance[far];
    if (radius < best.radius) best = { center: centers[least], radius };
  }
}
