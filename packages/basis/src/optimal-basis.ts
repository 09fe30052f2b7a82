import { cellVolumes, defaultMetric, maskComplex, type CellComplex, type Mask } from "@hq/complex";
import {
  requireMask,
  requireComplex,
  requireLengths,
  chainVertices,
  chainVolume,
  excerpt,
  latticeOf,
  maskBehind,
} from "@hq/complex/internal";
import { annotate, bettiNumbers, homologyBasis } from "@hq/persistence";
import { ROUNDING } from "./rounding.js";
import { fastSearch } from "./fast/fast-search.js";
import type { Task } from "./fast/task.js";
import type { Found } from "./findings.js";
import { gridSearch } from "./grid/grid-search.js";
import { cellsOfGridClass, listedClass, type GridClass } from "./grid/grid-class.js";
import type { CutGrid } from "./grid/grid-loops.js";
import type { PeeledGrid } from "./grid/peeled-grid.js";
import { requireAffordable } from "./paper/cost.js";
import { measureEach } from "./paper/measure.js";
import { outcomeOf, type Outcome } from "./run-search.js";
import { settingsOf, type Settings } from "./settings.js";
import type { Basis, BasisOptions } from "./types.js";
import { solidSearch } from "./voids/solid-search.js";

/** The basis of a homology group whose classes' sizes have the least sum, each with a centre and a tight cycle. */
export function optimalBasis(complex: CellComplex, options: BasisOptions = {}): Basis {
  requireComplex(complex);
  const settings = settingsOf(options, defaultMetric(complex));
  const mask = maskBehind(complex);
  if (mask && staysOnGrid(mask, settings)) return searchGrid(mask, settings, complex).basis;
  requireLengths(complex, settings.metric);
  const { rank } = annotate(complex, settings.dimension, settings);
  return basisOf(
    complex,
    outcomeOf<Found>(rank, settings, (task) => searchComplex(complex, settings, task)),
    settings,
  );
}

/** The basis of a mask. Its centres and cycles are numbered in `complex`, which need hold no other cells. */
export interface MaskBasis extends Basis {
  readonly complex: CellComplex;
}

/** What `optimalBasis` gives for a mask's cubical complex. In up to three dimensions, that complex is never built. */
export function maskBasis(mask: Mask, options: BasisOptions = {}): MaskBasis {
  requireMask(mask);
  const settings = settingsOf(options, defaultMetric(mask));
  if (staysOnGrid(mask, settings)) {
    const { basis, complex } = searchGrid(mask, settings);
    return { ...basis, complex };
  }
  const complex = maskComplex(mask, options);
  return { ...optimalBasis(complex, { ...options, onNote: undefined }), complex };
}

/** The same for a mask of up to three axes whose peeled lattice the caller needs too. */
export function peeledBasis(mask: Mask, { core }: PeeledGrid, options: BasisOptions): MaskBasis {
  const { basis, complex } = searchGrid(mask, settingsOf(options, defaultMetric(mask)), undefined, core);
  return { ...basis, complex };
}

function staysOnGrid({ shape }: Mask, { algorithm, metric }: Settings): boolean {
  return shape.length <= 3 && algorithm === "fast" && (metric === "hops" || metric === "euclidean");
}

/** `listed` is the mask's whole complex, if the classes are wanted in its numbers. */
function searchGrid(
  mask: Mask,
  settings: Settings,
  listed?: CellComplex,
  core?: CutGrid,
): { basis: Basis; complex: CellComplex } {
  const rank = bettiNumbers(mask)[settings.dimension] ?? 0;
  const { found, remaining } = outcomeOf<GridClass>(rank, settings, (task) => gridSearch(mask, task, core));
  const lattice = latticeOf(mask);
  const complex = listed ?? excerpt(lattice, found.flatMap(cellsOfGridClass));
  const numbered = found.map((each) => listedClass(lattice, complex, settings.dimension, each));
  return { basis: basisOf(complex, { found: numbered, remaining }, settings), complex };
}

function searchComplex(complex: CellComplex, settings: Settings, task: Task): void {
  const { dimension, algorithm, below } = settings;
  const annotation = annotate(complex, dimension);
  if (dimension === 0) {
    for (const cycle of below > 0 ? homologyBasis(complex, 0) : [])
      task.findings.add({ size: 0, lowerBound: 0, center: cycle.cells[0], cycle });
  } else if (algorithm === "fast") {
    if (!solidSearch(complex, annotation, task)) fastSearch(complex, annotation, task);
  } else {
    if (!settings.force) requireAffordable(complex, dimension, annotation.rank, algorithm);
    for (const located of measureEach(complex, { ...settings, algorithm, onProgress: task.report })) {
      if (located.size * ROUNDING >= below) return;
      task.findings.addSmallest({ ...located, lowerBound: located.size });
    }
  }
}

function basisOf(complex: CellComplex, { found, remaining }: Outcome, settings: Settings): Basis {
  const { dimension, metric, objective, algorithm, tolerance } = settings;
  const volumeOf = cellVolumes(complex, dimension, metric);
  const measured = found
    .map((located) => {
      const volume = chainVolume(located.cycle, volumeOf);
      if (objective === "radius") return { ...located, volume };
      // Under a tolerance the search may end at a centre that only reaches its loop by a tail, which the cycle drops.
      const vertices = chainVertices(complex, located.cycle);
      return {
        ...located,
        center: vertices.includes(located.center) ? located.center : vertices[0],
        size: volume,
        volume,
      };
    })
    .sort((a, b) => a.size - b.size);
  // Of any i classes of an optimal basis, one is still unsealed in round i. So the i-th bound holds for the i-th size.
  const bounds = found.map(({ size, lowerBound }) => Math.min(size, lowerBound)).sort((a, b) => a - b);
  const classes = measured.map((each, i) => ({
    ...each,
    lowerBound: tolerance === 0 || bounds[i] * ROUNDING >= each.size ? each.size : bounds[i],
  }));
  const optimal = classes.every(({ size, lowerBound }) => size === lowerBound);
  return { dimension, metric, objective, algorithm, tolerance, optimal, classes, ...(remaining && { remaining }) };
}
