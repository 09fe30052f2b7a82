// A missing face with holes in it leaves several rims, one within another. Closed one by one, they would cover the holes.
import { cross, dot, minus, norm, range, type Vector } from "@hq/complex/internal";
import { BoxTree } from "../space/box-tree.js";
import { ExactPoints } from "../space/exact-points.js";
import { boxAround } from "../space/triangles.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { lengthOf } from "../surface/handle-search.js";
import { middleOf } from "../surface/handles.js";
import { attach } from "../surface/patch.js";
import type { Change, RepairOptions } from "../types.js";
import { Subdivision } from "../union/subdivision.js";
import { heightAbove, liesWithin, outlineOf, type Outline } from "./outline.js";
import type { Tolerances } from "./tolerances.js";

/** Rims that stand on walls may be this share of the outer one's radius off its plane. */
const MOST_BENT = 0.25;
/** A face is a wall if it falls away from its rim at a greater sine than this. */
const WALL = 0.5;

/**
 * Closes each rim together with those directly within it that run the other way. They must lie in one plane, or nearly
 * so if all stand on walls. Two gaps on the opposite sides of a thin scan do neither.
 */
export function closeNestedGaps(
  mesh: HalfEdges,
  { flatness }: Tolerances,
  options: RepairOptions,
  changes: Change[],
): void {
  const outlines = mesh.gaps().map((gap) => outlineOf(mesh, gap));
  const slopes = new Map(outlines.map((rim) => [rim, slopeAt(mesh, rim)]));
  const marginOf = (rim: Outline): number => Math.max(flatness, slopes.get(rim)! < -WALL ? MOST_BENT * rim.radius : 0);
  const liesIn = (rim: Outline, host: Outline): boolean =>
    heightAbove(host, host) <= marginOf(host) &&
    heightAbove(rim, host) <= (slopes.get(rim)! > WALL ? marginOf(host) : flatness) &&
    liesWithin(rim, host);
  const rims = outlines.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const boxes = new Float64Array(6 * rims.length);
  rims.forEach((rim, place) => {
    const box = boxAround(
      mesh.positions,
      Int32Array.from(rim.ring, (halfEdge) => mesh.from[halfEdge]),
    );
    boxes.set(
      box.map((x, k) => x + (k < 3 ? -1 : 1) * marginOf(rim)),
      6 * place,
    );
  });
  const tree = new BoxTree(boxes);
  const holesOf = new Map<Outline, Outline[]>();
  rims.forEach((rim, place) => {
    const larger: number[] = [];
    tree.forEachIn(Float64Array.of(...rim.points[0], ...rim.points[0]), (other) => other < place && larger.push(other));
    const parent = larger
      .sort((a, b) => b - a)
      .map((other) => rims[other])
      .find((host) => liesIn(rim, host));
    const holes = parent && dot(rim.normal, parent.normal) < 0 ? holesOf.get(parent) : undefined;
    if (holes) holes.push(rim);
    else holesOf.set(rim, []);
  });
  for (const [outer, holes] of holesOf) {
    const triangles = holes.length > 0 ? spanning([outer, ...holes]) : undefined;
    if (!triangles) continue;
    const size = lengthOf(mesh, outer.ring, options.metric === "euclidean") / 2;
    const position = middleOf(mesh, outer.ring);
    const gaps = [outer, ...holes].map(({ ring }) => mesh.face[ring[0]]);
    changes.push({ kind: "gap", action: "filled", size, position, cells: attach(mesh, gaps, { triangles }) });
  }
}

/** How steeply the faces at a rim rise along its normal, as a mean sine. A box's walls fall from its open top, and a bore's rise. */
function slopeAt(mesh: HalfEdges, { ring, points, normal }: Outline): number {
  let [rise, length] = [0, 0];
  ring.forEach((halfEdge, i) => {
    const side = minus(points[(i + 1) % ring.length], points[i]);
    rise += dot(cross(side, mesh.normal(mesh.face[mesh.twin[halfEdge]])), normal);
    length += norm(side);
  });
  return rise / length;
}

/** Triangles between an outer rim and its holes, by the places of their corners. Undefined if the rims touch or cross. */
function spanning(rims: readonly Outline[]): number[][] | undefined {
  const [{ normal, middle, radius }] = rims;
  const corners = rims.flatMap(({ points }) => points);
  const axis = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
  const around = [-1, 0, 1].map((step): Vector => {
    const angle = (Math.sign(normal[axis]) * step * 2 * Math.PI) / 3;
    return middle.map((x, k) => x + 8 * radius * [0, Math.cos(angle), Math.sin(angle)][(k + 3 - axis) % 3]);
  });
  // Only the view along the axis counts, and in that no two corners may coincide.
  const seen = [...corners, ...around].map((point) => point.with(axis, 0));
  if (new Set(seen.map(String)).size < seen.length) return undefined;
  const points = new ExactPoints(Float64Array.from(seen.flat()));
  const subdivision = new Subdivision(
    points,
    axis,
    [0, 1, 2].map((i) => corners.length + i),
  );
  const following: number[] = [];
  for (const { ring } of rims) {
    const start = following.length;
    ring.forEach((_, i) => following.push(start + ((i + 1) % ring.length)));
  }
  range(seen.length).forEach((point) => points.enter(point));
  following.forEach((_, place) => subdivision.insertPoint(place));
  following.forEach((next, place) => subdivision.insertSegment([place, next]));
  const triangles = subdivision.trianglesLeftOf([0, following[0]]);
  const isSimple = triangles.length === corners.length + 2 * rims.length - 4;
  const sides = new Set(triangles.flatMap((ring) => ring.filter((place, i) => following[place] === ring[(i + 1) % 3])));
  return isSimple && sides.size === corners.length && triangles.flat().every((place) => place < corners.length)
    ? triangles
    : undefined;
}
