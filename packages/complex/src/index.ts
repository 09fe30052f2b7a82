export { ComplexBuilder, fromPolygons, fromSimplices, fromTriangles, type SolidKind } from "./builder.js";
export {
  cellCounts,
  cofaces,
  findCell,
  labelOf,
  layer,
  maximalCells,
  pointAt,
  stars,
  type CellComplex,
  type CellLayer,
  type Label,
  type Points,
  type VertexData,
} from "./cell-complex.js";
export {
  addChains,
  boundary,
  chainCells,
  chainFromLabels,
  chainOf,
  chainVertices,
  closedWalks,
  findVertex,
  labelledCells,
  requireCycle,
  type Chain,
} from "./chain.js";
export { InputError, MAX_CELLS, MAX_SIMPLEX_VERTICES, requireChoice } from "./errors.js";
export { BallSearch, geodesicBall, type Ball } from "./geodesic-ball.js";
export { MinHeap } from "./heap.js";
export { GrowingArray, listAt, ListsBuilder, range, type Lists } from "./lists.js";
export { defaultMetric, edgeGraph, edgeLengths, type EdgeGraph, type Metric } from "./metric.js";
export { cellVolumes } from "./volume.js";
export { checkpoint, type Progress, type WorkOptions } from "./work.js";
export { DisjointSets } from "./disjoint-sets.js";
export { enclosingBall } from "./enclosing-ball.js";
export { seal } from "./cone.js";
export { closure, inducedSubcomplex, type Subcomplex } from "./subcomplex.js";
