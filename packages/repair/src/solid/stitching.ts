// Before a solid's faces are glued: open edges that belong together get the same vertices.
import { GrowingArray, listAt, ListsBuilder, range, type Vector } from "@hq/complex/internal";
import { positionIn } from "../places.js";
import { Soup } from "../surface/soup.js";
import { hasSoundFan, trianglesOfPolygon } from "../surface/triangulation.js";
import type { Change, Surface } from "../types.js";
import { STITCHINGS, type Stitches } from "./cracks.js";
import { OpenEdges } from "./open-edges.js";
import { restoreSharedFaces } from "./shared-faces.js";
import type { Tolerances } from "./tolerances.js";

/** Polygons that are ready to be glued. Their vertices keep their numbers. */
export interface Stitched {
  readonly soup: Soup;
  /** The input's corner that each of its own stands for, unless they are the same. */
  readonly cornerOrigins?: Int32Array;
}

export function stitched(surface: Surface, tolerances: Tolerances, changes: Change[]): Stitched {
  let faults: Change[] = [];
  let soup = new Soup(surface, faults);
  let cornerOrigins: Int32Array | undefined;
  faults = restoreSharedFaces(soup, faults);
  let open = new OpenEdges(soup);
  for (const find of STITCHINGS) {
    const stitches = find(open, tolerances);
    // The first step cuts up the folded polygons, whether or not it stitches.
    const isIdle = stitches.welds.size + stitches.junctions.size === 0 && find !== STITCHINGS[0];
    const made = isIdle ? undefined : sewn(soup, stitches);
    if (!made) continue;
    const at = (vertex: number): Vector => positionIn(surface.positions, vertex);
    for (const vertex of new Set([...stitches.junctions.values()].flat()))
      changes.push({ kind: "T-junction", action: "stitched", position: at(vertex), cells: 0 });
    for (const first of stitches.welds.values())
      changes.push({ kind: "gap", detail: "split vertex", action: "stitched", position: at(first), cells: 0 });
    const before = cornerOrigins;
    cornerOrigins = before ? made.cornerOrigins.map((corner) => before[corner]) : made.cornerOrigins;
    faults = [];
    soup = new Soup(made, faults);
    faults = restoreSharedFaces(soup, faults);
    open = new OpenEdges(soup);
  }
  for (const fault of faults) changes.push(fault);
  return { soup, cornerOrigins };
}

/** A polygon that gains a corner, or whose fan folds over, is cut into triangles. Undefined if nothing changes. */
function sewn(soup: Soup, { welds, junctions }: Stitches): (Surface & { cornerOrigins: Int32Array }) | undefined {
  const { positions, polygons } = soup.surface;
  const { offsets } = polygons;
  const isFolded = (face: number): boolean =>
    offsets[face + 1] - offsets[face] > 3 && soup.firstSide[face] >= 0 && !hasSoundFan(soup.ringOf(face));
  if (welds.size + junctions.size === 0 && !range(soup.faceCount).some(isFolded)) return undefined;

  const builder = new ListsBuilder(soup.faceCount, polygons.items.length);
  const cornerOrigins = new GrowingArray(Int32Array, polygons.items.length);
  const add = (vertex: number, origin: number): void => {
    builder.push(welds.get(vertex) ?? vertex);
    cornerOrigins.push(origin);
  };
  const addRing = (ring: readonly number[][]): void => {
    for (const [vertex, origin] of ring) add(vertex, origin);
    builder.close();
  };
  // A polygon's first triangle takes its place, and the others come last, where they count as new.
  const added: number[][][] = [];
  for (let face = 0; face < soup.faceCount; face++) {
    let isCut = isFolded(face);
    for (let side = offsets[face]; side < offsets[face + 1]; side++) isCut ||= junctions.has(side);
    if (!isCut) {
      for (let side = offsets[face]; side < offsets[face + 1]; side++) add(polygons.items[side], side);
      builder.close();
      continue;
    }
    const ring = Array.from(listAt(polygons, face)).flatMap((vertex, i) =>
      [vertex, ...(junctions.get(offsets[face] + i) ?? [])].map((own) => [own, offsets[face] + i]),
    );
    const parts = trianglesOfPolygon(ring.map(([vertex]) => positionIn(positions, welds.get(vertex) ?? vertex)));
    const [first, ...rest] = parts.map((places) => places.map((place) => ring[place]));
    addRing(first);
    for (const triangle of rest) added.push(triangle);
  }
  added.forEach(addRing);
  return { positions, polygons: builder.build(), cornerOrigins: cornerOrigins.view() };
}
