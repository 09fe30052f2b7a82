export { FORMAT_NAMES } from "./read/formats.js";
export { readComplex, readDataset } from "./read/read.js";
export { ReadError, type Dataset, type ReadOptions, type ReadSettings } from "./read/source.js";
export { toComplex, type Built } from "./read/to-complex.js";
export {
  basisResult,
  bettiResult,
  rankedClasses,
  SCHEMA_VERSION,
  type BasisResult,
  type BasisResultOptions,
  type BettiResult,
  type ResultClass,
  type ResultOptions,
} from "./result/basis-result.js";
export { localizationResult, type GivenClass, type LocalizationResult } from "./result/localization-result.js";
export { readCycle, readResult } from "./result/parse.js";
export {
  persistenceResult,
  type PersistenceOptions,
  type PersistenceResult,
  type ResultBar,
} from "./result/persistence-result.js";
export { RESULT_SCHEMA } from "./result/schema.js";
export { verifyResult } from "./result/verify.js";
export { describeCells, describeClasses } from "./result/words.js";
export { COMPLEX_FORMATS, writeComplex, type ComplexFormat } from "./write/write-complex.js";
export { RESULT_FORMATS, writeResult, type Result, type ResultFormat } from "./write/write-result.js";
