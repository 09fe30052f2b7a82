export { maskBasis, optimalBasis, type MaskBasis } from "./optimal-basis.js";
export type { SmallestBall } from "./paper/bmin.js";
export { bmin, measureAll, measureSmallest, type PaperOptions } from "./paper/measure.js";
export { containsNonboundingCycle } from "./paper/nonbounding.js";
export { sealBelow, type Sealing } from "./seal-below.js";
export type {
  Basis,
  BasisAlgorithm,
  BasisObjective,
  BasisOptions,
  HomologyClass,
  Located,
  Remaining,
} from "./types.js";
export { verifyBasis, type Fault, type VerifyOptions } from "./verify/verify.js";
export type { Threads } from "./threads/threads.js";
