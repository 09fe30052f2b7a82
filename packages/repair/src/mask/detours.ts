// What a cut does to the loops: each edge that it takes gets a way round.
import { AXIS_SETS } from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";
import { axisOf, pointOf, type Draft } from "./draft.js";
import { Forest, walk, type Visit } from "./forest.js";
import type { LoopClasses } from "./loop-classes.js";
import { Sides } from "./sides.js";

/** The cells that a cut takes from what the draft and its input share. */
export type LostCells = ReturnType<Draft["cellsThatNeed"]>;

/** Why a change was taken back: it harms a hole that stays, or it does something else than end loops. */
export type Obstacle = "kept hole" | "side effect";

/** The loop that a lost edge forms with the path between its ends. */
export interface Detour {
  readonly edge: number;
  readonly ends: readonly [Visit, Visit];
  readonly vector: SparseVector;
}

/**
 * For a cut that was just made: loops that each run through one lost edge, and otherwise along a forest that holds no more
 * lost edges than it takes to reach the lost vertices. Adding these to a loop frees it from all lost edges, so modulo their
 * classes every loop is still there. `loop` has the vertices of one that the cut is meant to break.
 */
export function detoursAround(
  [lostPoints, lostEdges, lostSquares]: LostCells,
  loop: ReadonlySet<number>,
  draft: Draft,
  classes: LoopClasses,
): Detour[] | Obstacle {
  const star = new Set(lostEdges);
  for (const square of lostSquares) for (const side of draft.sidesOf(square)) star.add(side);
  const forest = new Forest(draft);
  for (const edge of star) if (!lostEdges.has(edge)) forest.offer(edge);
  const hashes = walk(star, draft, 0, (hash, edge) => hash ^ classes.keptHash(pointOf(edge), 2 * axisOf(edge) + 1));
  const rim = [...hashes.values()].filter(({ point }) => !lostPoints.has(point * AXIS_SETS));
  const sides = new Sides(rim, forest, draft, classes);
  if (!sides.join(loop)) return sides.metRoundKeptHole ? "kept hole" : "side effect";

  const closing = [...lostEdges].filter((edge) => !forest.offer(edge));
  const along = (sum: SparseVector, edge: number): SparseVector => {
    const vector = classes.vectorOf(edge);
    return vector.length === 0 ? sum : addSparse(sum, vector);
  };
  const visits = walk<SparseVector>(forest.edges, draft, [], along);
  return closing.map((edge) => {
    const [a, b] = draft.endsOf(edge).map((point) => visits.get(point)!);
    return { edge, ends: [a, b], vector: addSparse(along(a.potential, edge), b.potential) };
  });
}
