// How much each component holds. Every class of dimension 0 has size 0, so this is what ranks them.
import { cellVolumes, isMask, layer, type CellComplex, type Mask } from "@hq/complex";
import { DisjointSets, firstAbove, maskBehind, voxelNumber } from "@hq/complex/internal";
import { runsOfPieces } from "@hq/persistence/internal";
import { wantsAlpha, type ReadSettings } from "../settings.js";
import { isFlag, placeOf } from "./fields.js";

/** What a class of dimension 0 says of its component. */
export interface ComponentMeasures {
  /** In a mask, the number of its voxels. */
  readonly voxels?: number;
  /** In a mesh of polygons, their area in the file's units. */
  readonly area?: number;
  /** In a mesh of solid cells, their volume in the file's units. */
  readonly solidVolume?: number;
  /** In all but a mask, the number of its vertices: the nodes of a network, or the points of a cloud. */
  readonly vertexCount?: number;
}

/** The first of these that a component has ranks it, and any other breaks ties. */
export const COMPONENT_MEASURES = ["voxels", "area", "solidVolume", "vertexCount"] as const;

export type ComponentMeasure = (typeof COMPONENT_MEASURES)[number];

/** What ranks a class, if it is a component. Results of releases up to 0.3 have nothing. */
export function componentMeasure(found: ComponentMeasures | undefined): ComponentMeasure | undefined {
  return COMPONENT_MEASURES.find((name) => found?.[name] !== undefined);
}

/** Some classes of dimension 0 with their components' measures, smallest first. */
export function rankedComponents<Class extends { readonly center: number }>(
  shape: CellComplex | Mask,
  complex: CellComplex,
  classes: readonly Class[],
  input?: ReadSettings,
): (Class & { readonly measures: ComponentMeasures })[] {
  const centers = classes.map(({ center }) => center);
  const measures = measureComponents(shape, complex, centers, input);
  const names = COMPONENT_MEASURES.filter((name) => measures[0]?.[name] !== undefined);
  const ranked = classes.map((each, i) => ({ ...each, measures: measures[i] }));
  return ranked.sort((a, b) => names.reduce((order, name) => order || a.measures[name]! - b.measures[name]!, 0));
}

/** The measures of the components that hold some vertices, one in each. For a mask, `complex` need hold only those. */
export function measureComponents(
  shape: CellComplex | Mask,
  complex: CellComplex,
  vertices: readonly number[],
  input: ReadSettings = {},
): ComponentMeasures[] {
  const mask = isMask(shape) ? shape : maskBehind(shape);
  if (mask && mask.shape.length <= 3) return voxelCounts(mask, complex, vertices).map((voxels) => ({ voxels }));
  const sum = summing(complex, vertices);
  // A mask of four axes has all its cells listed.
  if (mask) return sum(mask.connectivity === "vertex" ? mask.shape.length : 0, () => 1).map((voxels) => ({ voxels }));
  const vertexCounts = sum(0, () => 1);
  const top = complex.cells.findLastIndex(({ count }) => count > 0);
  // The cells between a cloud's points depend on the scale, and are no part of the data.
  const isMesh = !isFlag(complex, input) && !wantsAlpha(input) && top <= (complex.points?.dimension ?? 0);
  if (!isMesh || (top !== 2 && top !== 3)) return vertexCounts.map((vertexCount) => ({ vertexCount }));
  const amounts = sum(top, cellVolumes(complex, top, "euclidean"));
  return amounts.map((amount, i) => ({ [top === 2 ? "area" : "solidVolume"]: amount, vertexCount: vertexCounts[i] }));
}

/** A function that sums over the cells of one dimension, in the component of each of some vertices. */
function summing(
  complex: CellComplex,
  vertices: readonly number[],
): (dimension: number, valueOf: (cell: number) => number) => number[] {
  const vertexCount = layer(complex, 0).count;
  const components = new DisjointSets(vertexCount);
  const ends = layer(complex, 1).vertices.items;
  for (let i = 0; i < ends.length; i += 2) components.merge(ends[i], ends[i + 1]);
  return (dimension, valueOf) => {
    const { count, vertices: corners } = layer(complex, dimension);
    const sums = new Float64Array(vertexCount);
    for (let cell = 0; cell < count; cell++)
      sums[components.root(corners.items[corners.offsets[cell]])] += valueOf(cell);
    return vertices.map((vertex) => sums[components.root(vertex)]);
  };
}

/** From the runs of each component, so that no cell is listed. */
function voxelCounts(mask: Mask, complex: CellComplex, vertices: readonly number[]): number[] {
  const voxels = vertices.map((vertex) => voxelNumber(mask, placeOf(complex, vertex, mask).voxel!));
  const sorted = Float64Array.from(voxels).sort();
  const counts = new Float64Array(sorted.length);
  for (const runs of runsOfPieces(mask)) {
    const count = runs.reduce((sum, [, length]) => sum + length, 0);
    for (const [first, length] of runs)
      for (let place = firstAbove(sorted, first - 1); sorted[place] < first + length; place++) counts[place] = count;
  }
  return voxels.map((voxel) => counts[firstAbove(sorted, voxel - 1)]);
}
