// Building blocks for the hq packages above this one. Programs use index.ts.
export { ClassSweep } from "./class-sweep.js";
export { maskHomology } from "./image/mask-homology.js";
export { VectorPool } from "./vector-pool.js";
export { CutsBuilder, LINKS, narrowCuts, type Cuts } from "./image/cuts.js";
