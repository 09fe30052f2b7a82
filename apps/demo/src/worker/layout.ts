import { componentGraphs } from "@hq/analysis/app";
import { layer, type CellComplex, type Points } from "@hq/complex";
import potpack from "potpack";
import { layOutPiece, meanLength } from "./piece-layout.js";

/** Springs take about a second for this many vertices and edges, which the largest pieces that fit share. */
const MAX_SPRUNG = { vertices: 1500, edges: 20_000 };
/** The space between pieces, as a part of the side of a square that they would fill. */
const GAP = 0.04;

/** Coordinates for a complex that has none. Each piece is laid out by itself, and they are packed side by side. */
export function layOut(complex: CellComplex): Points {
  const left = { ...MAX_SPRUNG };
  const drawn = componentGraphs(complex).map(({ vertices, graph }) => {
    const edgeCount = layer(graph, 1).count;
    const isSprung = vertices.length <= left.vertices && edgeCount <= left.edges;
    if (isSprung) {
      left.vertices -= vertices.length;
      left.edges -= edgeCount;
    }
    const points = layOutPiece(graph, isSprung);
    const least = [0, 1, 2].map((axis) => points.reduce((low, point) => Math.min(low, point[axis]), Infinity));
    const most = [0, 1, 2].map((axis) => points.reduce((high, point) => Math.max(high, point[axis]), -Infinity));
    return { vertices, points, least, most, w: most[0] - least[0], h: most[1] - least[1], x: 0, y: 0 };
  });
  const side = Math.sqrt(drawn.reduce((area, { w, h }) => area + w * h, 0));
  const gap = Math.max(meanLength(complex), (GAP * side) / Math.sqrt(Math.sqrt(drawn.length)));
  for (const box of drawn) {
    box.w += gap;
    box.h += gap;
  }
  potpack(drawn);
  const values = new Float64Array(3 * layer(complex, 0).count);
  for (const { vertices, points, least, most, x, y } of drawn) {
    const shift = [x - least[0], y - least[1], -(least[2] + most[2]) / 2];
    vertices.forEach((v, i) => shift.forEach((by, axis) => (values[3 * v + axis] = points[i][axis] + by)));
  }
  return { dimension: 3, values };
}
