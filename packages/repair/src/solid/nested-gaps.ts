// A missing flat face with holes in it leaves several rims in one plane, one within another. Closed one by one, they
// would cover the holes.
import { dot, minus, range, type Vector } from "@hq/complex/internal";
import { BoxTree } from "../space/box-tree.js";
import { ExactPoints } from "../space/exact-points.js";
import { boxAround } from "../space/triangles.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { lengthOf } from "../surface/handle-search.js";
import { middleOf } from "../surface/handles.js";
import { attach } from "../surface/patch.js";
import type { Change, RepairOptions } from "../types.js";
import { Subdivision } from "../union/subdivision.js";
import { liesWithin, outlineOf, type Outline } from "./outline.js";
import type { Tolerances } from "./tolerances.js";

/** A rim is in a plane if it is within so many times the noise of it. */
const FLATNESS = 8;

/** Closes each flat rim together with those directly within it that run the other way. */
export function closeFlatGaps(mesh: HalfEdges, { noise }: Tolerances, options: RepairOptions, changes: Change[]): void {
  const isInPlane = ({ points }: Outline, { middle, normal }: Outline): boolean =>
    points.every((point) => Math.abs(dot(minus(point, middle), normal)) <= FLATNESS * noise);
  const rims = mesh
    .gaps()
    .map((gap) => outlineOf(mesh, gap))
    .filter((rim) => rim.area > 0 && isInPlane(rim, rim))
    .sort((a, b) => b.area - a.area);
  const holesOf = new Map<Outline, Outline[]>();
  const margin = FLATNESS * noise;
  const boxes = rims.map(({ ring }) =>
    boxAround(
      mesh.positions,
      Int32Array.from(ring, (halfEdge) => mesh.from[halfEdge]),
    ),
  );
  const tree = new BoxTree(
    Float64Array.from(boxes.flatMap((box) => [...box].map((x, k) => (k < 3 ? x - margin : x + margin)))),
  );
  rims.forEach((rim, place) => {
    const larger: number[] = [];
    tree.forEachIn(Float64Array.of(...rim.points[0], ...rim.points[0]), (other) => other < place && larger.push(other));
    const around = larger.sort((a, b) => b - a).map((other) => rims[other]);
    const parent = around.find((host) => isInPlane(rim, host) && liesWithin(rim, host));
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
