/**
 * A solid in space, seen from its dual side. Space is cut into rooms: the solid's own cells, and its voids.
 * A face of the solid is a wall between two rooms. A ball holds a wall if it holds all its corners, and it carries a
 * cavity exactly if its walls shut some voids off from the outside.
 */
export interface Solid {
  readonly roomCount: number;
  /** One room of each void. A void is named by that room. */
  readonly voids: readonly number[];
  /** The length of a usual edge, which sets the scale of the first search. */
  readonly edgeLength: number;
  /** No distance within a component is as large as this. */
  readonly span: number;

  /**
   * Finds the vertices that are nearer than `limit` to some of the given ones. The result is a view.
   * If only some vertices are `wanted`, others may be missed.
   */
  measureFrom(vertices: readonly number[], limit: number, wanted?: Int32Array): Int32Array;
  /** Takes the vertices at `limit` or beyond out of the last measurement. */
  shrinkTo(limit: number): void;
  /** A vertex's distance in the last measurement, or Infinity if that did not find it. */
  distanceOf(vertex: number): number;

  /** Some vertex near a void. */
  vertexNear(room: number): number;
  /** Whether a room is outside, or so far from some voids that no ball with a radius below `limit` shuts it in with one. */
  isOutside(room: number, voids: readonly number[], limit: number): boolean;
  /** How far a room lies from a vertex. It only steers the search, so any measure is sound. */
  remoteness(room: number, vertex: number): number;

  sideCount(room: number): number;
  beyond(room: number, side: number): number;
  /** The corner of a side's wall that was farthest in the last measurement, or -1 if the side is open. */
  farthestCorner(room: number, side: number): number;
  /** The cell that a side's wall is. */
  wallAt(room: number, side: number): number;
}
