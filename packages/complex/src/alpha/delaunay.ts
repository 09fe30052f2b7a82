// The weighted Delaunay triangulation, by Bowyer and Watson's insertion into flat arrays.
import { inputError } from "../errors.js";
import { option } from "../messages.js";
import { checkpoint, type WorkOptions } from "../work.js";
import { insertionOrder } from "./insertion-order.js";
import { Predicates } from "./predicates.js";

/** Holds the edges of a cavity's wall while its new tetrahedra are joined. It grows for a large cavity. */
const FIRST_TABLE = 1024;

/**
 * The tetrahedra of some sites, four corners each. The last four sites must be the corners of a tetrahedron that holds
 * all the others. A site that its neighbours hide, such as a repeated one, is in none.
 */
export function delaunay(sites: Float64Array, options: WorkOptions = {}): Int32Array {
  const count = sites.length / 4 - 4;
  const triangulation = new Triangulation(sites, count);
  insertionOrder(count).forEach((site, done) => {
    if (done % 8192 === 0) checkpoint(options, "triangulating", done, count);
    triangulation.insert(site);
  });
  return triangulation.tetrahedra();
}

/** A face is named by the place in `corners` of the corner opposite it, so its tetrahedron starts at `face & ~3`. */
class Triangulation {
  private readonly predicates: Predicates;
  /** The first corner of a tetrahedron that is gone is -1. */
  private corners: Int32Array;
  /** The same face as the neighbour names it, or -1 outside. */
  private across: Int32Array;
  /** For each tetrahedron: twice the latest site that tested it, plus one if they conflict. */
  private verdicts: Int32Array;
  private end = 4;
  private latest = 0;
  private readonly free: number[] = [];
  private readonly cavity: number[] = [];
  private readonly wall: number[] = [];
  /** For each slot: the site that used it, an edge's two ends, and a face that waits there for its neighbour. */
  private table = new Int32Array(4 * FIRST_TABLE).fill(-1);

  constructor(sites: Float64Array, count: number) {
    this.predicates = new Predicates(sites);
    this.corners = new Int32Array(4 * (7 * count + 64));
    this.across = new Int32Array(this.corners.length).fill(-1, 0, 4);
    this.verdicts = new Int32Array(this.corners.length / 4).fill(-1);
    const isPositive = this.predicates.orientation(count, count + 1, count + 2, count + 3) > 0;
    this.corners.set(isPositive ? [count, count + 1, count + 2, count + 3] : [count + 1, count, count + 2, count + 3]);
  }

  insert(site: number): void {
    const start = this.locate(site);
    if (!this.predicates.conflicts(this.corners, start, site)) return;
    this.findCavity(start, site);
    this.fillCavity(site);
  }

  tetrahedra(): Int32Array {
    const { corners } = this;
    let length = 0;
    for (let at = 0; at < this.end; at += 4) {
      if (corners[at] < 0) continue;
      for (let i = 0; i < 4; i++) corners[length++] = corners[at + i];
    }
    return corners.subarray(0, length);
  }

  /** Walks across any face that hides the site. In a Delaunay triangulation such a walk cannot go in circles. */
  private locate(site: number): number {
    const { corners, across, predicates } = this;
    let at = this.latest;
    for (let corner = 0, entry = -1; corner < 4; corner++) {
      if (at + corner === entry || predicates.orientationWith(corners, at, corner, site) >= 0) continue;
      entry = across[at + corner];
      at = entry & ~3;
      corner = -1;
    }
    return at;
  }

  private findCavity(start: number, site: number): void {
    const { corners, across, verdicts, cavity, wall, predicates } = this;
    cavity.length = 0;
    wall.length = 0;
    cavity.push(start);
    verdicts[start >> 2] = 2 * site + 1;
    for (let i = 0; i < cavity.length; i++) {
      for (let face = cavity[i]; face < cavity[i] + 4; face++) {
        const neighbour = across[face] >> 2;
        if (neighbour >= 0 && verdicts[neighbour] >> 1 !== site) {
          const conflicts = predicates.conflicts(corners, 4 * neighbour, site);
          verdicts[neighbour] = 2 * site + Number(conflicts);
          if (conflicts) cavity.push(4 * neighbour);
        }
        if (neighbour < 0 || (verdicts[neighbour] & 1) === 0) wall.push(face);
      }
    }
  }

  /** Each face of the wall keeps its tetrahedron's other corners in their places, so the orientation stays. */
  private fillCavity(site: number): void {
    const { cavity, wall, free } = this;
    this.makeRoom(wall.length);
    const { corners, across } = this;
    for (let i = 0; i < wall.length; i++) {
      const face = wall[i];
      const apex = face & 3;
      const at = free.length > 0 ? free.pop()! : this.end;
      if (at === this.end) this.end += 4;
      for (let corner = 0; corner < 4; corner++) corners[at + corner] = corners[face - apex + corner];
      corners[at + apex] = site;
      across[at + apex] = across[face];
      if (across[face] >= 0) across[across[face]] = at + apex;
      const a = at + ((apex + 1) & 3);
      const b = at + ((apex + 2) & 3);
      const c = at + ((apex + 3) & 3);
      this.join(a, corners[b], corners[c], site);
      this.join(b, corners[a], corners[c], site);
      this.join(c, corners[a], corners[b], site);
      this.latest = at;
    }
    for (let i = 0; i < cavity.length; i++) {
      corners[cavity[i]] = -1;
      free.push(cavity[i]);
    }
  }

  /** Joins the two new faces that stand on one edge of the wall. */
  private join(face: number, u: number, v: number, site: number): void {
    const { table, across } = this;
    const low = Math.min(u, v);
    const high = Math.max(u, v);
    const mask = table.length - 4;
    let slot = ((Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b)) >>> 8) & mask;
    while (table[slot] === site && (table[slot + 1] !== low || table[slot + 2] !== high)) slot = (slot + 4) & mask;
    if (table[slot] === site) {
      across[face] = table[slot + 3];
      across[table[slot + 3]] = face;
      return;
    }
    table[slot] = site;
    table[slot + 1] = low;
    table[slot + 2] = high;
    table[slot + 3] = face;
  }

  private makeRoom(tetrahedra: number): void {
    if (16 * tetrahedra > this.table.length)
      this.table = new Int32Array(2 ** Math.ceil(Math.log2(32 * tetrahedra))).fill(-1);
    if (this.end + 4 * tetrahedra <= this.corners.length) return;
    const length = 4 * Math.ceil(0.375 * this.corners.length + tetrahedra);
    if (length > 2 ** 29)
      throw inputError(
        "too-large",
      )`the triangulation has too many tetrahedra; use fewer points, or ${option("landmarks")}`;
    const grown = (array: Int32Array, size: number): Int32Array => {
      const larger = new Int32Array(size).fill(-1, array.length);
      larger.set(array);
      return larger;
    };
    this.corners = grown(this.corners, length);
    this.across = grown(this.across, length);
    this.verdicts = grown(this.verdicts, length / 4);
  }
}
