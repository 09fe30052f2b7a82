import { layer, type CellComplex, type CellLayer, type Chain, type Points } from "@hq/complex";
import { BallSearch, distanceBetween } from "@hq/complex/internal";
import { ROUNDING } from "../rounding.js";
import type { Solid } from "./solid.js";

/** With a larger share of all vertices wanted, nearly every path leads toward one. */
const FEW = 0.02;
/** The wanted vertices are measured from again once they are fewer by this factor. */
const STALE = 4;

/** A solid mesh as rooms: its cells, then one for each inner surface, and then one for each outer surface. */
export class MeshSolid implements Solid {
  readonly roomCount: number;
  readonly voids: number[];
  readonly edgeLength: number;
  readonly span: number;
  private readonly cells: CellLayer;
  private readonly walls: CellLayer;
  private readonly surfaces: Chain[];
  /** For each wall, the exclusive or of its two rooms, so that either gives the other. */
  private readonly roomPairs: Int32Array;
  private limit = 0;
  /** The last search from the wanted vertices, with their number and its limit. */
  private readonly guide: { readonly search: BallSearch; count: number; limit: number };

  constructor(
    complex: CellComplex,
    private readonly points: Points,
    private readonly search: BallSearch,
    inner: Chain[],
    outer: Chain[],
  ) {
    const cells = layer(complex, 3);
    this.cells = cells;
    this.guide = { search: new BallSearch(search.graph), count: 0, limit: 0 };
    this.walls = layer(complex, 2);
    this.surfaces = [...inner, ...outer];
    this.roomCount = cells.count + this.surfaces.length;
    this.voids = inner.map((_, i) => cells.count + i);
    this.roomPairs = new Int32Array(this.walls.count);
    for (let room = 0; room < this.roomCount; room++)
      for (let side = 0; side < this.sideCount(room); side++) this.roomPairs[this.wallAt(room, side)] ^= room;

    const { lengths, edges } = search.graph;
    const totalLength = lengths?.reduce((sum, length) => sum + length, 0) ?? edges.length;
    this.edgeLength = totalLength / edges.length || 1;
    this.span = totalLength || 1;
  }

  /** A path to a wanted vertex passes only where its length so far and the way to the nearest such vertex leave room. */
  measureFrom(vertices: readonly number[], limit: number, wanted?: Int32Array): Int32Array {
    const { search } = this;
    this.limit = limit;
    search.start(vertices);
    if (!wanted || wanted.length > FEW * search.graph.vertexCount) return search.reachBelow(limit);
    const toWanted = this.distancesTo(wanted, limit * ROUNDING);
    search.growThrough((vertex, distance) => distance + toWanted[vertex] < limit * ROUNDING);
    return search.order.subarray(0, search.size);
  }

  /** The distances to some vertices, or lower bounds on them. Those to a set that was not much larger serve again. */
  private distancesTo(wanted: Int32Array, limit: number): Float64Array {
    const { guide } = this;
    const { distance } = guide.search;
    if (limit > guide.limit || STALE * wanted.length < guide.count || wanted.some((vertex) => distance[vertex] > 0)) {
      guide.search.start(wanted).reachBelow(limit);
      guide.count = wanted.length;
      guide.limit = limit;
    }
    return distance;
  }

  shrinkTo(limit: number): void {
    this.limit = limit;
  }

  distanceOf(vertex: number): number {
    const distance = this.search.distance[vertex];
    return distance < this.limit ? distance : Infinity;
  }

  vertexNear(room: number): number {
    const { offsets, items } = this.walls.vertices;
    return items[offsets[this.wallAt(room, 0)]];
  }

  isOutside(room: number): boolean {
    return room >= this.cells.count + this.voids.length;
  }

  remoteness(room: number, vertex: number): number {
    return distanceBetween(this.points, this.vertexNear(room), vertex);
  }

  sideCount(room: number): number {
    const { count, faces } = this.cells;
    return room < count ? faces.offsets[room + 1] - faces.offsets[room] : this.surfaces[room - count].cells.length;
  }

  beyond(room: number, side: number): number {
    return this.roomPairs[this.wallAt(room, side)] ^ room;
  }

  farthestCorner(room: number, side: number): number {
    const { offsets, items } = this.walls.vertices;
    const wall = this.wallAt(room, side);
    let farthest = items[offsets[wall]];
    for (let i = offsets[wall] + 1; i < offsets[wall + 1]; i++)
      if (this.distanceOf(items[i]) > this.distanceOf(farthest)) farthest = items[i];
    return farthest;
  }

  wallAt(room: number, side: number): number {
    const { count, faces } = this.cells;
    return room < count ? faces.items[faces.offsets[room] + side] : this.surfaces[room - count].cells[side];
  }
}
