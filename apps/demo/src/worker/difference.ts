import type { WorkOptions } from "@hq/complex";
import { DisjointSets, listAt } from "@hq/complex/internal";
import { triangulate } from "./figures.js";
import { sphereAround } from "./geometry.js";
import type { Placement } from "./placement.js";
import type { Difference, Highlight, Subject } from "./protocol.js";
import { open } from "./session.js";

/** What a repair added and removed, where it lies in the picture of the original. */
export async function highlights(
  { subject, difference }: { subject: Subject; difference: Difference },
  work: WorkOptions,
): Promise<Record<keyof Difference, Highlight>> {
  const { placement } = await open(subject, work);
  return { added: highlightOf(difference.added, placement), removed: highlightOf(difference.removed, placement) };
}

function highlightOf({ positions: given, polygons }: Difference["added"], { locate }: Placement): Highlight {
  const positions = new Float32Array(given.length);
  for (let i = 0; i < given.length; i += 3) positions.set(locate([given[i], given[i + 1], given[i + 2]]), i);
  const triangles: number[] = [];
  const components = new DisjointSets(positions.length / 3);
  for (let face = 0; face + 1 < polygons.offsets.length; face++) {
    const polygon = listAt(polygons, face);
    for (const i of triangulate(positions, polygon)) triangles.push(polygon[i]);
    for (const vertex of polygon) components.merge(polygon[0], vertex);
  }
  const cornersByRoot: number[][] = [];
  for (let v = 0; 3 * v < positions.length; v++)
    (cornersByRoot[components.root(v)] ??= []).push(...positions.subarray(3 * v, 3 * v + 3));
  return {
    positions,
    triangles: Uint32Array.from(triangles),
    components: Object.values(cornersByRoot).map((corners) => sphereAround(Float32Array.from(corners))),
  };
}
