import { textOf } from "./encoding.js";
import type { Source } from "./source.js";

/** A file's JSON, or that of some of its text, which starts at a line. */
export function parseJson(source: Source, text = textOf(source), firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(
      /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.trimEnd().length : NaN),
    );
    return source.fail(
      `this is not JSON: ${message.replace(/\s+/g, " ")}`,
      Number.isNaN(position) ? undefined : firstLine - 1 + text.slice(0, position).split("\n").length,
    );
  }
}
