// Hashes on the edges that tell a loop around a handle from one that only cuts the surface in two.
import { FACE, type HalfEdges } from "./half-edges.js";

/**
 * Gives all edges new hashes by a tree and a cotree (Eppstein, 2003), and returns the genus. A loop that separates sums
 * to zero for certain. One that does not sums to zero by a chance of 2^-32, and is then merely passed over.
 */
export function assignHashes(mesh: HalfEdges, random: () => number): number {
  const { next, twin, face, first, hash } = mesh;
  const isInTree = spanningForest(mesh);
  hash.fill(0);
  // Each face is entered by one half-edge. The edges in neither tree are two for each handle.
  const entry = new Int32Array(mesh.faceCount).fill(-1);
  const order = new Int32Array(mesh.faceCount);
  let count = 0;
  let leftOver = 0;
  for (let root = 0, at = 0; root < mesh.faceCount; root++) {
    if (mesh.kind[root] === FACE.none || entry[root] >= 0) continue;
    entry[root] = mesh.halfEdgeCount;
    for (order[count++] = root; at < count; at++) {
      const current = order[at];
      let halfEdge = first[current];
      do {
        const other = twin[halfEdge];
        if (!isInTree[halfEdge] && halfEdge !== entry[current]) {
          if (entry[face[other]] < 0) {
            entry[face[other]] = other;
            order[count++] = face[other];
          } else if (halfEdge < other) {
            mesh.pair(halfEdge, other, random());
            leftOver++;
          }
        }
        halfEdge = next[halfEdge];
      } while (halfEdge !== first[current]);
    }
  }
  for (let at = count - 1; at >= 0 && leftOver > 0; at--) {
    const start = entry[order[at]];
    if (start === mesh.halfEdgeCount) continue;
    let sum = 0;
    for (let halfEdge = next[start]; halfEdge !== start; halfEdge = next[halfEdge]) sum ^= hash[halfEdge];
    if (sum !== 0) mesh.pair(start, twin[start], sum);
  }
  return leftOver / 2;
}

function spanningForest({ vertexCount, halfEdgeCount, leaving, from, next, twin }: HalfEdges): Uint8Array {
  const isInTree = new Uint8Array(halfEdgeCount);
  const isReached = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  for (let root = 0, at = 0, count = 0; root < vertexCount; root++) {
    if (isReached[root] || leaving[root] < 0) continue;
    isReached[root] = 1;
    for (queue[count++] = root; at < count; at++) {
      const start = leaving[queue[at]];
      let halfEdge = start;
      do {
        const back = twin[halfEdge];
        if (!isReached[from[back]]) {
          isReached[from[back]] = 1;
          isInTree[halfEdge] = 1;
          isInTree[back] = 1;
          queue[count++] = from[back];
        }
        halfEdge = next[back];
      } while (halfEdge !== start);
    }
  }
  return isInTree;
}

/**
 * After a cut, the rims of its two gaps sum to the loop's hash. Adding that across a chain of faces from one gap to the
 * other brings both to zero, and leaves every other face at zero.
 */
export function cancelHash(mesh: HalfEdges, [start, goal]: readonly number[]): void {
  const { next, twin, face, first, hash } = mesh;
  const sum = mesh.ring(first[start]).reduce((total, halfEdge) => total ^ hash[halfEdge], 0);
  const entry = new Int32Array(mesh.faceCount);
  const queue = [start];
  // An entry is stored one higher, so that a fresh array, whose pages cost nothing, means that none is known.
  for (let at = 0; entry[goal] === 0; at++) {
    let halfEdge = first[queue[at]];
    do {
      const beyond = face[twin[halfEdge]];
      if (entry[beyond] === 0 && beyond !== start) {
        entry[beyond] = halfEdge + 1;
        queue.push(beyond);
      }
      halfEdge = next[halfEdge];
    } while (halfEdge !== first[queue[at]]);
  }
  for (let current = goal; current !== start; current = face[entry[current] - 1]) {
    const halfEdge = entry[current] - 1;
    mesh.pair(halfEdge, twin[halfEdge], hash[halfEdge] ^ sum);
  }
}
