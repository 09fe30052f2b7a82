// Building blocks for the hq packages above this one. Programs use index.ts.
export { ClassSweep } from "./class-sweep.js";
