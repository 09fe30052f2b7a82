import { requireOptions } from "../arguments.js";
import type { CellComplex, CellLayer, Label, Points } from "../cell-complex.js";
import { edgeLayer, layer, vertexLayer } from "../cells.js";
import { InputError, MAX_CELLS } from "../errors.js";
import { range } from "../lists.js";
import { requireMemory } from "../memory.js";
import type { WorkOptions } from "../work.js";
import { countOnes } from "./bits.js";
import type { Connectivity, Image, Mask } from "./grid.js";
import {
  AXIS_SETS,
  emptyKinds,
  indexAlong,
  kindsOf,
  latticeOf,
  maskCellCounts,
  type Kinds,
  type Lattice,
} from "./lattice.js";
import { affineOf, maskOf, requireMask } from "./mask.js";

/** What a listed cell takes on average, with its share of the coordinates and the labels. */
const BYTES_PER_CELL = 50;

/**
 * The cubical complex of the voxels that `keep` accepts. Its top cells (or with `face`, its vertices) are those voxels in
 * their order. A vertex's label is its place in the whole lattice, so it is the same at every level.
 */
export function cubicalComplex(
  image: Image,
  keep: (value: number) => boolean,
  options: { readonly connectivity?: Connectivity } = {},
): CellComplex {
  return maskComplex(maskOf(image, keep, options));
}

/** The cubical complex that a mask stands for, with every cell listed. */
export function maskComplex(mask: Mask, options: WorkOptions = {}): CellComplex {
  requireOptions(options);
  requireMask(mask);
  requireRoom(
    maskCellCounts(mask).reduce((a, b) => a + b),
    options,
  );
  const complex = listCells(latticeOf(mask), kindsOf(mask));
  return { ...complex, listedFrom: { ...complex, mask } };
}

/** The mask that a complex was built from, if any. With it, the complex is measured as fast as the mask. */
export function maskBehind({ listedFrom, cells, points, labels }: CellComplex): Mask | undefined {
  const isAsListed = listedFrom?.cells === cells && listedFrom.points === points && listedFrom.labels === labels;
  return isAsListed ? listedFrom.mask : undefined;
}

function requireRoom(cellCount: number, options: WorkOptions): void {
  if (cellCount > MAX_CELLS)
    throw new InputError(
      `the voxels make more than ${MAX_CELLS / 1e6} million cells; crop or downsample the image, or keep fewer voxels`,
    );
  requireMemory(cellCount * BYTES_PER_CELL, "listing the cells of this image", options);
}

/** The smallest complex that holds some cells of a lattice. */
export function excerpt(lattice: Lattice, cellLists: Iterable<ArrayLike<number>>): CellComplex {
  const { steps } = lattice;
  const kinds = emptyKinds(lattice);
  // The faces that a cell has at one of its corners extend along the axes in which that corner has not moved.
  const facesAlong = steps.map((_, axes) =>
    steps.reduce((bits, _step, face) => bits | (face & ~axes ? 0 : 1 << face), 0),
  );
  const points: number[] = [];
  for (const cells of cellLists) {
    for (let i = 0; i < cells.length; i++) {
      const axes = cells[i] % AXIS_SETS;
      const point = (cells[i] - axes) / AXIS_SETS;
      for (let moved = 0; moved <= axes; moved++) {
        if (moved & ~axes) continue;
        if (kinds[point + steps[moved]] === 0) points.push(point + steps[moved]);
        kinds[point + steps[moved]] |= facesAlong[axes ^ moved];
      }
    }
  }
  return listCells(lattice, kinds, { points: Array.from(Int32Array.from(points).sort()) });
}

/** The part of a mask's complex that holds some cycles, whose cells are given by their vertices' labels. */
export function cyclesIn(mask: Mask, cycles: readonly (readonly (readonly Label[])[])[]): CellComplex {
  const lattice = latticeOf(mask);
  const cellWith = (corners: readonly number[]): number => {
    const lowest = Math.min(...corners);
    return lowest * AXIS_SETS + lattice.steps.indexOf(Math.max(...corners) - lowest);
  };
  return excerpt(
    lattice,
    cycles.map((cycle) => cycle.map((labels) => cellWith(labels as number[]))),
  );
}

/**
 * A complex on a lattice with its cells listed: by their lowest corner, and then by their axes.
 * `points` are its vertices in order, where they are known.
 */
