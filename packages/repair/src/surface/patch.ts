// Closing a gap with the patch that crosses the fewest faces.
import { areaVector, mean, minus, norm, plus, unit, ZERO, type Vector } from "../vectors.js";
import { clash, type Triangle } from "./crossing.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import type { Obstacles } from "./obstacles.js";
import { isFlat, triangulate, type Rim } from "./triangulation.js";

/** Triangles by the places of the rim's corners. The place after the last is the apex. */
interface Patch {
  readonly triangles: readonly number[][];
  readonly apex?: Vector;
}

/** How often a triangulation is tried again without the triangles that crossed something. */
const RETRIES = 4;
/** The heights of the cones that are tried, as shares of the rim's radius. */
const HEIGHTS = [0, 0.1, -0.1, 0.3, -0.3, 0.8, -0.8];

/** The best patch that was found for a gap. */
export interface Plan extends Patch {
  readonly placed: readonly Triangle[];
  /** How many faces it crosses, and how many of its triangles are flat. */
  readonly faults: number;
}

/** `planned` are triangles that are not in the mesh yet, but must not be crossed either. */
export function planPatch(mesh: HalfEdges, obstacles: Obstacles, gap: number, planned: readonly Triangle[] = []): Plan {
  const ring = mesh.ring(mesh.first[gap]);
  const vertices = ring.map((halfEdge) => mesh.from[halfEdge]);
  const neighbours = vertices.map((vertex) => mesh.neighbours(vertex));
  const rim: Rim = {
    points: vertices.map((vertex) => mesh.position(vertex)),
    beyond: ring.map((halfEdge) =>
      mesh.isReal(mesh.twin[halfEdge]) ? mesh.normal(mesh.face[mesh.twin[halfEdge]]) : ZERO,
    ),
    isJoined: (i, j) => vertices[i] === vertices[j] || neighbours[i].includes(vertices[j]),
  };
  const place = (corners: readonly number[], apex?: Vector): Triangle => ({
    vertices: corners.map((corner) => vertices[corner] ?? -1 - gap),
    points: corners.map((corner) => rim.points[corner] ?? apex),
  });
  const shunned = new Set<string>();
  function* patches(): Generator<Patch> {
    for (let attempt = 0; attempt <= Math.min(RETRIES, ring.length - 3); attempt++) {
      const triangles = triangulate(rim, attempt > 0 ? shunned : undefined);
      if (triangles) yield { triangles };
    }
    for (const { triangles, apex } of conesOver(rim))
      yield { triangles, apex: mesh.isSingle ? apex!.map(Math.fround) : apex };
  }
  let best = { faults: Infinity } as Plan;
  for (const patch of patches()) {
    const placed = patch.triangles.map((corners) => place(corners, patch.apex));
    const others = [...placed, ...planned];
    let faults = 0;
    for (const [i, triangle] of placed.entries()) {
      if (faults >= best.faults && patch.apex) break;
      const own = obstacles.crossings(triangle) + Number(isFlat(triangle.points)) + ownCrossings(triangle, others);
      if (own > 0) shunned.add(String(patch.triangles[i]));
      faults += own;
    }
    if (faults < best.faults) best = { ...patch, placed, faults };
    if (faults === 0) break;
  }
  return best;
}

function ownCrossings(triangle: Triangle, patch: readonly Triangle[]): number {
  return patch.reduce((sum, other) => sum + (other === triangle ? 0 : clash(triangle, other)), 0);
}

/** A cone adds a vertex, so it repeats no edge, and can stand clear of a flat sheet that it closes. */
function conesOver({ points }: Rim): Patch[] {
  const { length } = points;
  const centre = mean(points);
  const radius = points.reduce((sum, point) => sum + norm(minus(point, centre)), 0) / length;
  const normal = unit(areaVector(points));
  const triangles = points.map((_, i) => [i, (i + 1) % length, length]);
  return HEIGHTS.map((height) => ({ triangles, apex: plus(centre, normal, height * radius) }));
}

/** Closes a gap, and returns the number of its new faces. The rim's hashes must sum to zero. */
export function attach(mesh: HalfEdges, gap: number, { triangles, apex }: Patch): number {
  const ring = mesh.ring(mesh.first[gap]);
  const { length } = ring;
  const vertices = ring.map((halfEdge) => mesh.from[halfEdge]);
  if (apex) {
    vertices.push(mesh.copyVertex(vertices[0]));
    mesh.move(vertices[length], apex);
  }
  // A new edge's hash is that of the way along the rim between its ends.
  const sums = [0];
  for (const halfEdge of ring) sums.push(sums.at(-1)! ^ mesh.hash[halfEdge]);
  const unpaired = new Map<number, number>();
  const halfEdgeFor = (i: number, j: number): number => {
    if (i < length && j === (i + 1) % length) return ring[i];
    const halfEdge = mesh.addHalfEdge(vertices[i], ring[i % length]);
    const twin = unpaired.get(j * (length + 1) + i);
    if (twin === undefined) unpaired.set(i * (length + 1) + j, halfEdge);
    else mesh.pair(halfEdge, twin, sums[i] ^ sums[j]);
    if (i === length) mesh.leaving[vertices[i]] = halfEdge;
    return halfEdge;
  };
  mesh.kind[gap] = FACE.none;
  for (const [i, j, k] of triangles) mesh.setFace([halfEdgeFor(i, j), halfEdgeFor(j, k), halfEdgeFor(k, i)], FACE.real);
  return triangles.length;
}
