import { textOf } from "./encoding.js";
import type { Source } from "./source.js";

export function parseJson(source: Source): unknown {
  const text = textOf(source);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(
      /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.trimEnd().length : NaN),
    );
    return source.fail(
      `this is not JSON: ${message.replace(/\s+/g, " ")}`,
      Number.isNaN(position) ? undefined : text.slice(0, position).split("\n").length,
    );
  }
}
