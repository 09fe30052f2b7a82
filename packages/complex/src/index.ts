export { ComplexBuilder, type SolidKind } from "./builder.js";
export { fromPolygons, fromSimplices, fromTriangles, type Attribute, type TriangleOptions } from "./from-lists.js";
export {
  cellCounts,
  findCell,
  labelOf,
  layer,
  pointAt,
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
  findVertex,
  labelledCells,
  type Chain,
} from "./chain.js";
export { seal } from "./cone.js";
export { InputError } from "./errors.js";
export { geodesicBall, type Ball } from "./geodesic-ball.js";
export type { Lists } from "./lists.js";
export { defaultMetric, edgeLengths, type Metric } from "./metric.js";
export { closure, inducedSubcomplex, type Subcomplex } from "./subcomplex.js";
export { cellVolumes } from "./volume.js";
export type { Progress, WorkOptions } from "./work.js";
export { cubicalComplex, maskComplex } from "./grid/cubical.js";
export { isMask, maskOf, type Affine, type Connectivity, type Image, type Mask } from "./grid/mask.js";
export type { MetricSpace, Pairs } from "./metric-space.js";
export { ripsComplex, type RipsOptions } from "./rips.js";
export { surfaceTopology, type SurfaceTopology } from "./surface-topology.js";
export { alphaComplex, alphaFiltration, type AlphaFiltration, type AlphaOptions } from "./alpha/alpha.js";
export { landmarks, type Landmarks } from "./landmarks.js";
