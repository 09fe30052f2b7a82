import { edgeLayer, vertexLayer, type CellComplex, type CellLayer } from "./cell-complex.js";
import { InputError, MAX_CELLS, requireChoice } from "./errors.js";
import { range } from "./lists.js";

/** A grid of values with one to four axes. The last axis runs fastest, as in NumPy. */
export interface Image {
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
  /** The size of a voxel along each axis, 1 by default. Voxel (i, j, k) has its centre at (i, j, k) times this. */
  readonly spacing?: readonly number[];
}

/** `vertex`: voxels are closed cubes, which touch even at a corner. `face`: voxels are vertices, joined across faces. */
export type Connectivity = "vertex" | "face";

/**
 * A cell is a lattice point with the set of axes along which it extends. An axis set is a bit mask, and `kinds` has for
 * each lattice point one bit for each axis set that is present there.
 */
interface Lattice {
  readonly strides: number[];
  /** For each axis set, the step to the corner opposite. */
  readonly steps: number[];
  readonly kinds: Uint16Array;
}

const ONES = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll("0", "").length);
const countOnes = (bits: number): number => ONES[bits & 255] + ONES[bits >> 8];

/**
 * The cubical complex of the voxels that `keep` accepts. Its top cells (or with `face`, its vertices) are those voxels in
 * their order. A vertex's label is its place in the whole lattice, so it is the same at every level.
 */
export function cubicalComplex(
  image: Image,
  keep: (value: number) => boolean,
  { connectivity = "vertex" }: { readonly connectivity?: Connectivity } = {},
): CellComplex {
  const { shape, values, spacing = shape.map(() => 1) } = image;
  requireChoice("connectivity", connectivity, ["vertex", "face"]);
  if (shape.length < 1 || shape.length > 4) throw new InputError(`an image has 1 to 4 axes, not ${shape.length}`);
  if (shape.reduce((a, b) => a * b) !== values.length)
    throw new InputError(`an image of shape ${shape.join("×")} cannot have ${values.length} values`);
  if (spacing.length !== shape.length || !spacing.every((size) => size > 0 && size < Infinity)) {
    throw new InputError(`the spacing must be ${shape.length} positive numbers, not ${spacing.join(",")}`);
  }
  const closed = connectivity === "vertex";
  const lattice = markCells(image, keep, closed);
  const { kinds, strides } = lattice;
  const sets = Array.from({ length: shape.length + 1 }, (_, d) =>
    lattice.steps.reduce((mask, _step, axes) => mask | (countOnes(axes) === d ? 1 << axes : 0), 0),
  );

  const labels: number[] = [];
  const numbers = new Int32Array(kinds.length);
  for (let p = 0, total = 0; p < kinds.length; p++) {
    if (kinds[p] === 0) continue;
    if ((total += countOnes(kinds[p])) > MAX_CELLS)
      throw new InputError(
        `the voxels make more than ${MAX_CELLS / 1e6} million cells; crop or downsample the image, or keep fewer voxels`,
      );
    numbers[p] = labels.push(p) - 1;
  }
  const coordinates = new Float64Array(labels.length * shape.length);
  strides.forEach((stride, axis) => {
    const size = shape[axis] + (closed ? 1 : 0);
    for (let v = 0; v < labels.length; v++)
      coordinates[v * shape.length + axis] =
        ((Math.floor(labels[v] / stride) % size) - (closed ? 0.5 : 0)) * spacing[axis];
  });

  const cells = [vertexLayer(labels.length)];
  let firstBelow = range(labels.length);
  for (let d = 1; d <= shape.length; d++) {
    const first = new Int32Array(labels.length + 1);
    for (let v = 0; v < labels.length; v++) first[v + 1] = first[v] + countOnes(kinds[labels[v]] & sets[d]);
    cells.push(buildLayer(lattice, labels, numbers, d, first[labels.length], firstBelow, sets[d - 1]));
    firstBelow = first;
  }
  return { cells, labels, points: { dimension: shape.length, values: coordinates } };
}

function markCells({ shape, values }: Image, keep: (value: number) => boolean, closed: boolean): Lattice {
  // With `face` the lattice is the image itself, and cells must not reach past its far walls.
  const sizes = shape.map((size) => size + (closed ? 1 : 0));
  const strides = sizes.map((_, axis) => sizes.slice(axis + 1).reduce((a, b) => a * b, 1));
  const allSets = Array.from(range(1 << shape.length));
  const steps = allSets.map((axes) => strides.reduce((sum, stride, axis) => sum + ((axes >> axis) & 1) * stride, 0));
  const atCorner = allSets.map((corner) => allSets.reduce((mask, axes) => mask | (axes & corner ? 0 : 1 << axes), 0));
  const kinds = new Uint16Array(strides[0] * sizes[0]);
  const index = shape.map((size) => size - 1);
  for (let voxel = values.length - 1; voxel >= 0; voxel--) {
    if (keep(values[voxel])) {
      let p = 0;
      let walls = 0;
      for (let axis = 0; axis < index.length; axis++) {
        p += index[axis] * strides[axis];
        if (index[axis] === shape[axis] - 1) walls |= 1 << axis;
      }
      for (let axes = 0; axes < steps.length; axes++) {
        const lowest = axes & -axes;
        if (closed) kinds[p + steps[axes]] |= atCorner[axes];
        else if (axes === 0 || (!(axes & walls) && ((kinds[p] & kinds[p + steps[lowest]]) >> (axes ^ lowest)) & 1))
          kinds[p] |= 1 << axes;
      }
    }
    for (let axis = index.length - 1; axis >= 0 && --index[axis] < 0; axis--) index[axis] = shape[axis] - 1;
  }
  return { strides, steps, kinds };
}

/** `firstBelow` and `setsBelow` number the layer below: by vertex, then by axis set. */
function buildLayer(
  { steps, kinds }: Lattice,
  labels: number[],
  numbers: Int32Array,
  d: number,
  count: number,
  firstBelow: Int32Array,
  setsBelow: number,
): CellLayer {
  const vertices = new Int32Array(count << d);
  const faces = new Int32Array(d === 1 ? 0 : 2 * d * count);
  const plans = [...steps.keys()]
    .filter((axes) => countOnes(axes) === d)
    .map((axes) => {
      const each = [1, 2, 4, 8].filter((axis) => axes & axis);
      // Corners go around the first two axes, as polygons and hexahedra list them.
      const corners = range(1 << d).map((i) =>
        each.reduce((sum, axis, k) => sum + (((k === 0 ? i ^ (i >> 1) : i) >> k) & 1) * steps[axis], 0),
      );
      const sides =
        d === 1
          ? []
          : each.flatMap((axis) =>
              [0, steps[axis]].map((step) => ({ step, before: setsBelow & ((1 << (axes ^ axis)) - 1) })),
            );
      return { bit: 1 << axes, corners, sides };
    });
  let [v, f] = [0, 0];
  for (const p of labels) {
    for (const { bit, corners, sides } of plans) {
      if (!(kinds[p] & bit)) continue;
      for (let i = 0; i < corners.length; i++) vertices[v++] = numbers[p + corners[i]];
      for (const { step, before } of sides)
        faces[f++] = firstBelow[numbers[p + step]] + countOnes(kinds[p + step] & before);
    }
  }
  if (d === 1) return edgeLayer(vertices);
  const offsets = range(count + 1, 1 << d);
  return {
    count,
    vertices: { offsets, items: vertices },
    faces: { offsets: d === 2 ? offsets : range(count + 1, 2 * d), items: faces },
  };
}
