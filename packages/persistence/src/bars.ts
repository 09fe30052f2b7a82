import { InputError, layer, type CellComplex, type Label, type WorkOptions } from "@hq/complex";
import { requireDimension, requireNumber, requireOptions } from "@hq/complex/internal";
import type { Annotation } from "./annotation.js";
import type { Bar, PersistencePairs } from "./persistence-pairs.js";
import { VectorPool } from "./vector-pool.js";

export interface BarcodeOptions extends WorkOptions {
  /** The highest dimension wanted. */
  readonly maxDimension?: number;
}

export function requireBarcodeOptions(options: BarcodeOptions & { readonly threshold?: number }): void {
  requireOptions(options);
  const { maxDimension = Infinity, threshold = Infinity } = options;
  if (maxDimension !== Infinity) requireDimension(maxDimension);
  requireNumber("the threshold", threshold);
}

/**
 * The complex at a bar's birth, with what tells that bar's cycles from others. The annotation's first coordinates are
 * the bars with this very birth and death, and the rest are the bars that outlive them. A cycle is born and dies with
 * the bar exactly if it is not zero in the first, and zero in the rest.
 */
export interface Birth {
  readonly complex: CellComplex;
  readonly annotation: Annotation;
  /** How many bars have this birth and death. */
  readonly multiplicity: number;
}

/**
 * Where a bar is born and dies: the points of the cells that enter then, or for an image the voxels' indices.
 * In a Rips filtration those points are the ends of the edge that has the bar's value for its length.
 */
export interface BarPlaces {
  readonly birthPoints?: readonly Label[];
  readonly deathPoints?: readonly Label[];
  readonly birthVoxel?: readonly number[];
  readonly deathVoxel?: readonly number[];
}

/** The bars of a filtration, without those of length zero. */
export interface Barcode {
  /** By dimension, then longest first. */
  readonly bars: readonly Bar[];
  /** For a bar above dimension 0. */
  birthOf(bar: Bar): Birth;
  /** For the bar at a place in `bars`. */
  placesAt?(place: number): BarPlaces;
}

/** The complex at a birth, and a bar's cocycle as cells of it, with -1 for a cell that comes later. */
type Snapshot = (bar: Bar) => { complex: CellComplex; cocycleOf: (life: number, birthCell: number) => number[] };

/** The bars with the very birth and death of one, and those that are born no later and outlive it. */
export function rivalsOf(bars: readonly Bar[], { dimension, birth, death }: Bar): { equal: Bar[]; outliving: Bar[] } {
  const older = bars.filter((other) => other.dimension === dimension && other.birth <= birth);
  const equal = older.filter((other) => other.birth === birth && other.death === death);
  if (dimension === 0 || equal.length === 0)
    throw new InputError("only this barcode's own bars above dimension 0 have a cycle");
  return { equal, outliving: older.filter((other) => other.death > death) };
}

/** `pointsOf` names the points of a cell of a dimension. */
export function barcodeOf(
  pairs: PersistencePairs,
  snapshot: Snapshot,
  pointsOf: (cell: number, dimension: number) => Label[],
): Barcode {
  const { bars, numbers, birthCells, deathCells } = pairs.sorted();
  return {
    bars,
    placesAt(place) {
      const { dimension, death } = bars[place];
      const birthPoints = pointsOf(birthCells[place], dimension);
      return death < Infinity
        ? { birthPoints, deathPoints: pointsOf(deathCells[place], dimension + 1) }
        : { birthPoints };
    },
    birthOf(bar) {
      const { dimension } = bar;
      const { equal, outliving } = rivalsOf(bars, bar);
      const { complex, cocycleOf } = snapshot(bar);
      const rivals = new Set([...equal, ...outliving]);
      const places = new Map<Bar, number>();
      bars.forEach((each, place) => rivals.has(each) && places.set(each, place));
      const cocycles = Array.from(rivals, (each) => places.get(each)!);
      const pool = new VectorPool();
      const vectorOf = new Int32Array(layer(complex, dimension).count);
      cocycles.forEach((place, coordinate) => {
        const extended = new Map<number, number>();
        for (const cell of cocycleOf(numbers[place], birthCells[place])) {
          if (cell < 0) continue;
          if (!extended.has(vectorOf[cell]))
            extended.set(vectorOf[cell], pool.add([...pool.vectors[vectorOf[cell]], coordinate]));
          vectorOf[cell] = extended.get(vectorOf[cell])!;
        }
      });
      return {
        complex,
        annotation: { dimension, rank: cocycles.length, vectorOf, vectors: pool.vectors },
        multiplicity: equal.length,
      };
    },
  };
}
