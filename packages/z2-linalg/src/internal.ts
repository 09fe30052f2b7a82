// Building blocks for the hq packages above this one. Programs use index.ts.
export { randomBits } from "./random.js";
