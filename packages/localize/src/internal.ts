// Building blocks for the hq packages above this one. Programs use index.ts.
export { Deadline } from "./deadline.js";
