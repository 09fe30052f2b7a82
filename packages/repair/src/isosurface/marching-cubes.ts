// Marching cubes over a mask of three axes, two slices at a time. Beyond the image lies background.
import type { Mask, WorkOptions } from "@hq/complex";
import { checkpoint, GrowingArray, lowestOne, range, rowWords } from "@hq/complex/internal";
import type { Triangles } from "../space/triangles.js";
import { cubeCases } from "./cube-cases.js";

/**
 * Triangles in the coordinates of the voxels' indices. There is a vertex for each face between a voxel of the mask and
 * one of the background, and it lies on the edge between their centres.
 */
export interface Isosurface extends Triangles {
  /** For each vertex, the axis of its edge. */
  readonly axes: Int32Array;
  /** For each vertex, 1 if the background lies up that axis, and otherwise -1. */
  readonly outwards: Int32Array;
  /** Each vertex's share of the enclosed volume less the voxels'. */
  readonly excess: Float64Array;
}

/** Each vertex is at the middle of its edge. */
export function marchingCubes(mask: Mask, options: WorkOptions): Isosurface {
  const [depth, height, width] = mask.shape;
  const cases = cubeCases(mask.connectivity);
  // Two slices, each with a border of background, and the vertex on each of the three edges that go up from a voxel.
  const rowSize = width + 2;
  const sliceSize = (height + 2) * rowSize;
  const held = new Uint8Array(2 * sliceSize);
  const vertexOn = new Int32Array(3 * held.length);
  const cornerSteps = range(8).map(
    (corner) => (corner & 1) * sliceSize + ((corner >> 1) & 1) * rowSize + (corner >> 2),
  );
  const edgeSteps = range(24).map((edge) => 3 * cornerSteps[Math.floor(edge / 3)] + (edge % 3));
  const positions = new GrowingArray(Float64Array);
  const excess = new GrowingArray(Float64Array);
  const [corners, axes, outwards] = [0, 1, 2].map(() => new GrowingArray(Int32Array));

  /** A cube makes the vertices on the edges at its highest corner, which is voxel i, j, k. Earlier cubes made its others. */
  const addCube = (pattern: number, lowest: number, i: number, j: number, k: number): void => {
    for (let axis = 0; axis < 3; axis++) {
      const lower = 7 - (1 << axis);
      const outward = ((pattern >> lower) & 1) - (pattern >> 7);
      if (outward === 0) continue;
      vertexOn[3 * lowest + edgeSteps[3 * lower + axis]] = axes.length;
      positions.push(axis === 0 ? i - 1 / 2 : i);
      positions.push(axis === 1 ? j - 1 / 2 : j);
      positions.push(axis === 2 ? k - 1 / 2 : k);
      axes.push(axis);
      outwards.push(outward);
      excess.push(0);
    }
    const own = cases[pattern];
    for (const edge of own.triangles) corners.push(vertexOn[3 * lowest + edgeSteps[edge]]);
    for (const edge of own.edges) excess.data[vertexOn[3 * lowest + edgeSteps[edge]]] += own.excess / own.edges.length;
  };

  for (let i = 0; i <= depth; i++) {
    checkpoint(options, "making the surface", i, depth + 1);
    held.copyWithin(0, sliceSize).fill(0, sliceSize);
    vertexOn.copyWithin(0, 3 * sliceSize);
    for (let j = 0; j < height && i < depth; j++)
      unpackRow(mask, i * height + j, held, sliceSize + (j + 1) * rowSize + 1);
    for (let j = 0; j <= height; j++) {
      for (let k = 0, pattern = 0; k <= width; k++) {
        // The upper face of one cube is the lower face of the next.
        const next = j * rowSize + k + 1;
        const inLowerSlice = held[next] | (held[next + rowSize] << 2);
        const inUpperSlice = held[next + sliceSize] | (held[next + sliceSize + rowSize] << 2);
        pattern = (pattern >> 4) | (inLowerSlice << 4) | (inUpperSlice << 5);
        if (pattern !== 0 && pattern !== 255) addCube(pattern, next - 1, i, j, k);
      }
    }
  }
  return {
    positions: positions.view(),
    corners: corners.view(),
    axes: axes.view(),
    outwards: outwards.view(),
    excess: excess.view(),
  };
}

/** Marks the voxels of one row, from a place on. */
function unpackRow(mask: Mask, row: number, held: Uint8Array, first: number): void {
  const words = rowWords(mask);
  for (let word = 0; word < words; word++)
    for (let rest = mask.bits[row * words + word]; rest !== 0; rest &= rest - 1)
      held[first + 32 * word + lowestOne(rest)] = 1;
}
