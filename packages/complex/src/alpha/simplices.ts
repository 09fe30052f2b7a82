// The complex of some facets, each of up to four vertices.
import type { CellLayer } from "../cell-complex.js";
import { edgeLayer, simplexLayer, vertexLayer } from "../cells.js";
import { GrowingArray, range, transpose } from "../lists.js";

/** Stands for a corner that a facet lacks. It sorts last. */
export const NO_VERTEX = 2 ** 31 - 1;

/** Sorts each four numbers in place. */
export function sortFours(corners: Int32Array): void {
  for (let at = 0; at < corners.length; at += 4) {
    for (let i = at + 1; i < at + 4; i++) {
      const vertex = corners[i];
      let j = i;
      for (; j > at && corners[j - 1] > vertex; j--) corners[j] = corners[j - 1];
      corners[j] = vertex;
    }
  }
}

/** The place of the edge between corners i < j among a facet's six. */
const edgePlace = (i: number, j: number): number => (i === 0 ? j - 1 : i + j);

/**
 * The layers of sorted facets, of which no tetrahedron comes twice. Face i of a triangle or a tetrahedron is the one
 * opposite its vertex i. Going through the vertices, with the facets at each, finds the shared cells with no hashing.
 */
export function layersOf(facets: Int32Array, vertexCount: number): CellLayer[] {
  const facetCount = facets.length / 4;
  // The last corner starts no edge, and missing corners are gathered under one more vertex.
  const firstCorners = new Int32Array(3 * facetCount);
  for (let i = 0; i < firstCorners.length; i++) firstCorners[i] = Math.min(vertexCount, facets[i + Math.floor(i / 3)]);
  const { offsets, items } = transpose({ offsets: range(facetCount + 1, 3), items: firstCorners }, vertexCount + 1);
  const ends = new GrowingArray(Int32Array, 2 * (facetCount + vertexCount + 8));
  const triangleVertices = new GrowingArray(Int32Array, 6 * facetCount + 8);
  const triangleEdges = new GrowingArray(Int32Array, 6 * facetCount + 8);
  const facetEdges = new Int32Array(6 * facetCount);
  const facetTriangles = new Int32Array(4 * facetCount);
  /** For each vertex, its edge from the vertex in hand, and the latest triangle that starts with that edge. */
  const edgeTo = new Int32Array(vertexCount).fill(-1);
  const latestTriangle = new Int32Array(vertexCount);
  const earlierTriangle: number[] = [];
  // A triangle needs the edge between its two later vertices, so those come first.
  for (let u = vertexCount - 1; u >= 0; u--) {
    const firstEdge = ends.length / 2;
    const firstTriangle = triangleVertices.length / 3;
    for (let place = offsets[u]; place < offsets[u + 1]; place++) {
      const facet = items[place];
      const at = 4 * facet;
      const i = facets[at] === u ? 0 : facets[at + 1] === u ? 1 : 2;
      for (let j = i + 1; j < 4 && facets[at + j] !== NO_VERTEX; j++) {
        const v = facets[at + j];
        if (edgeTo[v] < firstEdge) {
          edgeTo[v] = ends.length / 2;
          latestTriangle[v] = -1;
          ends.push(u);
          ends.push(v);
        }
        facetEdges[6 * facet + edgePlace(i, j)] = edgeTo[v];
        for (let between = i + 1; between < j; between++) {
          const middle = facets[at + between];
          let triangle = latestTriangle[middle];
          while (triangle >= 0 && triangleVertices.data[3 * triangle + 2] !== v)
            triangle = earlierTriangle[triangle - firstTriangle];
          if (triangle < 0) {
            triangle = triangleVertices.length / 3;
            earlierTriangle[triangle - firstTriangle] = latestTriangle[middle];
            latestTriangle[middle] = triangle;
            triangleVertices.push(u);
            triangleVertices.push(middle);
            triangleVertices.push(v);
            triangleEdges.push(facetEdges[6 * facet + edgePlace(between, j)]);
            triangleEdges.push(edgeTo[v]);
            triangleEdges.push(edgeTo[middle]);
          }
          facetTriangles[at + 6 - i - between - j] = triangle;
        }
      }
    }
  }
  let length = 0;
  for (let at = 0; at < facets.length; at += 4) {
    if (facets[at + 3] === NO_VERTEX) continue;
    for (let i = 0; i < 4; i++, length++) {
      facets[length] = facets[at + i];
      facetTriangles[length] = facetTriangles[at + i];
    }
  }
  const layers = [
    vertexLayer(vertexCount),
    edgeLayer(ends.view()),
    simplexLayer(triangleVertices.view(), triangleEdges.view(), 3),
    simplexLayer(facets.subarray(0, length), facetTriangles.subarray(0, length), 4),
  ];
  return layers.filter(({ count }, dimension) => dimension === 0 || count > 0);
}
