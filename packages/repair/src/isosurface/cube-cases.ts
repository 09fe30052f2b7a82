// The table of marching cubes, made from convex hulls after Bhaniramka, Wenger and Crawfis, "Isosurface construction in
// any dimension using convex hulls" (2004).
//
// A cube has eight voxels' centres for its corners. With `vertex` connectivity, the shape within it is the convex hull of
// the corners that the mask holds and of one vertex on each edge that leaves them. That hull is contractible in the cube
// and in each face and edge that it meets, just as the voxels are, so the hulls together have the mask's holes. With
// `face` connectivity it is the background that joins at corners, and gets the hull.
import type { Connectivity } from "@hq/complex";
import { countOnes, cross, dot, minus, range, type Vector } from "@hq/complex/internal";

/** Bit k of a corner is its place along axis k. An edge is three times its lower corner, plus its axis. */
export interface CubeCase {
  /** Three edges for each triangle, counterclockwise from outside the shape. */
  readonly triangles: readonly number[];
  /** The edges that have a vertex. */
  readonly edges: readonly number[];
  /** The shape's volume in the cube less that of its voxels there, when each vertex is at the middle of its edge. */
  readonly excess: number;
}

const AXES = [0, 1, 2];
const CORNERS = [...range(8)];
const EDGES = CORNERS.flatMap((corner) => AXES.filter((axis) => !bitOf(corner, axis)).map((axis) => 3 * corner + axis));
/** The side of the cube in which hulls are found. Whole coordinates up to this give exact determinants. */
const SIDE = 2 ** 16;

function bitOf(bits: number, place: number): number {
  return (bits >> place) & 1;
}

/** The point at some share of the way along an edge of the unit cube. */
export function pointOnEdge(edge: number, share: number): Vector {
  return AXES.map((axis) => (axis === edge % 3 ? share : bitOf(Math.floor(edge / 3), axis)));
}

const tables: Partial<Record<Connectivity, readonly CubeCase[]>> = {};

/** The case of each pattern, which has a bit for each corner that the mask holds. */
export function cubeCases(connectivity: Connectivity): readonly CubeCase[] {
  return (tables[connectivity] ??= Array.from(range(256), (pattern) =>
    connectivity === "vertex" ? hullCase(pattern) : insideOut(hullCase(255 - pattern)),
  ));
}

function insideOut({ triangles, edges, excess }: CubeCase): CubeCase {
  return { triangles: triangles.toReversed(), edges, excess: -excess };
}

function hullCase(pattern: number): CubeCase {
  const edges = EDGES.filter((edge) => {
    const lower = Math.floor(edge / 3);
    return bitOf(pattern, lower) !== bitOf(pattern, lower + 2 ** (edge % 3));
  });
  const triangles = hullTriangles(pattern, edges);
  return { triangles: triangles.flat(), edges, excess: hullVolume(pattern, triangles) - countOnes(pattern) / 8 };
}

/** The hull's facets that do not lie in a face of the cube. None of those has a corner of the cube. */
function hullTriangles(pattern: number, edges: readonly number[]): number[][] {
  // Each vertex is off the middle by its own amount, so that the hull's facets are triangles.
  const vertices = edges.map((edge) => pointOnEdge(edge, 1 / 2 + 2 ** EDGES.indexOf(edge) / SIDE).map((x) => x * SIDE));
  const held = CORNERS.filter((corner) => bitOf(pattern, corner));
  const points = [...vertices, ...held.map((corner) => AXES.map((axis) => bitOf(corner, axis) * SIDE))];
  const triangles: number[][] = [];
  for (let a = 0; a < edges.length; a++) {
    for (let b = a + 1; b < edges.length; b++) {
      for (let c = b + 1; c < edges.length; c++) {
        const normal = cross(minus(vertices[b], vertices[a]), minus(vertices[c], vertices[a]));
        const liesInFace = AXES.some((k) => vertices[a][k] === vertices[b][k] && vertices[a][k] === vertices[c][k]);
        if (liesInFace) continue;
        const level = dot(normal, vertices[a]);
        if (points.every((point) => dot(normal, point) <= level)) triangles.push([edges[a], edges[b], edges[c]]);
        else if (points.every((point) => dot(normal, point) >= level)) triangles.push([edges[a], edges[c], edges[b]]);
      }
    }
  }
  return triangles;
}

/** The sum of the cones from the cube's centre over the hull's triangles, and over its part of each face. */
function hullVolume(pattern: number, triangles: readonly number[][]): number {
  let volume = 0;
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((edge) => minus(pointOnEdge(edge, 1 / 2), [1 / 2, 1 / 2, 1 / 2]));
    volume += dot(a, cross(b, c)) / 6;
  }
  for (const axis of AXES) {
    for (const side of [0, 1])
      volume += areaInFace(CORNERS.filter((corner) => bitOf(corner, axis) === side && bitOf(pattern, corner))) / 6;
  }
  return volume;
}

/** The hull's area in a face, given the corners that it holds there. A corner that is cut off takes an eighth. */
function areaInFace(held: readonly number[]): number {
  if (held.length < 2) return held.length / 8;
  const isHalf = held.length === 2 && countOnes(held[0] ^ held[1]) === 1;
  return isHalf ? 1 / 2 : 1 - (4 - held.length) / 8;
}
