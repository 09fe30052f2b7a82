// What the hq command needs beyond index.ts, which is the entry for programs.
export { isGzip } from "./bytes/inflate.js";
export { jsonPieces } from "./writers/json.js";
export { isOtherFormat } from "./formats/recognise.js";

export { loadImageWriter } from "./writers/images/mask-formats.js";
