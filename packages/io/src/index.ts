export * from "./read.js";
export type { BuiltComplex } from "./shapes/complex-at.js";
export { toComplex } from "./shapes/to-complex.js";
export {
  basisResult,
  rankedClasses,
  type BasisResult,
  type BasisResultOptions,
  type ResultClass,
} from "./results/basis-result.js";
export { bettiResult, type BettiResult } from "./results/betti-result.js";
export { SCHEMA_VERSION, type ResultOptions } from "./results/fields.js";
export { localizationResult, type GivenClass, type LocalizationResult } from "./results/localization-result.js";
export { readCycle, readResult } from "./results/parse.js";
export {
  persistenceResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type ResultBar,
} from "./results/persistence-result.js";
export { restoreBasis, restoreOptions } from "./results/restore.js";
export type { Result } from "./results/result.js";
export { RESULT_SCHEMA } from "./results/schema.js";
export { sealResult, type SealResult } from "./results/seal-result.js";
export { verifyResult } from "./results/verify.js";
export { COMPLEX_FORMATS, writeComplex, type ComplexFormat } from "./writers/write-complex.js";
export { RESULT_FORMATS, writeResult, type ResultFormat } from "./writers/write-result.js";
export type { RepairResult } from "./results/repair-result.js";
export {
  REPAIR_FORMATS,
  repairResult,
  type Repair,
  type RepairFormat,
  type RepairResultOptions,
} from "./writers/write-repair.js";
