import { layer, type CellComplex } from "@hq/complex";
import { BallSearch, listAt, type EdgeGraph } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import { CenterQueue } from "./center-queue.js";

/** Whether a vertex has an edge whose annotation is not zero. */
export function touchesSupport(
  { offsets, edges }: EdgeGraph,
  { vectorOf, vectors }: Annotation,
  vertex: number,
): boolean {
  for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++)
    if (vectors[vectorOf[edges[arc]]].length > 0) return true;
  return false;
}

/** One end of each of some edges, with ends shared where they can be. A loop over such an edge meets one of them. */
export function coverEdges(complex: CellComplex, isWanted: (edge: number) => boolean): number[] {
  const {
    count,
    vertices: { items: ends },
  } = layer(complex, 1);
  const wanted: number[] = [];
  const degree = new Int32Array(layer(complex, 0).count);
  for (let edge = 0; edge < count; edge++) {
    if (!isWanted(edge)) continue;
    wanted.push(edge);
    degree[ends[2 * edge]]++;
    degree[ends[2 * edge + 1]]++;
  }
  const cover = new Set<number>();
  for (const edge of wanted) {
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    if (!cover.has(u) && !cover.has(v)) cover.add(degree[u] >= degree[v] ? u : v);
  }
  return [...cover];
}

/** The sources: vertices such that every loop that does not bound meets one. */
export function sourceQueue(complex: CellComplex, { vectorOf }: Annotation): CenterQueue {
  const queue = new CenterQueue(layer(complex, 0).count);
  for (const source of coverEdges(complex, (edge) => vectorOf[edge] !== 0)) queue.add(source, 0);
  return queue;
}

/** Every centre, with a first bound: its ball must reach a cell whose annotation is not zero. */
export function centerQueue(
  complex: CellComplex,
  graph: EdgeGraph,
  { dimension, vectorOf, vectors }: Annotation,
): CenterQueue {
  const { vertices } = layer(complex, dimension);
  const support: number[] = [];
  for (let cell = 0; cell < vectorOf.length; cell++)
    if (vectors[vectorOf[cell]].length > 0) support.push(listAt(vertices, cell)[0]);
  const search = new BallSearch(graph);
  const queue = new CenterQueue(graph.vertexCount);
  for (const center of search.start(support).grow()) queue.add(center, search.distance[center]);
  return queue;
}
