export { ColumnReducer } from "./column-reducer.js";
export { randomBits } from "./random.js";
export { addSparse, sparseVector, type SparseVector } from "./sparse-vector.js";
