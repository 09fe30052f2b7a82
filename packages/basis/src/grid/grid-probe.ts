import { chainOf, type Chain } from "@hq/complex";
import { linkSteps, lowestOne, type Lattice } from "@hq/complex/internal";
import { LINKS, type Cuts } from "@hq/persistence/internal";
import type { Probe, Reading } from "../fast/probe.js";

// A point's word in `states` holds its links, a bit for being on a cut, and above them the colour that it last got.
const ALL_LINKS = (1 << LINKS) - 1;
const ON_CUT = 1 << LINKS;
const COLOUR_SHIFT = LINKS + 1;
const FIXED_BITS = (1 << COLOUR_SHIFT) - 1;
const COLOUR_LIMIT = 2 ** (31 - COLOUR_SHIFT);
const RECENT_COLOURS = 1024;

/** What a probe reads. */
export interface ProbedGrid {
  readonly lattice: Pick<Lattice, "strides">;
  readonly links: Uint8Array;
  readonly cuts: Pick<Cuts, "points" | "slotOf" | "vectorOf">;
  /** The quotient's hashes, which may change between runs. */
  readonly hashes: Int32Array;
  readonly reach: number;
}

/**
 * The probe for loops under hops on a lattice. It is `LoopProbe` without a stored graph.
 * Its centres, and the vertices of its readings, are slots of the cuts. Its cycle's edge along an axis from a point has
 * the number `axes * point + axis`.
 *
 * The hash of a tree path changes only across a cut, so a vertex keeps just a colour: the number of its hash.
 * A lattice has no odd loop, so the first edge whose two paths disagree closes a shortest loop.
 */
