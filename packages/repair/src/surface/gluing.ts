// Which sides are glued to which, and which faces are turned over, so that the polygons form oriented pieces.
import { InputError } from "@hq/complex";
import { cross, dot, minus, ParitySets, unit } from "@hq/complex/internal";
import { areaVector, placeOf, positionIn } from "../places.js";
import type { Change } from "../types.js";
import type { Soup } from "./soup.js";

export interface Gluing {
  /** The side that each side is glued to, or -1. */
  readonly twin: Int32Array;
  readonly isTurned: Uint8Array;
  /** Each face's piece, named by one of its faces. */
  readonly pieceOf: Int32Array;
  /** The sides of each edge that more than two faces share. */
  readonly crowded: readonly number[][];
  /** For each piece that has no orientation, a side at which that shows. */
  readonly twists: ReadonlyMap<number, number>;
}

/**
 * What the faces are. Those of a `solid` are still to be united, and a piece that has no orientation is cut open where
 * that shows. Those of a `boundary` were united, so none is a fin, and only the wedges of material decide.
 */
export type Purpose = "manifold" | "solid" | "boundary";

export function glue(soup: Soup, changes: Change[], purpose: Purpose): Gluing {
  const twin = new Int32Array(soup.faceOf.length).fill(-1);
  const crowded: number[][] = [];
  for (let side = 0; side < twin.length; side++) {
    if (soup.faceOf[side] < 0) continue;
    const mate = soup.mateOf(side);
    if (mate === side) continue;
    if (soup.mateOf(mate) === side) twin[side] = mate;
    else if (mate > side && soup.sidesOnEdge(side).every((other) => other >= side))
      crowded.push(soup.sidesOnEdge(side));
  }
  let pieces = orient(soup, twin);
  if (crowded.length > 0) {
    pairCrowdedSides(soup, { ...pieces, twin, crowded }, changes, purpose);
    pieces = orient(soup, twin);
  }
  if (purpose === "manifold" || pieces.twists.size === 0) return { ...pieces, twin, crowded };
  const { items } = soup.surface.polygons;
  const turnOf = (side: number): number => pieces.isTurned[soup.faceOf[side]];
  const isTwisted = (other: number, side: number): boolean =>
    other >= 0 && (turnOf(side) ^ turnOf(other)) !== Number(items[side] === items[other]);
  const untwisted = twin.map((other, side) => (isTwisted(other, side) ? -1 : other));
  return { ...orient(soup, untwisted), twin: untwisted, crowded };
}

/** Turns each piece's faces one way: the way that most of them have. */
function orient(soup: Soup, twin: Int32Array): Pick<Gluing, "isTurned" | "pieceOf" | "twists"> {
  const { faceCount, faceOf, firstSide } = soup;
  const { items } = soup.surface.polygons;
  const turns = new ParitySets(faceCount);
  const twisted: number[] = [];
  for (let side = 0; side < twin.length; side++) {
    const other = twin[side];
    if (other > side && !turns.relate(faceOf[side], faceOf[other], Number(items[side] === items[other])))
      twisted.push(side);
  }
  const pieceOf = firstSide.map((side, face) => (side < 0 ? -1 : turns.root(face)));
  // For each piece, how many more of its faces disagree with its first than agree.
  const votes = new Int32Array(faceCount);
  for (let face = 0; face < faceCount; face++)
    if (pieceOf[face] >= 0) votes[pieceOf[face]] += 2 * turns.parity(face) - 1;
  const isTurned = new Uint8Array(faceCount).map((_, face) => turns.parity(face) ^ Number(votes[turns.root(face)] > 0));
  return { isTurned, pieceOf, twists: new Map(twisted.map((side) => [pieceOf[faceOf[side]], side])) };
}

/**
 * Glues the sides of each crowded edge in pairs, and never so that a piece loses its orientation. Large pieces choose
 * first, so that a stray fin is what comes loose. Among equals, the two faces around one wedge of material are paired.
 */
function pairCrowdedSides(
  soup: Soup,
  { twin, crowded, isTurned, pieceOf }: Gluing,
  changes: Change[],
  purpose: Purpose,
): void {
  const { faceOf, nextSide, surface } = soup;
  const { items } = surface.polygons;
  const sizes = new Int32Array(soup.faceCount);
  for (const piece of pieceOf) if (piece >= 0) sizes[piece]++;
  const endsOf = (side: number): number[] =>
    isTurned[faceOf[side]] ? [items[nextSide[side]], items[side]] : [items[side], items[nextSide[side]]];
  const pairs = crowded.flatMap((sides) => {
    const [start, end] = endsOf(sides[0]).map((vertex) => positionIn(surface.positions, vertex));
    changes.push({ kind: "non-manifold edge", action: "split", position: placeOf([start, end]), cells: 0 });
    const axis = unit(minus(end, start));
    const isForward = sides.map((side) => endsOf(side)[0] === endsOf(sides[0])[0]);
    // The direction in which each face leaves the edge.
    const spokes = sides.map((side, i) => {
      const normal = areaVector(soup.ringOf(faceOf[side]));
      return unit(isForward[i] === Boolean(isTurned[faceOf[side]]) ? cross(axis, normal) : cross(normal, axis));
    });
    // As many faces run each way along an edge that closed solids share. Turning one of them would spoil that.
    const isShared = purpose !== "manifold" && 2 * isForward.filter(Boolean).length === sides.length;
    return sides.flatMap((side, i) =>
      sides.slice(0, i).map((other, j) => {
        const angle = Math.atan2(dot(cross(spokes[j], spokes[i]), axis), dot(spokes[i], spokes[j]));
        const wedge = ((isForward[i] ? angle : -angle) + 2 * Math.PI) % (2 * Math.PI);
        const [piece, otherPiece] = [side, other].map((each) => pieceOf[faceOf[each]]);
        const size = purpose === "boundary" ? 0 : Math.min(sizes[piece], sizes[otherPiece]);
        const clashes = Number(isForward[i] === isForward[j]);
        const isApart = Number(purpose !== "boundary" && piece !== otherPiece);
        return { side, other, piece, otherPiece, size, wedge, clashes, isApart, spoils: isShared ? clashes : 0 };
      }),
    );
  });
  pairs.sort(
    (a, b) =>
      a.spoils - b.spoils || b.size - a.size || a.clashes - b.clashes || a.isApart - b.isApart || a.wedge - b.wedge,
  );
  const turns = new ParitySets(soup.faceCount);
  for (const { side, other, piece, otherPiece, clashes } of pairs) {
    if (twin[side] >= 0 || twin[other] >= 0 || !turns.relate(piece, otherPiece, clashes)) continue;
    twin[side] = other;
    twin[other] = side;
  }
}

export function refuseTwist(soup: Soup, side: number): never {
  const place = placeOf(soup.ringOf(soup.faceOf[side])).map((x) => Number(x.toPrecision(4)));
  throw new InputError(
    `the surface has no orientation, like a Möbius band, and that cannot be mended: a path through (${place.join(", ")}) comes back on the other side`,
  );
}
