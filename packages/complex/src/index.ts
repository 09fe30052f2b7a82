export { ComplexBuilder, type SolidKind } from "./builder.js";
export { fromPolygons, fromSimplices, fromTriangles, type Attribute, type TriangleOptions } from "./from-lists.js";
export type { CellComplex, CellLayer, Label, Points, VertexData } from "./cell-complex.js";
export { cellCounts, findCell, labelOf, layer, pointAt } from "./cells.js";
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
export type { Message, NoteListener, Remedy } from "./messages.js";
export { geodesicBall, type Ball } from "./geodesic-ball.js";
export type { Lists } from "./lists.js";
export { defaultMetric, edgeLengths, type Metric } from "./metric.js";
export { closure, inducedSubcomplex, type Subcomplex } from "./subcomplex.js";
export { cellVolumes } from "./volume.js";
export type { Progress, WorkOptions } from "./work.js";
export { cubicalComplex, maskComplex } from "./grid/cubical.js";
export type { Affine, Connectivity, Image, Mask } from "./grid/grid.js";
export { isMask, maskOf } from "./grid/mask.js";
export type { MetricSpace, Pairs } from "./metric-space.js";
export { ripsComplex, type RipsOptions } from "./rips.js";
export { surfaceTopology, type SurfaceTopology } from "./surface-topology.js";
export { alphaComplex, alphaFiltration, type AlphaFiltration, type AlphaOptions } from "./alpha/alpha.js";
export { landmarks, type Landmarks } from "./landmarks.js";
