export { FORMAT_NAMES } from "./read/formats.js";
export { readComplex, readDataset, type Dataset } from "./read/read.js";
export { ReadError, type ReadOptions } from "./read/source.js";
export {
  basisResult,
  bettiResult,
  rankedClasses,
  type BasisResult,
  type BasisResultOptions,
  type BettiResult,
  type ResultClass,
} from "./result/basis-result.js";
export { describeCells, describeClasses } from "./result/words.js";
export { readCycle, readResult } from "./result/parse.js";
export { RESULT_SCHEMA } from "./result/schema.js";
export { verifyResult } from "./result/verify.js";
export { COMPLEX_FORMATS, writeComplex, type ComplexFormat } from "./write/write-complex.js";
export { localizationResult, type GivenClass, type LocalizationResult } from "./result/localization-result.js";
