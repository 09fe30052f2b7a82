// Building blocks for the hq packages above this one. Programs use index.ts.

// Vectors as sorted lists of their ones, and the one column reduction.
export { ColumnReducer } from "./column-reducer.js";
export { addSparse, sparseVector } from "./sparse-vector.js";

// Seeded random words.
export { randomBits } from "./random.js";
