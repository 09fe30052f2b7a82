import { refuse } from "@hq/complex/internal";

/** So many items of a list are written at a time. */
const BATCH = 4096;

/** What `JSON.stringify` gives, and a line's end, in pieces. The whole may be longer than any string. */
export function jsonPieces(result: object): Iterable<string> {
  if (!("schemaVersion" in Object(result) || "error" in Object(result)))
    refuse("the result", "one that hq gave", result);
  return piecesOf(result);
}

function* piecesOf(result: object): Generator<string> {
  let separator = "{";
  for (const [key, value] of Object.entries(result)) {
    if (value === undefined) continue;
    yield `${separator}${JSON.stringify(key)}:`;
    separator = ",";
    if (!Array.isArray(value) || value.length <= BATCH) {
      yield JSON.stringify(value);
      continue;
    }
    for (let at = 0; at < value.length; at += BATCH)
      yield (at === 0 ? "[" : ",") + JSON.stringify(value.slice(at, at + BATCH)).slice(1, -1);
    yield "]";
  }
  yield separator === "{" ? "{}\n" : "}\n";
}
