import { cross, minus, norm, type Vector } from "@hq/complex/internal";
import { positionIn } from "../places.js";

/** Triangles in space, with no more structure than the vertices that they share. */
export interface Triangles {
  /** x, y and z of each vertex. */
  readonly positions: Float64Array;
  /** Three vertices for each triangle. */
  readonly corners: Int32Array;
}

/** Triangles that cover some polygons. */
export interface FaceTriangles extends Triangles {
  /** The polygon that each triangle lies in. */
  readonly faces: Int32Array;
}

export function pointsOf({ positions, corners }: Triangles, triangle: number): Vector[] {
  return [
    positionIn(positions, corners[3 * triangle]),
    positionIn(positions, corners[3 * triangle + 1]),
    positionIn(positions, corners[3 * triangle + 2]),
  ];
}

/** A triangle's normal, as long as twice its area. */
export function normalOf(triangles: Triangles, triangle: number): Vector {
  const [a, b, c] = pointsOf(triangles, triangle);
  return cross(minus(b, a), minus(c, a));
}

export const areaOf = (triangles: Triangles, triangle: number): number => norm(normalOf(triangles, triangle)) / 2;

/** The least and then the greatest coordinates of some vertices. */
export function boxAround(positions: Float64Array, vertices: Int32Array): Float64Array {
  const box = new Float64Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
  for (let i = 0; i < vertices.length; i++) {
    for (let k = 0; k < 3; k++) {
      const x = positions[3 * vertices[i] + k];
      if (x < box[k]) box[k] = x;
      if (x > box[k + 3]) box[k + 3] = x;
    }
  }
  return box;
}

export const diagonalOf = (box: Float64Array): number => Math.hypot(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
