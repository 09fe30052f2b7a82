// What the hq command and the viewer need beyond index.ts, which is the entry for programs.
export {
  describeCells,
  describeClasses,
  describeRemaining,
  describeSurface,
  counted,
  describeChanges,
  formatNumber,
} from "./words.js";
export { isGzip } from "./bytes/inflate.js";
export { jsonPieces } from "./writers/json.js";
export { restoreCycle } from "./results/restore.js";
