import { cellIn } from "@hq/analysis/internal/datasets";
import { layer, pointAt, type Subcomplex } from "@hq/complex";
import { cofaces, listAt, maximalCells, nearestCopy, range } from "@hq/complex/internal";
import { triangulate } from "./figures.js";
import { thinnest } from "./geometry.js";
import type { Scene, Skin, Vector } from "./protocol.js";
import type { Opened } from "./session.js";

/** More edges than this make a grey blur. */
const MAX_WIREFRAME = 40_000;
const MAX_EDGES = 400_000;
const MAX_SMOOTH_TRIANGLES = 60_000;
const COARSE_GRID = 36;

/** What can be seen of a complex, or of a part of it: its outer faces, and the edges and vertices that matter. */
export function skinOf({ complex, dataset, input, placement }: Opened, part?: Subcomplex): Skin {
  const positions = placement.positionsOf(complex);
  const holds =
    (dimension: number) =>
    (cell: number): boolean =>
      !part || part[dimension][cell] === 1;
  const polygons = layer(complex, 2);
  // The triangles of a Rips or clique complex overlap, so it shows better as a graph.
  const isFlag = input.rips !== undefined || input.cliques;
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
  const triangles: number[] = [];
  for (const face of faces) {
    const polygon = listAt(polygons.vertices, face);
    for (const i of triangulate(positions, polygon)) triangles.push(polygon[i]);
  }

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
    triangles: new Uint32Array(triangles),
  };
}

export function sceneOf(opened: Opened): Scene {
  const { positions, caption } = opened.placement;
  const skin = skinOf(opened);
  const normal = thinnest(positions);
  const height = (i: number): number =>
    normal.reduce((sum, x, axis) => sum + x * (positions[i + axis] - positions[axis]), 0);
  const isFlat = positions.every((_, i) => i % 3 > 0 || Math.abs(height(i)) < 1e-3);
  // A picture's rows run downwards.
  const isPicture = isFlat && opened.dataset.kind === "image" && normal[2] > 0.99;
  // Most solid shapes are modelled along the axes.
  const facing = isFlat
    ? normal
    : (normal.map((_, axis) => Number(axis === normal.lastIndexOf(Math.max(...normal)))) as Vector);
  const up: Vector = isPicture ? [0, -1, 0] : Math.abs(facing[1]) > 0.8 ? [0, 0, 1] : [0, 1, 0];
  const coarse = skin.triangles.length > 3 * MAX_SMOOTH_TRIANGLES ? clustered(positions, skin.triangles) : undefined;
  return { ...skin, positions, coarse, isFlat, facing: isPicture ? [0, 0, -1] : facing, up, caption };
}

/** Merges the vertices in each box of a grid, and drops the triangles that collapse. */
function clustered(positions: Float32Array, triangles: Uint32Array): Uint32Array {
  const side = 2 * COARSE_GRID + 2;
  const firsts = new Int32Array(side ** 3).fill(-1);
  const merged = triangles.map((v) => {
    let box = 0;
    for (let axis = 0; axis < 3; axis++) box = box * side + Math.round((positions[3 * v + axis] + 1) * COARSE_GRID);
    if (firsts[box] < 0) firsts[box] = v;
    return firsts[box];
  });
  return merged.filter((_, i) => {
    const t = i - (i % 3);
    return merged[t] !== merged[t + 1] && merged[t + 1] !== merged[t + 2] && merged[t] !== merged[t + 2];
  });
}
