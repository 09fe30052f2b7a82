export { berlekampMassey } from "./berlekamp-massey.js";
export { BitVector, type VectorLike } from "./bit-vector.js";
export { DenseMatrix } from "./dense-matrix.js";
export { hstack, kronecker, vstack, type Matrix } from "./combine.js";
export {
  echelonForm,
  image,
  inverse,
  kernel,
  leftKernel,
  rank,
  rowSpace,
  solve,
  type EchelonForm,
} from "./elimination.js";
export { Factorization } from "./factorization.js";
export { fromAlist, fromBytes, toAlist, toBytes, type PackingOptions } from "./formats.js";
export { IncrementalBasis } from "./incremental-basis.js";
export { reduceColumns, type ColumnReduction } from "./reduce-columns.js";
export type { Bit } from "./shapes.js";
export { SparseMatrix } from "./sparse-matrix.js";
export type { SparseVector } from "./sparse-vector.js";
export { wiedemannRank, type BlackBox } from "./wiedemann.js";
