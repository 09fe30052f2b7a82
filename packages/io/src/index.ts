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
