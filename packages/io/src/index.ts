export { FORMAT_NAMES } from "./read/formats.js";
export { readComplex, readDataset } from "./read/read.js";
export { ReadError, type Dataset, type ReadOptions, type ReadSettings } from "./read/source.js";
export { toComplex, toMask, type BuiltComplex, type BuiltMask } from "./read/to-complex.js";
export {
  basisResult,
  rankedClasses,
  type BasisResult,
  type BasisResultOptions,
  type ResultClass,
} from "./result/basis-result.js";
export { bettiResult, type BettiResult } from "./result/betti-result.js";
export { SCHEMA_VERSION, type ResultOptions } from "./result/fields.js";
export { localizationResult, type GivenClass, type LocalizationResult } from "./result/localization-result.js";
export { readCycle, readResult } from "./result/parse.js";
export {
  persistenceResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type ResultBar,
} from "./result/persistence-result.js";
export { restoreBasis, restoreOptions } from "./result/restore.js";
export type { Result } from "./result/result.js";
export { RESULT_SCHEMA } from "./result/schema.js";
export { sealResult, type SealResult } from "./result/seal-result.js";
export { verifyResult } from "./result/verify.js";
export { COMPLEX_FORMATS, writeComplex, type ComplexFormat } from "./write/write-complex.js";
export { RESULT_FORMATS, writeResult, type ResultFormat } from "./write/write-result.js";
