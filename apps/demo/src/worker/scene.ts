import { visibleCells } from "@hq/analysis/app";
import type { Subcomplex } from "@hq/complex";
import { trianglesOf } from "./figures.js";
import { thinnest } from "./geometry.js";
import type { Scene, Skin, Vector } from "./protocol.js";
import type { Opened } from "./session.js";

const MAX_SMOOTH_TRIANGLES = 60_000;
const COARSE_GRID = 36;

export function skinOf({ complex, shape, settings, placement }: Opened, part?: Subcomplex): Skin {
  const { polygons, ...cells } = visibleCells(shape.dataset, { complex, input: settings }, part);
  return { ...cells, triangles: trianglesOf(placement.positionsOf(complex), polygons) };
}

export function sceneOf(opened: Opened): Scene {
  const { positions, caption } = opened.placement;
  const skin = skinOf(opened);
  const normal = thinnest(positions);
  const height = (i: number): number =>
    normal.reduce((sum, x, axis) => sum + x * (positions[i + axis] - positions[axis]), 0);
  const isFlat = positions.every((_, i) => i % 3 > 0 || Math.abs(height(i)) < 1e-3);
  // A picture's rows run downwards.
  const isPicture = isFlat && opened.shape.dataset.kind === "image" && normal[2] > 0.99;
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
