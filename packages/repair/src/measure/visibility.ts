// A patch can close a piece over other faces that were meant to be seen, as a lid does over what stands in a bowl.
import type { Vector } from "@hq/complex/internal";
import { isBlocked } from "../space/distance.js";
import { Winding } from "../space/winding.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { MOST_LOST, shareOf, type Original, type Probe } from "./deviation.js";
import type { Inspection } from "../solid/inspection.js";

/** A point could be seen if so many of the rays from it get away. */
const RAYS = 32;
const RAYS_TO_BE_SEEN = 4;
/** One point is tried for each such share of the area. */
const SAMPLE_SHARE = 1 / 2000;

/** A Fibonacci spiral over the sphere. */
const DIRECTIONS = Array.from({ length: RAYS }, (_, i): Vector => {
  const z = (2 * i + 1) / RAYS - 1;
  const angle = (i + 0.5) * Math.PI * (3 - Math.sqrt(5));
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
});

/** Of the input's points that now lie inside the result, an even sample of those that could be seen from outside. */
export function hiddenAmong(original: Original, inside: readonly Probe[]): Probe[] {
  const hidden: Probe[] = [];
  let passed = 0;
  for (const probe of inside) {
    for (passed += probe.share; passed >= SAMPLE_SHARE; passed -= SAMPLE_SHARE) {
      const clear = DIRECTIONS.filter((way) => !isBlocked(original.tree, probe.point, way, 1e-3 * original.near));
      if (clear.length >= RAYS_TO_BE_SEEN) hidden.push({ ...probe, share: SAMPLE_SHARE });
    }
  }
  return hidden;
}

/** The faces of the patched shells that hide most, until what stays hidden is well within the limit. The mesh is not united yet. */
export function facesHiding(
  mesh: HalfEdges,
  { shells, triangles, tree }: Inspection,
  hidden: readonly Probe[],
): number[] {
  const winding = new Winding(tree);
  const isPatched = shells.map(({ faces }) => faces.some((face) => mesh.isPatch[face]));
  let left = hidden.map((probe) => ({
    ...probe,
    around: winding
      .shellsAround(probe.point, (triangle) => mesh.shell[triangles.faces[triangle]])
      .filter((shell) => isPatched[shell] && shell !== mesh.shell[probe.face]),
  }));
  const chosen: number[] = [];
  while (shareOf(left) > MOST_LOST / 2) {
    const counts = new Int32Array(shells.length);
    for (const { around } of left) for (const shell of around) counts[shell]++;
    const worst = counts.reduce((best, count, shell) => (count > counts[best] ? shell : best), 0);
    if (counts[worst] === 0) break;
    chosen.push(worst);
    left = left
      .map((probe) => ({ ...probe, around: probe.around.filter((shell) => shell !== worst) }))
      .filter(({ around }) => around.length > 0);
  }
  return chosen.flatMap((shell) => [...shells[shell].faces]);
}
