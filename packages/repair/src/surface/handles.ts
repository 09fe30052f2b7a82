// Removing the handles that the options name, shortest loop first.
import { checkpoint, type Vector } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import type { Change, RepairOptions } from "../types.js";
import { cutAlong, goesAroundTunnel } from "./cut.js";
import { dualLoop } from "./dual-loop.js";
import type { HalfEdges } from "./half-edges.js";
import { HandleSearch } from "./handle-search.js";
import type { FaceIndex } from "./face-index.js";
import { shellsOf } from "./shells.js";

/** The other loop of a handle is tried for a free patch only up to this many times the first one's edges, plus a few. */
const LONGEST_DUAL = 6;

/** Hears of a change, with the vertices of its patches if those cross faces. */
export type ChangeListener = (change: Change, crossingAt?: readonly number[]) => void;

export function cutHandles(
  mesh: HalfEdges,
  faceIndex: FaceIndex,
  options: RepairOptions,
  onChange: ChangeListener,
): void {
  // A patch may shorten another handle's loop, so a search by size is repeated until it finds nothing.
  while (cutShortestFirst(mesh, faceIndex, options, onChange) > 0 && options.below);
}

/** Returns how many were cut. */
function cutShortestFirst(
  mesh: HalfEdges,
  faceIndex: FaceIndex,
  options: RepairOptions,
  onChange: ChangeListener,
): number {
  const { below = 0, genus = Infinity, metric, handles = "auto" } = options;
  if (below === 0 && genus === Infinity) return 0;
  const isEuclidean = metric === "euclidean";
  const search = new HandleSearch(mesh, isEuclidean);
  const total = search.genus;
  // Which side is the inside is judged by the whole, so that a mesh that is inside out has its necks and tunnels told right.
  const isInverted = total > 0 && handles !== "auto" && shellsOf(mesh).reduce((sum, { volume }) => sum + volume, 0) < 0;
  const actionOf = (loop: readonly number[]): "cut" | "filled" =>
    goesAroundTunnel(mesh, loop) !== isInverted ? "filled" : "cut";
  // In hops, the ball that holds a loop has half its length for a radius, rounded down.
  const longest = 2 * (isEuclidean ? below : Math.ceil(below));
  for (;;) {
    const shortest = search.shortest(search.genus > genus ? Infinity : longest);
    if (!shortest) return total - search.genus;
    checkpoint(options, "cutting handles", total - search.genus, total);
    const size = isEuclidean ? shortest.length / 2 : Math.floor(shortest.length / 2);
    const attempt = (loop: readonly number[], limit?: number): number => {
      const [position, action] = [middleOf(mesh, loop), actionOf(loop)];
      const cut = cutAlong(mesh, faceIndex, loop, limit);
      if (typeof cut === "number") return cut;
      search.noteCut(cut.originals, cut.copies);
      onChange(
        { kind: "handle", action, size, position, cells: cut.faceCount },
        cut.crosses ? [...cut.originals, ...cut.copies] : undefined,
      );
      return 0;
    };
    const first = shortest.halfEdges;
    const wanted = handles === "fill" ? "filled" : "cut";
    if (handles !== "auto") {
      const dual = actionOf(first) === wanted ? undefined : dualLoop(mesh, first, isEuclidean);
      attempt(dual && actionOf(dual) === wanted ? dual : first);
      continue;
    }
    const faults = attempt(first, 1);
    const dual = faults > 0 ? dualLoop(mesh, first, isEuclidean) : undefined;
    const mayBeFree = dual && dual.length <= LONGEST_DUAL * (first.length + 3);
    if (faults > 0 && (!mayBeFree || attempt(dual, 1) > 0)) attempt(first);
  }
}

export const middleOf = (mesh: HalfEdges, halfEdges: readonly number[]): Vector =>
  placeOf(halfEdges.map((halfEdge) => mesh.position(mesh.from[halfEdge])));
