import { refuse, requireComplex } from "./arguments.js";
import type { CellComplex, CellLayer, Label, Points } from "./cell-complex.js";
import { cofaces, layer, vertexLayer } from "./cells.js";
import { chainCells, chainVertices, requireCycle, type Chain } from "./chain.js";
import { listAt, ListsBuilder, type Lists } from "./lists.js";
import { closureCells } from "./subcomplex.js";

function extended(lists: Lists, count: number): ListsBuilder {
  const builder = new ListsBuilder(count, lists.items.length);
  for (let i = 0; i < count; i++) builder.add(listAt(lists, i));
  return builder;
}

/**
 * The paper's sealing: for each cycle, a new vertex and a cone from it over each cell of the cycle and each face.
 * Old cells keep their numbers. An apex lies at the centroid of its cycle's vertices. Weights are dropped, since the
 * new edges have none.
 */
export function seal(complex: CellComplex, cycles: readonly Chain[]): CellComplex {
  requireComplex(complex);
  if (!Array.isArray(cycles)) refuse("the cycles", "an array of chains", cycles);
  for (const cycle of cycles) requireCycle(complex, cycle);
  const vertexCount = layer(complex, 0).count;
  const grown: { vertices: ListsBuilder; faces: ListsBuilder }[] = [];
  cycles.forEach((cycle, n) => {
    const apex = vertexCount + n;
    const nextInWalk = new Map(cycle.dimension === 1 ? (chainCells(complex, cycle) as [number, number][]) : []);
    let conesBelow = new Map<number, number>();
    closureCells(complex, cycle).forEach((cells, d) => {
      const [base, above] = [layer(complex, d), layer(complex, d + 1)];
      const { vertices, faces } = (grown[d + 1] ??= {
        vertices: extended(above.vertices, above.count),
        faces: extended(above.faces, above.count),
      });
      const cones = new Map<number, number>();
      for (const cell of cells) {
        vertices.add([...(d === 1 ? directed(complex, cell, nextInWalk) : listAt(base.vertices, cell)), apex]);
        cones.set(
          cell,
          faces.add([cell, ...(d === 0 ? [apex] : listAt(base.faces, cell).map((face) => conesBelow.get(face)!))]),
        );
      }
      conesBelow = cones;
    });
  });
  const cells: CellLayer[] = [vertexLayer(vertexCount + cycles.length), ...complex.cells.slice(1)];
  grown.forEach(
    ({ vertices, faces }, d) =>
      (cells[d] = { count: vertices.count, vertices: vertices.build(), faces: faces.build() }),
  );
  const { points, labels, truncated } = complex;
  return {
    cells,
    points: points && withCentroids(complex, points, cycles),
    labels: labels && withApexLabels(labels, cycles.length),
    truncated,
  };
}

/** An edge's ends for its new triangle: against its one polygon, which keeps the orientation, or else along the walk. */
function directed(complex: CellComplex, edge: number, nextInWalk: Map<number, number>): number[] {
  const [u, v] = listAt(layer(complex, 1).vertices, edge);
  const polygons = listAt(cofaces(complex, 1), edge);
  if (polygons.length !== 1) return nextInWalk.get(v) === u ? [v, u] : [u, v];
  const ring = listAt(layer(complex, 2).vertices, polygons[0]);
  return ring.some((corner, i) => corner === u && ring[(i + 1) % ring.length] === v) ? [v, u] : [u, v];
}

function withCentroids(complex: CellComplex, { dimension, values }: Points, cycles: readonly Chain[]): Points {
  const longer = new Float64Array(values.length + dimension * cycles.length);
  longer.set(values);
  cycles.forEach((cycle, n) => {
    const vertices = chainVertices(complex, cycle);
    for (let axis = 0; axis < dimension; axis++) {
      longer[values.length + n * dimension + axis] =
        vertices.reduce((sum, v) => sum + values[v * dimension + axis], 0) / vertices.length;
    }
  });
  return { dimension, values: longer };
}

function withApexLabels(labels: readonly Label[], count: number): Label[] {
  const taken = new Set(labels);
  const isNumbered = labels.every((label) => typeof label === "number");
  let next = isNumbered ? labels.reduce((highest, label) => Math.max(highest, label), 0) : 0;
  const apexes: Label[] = [];
  while (apexes.length < count) {
    const label = isNumbered ? ++next : `apex${++next}`;
    if (!taken.has(label)) apexes.push(label);
  }
  return [...labels, ...apexes];
}
