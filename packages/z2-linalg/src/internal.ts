// Building blocks for the hq packages above this one. Programs use index.ts.
export { randomBits } from "./random.js";
export { ColumnReducer } from "./column-reducer.js";
export { addSparse, sparseVector } from "./sparse-vector.js";