export function listCells(
  lattice: Lattice,
  kinds: Kinds,
  options: WorkOptions & { readonly points?: number[] } = {},
): CellComplex {
  const labels = options.points ?? presentPoints(kinds);
  const numbers = new Int32Array(kinds.length);
  let cellCount = 0;
  for (let v = 0; v < labels.length; v++) {
    numbers[labels[v]] = v;
    cellCount += countOnes(kinds[labels[v]]);
  }
  requireRoom(cellCount, options);

  const kindsOfDimension = (d: number): number =>
    lattice.steps.reduce((bits, _, axes) => bits | (countOnes(axes) === d ? 1 << axes : 0), 0);
  const cells = [vertexLayer(labels.length)];
  let firstBelow = range(labels.length);
  for (let d = 1; d <= lattice.sizes.length; d++) {
    const own = kindsOfDimension(d);
    const first = new Int32Array(labels.length + 1);
    for (let v = 0; v < labels.length; v++) first[v + 1] = first[v] + countOnes(kinds[labels[v]] & own);
    const below = { first: firstBelow, kinds: kindsOfDimension(d - 1) };
    cells.push(listLayer(lattice, kinds, { labels, numbers }, d, first[labels.length], below));
    firstBelow = first;
  }
  return { cells, labels, points: positionsOf(lattice, labels) };
}

function presentPoints(kinds: Kinds): number[] {
  const points: number[] = [];
  for (let point = 0; point < kinds.length; point++) if (kinds[point] !== 0) points.push(point);
  return points;
}

function positionsOf(lattice: Lattice, points: readonly number[]): Points {
  const affine = affineOf(lattice);
  const dimension = affine.length;
  const axes = lattice.shape.length;
  const shift = lattice.connectivity === "vertex" ? 0.5 : 0;
  const values = new Float64Array(points.length * dimension);
  for (let v = 0; v < points.length; v++) {
    for (let k = 0; k < dimension; k++) values[v * dimension + k] = affine[k][axes];
    for (let axis = 0; axis < axes; axis++) {
      const steps = indexAlong(lattice, points[v], axis) - shift;
      for (let k = 0; k < dimension; k++) values[v * dimension + k] += steps * affine[k][axis];
    }
  }
  return { dimension, values };
}

/** `below` numbers the layer below: each vertex's first cell there, and the kinds of cell that it has. */
function listLayer(
  { steps }: Lattice,
  kinds: Kinds,
  { labels, numbers }: { labels: readonly number[]; numbers: Int32Array },
  d: number,
  count: number,
  below: { first: Int32Array; kinds: number },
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
              [0, steps[axis]].map((step) => ({ step, before: below.kinds & ((1 << (axes ^ axis)) - 1) })),
            );
      return { bit: 1 << axes, corners, sides };
    });
  let [v, f] = [0, 0];
  for (const p of labels) {
    for (const { bit, corners, sides } of plans) {
      if (!(kinds[p] & bit)) continue;
      for (let i = 0; i < corners.length; i++) vertices[v++] = numbers[p + corners[i]];
      for (const { step, before } of sides)
        faces[f++] = below.first[numbers[p + step]] + countOnes(kinds[p + step] & before);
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

/** Which cell of the lattice a listed cell is. */
export function latticeCell({ steps }: Lattice, listed: CellComplex, dimension: number, cell: number): number {
  const labels = listed.labels as readonly number[];
  const { items } = layer(listed, dimension).vertices;
  const first = cell << dimension;
  // The first two axes are walked around, so the highest corner stands one before the last.
  const highest = first + (1 << dimension) - (dimension > 1 ? 2 : 1);
  const point = labels[items[first]];
  return point * AXIS_SETS + steps.indexOf(labels[items[highest]] - point);
}

/** The number under which a cell of the lattice is listed, or -1. The listing is in the order of the lattice's cells. */
export function listedCell(lattice: Lattice, listed: CellComplex, cell: number): number {
  const dimension = countOnes(cell % AXIS_SETS);
  const point = Math.floor(cell / AXIS_SETS);
  const labels = listed.labels as readonly number[];
  const { count, vertices } = layer(listed, dimension);
  const lowestCorner = (place: number): number => labels[vertices.items[place << dimension]];
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (lowestCorner(middle) < point) low = middle + 1;
    else high = middle;
  }
  for (; low < count && lowestCorner(low) === point; low++)
    if (latticeCell(lattice, listed, dimension, low) === cell) return low;
  return -1;
}
