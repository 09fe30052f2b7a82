// Vertices that were one must end at different places, or welding would join them again.
import { mean, minus, norm, plus, unit, type Vector } from "../vectors.js";
import type { HalfEdges } from "./half-edges.js";
import type { Obstacles } from "./obstacles.js";

/** The least step, as a share of the coordinates' size. Single precision still tells it from none. */
const LEAST_STEP = 2 ** -21;

/** How far a vertex moves, as a share of its edges. */
const SHARE = 0.1;

/** Moves a vertex a little toward its neighbours, or another way if that crosses fewer faces. */
export function drawAside(mesh: HalfEdges, obstacles: Obstacles, vertex: number): void {
  const start = mesh.position(vertex);
  const faces = mesh.facesAt(vertex);
  const offsets = mesh.neighbours(vertex).map((other) => minus(mesh.position(other), start));
  const reach = offsets.reduce((sum, offset) => sum + norm(offset), 0) / offsets.length;
  const least = LEAST_STEP * Math.max(...start.map(Math.abs), reach);
  const normal = unit(mean(faces.map((face) => mesh.normal(face))));
  const ways: Vector[] = [mean(offsets), ...offsets, ...[-0.5, 0.5].map((sign) => normal.map((x) => sign * reach * x))];
  const clearWays = ways.filter((way) => norm(way) > 0.05 * reach);
  const targets = [SHARE, SHARE / 4].flatMap((part) =>
    clearWays.map((way) => plus(start, unit(way), Math.max(least, part * norm(way)))),
  );
  let best = { target: plus(start, [1, 1, 1], least), crossings: Infinity };
  for (const target of targets) {
    mesh.move(vertex, target);
    const crossings = obstacles.crossingsOf(faces);
    if (crossings < best.crossings) best = { target, crossings };
    if (crossings === 0) break;
  }
  mesh.move(vertex, best.target);
  for (const face of faces) obstacles.enter(face);
}
