export * from "./read.js";
export {
  basisResult,
  bettiResult,
  localizationResult,
  persistenceResult,
  rankedClasses,
  restoreBasis,
  restoreOptions,
  RESULT_SCHEMA,
  SCHEMA_VERSION,
  sealResult,
  toComplex,
  verifyResult,
  type BasisResult,
  type BasisResultOptions,
  type BettiResult,
  type BuiltComplex,
  type BuiltShape,
  type CompareOptions,
  type ComparisonResult,
  type UnmatchedHole,
  type GivenClass,
  type LocalizationResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type RepairResult,
  type Result,
  type ResultBar,
  type ResultClass,
  type ResultOptions,
  type SealResult,
  type VerificationResult,
} from "@hq/analysis";
export type { ShapeData } from "./shape/in-memory.js";
export { openShape, openSlices, shapeOf } from "./shape/open-shape.js";
export type { Repair, RepairFormat, RepairResultOptions } from "./shape/repair-options.js";
export { REPAIR_FORMATS, repairFormatOf, repairResult } from "./shape/repair.js";
export type { OpenShape, Shape, ShapeFormat } from "./shape/shape.js";
export { writeImage } from "./shape/write-image.js";
export { readCycle, readResult, readResults } from "./formats/results.js";
export { jsonPieces } from "./writers/json.js";
export { writeTable, type TableRow } from "./writers/tables.js";
export { COMPLEX_FORMATS, writeComplex, type ComplexFormat } from "./writers/write-complex.js";
export { RESULT_FORMATS, writeResult, type ResultFormat } from "./writers/write-result.js";
