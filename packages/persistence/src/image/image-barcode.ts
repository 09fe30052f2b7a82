import type { Connectivity, Image } from "@hq/complex";
import {
  AXIS_SETS,
  checkpoint,
  gridOf,
  indexAlong,
  latticeOf,
  requireMemory,
  stridesOf,
  type Lattice,
} from "@hq/complex/internal";
import { barcode } from "../barcode.js";
import { requireBarcodeOptions, type Barcode, type BarcodeOptions } from "../bars.js";
import { imageFiltration, requireOrderedVoxels } from "../filtration.js";
import { PersistencePairs, type Bar } from "../persistence-pairs.js";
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
  readonly voids: Pick<ReadonlyMap<Bar, readonly number[]>, "get">;
  /** A loop's cocycle, as cells of the lattice. */
  cocycleOf(bar: Bar): number[];
}

interface ImageBarcode extends Barcode {
  readonly onLattice?: ImageBars & Pick<Barcode, "bars">;
}

/** Undefined unless the barcode is an image's, with all its bars. */
export function imageBarsOf({ bars, onLattice }: ImageBarcode): ImageBars | undefined {
  return onLattice?.bars === bars ? onLattice : undefined;
}

/** The barcode of `imageFiltration`. With two or three axes it lists no cell, and is many times as fast. */
export function imageBarcode(image: Image, options: ImageBarcodeOptions = {}): Barcode {
  requireBarcodeOptions(options);
  requireOrderedVoxels(image, options.threshold ?? Infinity);
  const lattice = latticeOf(gridOf(image, options.connectivity));
  const axes = image.shape.length;
  if (axes !== 2 && axes !== 3) return barcode(imageFiltration(image, options), options);
  requireMemory(BYTES_PER_VOXEL * image.values.length, `the barcode of an image of ${image.shape.join("×")}`, options);
  const { maxDimension = axes, threshold = Infinity, connectivity } = options;
  const reporter = (phase: string) => (done: number, total: number) => checkpoint(options, phase, done, total);
  const gradient = new Gradient(image, lattice, reporter("pairing cells"));
  const { isDual } = gradient;

  const pairs = new PersistencePairs();
  const add = (dimension: number, birthCell: number, deathCell: number): number | undefined => {
    const birth = gradient.valueOf(birthCell);
    const end = deathCell === ABSENT ? Infinity : gradient.valueOf(deathCell);
    if (dimension > maxDimension || birth === end || birth > threshold) return undefined;
    const deathVoxel = deathCell === ABSENT ? -1 : gradient.voxelOf(deathCell);
    return pairs.add(dimension, birth, end > threshold ? Infinity : end, gradient.voxelOf(birthCell), deathVoxel);
  };

  const components = mergesOf(gradient, isDual ? 1 : -1);
  add(0, isDual ? gradient.criticals[axes].at(-1)! : gradient.criticals[0][0], ABSENT);
  for (const { younger, link } of components) add(0, younger, link);

  const voids = new Map<number, number[]>();
  const birthCells = new Map<number, number>();
  const roomOf = (cell: number): number => Math.floor(gradient.latticeCell(cell) / AXIS_SETS);
  const enclosures = maxDimension > 0 ? mergesOf(gradient, isDual ? -1 : 1) : [];
  for (const { link, younger, elder } of enclosures) {
    const life = add(axes - 1, link, younger);
    if (life === undefined) continue;
    if (axes === 2) birthCells.set(life, link);
    else voids.set(life, (elder === ABSENT ? [younger] : [younger, elder]).map(roomOf));
  }

  // In a picture, union-find has found the loops, and only their cocycles need the reduction.
  let loops: LoopPairs | undefined;
  const reduced = (report: ReturnType<typeof reporter>): LoopPairs => {
    const merges = axes === 2 ? components : [...components, ...enclosures];
    loops ??= new LoopPairs(gradient, new Set(merges.map(({ link }) => link)), report);
    return loops;
  };
  if (axes === 3 && maxDimension > 0) {
    const { columns, pivots } = reduced(reporter("reducing dimension 1"));
    columns.forEach((cell, column) => {
      const life = add(1, cell, pivots[column]);
      if (life !== undefined) birthCells.set(life, cell);
    });
  }
  const { bars, numbers, birthCells: birthVoxels, deathCells: deathVoxels } = pairs.sorted();
  let places: Map<Bar, number> | undefined;
  const lifeOf = (bar: Bar): number =>
    numbers[(places ??= new Map(bars.map((each, place) => [each, place]))).get(bar)!];
  // A cocycle is asked for after this call has ended, when its signal and listeners no longer count.
  const cocycleOf = (bar: Bar): number[] =>
    Array.from(reduced(() => {}).cocycleOf(birthCells.get(lifeOf(bar))!), (cell) => gradient.latticeCell(cell));

  let listed: Barcode | undefined;
  const layout = { sizes: image.shape, strides: stridesOf(image.shape) };
  const indexOf = (voxel: number): number[] => image.shape.map((_, axis) => indexAlong(layout, voxel, axis));
  const code: ImageBarcode = {
    bars,
    onLattice: { bars, image, lattice, voids: { get: (bar) => voids.get(lifeOf(bar)) }, cocycleOf },
    placesAt(place) {
      const birthVoxel = indexOf(birthVoxels[place]);
      return bars[place].death < Infinity ? { birthVoxel, deathVoxel: indexOf(deathVoxels[place]) } : { birthVoxel };
    },
    birthOf: (bar) =>
      (listed ??= barcode(imageFiltration(image, { connectivity, threshold }), { maxDimension })).birthOf(bar),
  };

  return code;
}
