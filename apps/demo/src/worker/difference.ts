import { componentsOf } from "@hq/analysis/app";
import { trianglesOf } from "./figures.js";
import { sphereAround } from "./geometry.js";
import type { Placement } from "./placement.js";
import type { Difference, Highlight, Input } from "./protocol.js";
import { open } from "./session.js";

/** What a repair added and removed, where it lies in the picture of the original. */
export async function highlights(input: Input, difference: Difference): Promise<Record<keyof Difference, Highlight>> {
  const { placement } = await open(input);
  return { added: highlightOf(difference.added, placement), removed: highlightOf(difference.removed, placement) };
}

function highlightOf({ positions: given, polygons }: Difference["added"], { locate }: Placement): Highlight {
  const positions = new Float32Array(given.length);
  for (let i = 0; i < given.length; i += 3) positions.set(locate([given[i], given[i + 1], given[i + 2]]), i);
  const components = componentsOf(positions.length / 3, polygons).map((vertices) =>
    sphereAround(Float32Array.from(vertices.flatMap((v) => [...positions.subarray(3 * v, 3 * v + 3)]))),
  );
  return { positions, triangles: trianglesOf(positions, polygons), components };
}
