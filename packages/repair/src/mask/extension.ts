// What a fill does to the loops: the annotation is extended over its cells.
import { AXIS_SETS } from "@hq/complex/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";
import type { Draft, Part } from "./draft.js";
import type { LoopClasses } from "./loop-classes.js";

const ZERO: SparseVector = [];

export interface Extension {
  /** The vector of each new edge. */
  readonly vectors: ReadonlyMap<number, SparseVector>;
  /** The classes that now bound. */
  readonly relations: readonly SparseVector[];
  /** True if the fill brings no new loop or component, and joins no components. */
  readonly addsNothing: boolean;
}

/**
 * For some voxels that were just filled. The first edge to a new vertex gets zero, and a square with three known sides
 * gives the fourth its vector. An edge that no square reaches gets a variable, which is a negative coordinate. A square
 * whose sides were all known decides a variable, or else is a relation.
 */
export function extensionOver(filled: readonly number[], part: Part, draft: Draft, classes: LoopClasses): Extension {
  const [unreached, unknown, openSquares] = draft.cellsThatNeed(part, filled);
  const vectors = new Map<number, SparseVector>();
  const relations: SparseVector[] = [];
  const pending = [...openSquares];
  const frontier = [...unknown];
  let freeCount = 0;

  const assign = (edge: number, vector: SparseVector): void => {
    vectors.set(edge, vector);
    unknown.delete(edge);
    for (const square of draft.squaresAt(edge)) if (openSquares.has(square)) pending.push(square);
  };
  const solve = (equation: SparseVector): void => {
    for (const [edge, vector] of vectors)
      if (vector.includes(equation[0])) vectors.set(edge, addSparse(vector, equation));
    freeCount--;
  };
  const closeSquares = (): void => {
    while (pending.length > 0) {
      const square = pending.pop()!;
      const sides = draft.sidesOf(square);
      const missing = sides.filter((side) => unknown.has(side));
      if (missing.length > 1 || !openSquares.delete(square)) continue;
      let sum = ZERO;
      for (const side of sides) {
        const vector = side === missing[0] ? ZERO : (vectors.get(side) ?? classes.vectorOf(side));
        if (vector.length > 0) sum = addSparse(sum, vector);
      }
      if (missing.length === 1) assign(missing[0], sum);
      else if (sum[0] < 0) solve(sum);
      else if (sum.length > 0) relations.push(sum);
    }
  };
  /** Follows the edges that lead from a known vertex to a new one. */
  const advance = (): void => {
    for (const edge of frontier) {
      const ends = draft.endsOf(edge).filter((point) => unreached.has(point * AXIS_SETS));
      if (ends.length !== 1) continue;
      unreached.delete(ends[0] * AXIS_SETS);
      assign(edge, ZERO);
      closeSquares();
      for (const link of draft.steps.keys()) {
        const next = draft.edgeAt(ends[0], link);
        if (unknown.has(next)) frontier.push(next);
      }
    }
  };

  closeSquares();
  advance();
  let variable = 0;
  for (const edge of unknown) {
    freeCount++;
    assign(edge, [--variable]);
    closeSquares();
  }
  // A variable that no square has decided belongs to a new loop or a joint, and any value does.
  if (freeCount > 0)
    for (const [edge, vector] of vectors)
      vectors.set(
        edge,
        vector.filter((coordinate) => coordinate >= 0),
      );
  return { vectors, relations, addsNothing: freeCount === 0 && unreached.size === 0 };
}
