// Closing a rim with the patch that crosses the fewest faces.
import { dot, mean, minus, norm, plus, unit, ZERO, type Vector } from "@hq/complex/internal";
import { areaVector } from "../places.js";
import { TriangleTree } from "../space/box-tree.js";
import { crossingPairs } from "../space/crossing-pairs.js";
import { faired } from "./fairing.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import type { Confinement } from "./moving.js";
import type { FaceIndex } from "./face-index.js";
import { refined } from "./refinement.js";
import { isFlat, triangulate, type Rim } from "./triangulation.js";

/** Triangles by the places of the rim's corners. The places after the last are those of its own inner points. */
interface Patch {
  readonly triangles: readonly number[][];
  readonly inner?: readonly Vector[];
}

/** How often a triangulation is tried again without the triangles that crossed something. */
const RETRIES = 4;
/** A triangle's crossings are counted up to this. */
const MOST_COUNTED = 16;
/** The heights of the cones that are tried, as shares of the rim's radius. */
const HEIGHTS = [0, 0.1, -0.1, 0.3, -0.3, 0.8, -0.8];
/** A rim of fewer edges is not faired. */
const LEAST_FAIRED = 6;
/** A surface that meets its lid at a smaller cosine than this ends in an edge there, as a cut pipe does, and gets that lid. */
const SHARP = 0.25;
/** One that meets it at a greater cosine than this is flat. */
const LEVEL = 1 - 1e-6;

/** The best patch that was found for a rim. */
export interface Plan extends Patch {
  /** Where its places lie. */
  readonly points: readonly Vector[];
  /** How many faces it crosses, and how many of its triangles are flat. */
  readonly faults: number;
}

export interface PlanOptions {
  /** A patch that is not in the mesh yet, but must not be crossed either. */
  readonly planned?: Plan;
  /** Where a cone's apex may go from the middle of the rim. */
  readonly confine: Confinement;
  /** Whether a patch that follows the surface is tried before the taut ones. */
  readonly isFaired?: boolean;
  /** Patches with this many faults or more are of no use. */
  readonly limit?: number;
}

/** `ring` has the half-edges that the patch will take over, in order. Without any patch, the faults are infinite. */
export function planPatch(mesh: HalfEdges, faceIndex: FaceIndex, ring: readonly number[], options: PlanOptions): Plan {
  const { planned, confine, isFaired, limit = Infinity } = options;
  const vertices = ring.map((halfEdge) => mesh.from[halfEdge]);
  // An edge between two faces that are about to go joins nothing.
  const stays = (halfEdge: number): boolean =>
    mesh.kind[mesh.face[halfEdge]] + mesh.kind[mesh.face[mesh.twin[halfEdge]]] > FACE.none;
  const neighbours = ring.map((halfEdge) =>
    mesh
      .fan(halfEdge)
      .filter(stays)
      .map((each) => mesh.to(each)),
  );
  const rim: Rim = {
    points: vertices.map((vertex) => mesh.position(vertex)),
    beyond: ring.map((halfEdge) =>
      mesh.isReal(mesh.twin[halfEdge]) ? mesh.normal(mesh.face[mesh.twin[halfEdge]]) : ZERO,
    ),
    isJoined: (i, j) => vertices[i] === vertices[j] || neighbours[i].includes(vertices[j]),
  };
  const shunned = new Set<string>();
  function* patches(): Generator<Patch> {
    for (
      let attempt = 0, known = -1;
      attempt <= Math.min(RETRIES, ring.length - 3) && shunned.size > known;
      attempt++
    ) {
      known = shunned.size;
      const triangles = triangulate(rim, attempt > 0 ? shunned : undefined);
      const smooth = triangles && isFaired && attempt === 0 && smoothPatch(mesh, ring, rim, triangles);
      if (smooth) yield smooth;
      if (triangles) yield { triangles };
    }
    yield* conesOver(rim, confine);
  }
  let best: Plan = { triangles: [], points: [], faults: Infinity };
  for (const { triangles, inner: exact } of patches()) {
    const inner = mesh.isSingle ? exact?.map((point) => point.map(Math.fround)) : exact;
    const points = [...rim.points, ...(inner ?? [])];
    const placed = triangles.map((corners) => ({
      vertices: corners.map((corner) => vertices[corner] ?? -ring[0] - corner * mesh.halfEdgeCount),
      points: corners.map((corner) => points[corner]),
    }));
    const own = placed.map((triangle) => Number(isFlat(triangle.points)));
    // The planned patch follows this one, on points of its own.
    const corners = Int32Array.from([
      ...triangles.flat().map((corner) => (corner < ring.length ? vertices.indexOf(vertices[corner]) : corner)),
      ...(planned?.triangles.flat().map((corner) => points.length + corner) ?? []),
    ]);
    const positions = Float64Array.from([...points, ...(planned?.points ?? [])].flat());
    for (const each of crossingPairs(new TriangleTree({ positions, corners })).flat())
      if (each < own.length) own[each]++;
    let faults = 0;
    for (const [i, triangle] of placed.entries()) {
      // A triangulation is followed further, to learn which triangles the next one must shun.
      if (faults >= Math.min(limit, best.faults) + (inner ? 0 : ring.length)) faults = Infinity;
      if (faults === Infinity) break;
      own[i] += faceIndex.crossings(triangle, MOST_COUNTED);
      if (own[i] > 0 && !inner) shunned.add(String(triangles[i]));
      faults += own[i];
    }
    if (faults < best.faults) best = { triangles, inner, points, faults };
    // So many faults are no slip of the triangulation, which another might avoid.
    if (faults === 0 || (limit < Infinity && !inner && faults >= limit + ring.length)) break;
  }
  return best;
}

