// Cutting a handle, after Wood, Hoppe, Desbrun and Schröder, "Removing Excess Topology from Isosurfaces" (2004).
import { dot, mean, minus, norm, plus, unit, ZERO, type Vector } from "@hq/complex/internal";
import { areaVector } from "../places.js";
import { COINCIDENCE } from "../space/crossing.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import { cancelHash } from "./hashes.js";
import { confinedTo } from "./moving.js";
import type { FaceIndex } from "./face-index.js";
import { attach, planPatch, type Plan } from "./patch.js";

/** How far each side of a cut may draw back, as shares of its edges. */
const SHARES = [0.3, 0.6, 0.08, 0.85, 0.01];

/** Each try takes time in the square of the loop's edges, so a long loop gets few. */
const EFFORT = 2000;

export interface Cut {
  /** The loop's vertices, which stay on its left, and their copies on its right. */
  readonly originals: readonly number[];
  readonly copies: readonly number[];
  readonly faceCount: number;
  /** Whether no way was found for the patches to keep clear of all faces. */
  readonly crosses: boolean;
}

/**
 * Opens the surface along a simple loop that does not separate it, draws the two rims apart, and closes both.
 * If that would cross faces `limit` times or more, it changes nothing and gives only that limit.
 */
export function cutAlong(
  mesh: HalfEdges,
  faceIndex: FaceIndex,
  loop: readonly number[],
  limit = Infinity,
): Cut | number {
  const shell = mesh.shell[mesh.face[loop[0]]];
  const originals = loop.map((halfEdge) => mesh.from[halfEdge]);
  const copies = originals.map((vertex) => mesh.copyVertex(vertex));
  const rights = loop.map((halfEdge) => mesh.twin[halfEdge]);
  const rimAgainst = (halfEdges: readonly number[]): number[] =>
    halfEdges.map((halfEdge) => {
      const rim = mesh.addHalfEdge(mesh.to(halfEdge), mesh.next[halfEdge]);
      mesh.pair(rim, halfEdge, mesh.hash[halfEdge]);
      return rim;
    });
  const leftRim = rimAgainst(loop).reverse();
  const rightRim = rimAgainst(rights);
  const gaps = [leftRim, rightRim].map((rim) => mesh.setFace(rim, FACE.gap));
  loop.forEach((halfEdge, i) => {
    mesh.leaving[originals[i]] = halfEdge;
    mesh.setFan(rightRim[i], copies[i]);
  });
  for (const gap of gaps) mesh.shell[gap] = shell;
  const starts = originals.map((vertex) => mesh.position(vertex));
  const { plans, faults } = drawApart(mesh, faceIndex, gaps, limit);
  if (faults >= limit) {
    loop.forEach((halfEdge, i) => {
      mesh.setFan(rightRim[i], originals[i]);
      mesh.move(originals[i], starts[i]);
      mesh.leaving[copies[i]] = -1;
      mesh.leaving[originals[i]] = halfEdge;
    });
    loop.forEach((halfEdge, i) => mesh.pair(halfEdge, rights[i], mesh.hash[halfEdge]));
    for (const gap of gaps) mesh.removeFace(gap);
    for (const vertex of originals) for (const face of mesh.facesAt(vertex)) faceIndex.enter(face);
    return faults;
  }
  cancelHash(mesh, gaps);
  return {
    originals,
    copies,
    faceCount: attach(mesh, [gaps[0]], plans[0]) + attach(mesh, [gaps[1]], plans[1]),
    crosses: faults > 0,
  };
}

