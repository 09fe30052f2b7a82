import { layer, type CellComplex } from "@hq/complex";
import { BallSearch, renumberItems, type EdgeGraph, type RenumberedGraph } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import { CenterQueue } from "./center-queue.js";
import type { EdgeHashes } from "./loop-probe.js";

/** Whether a vertex has an edge whose annotation is not zero, as far as a probe can tell. */
export function touchesSupport(
  { offsets, edges }: EdgeGraph,
  { vectorOf, hashes }: EdgeHashes,
  vertex: number,
): boolean {
  for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++)
    if (hashes[2 * vectorOf[edges[arc]]] | hashes[2 * vectorOf[edges[arc]] + 1]) return true;
  return false;
}

/** One end of each of some edges, with ends shared where they can be. A loop over such an edge meets one of them. */
export function coverOf(ends: readonly number[], vertexCount: number): number[] {
  const degree = new Int32Array(vertexCount);
  for (const end of ends) degree[end]++;
  const isChosen = new Uint8Array(vertexCount);
  const cover: number[] = [];
  for (let i = 0; i < ends.length; i += 2) {
    const [u, v] = [ends[i], ends[i + 1]];
    if (isChosen[u] || isChosen[v]) continue;
    const chosen = degree[u] >= degree[v] ? u : v;
    isChosen[chosen] = 1;
    cover.push(chosen);
  }
  return cover;
}

/** The cover of a complex's wanted edges. */
export function coverEdges(complex: CellComplex, isWanted: (edge: number) => boolean): number[] {
  const { count, vertices } = layer(complex, 1);
  const ends: number[] = [];
  for (let edge = 0; edge < count; edge++)
    if (isWanted(edge)) ends.push(vertices.items[2 * edge], vertices.items[2 * edge + 1]);
  return coverOf(ends, layer(complex, 0).count);
}

/** The vertices of the cells whose annotation is not zero, with repeats, by their numbers in a graph. */
export function supportVertices(complex: CellComplex, graph: RenumberedGraph, annotation: Annotation): Int32Array {
  const { dimension, vectorOf, vectors } = annotation;
  const { offsets, items } = layer(complex, dimension).vertices;
  const support: number[] = [];
  for (let cell = 0; cell < vectorOf.length; cell++) {
    if (vectorOf[cell] !== 0 && vectors[vectorOf[cell]].length > 0)
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) support.push(items[i]);
  }
  return renumberItems(Int32Array.from(support), graph.places);
}

/** Every centre, with a first bound: its ball must reach a cell whose annotation is not zero. */
export function centerQueue(complex: CellComplex, graph: RenumberedGraph, annotation: Annotation): CenterQueue {
  return new CenterQueue(graph.vertexCount, new BallSearch(graph).start(supportVertices(complex, graph, annotation)));
}
