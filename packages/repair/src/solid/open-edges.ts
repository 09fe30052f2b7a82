import { cross, dot, listAt, minus, norm, plus, range, unit, type Vector } from "@hq/complex/internal";
import { areaVector, positionIn } from "../places.js";
import { BoxTree } from "../space/box-tree.js";
import type { Soup } from "../surface/soup.js";

/** The two sides of a crack meet at a cosine of at least this. */
const ALONGSIDE = 0.8;
/** Faces that leave their edges at a greater cosine than this stand side by side, as those of a thin wall do. No crack is between them. */
const SIDE_BY_SIDE = 0.9;

/** Where a vertex is, as seen from an open side: how far from it, and how far along it, from 0 to 1. */
export interface Approach {
  readonly side: number;
  readonly vertex: number;
  readonly distance: number;
  readonly share: number;
  readonly length: number;
}

/** The sides of a soup that are alone on their edges, and how they lie to each other. */
export class OpenEdges {
  readonly sides: Int32Array;
  readonly ends: Int32Array;
  readonly sidesAt = new Map<number, number[]>();
  private readonly tree: BoxTree;

  constructor(readonly soup: Soup) {
    const { sidesAt } = this;
    this.sides = range(soup.faceOf.length).filter((side) => soup.faceOf[side] >= 0 && soup.mateOf(side) === side);
    for (const side of this.sides)
      for (const end of this.endsOf(side)) (sidesAt.get(end) ?? sidesAt.set(end, []).get(end)!).push(side);
    this.ends = Int32Array.from(sidesAt.keys()).sort();
    const boxes = new Float64Array(6 * this.ends.length);
    this.ends.forEach((vertex, i) => boxes.set([...this.at(vertex), ...this.at(vertex)], 6 * i));
    this.tree = new BoxTree(boxes);
  }

  /** Each open side with each end that is within its reach, and is no corner of its face. */
  approaches(reachOf: (length: number) => number): Approach[] {
    const box = new Float64Array(6);
    const found: Approach[] = [];
    for (const side of this.sides) {
      const [start, along] = [this.at(this.endsOf(side)[0]), this.vectorOf(side)];
      const length = norm(along);
      const reach = reachOf(length);
      for (let k = 0; k < 3; k++) {
        box[k] = start[k] + Math.min(0, along[k]) - reach;
        box[k + 3] = start[k] + Math.max(0, along[k]) + reach;
      }
      const corners = listAt(this.soup.surface.polygons, this.soup.faceOf[side]);
      this.tree.forEachIn(box, (i) => {
        const vertex = this.ends[i];
        if (corners.includes(vertex)) return;
        const offset = minus(this.at(vertex), start);
        const share = Math.min(1, Math.max(0, dot(offset, along) / length ** 2));
        const distance = norm(plus(offset, along, -share));
        if (distance <= reach) found.push({ side, vertex, distance, share, length });
      });
    }
    return found;
  }

  /** Whether an open side at the vertex faces the other as across a crack. */
  isAcross({ side, vertex }: Approach): boolean {
    const faces = (other: number): boolean =>
      Math.abs(dot(unit(this.vectorOf(side)), unit(this.vectorOf(other)))) > ALONGSIDE &&
      dot(this.inwardOf(side), this.inwardOf(other)) < SIDE_BY_SIDE;
    return this.sidesAt.get(vertex)!.some(faces);
  }

  /** The side's nearer end, if the vertex is within the reach of the shortest open side at either. Joining them then collapses none. */
  endBeside({ side, vertex, share }: Approach, reachOf: (length: number) => number): number | undefined {
    const end = this.endsOf(side)[Math.round(share)];
    const sides = [vertex, end].flatMap((each) => this.sidesAt.get(each)!);
    const shortest = sides.reduce((least, own) => Math.min(least, norm(this.vectorOf(own))), Infinity);
    return norm(minus(this.at(vertex), this.at(end))) <= reachOf(shortest) ? end : undefined;
  }

  private at(vertex: number): Vector {
    return positionIn(this.soup.surface.positions, vertex);
  }

  private endsOf(side: number): number[] {
    const { items } = this.soup.surface.polygons;
    return [items[side], items[this.soup.nextSide[side]]];
  }

  private vectorOf(side: number): Vector {
    const [start, end] = this.endsOf(side);
    return minus(this.at(end), this.at(start));
  }

  /** The direction in which a side's face leaves it. */
  private inwardOf(side: number): Vector {
    return unit(cross(areaVector(this.soup.ringOf(this.soup.faceOf[side])), this.vectorOf(side)));
  }
}