/** Tries ways to draw two rims apart until one lets their patches cross nothing, and leaves them in the best below a limit. */
function drawApart(
  mesh: HalfEdges,
  faceIndex: FaceIndex,
  gaps: readonly number[],
  limit: number,
): { plans: Plan[]; faults: number } {
  const rims = gaps.map((gap) => mesh.corners(gap));
  const vertices = rims.flat();
  const faces = [...new Set(vertices.flatMap((vertex) => mesh.facesAt(vertex)))];
  const place = (positions: readonly Vector[]): void => {
    vertices.forEach((vertex, i) => mesh.move(vertex, positions[i]));
    for (const face of faces) faceIndex.enter(face);
  };
  let best = { positions: vertices.map((vertex) => mesh.position(vertex)), plans: [] as Plan[], faults: limit };
  for (const [tries, positions] of retreats(mesh, rims).entries()) {
    if (tries * rims[0].length ** 2 > EFFORT && best.faults < COINCIDENCE) break;
    place(positions);
    let faults = faceIndex.crossingsOf(faces, best.faults);
    const plans: Plan[] = [];
    for (const gap of gaps) {
      if (faults >= best.faults) break;
      plans.push(
        planPatch(mesh, faceIndex, mesh.ring(mesh.first[gap]), {
          planned: plans[0],
          confine: confinedTo(mesh.box),
          limit: best.faults - faults,
        }),
      );
      faults += plans.at(-1)!.faults;
    }
    if (faults < best.faults) best = { positions, plans, faults };
    if (faults === 0) return best;
  }
  place(best.positions);
  return best;
}

/** New positions for the vertices of both rims, in order of how well they tend to look. */
function retreats(mesh: HalfEdges, rims: readonly (readonly number[])[]): Vector[][] {
  const onRim = new Set(rims.flat());
  const starts = rims.flat().map((vertex) => mesh.position(vertex));
  const offsets = rims.flat().map((vertex, i) => {
    const neighbours = mesh.neighbours(vertex);
    const inner = neighbours.filter((other) => !onRim.has(other));
    return (inner.length > 0 ? inner : neighbours).map((other) => minus(mesh.position(other), starts[i]));
  });
  // A rim runs against the faces around it, so its own normal points away from them.
  const backward = rims.flatMap((rim) => {
    const normal = unit(areaVector(rim.map((vertex) => mesh.position(vertex)).reverse()));
    return rim.map(() => normal);
  });
  const reach = Math.min(...offsets.map((own) => Math.max(...own.map(norm))));
  const ways: Vector[][] = [
    offsets.map(mean),
    backward.map((direction) => plus(ZERO, direction, reach)),
    offsets.map((own, i) => own.reduce((a, b) => (dot(unit(b), backward[i]) > dot(unit(a), backward[i]) ? b : a))),
    offsets.map((own) => plus(ZERO, unit(mean(own.map(unit))), Math.min(...own.map(norm)))),
  ];
  const confine = confinedTo(mesh.box);
  const slid = SHARES.flatMap((share) =>
    ways.map((way) => starts.map((start, i) => plus(start, minus(confine(start, plus(start, way[i])), start), share))),
  );
  // A crooked rim may hold no clean patch until it is straightened, by moving toward its neighbours' middle.
  const straightened = [0.5, 1].map((share) =>
    rims
      .flat()
      .map((vertex, i) =>
        plus(
          starts[i],
          minus(confine(starts[i], mean(mesh.neighbours(vertex).map((other) => mesh.position(other)))), starts[i]),
          share,
        ),
      ),
  );
  return [...slid, ...straightened];
}

/** Whether a loop goes around a tunnel, so that its patches fill that, and not around a neck, which they cut. */
export function goesAroundTunnel(mesh: HalfEdges, loop: readonly number[]): boolean {
  const points = loop.map((halfEdge) => mesh.position(mesh.from[halfEdge]));
  const centre = mean(points);
  const outwardness = loop.reduce((sum, halfEdge, i) => {
    const faces = [halfEdge, mesh.twin[halfEdge]].filter((each) => mesh.isReal(each));
    const normal = unit(mean(faces.map((each) => mesh.normal(mesh.face[each]))));
    return sum + dot(normal, minus(mean([points[i], points[(i + 1) % points.length]]), centre));
  }, 0);
  return outwardness < 0;
}
