import type { Connectivity, Image } from "@hq/complex";
import { AXIS_SETS, checkpoint, gridOf, latticeOf, requireMemory, type Lattice } from "@hq/complex/internal";
import { barcode } from "../barcode.js";
import { longestFirst, type Bar, type Barcode, type BarcodeOptions } from "../bars.js";
import { imageFiltration } from "../filtration.js";
import { ABSENT, Gradient } from "./gradient.js";
import { LoopPairs } from "./loop-pairs.js";
import { mergesOf } from "./merges.js";

/** The peak for each voxel, which comes while they are sorted. */
const BYTES_PER_VOXEL = 24;

export interface ImageBarcodeOptions extends BarcodeOptions {
  readonly connectivity?: Connectivity;
  /** The last value to enter. Bars that are alive there never die. */
  readonly threshold?: number;
}

/** What locates the bars of an image on its lattice. */
export interface ImageBars {
  readonly image: Image;
  readonly lattice: Lattice;
  /** For a cavity's bar: the cube that ends it, and that of the void it was cut off from, unless that is the outside. */
  readonly voids: ReadonlyMap<Bar, readonly number[]>;
  /** A loop's cocycle, as cells of the lattice. */
  cocycleOf(bar: Bar): number[];
}

const located = new WeakMap<Barcode, ImageBars>();

export function imageBarsOf(code: Barcode): ImageBars | undefined {
  return located.get(code);
}

/** The barcode of `imageFiltration`. With two or three axes it lists no cell, and is many times as fast. */
export function imageBarcode(image: Image, options: ImageBarcodeOptions = {}): Barcode {
  const lattice = latticeOf(gridOf(image, options.connectivity));
  const axes = image.shape.length;
  if (axes !== 2 && axes !== 3) return barcode(imageFiltration(image, options), options);
  requireMemory(BYTES_PER_VOXEL * image.values.length, `the barcode of an image of ${image.shape.join("×")}`, options);
  const { maxDimension = axes, threshold = Infinity, connectivity } = options;
  const reporter = (phase: string) => (done: number, total: number) => checkpoint(options, phase, done, total);
  const gradient = new Gradient(withoutNaN(image), lattice, reporter("pairing cells"));
  const { isDual } = gradient;

  const bars: Bar[] = [];
  const add = (dimension: number, birthCell: number, deathCell: number): Bar | undefined => {
    const birth = gradient.valueOf(birthCell);
    const end = deathCell === ABSENT ? Infinity : gradient.valueOf(deathCell);
    if (dimension > maxDimension || birth === end || birth > threshold) return undefined;
    bars.push({ dimension, birth, death: end > threshold ? Infinity : end });
    return bars.at(-1);
  };

  const components = mergesOf(gradient, isDual ? 1 : -1);
  add(0, isDual ? gradient.criticals[axes].at(-1)! : gradient.criticals[0][0], ABSENT);
  for (const { younger, link } of components) add(0, younger, link);

  const voids = new Map<Bar, number[]>();
  const birthCells = new Map<Bar, number>();
  const roomOf = (cell: number): number => Math.floor(gradient.latticeCell(cell) / AXIS_SETS);
  const enclosures = maxDimension > 0 ? mergesOf(gradient, isDual ? -1 : 1) : [];
  for (const { link, younger, elder } of enclosures) {
    const bar = add(axes - 1, link, younger);
    if (bar && axes === 2) birthCells.set(bar, link);
    else if (bar) voids.set(bar, (elder === ABSENT ? [younger] : [younger, elder]).map(roomOf));
  }

  // In a picture, union-find has found the loops, and only their cocycles need the reduction.
  let loops: LoopPairs | undefined;
  const reduced = (): LoopPairs => {
    const merges = axes === 2 ? components : [...components, ...enclosures];
    loops ??= new LoopPairs(gradient, new Set(merges.map(({ link }) => link)), reporter("reducing dimension 1"));
    return loops;
  };
  if (axes === 3 && maxDimension > 0) {
    const { columns, pivots } = reduced();
    columns.forEach((cell, column) => {
      const bar = add(1, cell, pivots[column]);
      if (bar) birthCells.set(bar, cell);
    });
  }
  const cocycleOf = (bar: Bar): number[] =>
    Array.from(reduced().cocycleOf(birthCells.get(bar)!), (cell) => gradient.latticeCell(cell));

  let listed: Barcode | undefined;
  const code: Barcode = {
    bars: bars.sort(longestFirst),
    birthOf: (bar) =>
      (listed ??= barcode(imageFiltration(image, { connectivity, threshold }), { maxDimension })).birthOf(bar),
  };
  located.set(code, { image, lattice, voids, cocycleOf });
  return code;
}

/** A voxel that is NaN never enters, just as one that is infinite. */
function withoutNaN(image: Image): Image {
  const { values } = image;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== values[i])
      return { ...image, values: Float64Array.from(values, (value) => (Number.isNaN(value) ? Infinity : value)) };
  }
  return image;
}
