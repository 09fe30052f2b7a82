import { cellCounts, type Mask } from "@hq/complex";
import { piecesOf } from "./pieces.js";

/** What the homology of a mask of up to three axes follows from. */
export interface MaskHomology {
  /** The first voxel of each component. */
  readonly components: readonly number[];
  /** The first voxel of each void: each bounded piece of the space around a mask of three axes. */
  readonly voids: readonly number[];
  readonly betti: readonly number[];
}

const known = new WeakMap<Mask, MaskHomology>();

/**
 * The homology of a mask of up to three axes, with no cell listed. Computed once.
 * By Alexander duality each void is one cavity, and the Euler number then gives the loops.
 */
export function maskHomology(mask: Mask): MaskHomology {
  let homology = known.get(mask);
  if (!homology) {
    const components = piecesOf(mask, "shape");
    const voids = mask.shape.length === 3 ? piecesOf(mask, "space") : [];
    const euler = cellCounts(mask).reduce((sum, count, d) => (d % 2 === 0 ? sum + count : sum - count), 0);
    const loops = components.length + voids.length - euler;
    const betti = [components.length, loops, voids.length, 0].slice(0, mask.shape.length + 1);
    homology = { components, voids, betti };
    known.set(mask, homology);
  }
  return homology;
}
