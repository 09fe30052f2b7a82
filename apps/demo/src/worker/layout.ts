import { defaultMetric, edgeLengths, geodesicBall, layer, pointAt, type CellComplex, type Points } from "@hq/complex";
import { forceLink, forceManyBody, forceSimulation } from "d3-force-3d";
import { principal } from "./geometry.js";

const PIVOTS = 40;
/** Springs take about a second at this many vertices and edges. */
const MAX_SPRUNG = { vertices: 1500, edges: 20_000 };
/** The length of an edge that d3's default forces are made for. */
const SPRING = 30;

/** Coordinates for a complex that has none. Its distances give the outline, and springs open the small loops. */
export function layOut(complex: CellComplex): Points {
  const [{ count }, edges] = [layer(complex, 0), layer(complex, 1)];
  const distances = pivotDistances(complex);
  const project = principal(distances);
  const outline = Array.from({ length: count }, (_, v) => project(pointAt(distances, v)));
  const fits = count <= MAX_SPRUNG.vertices && edges.count <= MAX_SPRUNG.edges;
  return { dimension: 3, values: Float64Array.from((fits ? sprung(complex, outline) : outline).flat()) };
}

function sprung(complex: CellComplex, outline: number[][]): number[][] {
  const ends = layer(complex, 1).vertices.items;
  const links = Array.from(edgeLengths(complex, defaultMetric(complex)), (length, e) => ({
    source: ends[2 * e],
    target: ends[2 * e + 1],
    length,
  }));
  const mean = (of: (link: (typeof links)[number]) => number): number =>
    links.reduce((sum, link) => sum + of(link), 0) / links.length || 1;
  const scale =
    SPRING / mean(({ source, target }) => Math.hypot(...outline[source].map((x, i) => x - outline[target][i])));
  const unit = SPRING / mean(({ length }) => length);
  // A graph with few loops reads best in a plane.
  const isFlat = links.length < 1.3 * outline.length;
  const nodes = outline.map(([x, y, z]) => ({ x: scale * x, y: scale * y, z: isFlat ? 0 : scale * z }));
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
  const values = new Float64Array(count * dimension).fill(Infinity);
  const nearest = new Float64Array(count).fill(Infinity);
  let farthest = 0;
  for (let k = 0, pivot = 0; k < dimension; k++) {
    const { vertices, distances } = geodesicBall(complex, pivot, Infinity);
    vertices.forEach((v, i) => {
      values[v * dimension + k] = distances[i] ** 2;
      nearest[v] = Math.min(nearest[v], distances[i]);
    });
    farthest = Math.max(farthest, distances.at(-1)!);
    pivot = nearest.reduce((best, distance, v) => (distance > nearest[best] ? v : best), 0);
  }
  const apart = (1.2 * farthest || 1) ** 2;
  for (let v = 0; v < count; v++) {
    const row = values.subarray(v * dimension, (v + 1) * dimension);
    row.forEach((value, k) => (row[k] = Math.min(value, apart)));
    const mean = row.reduce((sum, value) => sum + value) / dimension;
    row.forEach((value, k) => (row[k] = value - mean));
  }
  return { dimension, values };
}
