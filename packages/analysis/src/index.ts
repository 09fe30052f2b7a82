export { Analysis, type BuildOptions, type BuiltShape, type SealOptions } from "./analysis.js";
export type { CompareOptions, ComparisonResult, UnmatchedHole } from "./compare/compare-masks.js";
export type { Dataset, Frame, ImageDataset, Segment, StoredImage } from "./dataset.js";
export { ReadError } from "./read-error.js";
export type { DatasetRepair, DatasetRepairOptions } from "./repair/report.js";
export {
  basisResult,
  rankedClasses,
  type BasisResult,
  type BasisResultOptions,
  type ResultClass,
} from "./results/basis-result.js";
export { bettiResult, type BettiResult } from "./results/betti-result.js";
export { SCHEMA_VERSION, type Dimensions, type ResultOptions } from "./results/fields.js";
export { localizationResult, type GivenClass, type LocalizationResult } from "./results/localization-result.js";
export {
  persistenceResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type ResultBar,
} from "./results/persistence-result.js";
export type { RepairResult } from "./results/repair-result.js";
export { restoreBasis, restoreOptions } from "./results/restore.js";
export type { Result } from "./results/result.js";
export { RESULT_SCHEMA } from "./results/schema.js";
export { sealResult, type SealResult } from "./results/seal-result.js";
export { verifyResult, type VerificationResult } from "./results/verify.js";
export type { ReadOptions, ReadSettings } from "./settings.js";
export type { BuiltComplex } from "./shapes/complex-at.js";
export { toComplex } from "./shapes/to-complex.js";
export { toMask, type BuiltMask } from "./shapes/to-mask.js";
export type { StoredSurface, SurfaceField } from "./stored-surface.js";
