import { defaultMetric, edgeLengths, geodesicBall, layer, pointAt, type CellComplex, type Points } from "@hq/complex";
import { forceLink, forceManyBody, forceSimulation } from "d3-force-3d";
import { principal } from "./geometry.js";

const PIVOTS = 40;
/** The length of an edge that d3's default forces are made for. */
const SPRING = 30;

/** The mean length of an edge, or 1 if there is none. */
export function meanLength(graph: CellComplex): number {
  const lengths = edgeLengths(graph, defaultMetric(graph));
  return lengths.reduce((sum, length) => sum + length, 0) / lengths.length || 1;
}

/** Coordinates for a connected graph, in its own units. Its distances give the outline, and springs open the small loops. */
export function layOutPiece(graph: CellComplex, isSprung: boolean): number[][] {
  const { count } = layer(graph, 0);
  if (count <= 2) return Array.from({ length: count }, (_, v) => [v * meanLength(graph), 0, 0]);
  const distances = pivotDistances(graph);
  const project = principal(distances);
  const outline = Array.from({ length: count }, (_, v) => project(pointAt(distances, v)));
  // A graph with few loops reads best in a plane.
  const isFlat = layer(graph, 1).count < 1.3 * count;
  const start = isFlat ? outline.map(([x, y]) => [x, y, 0]) : outline;
  return scaled(graph, isSprung ? sprung(graph, scaled(graph, start, SPRING), isFlat) : start, meanLength(graph));
}

/** The same drawing, with edges of a given mean length. */
function scaled(graph: CellComplex, points: number[][], length: number): number[][] {
  const ends = layer(graph, 1).vertices.items;
  let total = 0;
  for (let i = 0; i < ends.length; i += 2)
    total += Math.hypot(...points[ends[i]].map((x, axis) => x - points[ends[i + 1]][axis]));
  const factor = total > 0 ? (length * ends.length) / 2 / total : 1;
  return points.map((point) => point.map((x) => factor * x));
}

function sprung(graph: CellComplex, start: number[][], isFlat: boolean): number[][] {
  const ends = layer(graph, 1).vertices.items;
  const links = Array.from(edgeLengths(graph, defaultMetric(graph)), (length, e) => ({
    source: ends[2 * e],
    target: ends[2 * e + 1],
    length,
  }));
  const unit = SPRING / meanLength(graph);
  const nodes = start.map(([x, y, z]) => ({ x, y, z }));
  forceSimulation(nodes, isFlat ? 2 : 3)
    .stop()
    .force(
      "edges",
      forceLink(links)
        .distance(({ length }) => unit * length)
        .iterations(3),
    )
    .force(
      "apart",
      forceManyBody()
        .strength(-60)
        .distanceMax(10 * SPRING),
    )
    .tick(150);
  return nodes.map(({ x, y, z }) => [x, y, z]);
}

/** Pivot scaling (Brandes and Pich, 2006): each vertex's centred squared distances to a few far-apart ones. */
function pivotDistances(complex: CellComplex): Points {
  const { count } = layer(complex, 0);
  const dimension = Math.min(count, PIVOTS);
  const values = new Float64Array(count * dimension);
  const nearest = new Float64Array(count).fill(Infinity);
  for (let k = 0, pivot = 0; k < dimension; k++) {
    const { vertices, distances } = geodesicBall(complex, pivot, Infinity);
    vertices.forEach((v, i) => {
      values[v * dimension + k] = distances[i] ** 2;
      nearest[v] = Math.min(nearest[v], distances[i]);
    });
    pivot = nearest.reduce((best, distance, v) => (distance > nearest[best] ? v : best), 0);
  }
  for (let v = 0; v < count; v++) {
    const row = values.subarray(v * dimension, (v + 1) * dimension);
    const mean = row.reduce((sum, value) => sum + value) / dimension;
    row.forEach((value, k) => (row[k] = value - mean));
  }
  return { dimension, values };
}
