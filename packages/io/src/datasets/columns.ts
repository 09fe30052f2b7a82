import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** The columns that the option `columns` asks for, numbered from 0. */
export function chosenColumns(
  source: Source,
  width: number,
  names: readonly string[] = [],
  columns = source.use("columns"),
): number[] | undefined {
  if (columns?.length === 0) source.fail(message("bad-option")`${option("columns")} names no column`);
  return columns?.map(String).flatMap((wanted) => {
    const named = names.includes(wanted)
      ? names.indexOf(wanted)
      : names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
    const span = /^(\d+)(?:-(\d+))?$/.exec(wanted);
    if (named >= 0 && !span) return [named];
    const [from, to] = [Number(span?.[1]), Number(span?.[2] ?? span?.[1])];
    if (from >= 1 && from <= to && to <= width) return Array.from({ length: to - from + 1 }, (_, i) => from - 1 + i);
    if (named >= 0) return [named];
    return source.fail(
      `there is no column ${quoted(wanted)}; the columns are 1 to ${width}${names.length ? `, named ${names.slice(0, 12).join(", ")}` : ""}`,
    );
  });
}
