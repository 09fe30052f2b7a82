import type { StarPairing } from "./star-pairing.js";

/** For each cell of a star, lists of pairs: a step to a vertex, and a cell of that vertex's star. */
export interface StarMoves {
  /** The same cell, as each of its corners names it. */
  readonly corners: Int32Array[];
  readonly facets: Int32Array[];
  readonly cofacets: Int32Array[];
  /** For each cell, just the step to its lowest corner. */
  readonly lowest: Int32Array;
}

interface Move {
  readonly step: number;
  readonly offset: number[];
}

export function movesOf(stars: StarPairing, strides: readonly number[]): StarMoves {
  const tableOf = (list: (offset: number[], strides: readonly number[]) => Move[]): Int32Array[] =>
    stars.offsets.map((own) =>
      Int32Array.from(list(own, strides).flatMap(({ step, offset }) => [step, stars.cellWith(offset)])),
    );
  const lowest = Int32Array.from(stars.offsets, (own) => Math.min(...cornersOf(own, strides).map(({ step }) => step)));
  return { corners: tableOf(cornersOf), facets: tableOf(facetsOf), cofacets: tableOf(cofacetsOf), lowest };
}

function cornersOf(own: number[], strides: readonly number[]): Move[] {
  const corners = [{ step: 0, offset: own }];
  own.forEach((side, axis) => {
    if (side === 0) return;
    for (const { step, offset } of [...corners])
      corners.push({ step: step + side * strides[axis], offset: offset.with(axis, -side) });
  });
  return corners;
}

function facetsOf(own: number[], strides: readonly number[]): Move[] {
  return own.flatMap((side, axis) =>
    side === 0 ? [] : [0, side * strides[axis]].map((step) => ({ step, offset: own.with(axis, 0) })),
  );
}

function cofacetsOf(own: number[]): Move[] {
  return own.flatMap((side, axis) =>
    side === 0 ? [-1, 1].map((to) => ({ step: 0, offset: own.with(axis, to) })) : [],
  );
}