export class GridProbe implements Probe {
  private readonly states: Int32Array;
  private readonly steps: Int32Array;
  /** For each slot, the links that may still cross a cut. */
  private readonly cutLinks: Uint8Array;
  private readonly queue: Int32Array;
  private tail = 0;
  /** Where each level ends in the queue. */
  private readonly levelEnds: number[] = [];
  /** Colours are numbered across runs, and those of this run start here. */
  private firstColour = 1;
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];
  private colourCount = 0;
  /** A colour for each few bits of a hash. Two colours may have one hash, which costs a comparison and nothing more. */
  private readonly recent = new Int32Array(RECENT_COLOURS);
  private readonly slots: Int32Array;
  private readonly distances: Float64Array;
  private slotCount = 0;
  private closing = { point: -1, link: -1 };

  constructor(private readonly grid: ProbedGrid) {
    const { lattice, links, cuts } = grid;
    this.steps = linkSteps(lattice);
    this.states = new Int32Array(links.length);
    for (let point = 0; point < links.length; point++) if (links[point] !== 0) this.states[point] = links[point];
    this.cutLinks = new Uint8Array(cuts.points.length);
    for (let slot = 1; slot < cuts.points.length; slot++) {
      this.states[cuts.points[slot]] |= ON_CUT;
      for (let link = 0; link < LINKS; link++)
        if (cuts.vectorOf[LINKS * slot + link] !== 0) this.cutLinks[slot] |= 1 << link;
    }
    this.queue = new Int32Array(links.length + 1);
    this.slots = new Int32Array(cuts.points.length);
    this.distances = new Float64Array(cuts.points.length);
  }

  run(slot: number): Reading {
    const { levelEnds } = this;
    this.restart(this.grid.cuts.points[slot]);
    let head = 0;
    let isClosed = false;
    while (head < this.tail && !isClosed && levelEnds.length < this.grid.reach) {
      levelEnds.push(this.tail);
      isClosed = this.growLevel(head, this.tail);
      head = levelEnds[levelEnds.length - 1];
    }
    return {
      radius: isClosed || head < this.tail ? levelEnds.length : Infinity,
      vertices: this.slots.subarray(0, this.slotCount),
      distances: this.distances.subarray(0, this.slotCount),
    };
  }

  cycle(): Chain {
    const { point, link } = this.closing;
    const level = this.levelEnds.length - 1;
    const far = point + this.steps[link];
    return chainOf(1, [this.edgeOf(point, link), ...this.pathHome(point, level), ...this.pathHome(far, level + 1)]);
  }

  private restart(center: number): void {
    const { states } = this;
    this.firstColour += this.colourCount;
    // A run needs one colour for each point on a cut at most.
    if (this.firstColour + this.slots.length >= COLOUR_LIMIT) {
      for (let point = 0; point < states.length; point++) if (states[point] > FIXED_BITS) states[point] &= FIXED_BITS;
      this.firstColour = 1;
    }
    this.levelEnds.length = this.colourCount = this.slotCount = 0;
    states[center] = (states[center] & FIXED_BITS) | this.colourOf(0, 0);
    this.queue[0] = center;
    this.tail = 1;
  }

  /** Takes in the neighbours of one level, and returns whether an edge closed a loop. */
  private growLevel(from: number, to: number): boolean {
    const { states, steps, queue } = this;
    const visited = this.firstColour << COLOUR_SHIFT;
    let tail = this.tail;
    for (let head = from; head < to; head++) {
      const point = queue[head];
      const own = states[point];
      let plainLinks = own & ALL_LINKS;
      if (own & ON_CUT) {
        this.tail = tail;
        plainLinks = this.crossCut(point);
        if (plainLinks < 0) return true;
        tail = this.tail;
      }
      const colour = own & ~FIXED_BITS;
      for (let rest = plainLinks; rest !== 0; rest &= rest - 1) {
        const link = lowestOne(rest);
        const far = point + steps[link];
        const state = states[far];
        // Whether a neighbour is new cannot be predicted, so arithmetic enters it in the queue and no branch does.
        const isNew = (state - visited) >>> 31;
        if (((state ^ colour) & (isNew - 1)) > FIXED_BITS && this.disagree(point, link, colour, state)) return true;
        states[far] = (state & FIXED_BITS) | colour;
        queue[tail] = far;
        tail += isNew;
      }
    }
    this.tail = tail;
    return false;
  }

  /** Takes the links of a point that cross a cut. Returns its other links, or -1 if one closed a loop. */
  private crossCut(point: number): number {
    const { states, steps } = this;
    const { hashes } = this.grid;
    const { vectorOf } = this.grid.cuts;
    const slot = this.grid.cuts.slotOf[point];
    const own = (states[point] >> COLOUR_SHIFT) - this.firstColour;
    let crossing = 0;
    for (let rest = this.cutLinks[slot]; rest !== 0; rest &= rest - 1) {
      const link = lowestOne(rest);
      const id = vectorOf[LINKS * slot + link];
      if (hashes[2 * id] === 0 && hashes[2 * id + 1] === 0) continue;
      crossing |= 1 << link;
      const far = point + steps[link];
      const low = this.lows[own] ^ hashes[2 * id];
      const high = this.highs[own] ^ hashes[2 * id + 1];
      const other = (states[far] >> COLOUR_SHIFT) - this.firstColour;
      if (other < 0) {
        states[far] = (states[far] & FIXED_BITS) | this.colourOf(low, high);
        this.queue[this.tail++] = far;
      } else if (low !== this.lows[other] || high !== this.highs[other]) {
        this.closing = { point, link };
        return -1;
      }
    }
    // A vector that sealing has made zero stays zero, so its edge is plain from now on.
    this.cutLinks[slot] = crossing;
    if (crossing === 0) states[point] &= ~ON_CUT;
    this.slots[this.slotCount] = slot;
    this.distances[this.slotCount++] = this.levelEnds.length - 1;
    return states[point] & ALL_LINKS & ~crossing;
  }

  /** Whether the colours in two states have different hashes. If so, the link closes the loop. */
  private disagree(point: number, link: number, first: number, second: number): boolean {
    const a = (first >> COLOUR_SHIFT) - this.firstColour;
    const b = (second >> COLOUR_SHIFT) - this.firstColour;
    if (this.lows[a] === this.lows[b] && this.highs[a] === this.highs[b]) return false;
    this.closing = { point, link };
    return true;
  }

  /** A colour with a hash, in its place in a state. */
  private colourOf(low: number, high: number): number {
    const place = Math.imul(low ^ high, 0x9e3779b1) >>> 22;
    let colour = this.recent[place];
    if (colour >= this.colourCount || this.lows[colour] !== low || this.highs[colour] !== high) {
      colour = this.recent[place] = this.colourCount++;
      this.lows[colour] = low;
      this.highs[colour] = high;
    }
    return (this.firstColour + colour) << COLOUR_SHIFT;
  }

  /** The tree path from a point of some level. Its parent is the first point of the level before that is linked to it. */
  private pathHome(start: number, startLevel: number): number[] {
    const { queue, steps, states, levelEnds } = this;
    const path: number[] = [];
    let point = start;
    for (let level = startLevel - 1; level >= 0; level--) {
      const candidates = queue.subarray(level > 0 ? levelEnds[level - 1] : 0, levelEnds[level]);
      let [parentPlace, parentLink] = [candidates.length, -1];
      for (let rest = states[point] & ALL_LINKS; rest !== 0; rest &= rest - 1) {
        const place = candidates.indexOf(point + steps[lowestOne(rest)]);
        if (place >= 0 && place < parentPlace) [parentPlace, parentLink] = [place, lowestOne(rest)];
      }
      path.push(this.edgeOf(point, parentLink));
      point = candidates[parentPlace];
    }
    return path;
  }

  private edgeOf(point: number, link: number): number {
    return (this.steps.length / 2) * (point + Math.min(0, this.steps[link])) + (link >> 1);
  }
}
