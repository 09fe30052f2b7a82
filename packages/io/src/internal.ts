// Wording that the hq command and the viewer share. Programs use index.ts.
export { describeCells, describeClasses, formatNumber } from "./words.js";
