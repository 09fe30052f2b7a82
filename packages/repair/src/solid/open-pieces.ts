// What becomes of a solid's lesser open pieces: an island joins the gap around it, and one that encloses nothing goes.
import { dot, minus, norm, plus, unit, ZERO, type Vector } from "@hq/complex/internal";
import { MOST_LOST } from "../measure/deviation.js";
import { areaVector } from "../places.js";
import { FACE, type HalfEdges } from "../surface/half-edges.js";
import { middleOfShell, removeShell, turnShell, type Shell } from "../surface/shells.js";
import { triangulate } from "../surface/triangulation.js";
import type { Change } from "../types.js";
import { heightAbove, liesWithin, outlineOf, type Outline } from "./outline.js";
import type { Tolerances } from "./tolerances.js";

/** A piece is flat if its volume is this small for its area. */
const FLAT_VOLUME = 1e-4;
/** A piece is a sheet if its patches would have this share of its own area, or the lesser share if it hung on another. */
const SHEET = { free: 0.9, hung: 0.5 };
/** The inner faces of a volume mesh are glued into a piece with over so many gaps, and so many split vertices for each face. */
const CRUMPLED = { gaps: 100, splits: 0.2 };
/** A longer rim takes too long to span on trial. */
const LONGEST_SPANNED = 60;

/** `parted` are the vertices that were split off others. Returns the faces of each piece that goes. */
export function settleOpenPieces(
  mesh: HalfEdges,
  given: readonly Shell[],
  parted: readonly number[],
  { flatness }: Tolerances,
  changes: Change[],
): Map<Change, Int32Array> {
  const dropped = new Map<Change, Int32Array>();
  const shells = given.toSorted((a, b) => b.area - a.area);
  // A flat piece that is all there is gets a cone for a back. Among others it is a sheet.
  const isAlone = shells[0]?.area >= (1 - MOST_LOST) * shells.reduce((sum, { area }) => sum + area, 0);
  const pinches = new Set(parted.map((vertex) => mesh.vertexOrigin[vertex]));
  const splits = new Map<number, number>();
  for (const vertex of parted.filter((each) => mesh.leaving[each] >= 0)) {
    const shell = mesh.shell[mesh.face[mesh.leaving[vertex]]];
    splits.set(shell, (splits.get(shell) ?? 0) + 1);
  }
  const isCrumpled = ({ faces, gaps }: Shell): boolean =>
    gaps.length > CRUMPLED.gaps && splits.get(mesh.shell[faces[0]])! > CRUMPLED.splits * faces.length;
  // The gaps of the pieces that stay, which are all larger than the one in hand.
  const hosts = new Map<number, Outline>();
  for (const shell of shells) {
    let outlines = shell.gaps.map((gap) => outlineOf(mesh, gap));
    if (outlines.length === 0) continue;
    const shore = outlines.reduce((best, { area }, i) => (area > outlines[best].area ? i : best), 0);
    const isHung = outlines.some(({ ring }) =>
      ring.some((halfEdge) => pinches.has(mesh.vertexOrigin[mesh.from[halfEdge]])),
    );
    const host = isHung
      ? undefined
      : [...hosts]
          .filter(([, around]) => liesIn(outlines[shore], shell.area, around))
          .sort((a, b) => a[1].area - b[1].area)[0];
    if (host) {
      if (dot(outlines[shore].normal, host[1].normal) > 0) turnShell(mesh, shell);
      outlines = shell.gaps.map((gap) => outlineOf(mesh, gap));
      hosts.delete(host[0]);
      for (const gap of bridged(mesh, host[1], outlines[shore])) hosts.set(gap, outlineOf(mesh, gap));
      changes.push({ kind: "island", action: "joined", position: middleOfShell(shell), cells: 0 });
    } else if (shell !== shells[0] || !isAlone || isCrumpled(shell)) {
      // One flat lid fits however shallow the piece is, as on a plate that lacks its back.
      const isLid = (rim: Outline): boolean =>
        rim === outlines[shore] && rim.ring.length > 3 && heightAbove(rim, rim) <= flatness;
      const patches = outlines.reduce((sum, rim) => sum + (isLid(rim) ? 0 : patchAreaOf(rim, isHung)), 0);
      const isFlat = Math.abs(shell.volume) < FLAT_VOLUME * shell.area ** 1.5;
      if (isFlat || isCrumpled(shell) || patches > SHEET[isHung ? "hung" : "free"] * shell.area) {
        changes.push(removeShell(mesh, shell));
        dropped.set(changes.at(-1)!, shell.faces);
        continue;
      }
    }
    shell.gaps.forEach((gap, i) => (host && i === shore ? undefined : hosts.set(gap, outlines[i])));
  }
  return dropped;
}

