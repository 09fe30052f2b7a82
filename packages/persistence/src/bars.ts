import { InputError, layer, type CellComplex, type WorkOptions } from "@hq/complex";
import type { Annotation } from "./annotation.js";
import { VectorPool } from "./vector-pool.js";

/** The life of a class. `death` is Infinity for an essential class. */
export interface Bar {
  readonly dimension: number;
  readonly birth: number;
  readonly death: number;
}

export interface BarcodeOptions extends WorkOptions {
  /** The highest dimension wanted. */
  readonly maxDimension?: number;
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

/** The bars of a filtration, without those of length zero. */
export interface Barcode {
  /** By dimension, then longest first. */
  readonly bars: readonly Bar[];
  /** For a bar above dimension 0. */
  birthOf(bar: Bar): Birth;
}

/** The complex at a birth, and each bar's cocycle as cells of it, with -1 for a cell that comes later. */
type Snapshot = (bar: Bar) => { complex: CellComplex; cocycleOf: (bar: Bar) => number[] };

/** The order of a barcode's bars. */
export function longestFirst(a: Bar, b: Bar): number {
  return a.dimension - b.dimension || b.death - b.birth - (a.death - a.birth) || a.birth - b.birth;
}

/** The bars with the very birth and death of one, and those that are born no later and outlive it. */
export function rivalsOf(bars: readonly Bar[], { dimension, birth, death }: Bar): { equal: Bar[]; outliving: Bar[] } {
  const older = bars.filter((other) => other.dimension === dimension && other.birth <= birth);
  const equal = older.filter((other) => other.birth === birth && other.death === death);
  if (dimension === 0 || equal.length === 0)
    throw new InputError("only this barcode's own bars above dimension 0 have a cycle");
  return { equal, outliving: older.filter((other) => other.death > death) };
}

export function barcodeOf(bars: Bar[], snapshot: Snapshot): Barcode {
  bars.sort(longestFirst);
  return {
    bars,
    birthOf(bar) {
      const { dimension } = bar;
      const { equal, outliving } = rivalsOf(bars, bar);
      const { complex, cocycleOf } = snapshot(bar);
      const cocycles = [...equal, ...outliving];
      const pool = new VectorPool();
      const vectorOf = new Int32Array(layer(complex, dimension).count);
      cocycles.forEach((each, coordinate) => {
        const extended = new Map<number, number>();
        for (const cell of cocycleOf(each)) {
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
