// What the hq command needs beyond index.ts, which is the entry for programs.
export { isGzip } from "./bytes/inflate.js";
export { jsonPieces } from "./writers/json.js";
export { isOtherFormat } from "./formats/recognise.js";

/** The writers load on demand, so that a run that writes no image does not pay for them. */
export const loadImageWriter = (): Promise<typeof import("./writers/images/write-image.js")> =>
  import("./writers/images/write-image.js");