/** A long rim is judged by its shadow, which is too small, or if it has hung on another by its cone, which is too large. */
function patchAreaOf({ points, middle, area }: Outline, isHung: boolean): number {
  const cone = (): number =>
    points.reduce((sum, point, i) => sum + norm(areaVector([middle, points.at(i - 1)!, point])) / 2, 0);
  if (points.length > LONGEST_SPANNED) return isHung ? cone() : area;
  const triangles = triangulate({ points, beyond: points.map(() => ZERO), isJoined: () => false }) ?? [];
  return triangles.reduce((sum, places) => sum + norm(areaVector(places.map((place) => points[place]))) / 2, 0);
}

/** Whether a rim lies within a gap as seen along that gap's normal, near it, and with no more surface than fits there. */
function liesIn(shore: Outline, area: number, gap: Outline): boolean {
  const offset = minus(shore.middle, gap.middle);
  if (
    shore.area >= gap.area ||
    area > 2 * gap.area ||
    norm(offset) > gap.radius ||
    Math.abs(dot(shore.normal, gap.normal)) < 0.5
  )
    return false;
  return Math.abs(dot(offset, gap.normal)) <= 0.7 * gap.radius && liesWithin(shore, gap);
}

/** Two edges from an island to the rim around it, on opposite sides, make two plain gaps of the ring between them. */
function bridged(mesh: HalfEdges, outer: Outline, inner: Outline): number[] {
  const nearest = (points: readonly Vector[], to: Vector, except = -1): number =>
    points.reduce(
      (best, point, i) =>
        i !== except && (best < 0 || norm(minus(point, to)) < norm(minus(points[best], to))) ? i : best,
      -1,
    );
  const firstInner = nearest(inner.points, outer.points[nearest(outer.points, inner.middle)]);
  const firstOuter = nearest(outer.points, inner.points[firstInner]);
  const away = plus(inner.middle, unit(minus(inner.middle, inner.points[firstInner])), 2 * inner.radius);
  const secondInner = nearest(inner.points, away, firstInner);
  const beyond = outer.points.map((point, i) =>
    i !== firstOuter && dot(minus(point, inner.points[secondInner]), minus(away, inner.middle)) > 0
      ? point
      : [Infinity, 0, 0],
  );
  const secondOuter = nearest(beyond, inner.points[secondInner], firstOuter);
  const stretch = ({ ring }: Outline, start: number, end: number): number[] =>
    start < end ? ring.slice(start, end) : [...ring.slice(start), ...ring.slice(0, end)];
  const [first, second] = [
    [firstOuter, firstInner],
    [secondOuter, secondInner],
  ].map(([i, j]) => {
    const [inward, outward] = [outer.ring[i], inner.ring[j]].map((like) => mesh.addHalfEdge(mesh.from[like], like));
    mesh.pair(inward, outward);
    return { inward, outward };
  });
  for (const { ring } of [outer, inner]) mesh.kind[mesh.face[ring[0]]] = FACE.none;
  return [
    [
      ...stretch(outer, firstOuter, secondOuter),
      second.inward,
      ...stretch(inner, secondInner, firstInner),
      first.outward,
    ],
    [
      ...stretch(outer, secondOuter, firstOuter),
      first.inward,
      ...stretch(inner, firstInner, secondInner),
      second.outward,
    ],
  ].map((ring) => mesh.setFace(ring, FACE.gap));
}
