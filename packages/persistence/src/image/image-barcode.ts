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
  /** For a bar of the top dimension: the top cell that ends it, and that of the void it was cut off from, unless outside. */
  readonly voids: ReadonlyMap<Bar, readonly number[]>;
  /** For a bar of loops in a volume: its cocycle, as cells of the lattice. */
  readonly cocycles: ReadonlyMap<Bar, () => number[]>;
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

  const cavities = maxDimension > 0 ? mergesOf(gradient, isDual ? -1 : 1) : [];
  const voids = new Map<Bar, number[]>();
  const roomOf = (cell: number): number => Math.floor(gradient.latticeCell(cell) / AXIS_SETS);
  for (const { link, younger, elder } of cavities) {
    const bar = add(axes - 1, link, younger);
    if (bar) voids.set(bar, (elder === ABSENT ? [younger] : [younger, elder]).map(roomOf));
  }

  const cocycles = new Map<Bar, () => number[]>();
  if (axes === 3 && maxDimension > 0) {
    const merged = new Set([...components, ...cavities].map(({ link }) => link));
    const loops = new LoopPairs(gradient, merged, reporter("reducing dimension 1"));
    loops.columns.forEach((cell, column) => {
      const bar = add(1, cell, loops.pivots[column]);
      if (bar) cocycles.set(bar, () => Array.from(loops.cellsOf(column), (each) => gradient.latticeCell(each)));
    });
  }

  let listed: Barcode | undefined;
  const code: Barcode = {
    bars: bars.sort(longestFirst),
    birthOf: (bar) => (listed ??= barcode(imageFiltration(image, { connectivity, threshold }), { maxDimension })).birthOf(bar),
  };
  located.set(code, { image, lattice, voids, cocycles });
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
