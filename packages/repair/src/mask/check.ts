// The check of a repaired mask by its classes. It shares the annotation with the trials, and none of their reasoning.
import type { Mask } from "@hq/complex";
import { AXIS_SETS, combined, DisjointSets, indexOfPoint, kindsOf, latticeOf, range } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";
import type { RepairOptions } from "../types.js";
import { UNION, type Draft } from "./draft.js";
import { holesBelow } from "./holes.js";
import type { LoopClasses } from "./loop-classes.js";

/** The Betti numbers that the trials have promised, and how many of the voids may be small. */
export interface Plan {
  readonly components: number;
  readonly loops: number;
  readonly voids: number;
  readonly smallVoids: number;
}

/** The kept loops that are smaller than `below` in a repaired mask, each as its edges. */
export function shrunkLoops(repaired: Mask, draft: Draft, classes: LoopClasses, options: RepairOptions): number[][] {
  const small = Array.from(holesBelow(repaired, 1, options.below ?? 0, options), ({ cycle }) =>
    draft.voxels.edgesOf(cycle),
  );
  return small.filter((edges) => classes.isKept(classes.classOf(edges)));
}

/**
 * If the input and the result share a loop of each class that is left, none of those bounds in their union, and the
 * result has no more loops than that, then its loops are exactly those. `filled` are the voxels that the result
 * has, and the annotation was extended over.
 */
export function isAsPlanned(
  repaired: Mask,
  filled: readonly number[],
  plan: Plan,
  draft: Draft,
  classes: LoopClasses,
  options: RepairOptions,
): boolean {
  const [components, loops, voids = 0] = bettiNumbers(repaired);
  if (components !== plan.components || loops !== plan.loops || voids !== plan.voids) return false;
  if ([...holesBelow(repaired, 2, options.below ?? 0, options)].length > plan.smallVoids) return false;
  if (loops === 0) return true;
  const shared = combined(repaired, draft.voxels.mask, (a, b) => a & b);
  return classesWithin(shared, draft, classes) === loops && fillsCloseNoClass(filled, draft, classes);
}

/** Whether each square of some fills bounds a class that has gone. Then no class that is left bounds in the union. */
function fillsCloseNoClass(filled: readonly number[], draft: Draft, classes: LoopClasses): boolean {
  const squares = new Set(
    filled.flatMap((voxel) => draft.squaresOf(voxel)).filter((square) => draft.has(UNION, square)),
  );
  return classes.rankOf([...squares].map((square) => classes.classOf(draft.sidesOf(square)))) === 0;
}

/**
 * How many of the classes that are left have a loop in a part of the input. Nearly all its edges hold zero, and join its
 * vertices into a few regions. The loops are those of the small graph that the other edges make of the regions.
 */
function classesWithin(part: Mask, draft: Draft, classes: LoopClasses): number {
  const lattice = latticeOf(part);
  const kinds = kindsOf(part);
  const { strides, sizes } = lattice;
  const width = sizes.at(-1)!;
  const regions = new DisjointSets(lattice.pointCount);
  const crossings: [number, number, SparseVector][] = [];
  for (const first of range(lattice.pointCount / width, width)) {
    const shift = draft.voxels.at(indexOfPoint(lattice, first)) - first;
    for (let point = first; point < first + width; point++) {
      for (let axis = 0; axis < strides.length && kinds[point] !== 0; axis++) {
        if (!((kinds[point] >> (1 << axis)) & 1)) continue;
        const vector = classes.vectorOf((point + shift) * AXIS_SETS + (1 << axis));
        if (vector.length === 0) regions.merge(point, point + strides[axis]);
        else crossings.push([point, point + strides[axis], vector]);
      }
    }
  }
  return classes.rankOf(loopsOf(crossings.map(([a, b, vector]) => [regions.root(a), regions.root(b), vector])));
}

/** The classes of the loops of a graph whose edges have vectors. */
function* loopsOf(edges: readonly [number, number, SparseVector][]): Generator<SparseVector> {
  const arcs = new Map<number, [number, SparseVector][]>();
  const addArc = (from: number, to: number, vector: SparseVector): void => {
    if (!arcs.get(from)?.push([to, vector])) arcs.set(from, [[to, vector]]);
  };
  for (const [a, b, vector] of edges) {
    addArc(a, b, vector);
    if (a !== b) addArc(b, a, vector);
  }
  const potentials = new Map<number, SparseVector>();
  for (const root of arcs.keys()) {
    if (potentials.has(root)) continue;
    potentials.set(root, []);
    const reached = [root];
    for (const node of reached) {
      for (const [other, vector] of arcs.get(node)!) {
        const potential = addSparse(potentials.get(node)!, vector);
        if (potentials.has(other)) yield addSparse(potential, potentials.get(other)!);
        else {
          potentials.set(other, potential);
          reached.push(other);
        }
      }
    }
  }
}
