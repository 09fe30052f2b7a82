// The union of closed triangles, in coordinates that a file can hold. Rounding the new vertices can make new crossings, so
// the union is taken again, with coarser snapping each time, after Valque and Lazard, "Resolving self-intersections in
// 3D meshes while preserving floating-point coordinates" (2025).
import { firstAtSamePosition, type Vector } from "@hq/complex/internal";
import type { Tolerances } from "../solid/tolerances.js";
import { TriangleTree } from "../space/box-tree.js";
import { crossingPairs, membersOf } from "../space/crossing-pairs.js";
import { pointsOf, type FaceTriangles } from "../space/triangles.js";
import { splitAndClassify, type Material } from "./arrangement.js";
import { offsetCorners } from "./contacts.js";
import { snapped } from "./snapping.js";

const ROUNDS = 12;
/** From this round on, what still crosses is thickened first. Snapping alone leaves walls that are as thin as the rounding. */
const FIRST_THICKENED = 2;
/** Snapping stops growing at this share of the diagonal. */
const COARSEST = 2e-4;

/** Once the shells are one, a place that they wind round backward is a sliver that rounding turned over. */
const POSITIVE: Material = { shellOf: () => 0, holds: (windings) => (windings.get(0) ?? 0) > 0 };

export interface UnionOptions {
  /** By default, the places of positive winding number. */
  readonly material?: Material;
  readonly tolerances: Tolerances;
  /** All the faces that cross another, and those that touch one. */
  readonly crossing: ReadonlySet<number>;
  /** Triangles that move forward first, and by how much. */
  readonly thickened?: ReadonlySet<number>;
  readonly thickness?: number;
  /** For triangles that are only a region of a closed surface: what a ray from them can meet of the rest. */
  readonly surroundings?: TriangleTree;
  /** Hears of each part that is cut off one of the given triangles, with that one's face. */
  readonly onOffcut?: (face: number, points: Vector[]) => void;
  readonly report: () => void;
}

/** Triangles between two steps. A vertex is loose if it is new or has moved, or was part of a crossing that rounding made. */
interface Draft extends FaceTriangles {
  readonly isLoose: Uint8Array;
}

interface Checked extends Draft {
  readonly tree: TriangleTree;
  readonly pairs: readonly number[][];
}

/** Its vertices keep their numbers, and new ones follow. It may touch itself at edges and vertices, and if the rounds run out, cross. */
export function unite(given: FaceTriangles, options: UnionOptions): FaceTriangles {
  const { tolerances, thickened = new Set(), thickness = 0, material = POSITIVE, surroundings, report } = options;
  const rounded = (draft: Draft): Draft =>
    welded(tolerances.isSingle ? { ...draft, positions: draft.positions.map(Math.fround) } : draft);
  const tidied = (draft: Draft, tolerance: number): Checked => {
    const own = rounded(draft);
    return checked({ ...own, ...snapped(own, own.isLoose, tolerance) });
  };
  const start = { ...given, isLoose: new Uint8Array(given.positions.length / 3) };
  const first = checked(rounded(offset(start, thickened, thickness)), options.crossing);
  const { boundary, offcuts } = splitAndClassify(first.tree, first.pairs, material, report, surroundings);
  offcuts.faces.forEach((triangle, i) => options.onOffcut?.(given.faces[triangle], pointsOf(offcuts, i)));

  let tolerance = 4 * (thickened.size > 0 ? thickness : tolerances.resolution);
  const coarsest = Math.max(tolerance, COARSEST * tolerances.diagonal);
  let current = tidied(following(first, boundary, first.isLoose), tolerance);
  for (let round = 1; round < ROUNDS && current.pairs.length > 0; round++) {
    if (round >= FIRST_THICKENED) {
      tolerance = Math.min(2 * tolerance, coarsest);
      // By no less than the tolerance, or snapping would make it thin again.
      const thicker = tidied(offset(current, membersOf(current.pairs), tolerance), tolerance);
      // Among many thin wedges, thickening can multiply the crossings from round to round.
      if (thicker.pairs.length <= 2 * current.pairs.length + 4) current = thicker;
    }
    const next = splitAndClassify(current.tree, current.pairs, POSITIVE, report, surroundings).boundary;
    current = tidied(following(current, next, crossingCorners(current)), tolerance);
  }
  return current;
}

function offset(draft: Draft, chosen: ReadonlySet<number>, distance: number): Draft {
  const [positions, isLoose] = [draft.positions.slice(), draft.isLoose.slice()];
  for (const [vertex, target] of offsetCorners(draft, chosen, distance)) {
    positions.set(target, 3 * vertex);
    isLoose[vertex] = 1;
  }
  return { ...draft, positions, isLoose };
}

function welded(draft: Draft): Draft {
  const firsts = firstAtSamePosition({ dimension: 3, values: draft.positions });
  const isLoose = draft.isLoose.slice();
  for (const corner of draft.corners) isLoose[firsts[corner]] |= draft.isLoose[corner];
  return { ...draft, corners: draft.corners.map((corner) => firsts[corner]), isLoose };
}

/** Only a triangle with a loose corner can have come to cross another. `crossing` are the faces that did before. */
function checked(draft: Draft, crossing?: ReadonlySet<number>): Checked {
  const { corners, faces, isLoose } = draft;
  // The tree keeps what it is given, and must not keep the trees of earlier rounds.
  const tree = new TriangleTree({ positions: draft.positions, corners });
  const isSuspect = new Uint8Array(faces.length).map(
    (_, t) =>
      isLoose[corners[3 * t]] |
      isLoose[corners[3 * t + 1]] |
      isLoose[corners[3 * t + 2]] |
      Number(crossing?.has(faces[t]) ?? 0),
  );
  return { ...draft, tree, pairs: crossingPairs(tree, isSuspect) };
}

function crossingCorners({ corners, pairs, isLoose }: Checked): Uint8Array {
  const isCrossing = new Uint8Array(isLoose.length);
  for (const triangle of membersOf(pairs)) for (let k = 0; k < 3; k++) isCrossing[corners[3 * triangle + k]] = 1;
  return isCrossing;
}

/** The boundary of a draft as the next draft. Its new vertices are loose, and those old ones that `stayLoose` marks. */
function following({ faces }: Draft, boundary: FaceTriangles, stayLoose: Uint8Array): Draft {
  const isLoose = new Uint8Array(boundary.positions.length / 3).fill(1);
  isLoose.set(stayLoose);
  return { ...boundary, faces: boundary.faces.map((triangle) => faces[triangle]), isLoose };
}
