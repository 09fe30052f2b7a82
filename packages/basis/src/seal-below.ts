import { InputError, layer, seal, type CellComplex, type Chain } from "@hq/complex";
import { cofaces, range, requireComplex, requireNumber, requireOptions, soleDimension } from "@hq/complex/internal";
import { annotate, bettiNumbers, classOf } from "@hq/persistence";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import { circuits } from "./cycles/patches.js";
import { optimalBasis } from "./optimal-basis.js";
import type { BasisOptions } from "./types.js";

export interface Sealing {
  readonly complex: CellComplex;
  /** The cycles that were coned off. Cycle i has the i-th new vertex as its apex. */
  readonly cycles: readonly Chain[];
  readonly bettiBefore: readonly number[];
  readonly bettiAfter: readonly number[];
  /** How many cells of those cycles now have three or more cells around them, as at a handle's waist. */
  readonly nonManifoldCells: number;
  /** How many classes the cones created in the dimension sealed, as over a torus-shaped cavity. */
  readonly createdClasses: number;
}

/** Removes topological noise: cones off each class of the optimal basis that is smaller than a size. */
export function sealBelow(complex: CellComplex, size: number, options: BasisOptions = {}): Sealing {
  requireComplex(complex);
  requireOptions(options);
  requireNumber("the size", size);
  if (soleDimension(options) === 0) throw new InputError("a component cannot be sealed; choose a dimension from 1");
  const wanted = { ...options, below: size > 0 ? size : 0, timeLimit: undefined, runSearch: undefined };
  const { dimension, classes } = optimalBasis(complex, wanted);
  const cycles = preferRims(
    complex,
    dimension,
    classes.map(({ cycle }) => cycle),
  );
  const sealed = cycles.length === 0 ? complex : seal(complex, cycles);
  const [bettiBefore, bettiAfter] = [bettiNumbers(complex, options), bettiNumbers(sealed, options)];
  const { offsets } = cofaces(sealed, dimension);
  const branched = cycles.flatMap(({ cells }) =>
    Array.from(cells).filter((cell) => offsets[cell + 1] - offsets[cell] > 2),
  );
  return {
    complex: sealed,
    cycles,
    bettiBefore,
    bettiAfter,
    nonManifoldCells: new Set(branched).size,
    createdClasses: (bettiAfter[dimension] ?? 0) - ((bettiBefore[dimension] ?? 0) - cycles.length),
  };
}

/**
 * Cycles that span the same classes, with the rims of boundary holes wherever they serve.
 * A tight cycle cuts the corners of a rim, and a cone on it would leave flaps.
 */
function preferRims(complex: CellComplex, dimension: number, cycles: Chain[]): Chain[] {
  const annotation = annotate(complex, dimension);
  const { offsets } = cofaces(complex, dimension);
  const [wanted, chosen] = [new ColumnReducer(), new ColumnReducer()];
  for (const cycle of cycles) wanted.add(classOf(annotation, cycle));
  const free = range(layer(complex, dimension).count).filter((cell) => offsets[cell + 1] - offsets[cell] === 1);
  const rims = circuits(complex, { dimension, cells: free }).filter(
    (rim) => wanted.reduce(classOf(annotation, rim)) < 0,
  );
  rims.sort((a, b) => a.cells.length - b.cells.length);
  return [...rims, ...cycles].filter((cycle) => chosen.add(classOf(annotation, cycle)) >= 0);
}
