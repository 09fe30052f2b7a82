import { listAt, range, transpose } from "@hq/complex/internal";
import type { Band } from "./band-search.js";
import { Subgraphs } from "./subgraphs.js";

/** A band of fewer vertices is searched whole. */
const WIDE_BAND = 200;

/** A probe rules out centres only in its own part, so parts must promise this much less work. */
const LEAST_GAIN = 2;

/** A part of a band, with the places in it of some centres. It holds every wanted walk through those. */
export interface Part extends Pick<Band, "graph" | "vertices"> {
  readonly centers: Int32Array;
}

/**
 * Shares out a band's vertices as the centres of some parts. A walk lies whole in the corridor of a source that it meets,
 * so a centre needs only the corridors that hold it. A probe costs up to the part that it runs in. So this pays where the
 * band is wide and the corridors overlap little, as on a surface of revolution. Elsewhere the band is the one part.
 */
export function* partsOf(band: Band): Generator<Part> {
  const groups = groupsOf(band);
  if (!groups) return yield { ...band, centers: range(band.vertices.length) };
  const subgraphs = new Subgraphs(band.graph);
  for (const { places, centerCount } of groups) {
    const vertices = places.map((place) => band.vertices[place]);
    yield { graph: subgraphs.on(places), vertices, centers: range(centerCount) };
  }
}

/** For each corridor, the vertices that no earlier one has, and then the rest of all corridors that hold any of those. */
function groupsOf({ corridors, vertices, ballSize }: Band): { places: Int32Array; centerCount: number }[] | undefined {
  if (!corridors || vertices.length < WIDE_BAND) return undefined;
  const holders = transpose(corridors, vertices.length);
  const lastGroup = new Int32Array(vertices.length).fill(-1);
  const groups = [];
  let cost = 0;
  for (let corridor = 0; corridor + 1 < corridors.offsets.length; corridor++) {
    const places = Array.from(listAt(corridors, corridor)).filter((place) => listAt(holders, place)[0] === corridor);
    const centerCount = places.length;
    if (centerCount === 0) continue;
    for (const place of places) lastGroup[place] = corridor;
    for (const other of new Set(places.flatMap((place) => Array.from(listAt(holders, place))))) {
      for (const place of listAt(corridors, other)) {
        if (lastGroup[place] !== corridor) places.push(place);
        lastGroup[place] = corridor;
      }
    }
    cost += centerCount * places.length;
    if (LEAST_GAIN * cost > vertices.length * ballSize) return undefined;
    groups.push({ places: Int32Array.from(places), centerCount });
  }
  return groups;
}
