import { layer, type CellComplex, type Lists } from "@hq/complex";
import { DisjointSets, edgeLayer, listAt, vertexLayer } from "@hq/complex/internal";

/** The vertices of each component that some cells join, in order. */
export function componentsOf(vertexCount: number, cells: Lists): number[][] {
  const sets = new DisjointSets(vertexCount);
  for (let cell = 0; cell + 1 < cells.offsets.length; cell++)
    for (const vertex of listAt(cells, cell)) sets.merge(cells.items[cells.offsets[cell]], vertex);
  const byRoot: number[][] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) (byRoot[sets.root(vertex)] ??= []).push(vertex);
  return Object.values(byRoot).sort((a, b) => a[0] - b[0]);
}

/** Each component's edges as a graph, with the numbers that its vertices have in the whole. Largest first. */
export function componentGraphs(complex: CellComplex): { vertices: number[]; graph: CellComplex }[] {
  const { count, vertices: ends } = layer(complex, 1);
  const components = componentsOf(layer(complex, 0).count, ends).map((vertices) => ({
    vertices,
    edges: [] as number[],
  }));
  const [owners, numbers] = [0, 1].map(() => new Int32Array(layer(complex, 0).count));
  components.forEach(({ vertices }, owner) =>
    vertices.forEach((vertex, number) => ([owners[vertex], numbers[vertex]] = [owner, number])),
  );
  for (let edge = 0; edge < count; edge++) components[owners[ends.items[2 * edge]]].edges.push(edge);
  return components
    .sort((a, b) => b.vertices.length - a.vertices.length)
    .map(({ vertices, edges }) => {
      const own = Int32Array.from(edges.flatMap((edge) => Array.from(listAt(ends, edge), (end) => numbers[end])));
      const weights = complex.weights && Float64Array.from(edges, (edge) => complex.weights![edge]);
      return { vertices, graph: { cells: [vertexLayer(vertices.length), edgeLayer(own)], weights } };
    });
}
