import { layer, pointAt, type Lists, type Subcomplex } from "@hq/complex";
import { cofaces, listAt, ListsBuilder, maximalCells, nearestCopy, range } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import { fillsCliques } from "../settings.js";
import type { BuiltComplex } from "../shapes/complex-at.js";
import { cellIn } from "../shapes/supercell.js";

/** More edges than this make a grey blur. */
const MAX_WIREFRAME = 40_000;
const MAX_EDGES = 400_000;

/** What can be seen of a complex, or of a part of it: its outer faces, and the edges and vertices that matter. */
export function visibleCells(
  dataset: Dataset,
  { complex, input }: BuiltComplex,
  part?: Subcomplex,
): { points: Uint32Array; edges: Uint32Array; polygons: Lists } {
  const holds =
    (dimension: number) =>
    (cell: number): boolean =>
      !part || part[dimension][cell] === 1;
  const polygons = layer(complex, 2);
  // The triangles of a Rips or clique complex overlap, so it shows better as a graph.
  const isFlag = fillsCliques(input);
  const above = complex.cells.length > 3 && !isFlag ? cofaces(complex, 2) : undefined;
  const isOuter = (face: number): boolean => !above || listAt(above, face).filter(holds(3)).length < 2;
  // A cell that leaves a repeating box by one side would be drawn right across it.
  const cell = complex.points && cellIn(input, complex.points.dimension);
  const isWhole =
    (dimension: number) =>
    (simplex: number): boolean => {
      if (!cell) return true;
      const corners = Array.from(listAt(layer(complex, dimension).vertices, simplex), (v) =>
        pointAt(complex.points!, v),
      );
      return corners.every((corner) => nearestCopy(cell, corners[0], corner).every((x, k) => x === corner[k]));
    };
  const faces = range(isFlag ? 0 : polygons.count)
    .filter(holds(2))
    .filter(isWhole(2))
    .filter(isOuter);
  const outer = new ListsBuilder();
  for (const face of faces) outer.add(listAt(polygons.vertices, face));

  let edges = (faces.length > 0 ? maximalCells(complex, 1) : range(layer(complex, 1).count)).filter(holds(1));
  if (2 * faces.length < MAX_WIREFRAME)
    edges = Int32Array.from(
      new Set([...edges, ...Array.from(faces).flatMap((face) => [...listAt(polygons.faces, face)])]),
    );
  const stride = Math.ceil(edges.length / MAX_EDGES);
  const ends = layer(complex, 1).vertices.items;
  const drawn = edges.filter((_, i) => i % stride === 0).filter(isWhole(1));
  // A mesh's vertices that are in no cell are a fault of its file, and no part of its shape.
  const lone = dataset.kind === "image" ? maximalCells(complex, 0) : new Int32Array(0);
  const vertices =
    dataset.kind === "space" || layer(complex, 2).count === 0 || isFlag ? range(layer(complex, 0).count) : lone;
  return {
    points: new Uint32Array(vertices.filter(holds(0))),
    edges: new Uint32Array(2 * drawn.length).map((_, i) => ends[2 * drawn[i >> 1] + (i & 1)]),
    polygons: outer.build(),
  };
}
