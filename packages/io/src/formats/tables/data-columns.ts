// Which columns of a table of numbers are its data, when the user chose none.
import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import { axisColumns } from "./axis-names.js";
import { INDEX_NAME, type Layout } from "./layout.js";
import type { TextTable } from "./rows.js";

/** Columns that describe a point, and do not place it. */
const ATTRIBUTE = /^(n[xyz]|normal.?[xyz]|[rgb]|red|green|blue|alpha|intensity|label|class|classification|cluster)$/i;

/** A first row 0, 1, 2 above other whole numbers is a header from pandas, unless it could as well be one of the points. */
export function withNumberedHeader({ source }: TextTable, layout: Layout): Layout {
  const { names, width, body } = layout;
  const [first, ...rest] = body;
  const countsUp = first.cells.length === width && first.cells.every((cell, j) => cell === String(j));
  if (names || width < 2 || !countsUp || rest.length < 4 || body.length === width || rest[0].cells[1] === "0")
    return layout;
  const isApart = (j: number): boolean =>
    rest.every(({ cells }) => Number(cells[j]) > j + 2) || rest.every(({ cells }) => Number(cells[j]) < j - 2);
  if (width < 4 && !first.cells.some((_, j) => isApart(j))) {
    source.note(
      message("guessed-header")`took line ${first.line} as a point; if it is a header of column numbers, remove it`,
    );
    return layout;
  }
  source.note(
    message("guessed-header")`took line ${first.line} as the header; if it is a point, put a header of names above it`,
  );
  return { ...layout, names: first.cells, firstLine: rest[0].line, body: rest };
}

/** The columns of coordinates or distances, when none were chosen. */
export function dataColumns({ source }: TextTable, layout: Layout, format: string, radius?: number): number[] {
  const { names, numeric, body } = layout;
  const all = [...numeric.keys()].filter((j) => j !== radius);
  const indices = indexColumns(layout, format);
  const axes = format === "distance" || format === "adjacency" ? undefined : axisColumns(names);
  let columns = axes ?? all.filter((j) => numeric[j] && !indices.includes(j));
  if (!axes && names?.some((name) => /^x$/i.test(name))) columns = columns.filter((j) => !ATTRIBUTE.test(names[j]));
  if (format === "xyz") columns = columns.slice(0, 3);
  if (columns.length === 0)
    source.fail(
      message("no-numbers")`the table has no column of numbers; if it lists edges, pass ${option("format", "edges")}`,
      body[0].line,
    );
  const left = all.filter(
    (j) => !columns.includes(j) && j !== numeric.indexOf(false) && (format !== "xyz" || j === 0 || names),
  );
  if (left.length > 0) {
    const described = left
      .slice(0, 8)
      .map((j) => `${names?.[j] ? quoted(names[j]) : j + 1}${indices.includes(j) ? " (an index)" : ""}`);
    source.note(
      message(
        "columns-left-out",
      )`left out ${left.length > 1 ? "columns" : "column"} ${described.join(", ")}; ${option("columns")} chooses the ones to use`,
    );
  }
  return columns;
}

/** The columns that only number the rows. Without names, that is a first column that counts up. */
function indexColumns({ names, numeric, width, body }: Layout, format: string): number[] {
  if (width < 2) return [];
  if (names) {
    const isIndex = (j: number): boolean => INDEX_NAME.test(names[j] ?? "-") && (j === 0 || !/^i?$/i.test(names[j]));
    return [...numeric.keys()].filter((j) => numeric[j] && isIndex(j));
  }
  const start = Number(body[0].cells[0]);
  const countsUp =
    (start === 0 || start === 1) && body.length > 2 && body.every(({ cells }, i) => cells[0] === String(start + i));
  return countsUp && width > (format === "xyz" ? 3 : 2) && body.length !== width ? [0] : [];
}
