// Building blocks for the hq packages above this one. Programs use index.ts.
export { cofaces, edgeLayer, maximalCells, sameRing, selectPoints, stars, vertexLayer } from "./cell-complex.js";
export { DisjointSets, rootIn } from "./disjoint-sets.js";
export { enclosingBall, farthest } from "./enclosing-ball.js";
export { MAX_CELLS, MAX_SIMPLEX_VERTICES, requireChoice } from "./errors.js";
export { BallSearch } from "./geodesic-ball.js";
export { MinHeap } from "./heap.js";
export { GrowingArray, listAt, ListsBuilder, range, transpose } from "./lists.js";
export { distanceBetween, edgeGraph, METRICS, type EdgeGraph } from "./metric.js";
export { checkpoint } from "./work.js";
export { distanceFunction, edgeSpace, MAX_PAIRS, pairsWithin, pointCount } from "./metric-space.js";
export { closureCells, restrict } from "./subcomplex.js";
export { chainVertices, edgesInWalkingOrder, requireCycle } from "./chain.js";
export { requireMemory } from "./memory.js";
export { countOnes, lowestOne } from "./grid/bits.js";
export { cyclesIn, excerpt, latticeCell, listCells, listedCell, maskBehind } from "./grid/cubical.js";
export {
  AXIS_SETS,
  boxOf,
  emptyKinds,
  indexAlong,
  inducedKinds,
  kindsOf,
  latticeOf,
  pointOfVoxel,
  stepsOf,
  stridesOf,
  type Kinds,
  type Lattice,
} from "./grid/lattice.js";
export { linksOf, linkSteps } from "./grid/links.js";
export { affineOf, CONNECTIVITIES, gridOf, product, rowWords, stepLengths } from "./grid/mask.js";
export { coneVolume, woundOutward } from "./winding.js";
export { cycleGeometry, type CycleGeometry } from "./cycle-geometry.js";
export { enclosedVolume } from "./enclosed.js";
export { enclosedInGrid, enclosedInMask, forEachEnclosedVoxel } from "./grid/enclosed-voxels.js";
export { ALPHA_ROUNDING } from "./alpha/alpha.js";
export { TooLarge } from "./errors.js";
