export { optimalBasis } from "./optimal-basis.js";
export type { Basis, BasisObjective, BasisOptions, HomologyClass } from "./types.js";
