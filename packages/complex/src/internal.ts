// Building blocks for the hq packages above this one. Programs use index.ts.

// Containers of flat arrays.
export { DisjointSets, ParitySets, rootIn } from "./disjoint-sets.js";
export { ColumnHeap, MinHeap } from "./heap.js";
export {
  firstAbove,
  gathered,
  GrowingArray,
  inverse,
  listAt,
  ListsBuilder,
  placesWhere,
  range,
  renumberItems,
  samplePlaces,
  transpose,
  widened,
} from "./lists.js";
export { radixSort } from "./radix-sort.js";

// Checks at public entries, limits, and the errors that they throw.
export { requireAlphaFiltration } from "./alpha/alpha.js";
export {
  knownOptions,
  soleDimension,
  refuse,
  requireComplex,
  requireDimension,
  requireNumber,
  requireNumbers,
  requireOptional,
  requirePoints,
  requireOptions,
} from "./arguments.js";
export { requireChain, requireCycle } from "./chain.js";
export { inputError, MAX_CELLS, MAX_SIMPLEX_VERTICES, requireChoice, TooLarge } from "./errors.js";
export { requireMask, requireShape } from "./grid/mask.js";
export { inUnits, requireMemory } from "./memory.js";
export { requireSpace } from "./metric-space.js";
export { requireSubcomplex } from "./subcomplex.js";
export { checkpoint, countdown } from "./work.js";

// Notes and errors as data, and how each app words them.
export {
  AS_FLAGS,
  AS_OPTIONS,
  command,
  message,
  note,
  option,
  phrase,
  worded,
  type Phrase,
  type Wording,
} from "./messages.js";

// Incidence among cells, and parts of a complex.
export { cofaces, edgeLayer, maximalCells, sameRing, selectPoints, stars, vertexLayer } from "./cells.js";
export { chainVertices, edgesInWalkingOrder } from "./chain.js";
export { closureCells, restrict } from "./subcomplex.js";

// Meshes from flat arrays.
export { meshLayers, type MeshLayers } from "./bulk/mesh-layers.js";
export { triangleArrays } from "./from-lists.js";

// Distances along edges: the graph, and the one general shortest-path search.
export { enclosingBall, farthest } from "./enclosing-ball.js";
export { Frontier, hasShortEdge, longEdgeLength } from "./frontier.js";
export { BallSearch } from "./geodesic-ball.js";
export { edgeGraph, measuredOnDemand, mortonGraph, type EdgeGraph, type RenumberedGraph } from "./edge-graph.js";
export { distanceBetween, METRICS, requireLengths } from "./metric.js";
export { breadthFirstForest } from "./spanning-forest.js";

// Points and their distances, before there is a complex.
export { ALPHA_ROUNDING } from "./alpha/alpha.js";
export { distanceFunction, edgeSpace, MAX_PAIRS, pairsWithin, pointCount } from "./metric-space.js";
export { LAST_MORTON_CELL, mortonOrder } from "./morton.js";
export { firstAtSamePosition, welded } from "./weld.js";

// A cycle in space: its volume, its place, and what it encloses.
export { cycleGeometry } from "./cycle-geometry.js";
export { enclosedVolume } from "./enclosed.js";
export { enclosedInGrid, enclosedInMask, forEachEnclosedVoxel } from "./grid/enclosed-voxels.js";
export { chainVolume } from "./volume.js";
export { woundOutward } from "./winding.js";

// An image's lattice, on which cells are numbers and need no list. See docs/images.md.
export { countOnes, lowestOne } from "./grid/bits.js";
export { cyclesIn, excerpt, latticeCell, listCells, listedCell, maskBehind } from "./grid/cubical.js";
export {
  AXIS_SETS,
  boxOf,
  indexAlong,
  inducedKinds,
  kindsOf,
  latticeOf,
  pointOfVoxel,
  stridesOf,
  voxelNumber,
  type Kinds,
  type Lattice,
} from "./grid/lattice.js";
export {
  boxOfMask,
  cropped,
  enclosingBox,
  indexOfPoint,
  positionOfIndex,
  voxelsAtPoint,
  maskIn,
  pointsOfBox,
  rowsOfBox,
  type Box,
} from "./grid/boxes.js";
export { signedDistances, squaredDistances } from "./grid/distance-transform.js";
export type { Grid } from "./grid/grid.js";
export { BucketQueue, settleDepths } from "./grid/depths.js";
export { copyStrided } from "./grid/strided.js";
export { linksOf, linkSteps } from "./grid/links.js";
export {
  affineOf,
  bitAt,
  combined,
  voxelsIn,
  withFlipped,
  forEachRun,
  holdsVoxel,
  gridOf,
  product,
  rowWords,
  stepLengths,
} from "./grid/mask.js";

// Points in a cell that repeats.
export { periodicPairs, RIPS_SHARE } from "./periodic/periodic-pairs.js";
export { CellTooSmall, UnitCell } from "./periodic/unit-cell.js";
export { nearestCopy, unwrapped, wrapsRound } from "./periodic/unwrap.js";

// The precision of coordinates, and exact fractions.
export { fitsSingle, roundingNoise } from "./precision.js";
export { dyadic, quotient } from "./rationals.js";

// Points and directions in space.
export { cross, dot, mean, minus, norm, plus, unit, ZERO, type Vector } from "./vectors.js";
