// What a repair added and what it removed, as polygons to draw.
import { layer, type Image, type Lists, type Mask } from "@hq/complex";
import { combined, listAt, ListsBuilder, maskIn, range } from "@hq/complex/internal";
import type { RepairedSurface, Surface } from "@hq/repair";
import { visiblePart } from "../shapes/visible-part.js";

/** Both lie in the input's coordinates. For a mask, they are the outer faces of the voxels that changed. */
export interface RepairDifference {
  readonly added: Surface;
  readonly removed: Surface;
}

export function surfaceDifference(input: Surface, repaired: RepairedSurface): RepairDifference {
  const { addedFaces, removedFaces } = changedFaces(input.polygons, repaired);
  return { added: selectFaces(repaired, addedFaces), removed: selectFaces(input, removedFaces) };
}

/** The output's polygons that are new, and the input's that are gone. */
function changedFaces(
  input: Lists,
  { polygons, firstPatch, cornerOrigins }: RepairedSurface,
): { addedFaces: Int32Array; removedFaces: Int32Array } {
  const isKept = new Uint8Array(input.items.length);
  for (const corner of cornerOrigins.subarray(0, polygons.offsets[firstPatch])) isKept[corner] = 1;
  const isGone = (face: number): boolean => !isKept.subarray(input.offsets[face], input.offsets[face + 1]).includes(1);
  return {
    addedFaces: range(polygons.offsets.length - 1).subarray(firstPatch),
    removedFaces: range(input.offsets.length - 1).filter(isGone),
  };
}

/** Some polygons, with only the vertices that they use. */
function selectFaces({ positions, polygons }: Surface, faces: Iterable<number>): Surface {
  const numbers = new Int32Array(positions.length / 3).fill(-1);
  const used: number[] = [];
  const selected = new ListsBuilder();
  for (const face of faces) {
    for (const vertex of listAt(polygons, face)) {
      if (numbers[vertex] < 0) numbers[vertex] = used.push(vertex) - 1;
      selected.push(numbers[vertex]);
    }
    selected.close();
  }
  return {
    positions: new Float64Array(3 * used.length).map((_, i) => positions[3 * used[Math.floor(i / 3)] + (i % 3)]),
    polygons: selected.build(),
  };
}

export function maskDifference(before: Mask, after: Mask): RepairDifference {
  return { added: outerFaces(without(after, before)), removed: outerFaces(without(before, after)) };
}

/** The difference of a label map's layers. A repair moves a voxel only to the background or from it. */
export function labelDifference(before: readonly Image[], after: readonly Image[]): RepairDifference {
  const { shape } = before[0];
  const whole = { lows: shape.map(() => 0), highs: shape.map((size) => size - 1) };
  const [was, is] = [before, after].map((layers) => layers.map((image) => maskIn(image, whole, Boolean)));
  const onlyIn = (own: Mask[], others: Mask[]): Mask =>
    own.map((mask, i) => without(mask, others[i])).reduce((a, b) => combined(a, b, (first, second) => first | second));
  return { added: outerFaces(onlyIn(is, was)), removed: outerFaces(onlyIn(was, is)) };
}

/** The voxels of one mask that another lacks. */
export function without(mask: Mask, other: Mask): Mask {
  return combined(mask, other, (first, second) => first & ~second);
}

function outerFaces(mask: Mask): Surface {
  // Where voxels touch only at faces, each is a vertex of the complex, and has no faces unless it is made a cube.
  const complex = visiblePart({ ...mask, connectivity: "vertex" });
  const { dimension, values } = complex.points!;
  const positions = new Float64Array((3 * values.length) / dimension);
  values.forEach((x, i) => (positions[3 * Math.floor(i / dimension) + (i % dimension)] = x));
  return { positions, polygons: layer(complex, 2).vertices };
}
