// What a repair added and what it removed, as polygons to draw.
import { layer, type Image, type Mask } from "@hq/complex";
import { combined, maskIn } from "@hq/complex/internal";
import type { Surface } from "@hq/repair";
import { visiblePart } from "../drawing/visible-part.js";
import type { DatasetRepair } from "./report.js";

type RepairDifference = ReturnType<DatasetRepair["difference"]>;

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
