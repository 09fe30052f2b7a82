// Building blocks for the hq packages above this one. Programs use index.ts.
export { localizeWithRows, type Rows } from "./by-rows.js";
export { DEFAULT_TIME_LIMIT } from "./localize.js";
export { LOCALIZE_OBJECTIVES } from "./types.js";

// The width of a mask's classes, and the girth of its loops.
export { Clearance } from "./widths/clearance.js";
export { lengthOfStrands, tautStrands } from "./widths/taut-loop.js";
export { widthsOf } from "./widths/widths.js";
