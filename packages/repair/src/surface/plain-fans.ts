import { widened } from "@hq/complex/internal";
import { FACE, type HalfEdges } from "./half-edges.js";

/** A wedge must show at least this share of the area that its two edges could span, which is far above rounding. */
const CLEAR = 1e-9;

/**
 * Marks the vertices whose triangles, as seen along their mean normal, all run one way and go round just once. No two of
 * those cross, so most pairs of faces whose boxes meet need no test.
 */
export function plainFans({ vertexCount, leaving, from, next, twin, face, kind, positions }: HalfEdges): Uint8Array {
  const isPlain = new Uint8Array(vertexCount);
  let spokes = new Float64Array(96);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const start = leaving[vertex];
    let count = 0;
    let isWhole = start >= 0;
    for (let halfEdge = start; isWhole && (count === 0 || halfEdge !== start); halfEdge = next[twin[halfEdge]]) {
      isWhole = kind[face[halfEdge]] === FACE.real && next[next[next[halfEdge]]] === halfEdge;
      if (count + 6 > spokes.length) spokes = widened(spokes, 2 * spokes.length);
      const end = from[twin[halfEdge]];
      for (let k = 0; k < 3; k++) spokes[count++] = positions[3 * end + k] - positions[3 * vertex + k];
    }
    if (isWhole) isPlain[vertex] = Number(goRoundOnce(spokes, count));
  }
  return isPlain;
}

/** The vectors are the first `count` numbers. There is room after them for the first one again. */
function goRoundOnce(at: Float64Array, count: number): boolean {
  for (let k = 0; k < 3; k++) at[count + k] = at[k];
  let [nx, ny, nz] = [0, 0, 0];
  for (let i = 0; i < count; i += 3) {
    nx += at[i + 1] * at[i + 5] - at[i + 2] * at[i + 4];
    ny += at[i + 2] * at[i + 3] - at[i] * at[i + 5];
    nz += at[i] * at[i + 4] - at[i + 1] * at[i + 3];
  }
  const normal = Math.abs(nx) + Math.abs(ny) + Math.abs(nz);
  // Any direction across the normal serves to count the turns by.
  const isAlongX = Math.abs(nx) > Math.abs(nz);
  const [ux, uy, uz] = isAlongX ? [-ny, nx, 0] : [0, -nz, ny];
  let turns = 0;
  for (let i = 0; i < count; i += 3) {
    const area =
      nx * (at[i + 1] * at[i + 5] - at[i + 2] * at[i + 4]) +
      ny * (at[i + 2] * at[i + 3] - at[i] * at[i + 5]) +
      nz * (at[i] * at[i + 4] - at[i + 1] * at[i + 3]);
    const first = Math.abs(at[i]) + Math.abs(at[i + 1]) + Math.abs(at[i + 2]);
    const second = Math.abs(at[i + 3]) + Math.abs(at[i + 4]) + Math.abs(at[i + 5]);
    if (!(area > CLEAR * normal * first * second)) return false;
    if (ux * at[i] + uy * at[i + 1] + uz * at[i + 2] < 0 && ux * at[i + 3] + uy * at[i + 4] + uz * at[i + 5] >= 0)
      turns++;
  }
  return turns === 1;
}