/** The patch refined and faired, unless the taut one suits the surface as it is. */
function smoothPatch(mesh: HalfEdges, ring: readonly number[], rim: Rim, taut: readonly number[][]): Patch | undefined {
  const count = ring.length;
  if (count < LEAST_FAIRED) return undefined;
  const cosines = taut.flatMap((corners) => {
    const normal = unit(areaVector(corners.map((corner) => rim.points[corner])));
    const sides = corners.filter((i, k) => corners[(k + 1) % 3] === (i + 1) % count && norm(rim.beyond[i]) > 0);
    return sides.map((i) => dot(normal, rim.beyond[i]));
  });
  cosines.sort((a, b) => a - b);
  if (!(cosines[cosines.length >> 1] >= SHARP) || cosines[0] > LEVEL) return undefined;
  const { triangles, points } = refined(rim, taut);
  const free = Array.from(points.keys()).slice(count);
  if (free.length === 0) return undefined;
  // A corner's tangent is known only if the faces around it and this patch make a whole fan.
  const whole = [...ring.keys()].filter((i) =>
    mesh.fan(ring[i]).every((each) => each === ring[i] || mesh.kind[mesh.face[each]] !== FACE.gap),
  );
  const places = new Map(ring.map((halfEdge, i) => [mesh.from[halfEdge], i]));
  const placeOf = (vertex: number): number =>
    places.get(vertex) ?? places.set(vertex, points.push(mesh.position(vertex)) - 1).get(vertex)!;
  const around = [...new Set(whole.flatMap((i) => mesh.facesAt(mesh.from[ring[i]])))];
  const outer = around.flatMap((face) => mesh.trianglesOf(face).map((corners) => corners.map(placeOf)));
  const moved = faired(points, [...triangles, ...outer], [...whole, ...free], free);
  const inner = free.map((i) => moved[i]);
  return inner.flat().every(Number.isFinite) ? { triangles, inner } : undefined;
}

/** A cone adds a vertex, so it repeats no edge, and can stand clear of a flat sheet that it closes. */
function conesOver({ points }: Rim, confine: Confinement): Patch[] {
  const { length } = points;
  const centre = mean(points);
  const radius = points.reduce((sum, point) => sum + norm(minus(point, centre)), 0) / length;
  const normal = unit(areaVector(points));
  const triangles = points.map((_, i) => [i, (i + 1) % length, length]);
  return HEIGHTS.map((height) => ({ triangles, inner: [confine(centre, plus(centre, normal, height * radius))] }));
}

/** Closes gaps with one patch, whose places run through their rims in turn, and returns its number of faces. Each rim's hashes must sum to zero. */
export function attach(mesh: HalfEdges, gaps: readonly number[], { triangles, inner = [] }: Patch): number {
  const rims = gaps.map((gap) => mesh.ring(mesh.first[gap]));
  const ring = rims.flat();
  const following: number[] = [];
  for (const rim of rims) {
    const start = following.length;
    rim.forEach((_, i) => following.push(start + ((i + 1) % rim.length)));
  }
  const { length } = ring;
  const vertices = ring.map((halfEdge) => mesh.from[halfEdge]);
  const likes = [...ring];
  const corners = vertices.map((vertex) => mesh.position(vertex));
  for (const point of inner) {
    // A new vertex takes the fields of the nearest corner of the rim.
    const distances = corners.map((corner) => norm(minus(corner, point)));
    const nearest = distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
    likes.push(ring[nearest]);
    vertices.push(mesh.copyVertex(vertices[nearest]));
    mesh.move(vertices.at(-1)!, point);
  }
  // A new edge's hash is that of the way along the rim between its ends.
  const sums = [0];
  for (const halfEdge of ring) sums.push(sums.at(-1)! ^ mesh.hash[halfEdge]);
  const unpaired = new Map<number, number>();
  const halfEdgeFor = (i: number, j: number): number => {
    if (j === following[i]) return ring[i];
    const halfEdge = mesh.addHalfEdge(vertices[i], likes[i]);
    const twin = unpaired.get(j * vertices.length + i);
    if (twin === undefined) unpaired.set(i * vertices.length + j, halfEdge);
    else mesh.pair(halfEdge, twin, sums[i] ^ sums[j]);
    if (i >= length) mesh.leaving[vertices[i]] = halfEdge;
    return halfEdge;
  };
  for (const gap of gaps) mesh.kind[gap] = FACE.none;
  for (const [i, j, k] of triangles) {
    const face = mesh.setFace([halfEdgeFor(i, j), halfEdgeFor(j, k), halfEdgeFor(k, i)], FACE.real);
    mesh.shell[face] = mesh.shell[gaps[0]];
    mesh.isPatch[face] = 1;
  }
  return triangles.length;
}
