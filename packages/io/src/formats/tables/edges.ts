import type { Dataset } from "@hq/analysis";
import { quoted, wantsAlpha } from "@hq/analysis/internal/datasets";
import { ComplexBuilder } from "@hq/complex";
import { GrowingArray, message, option } from "@hq/complex/internal";
import { parseNumber } from "../../bytes/numbers.js";
import { chosenColumns } from "../../datasets/columns.js";
import { Graph, LENGTH_NAMES, lengthAmong, MAX_NUMBERED_VERTICES } from "../../datasets/graph.js";
import { LabelTable } from "../../datasets/labels.js";
import { differ } from "../../datasets/matrix.js";
import { axisColumns } from "./axis-names.js";
import { isNumber } from "./cells.js";
import { INDEX_NAME, layoutOf, type Layout } from "./layout.js";
import type { Row, TextTable } from "./rows.js";

// prettier-ignore
const END_NAMES = [
  "source target", "source destination", "src dst", "src dest", "src tgt", "from to", "start end", "tail head", "u v", "i j",
  ...["node", "vertex", "id"].flatMap((word) => [`${word}1 ${word}2`, `${word}a ${word}b`]),
].map((pair) => pair.split(" "));

/** A length's name may end in its unit, as length_km does. */
const UNIT_ENDING = /[ _][([]?(k?m|[cm]m|mi(les)?|ft)[)\]]?$/;

const QUALIFIED_ENDS = [...END_NAMES.slice(0, 8), ["origin", "destination"], ["f", "t"], ["0", "1"], ["1", "2"]];

/** Whether a cell is an edge's data as networkx writes it, such as {'weight': 4}. */
const isData = (cell = ""): boolean => cell[0] === "{" && cell.endsWith("}");

/** The two columns that are named as an edge's ends, if there are such. */
function endsIn(names: readonly string[] = []): number[] | undefined {
  const plain = names.map((name) => name.toLowerCase().replace(/[ _]/g, ""));
  if (plain.includes("x")) return undefined;
  const exact = END_NAMES.map((pair) => pair.map((name) => plain.indexOf(name))).find((ends) => !ends.includes(-1));
  if (exact) return exact;
  // The same words may come with a name for the vertices, as in from_bus and to_bus, or node_start and node_end.
  const kind = "(bus|node|junction|vertex|station|stop|airport|point|zone|id|idx|index|name|no)+";
  for (const [from, to] of QUALIFIED_ENDS) {
    const pattern = new RegExp(`^(${kind})?${from}(${kind})?$`);
    const ends = plain
      .map((name, column) => [column, name !== from && pattern.test(name) ? plain.indexOf(name.replace(from, to)) : -1])
      .find(([, other]) => other >= 0);
    if (ends) return ends;
  }
  return undefined;
}

/** Single letters may well be labels, so they make a header only in their usual order and with no number beside them. */
export function isEdgeHeader({ cells }: Row): boolean {
  const ends = endsIn(cells);
  return ends !== undefined && !cells.some(isNumber) && (cells[ends[0]].length > 1 || ends[1] === ends[0] + 1);
}

/** Whether a table of unknown meaning looks like a list of edges. */
export function looksLikeEdges({ source }: TextTable, { names, numeric, width, body }: Layout): boolean {
  const ends = endsIn(names);
  if (
    source.options.cliques ||
    (ends && (names![ends[0]].length > 1 || body.every(({ cells }) => !cells[ends[0]]?.includes("."))))
  )
    return true;
  if (body.every(({ cells }) => isData(cells[2]))) return true;
  if (source.options.columns || width < 2 || names?.some((name) => /^[xyz]$/i.test(name)) || axisColumns(names))
    return false;
  if (body.length === 1 && !numeric.includes(true))
    source.fail(
      message("no-rows")`the table has no rows of data; if its one row is an edge, pass ${option("format", "edges")}`,
      body[0].line,
    );
  if (!numeric[0] && !numeric[1] && (width <= 3 || !numeric.slice(3).includes(true))) return true;
  if (width > 3 || source.options.rips !== undefined || wantsAlpha(source.options)) return false;
  if (body.length === width && body.every(({ cells }, i) => Number(cells[i]) === 0)) return false;
  // Whole numbers are vertices if no row is a loop, no pair repeats, and the two columns share values.
  const pairs = new Set(body.map(({ cells }) => `${cells[0]} ${cells[1]}`));
  const firsts = new Set(body.map(({ cells }) => cells[0]));
  return (
    pairs.size >= 0.9 * body.length &&
    body.some(({ cells }) => firsts.has(cells[1])) &&
    body.every(({ cells: [u, v] }) => /^\d+$/.test(u) && /^\d+$/.test(v) && u !== v)
  );
}

function columnsOf(table: TextTable, { names, width, numeric, body }: Layout): number[] {
  const chosen = chosenColumns(table.source, width, names);
  if (chosen && (chosen.length < 2 || chosen.length > 3))
    table.source.fail(
      message("bad-option")`for a graph, ${option("columns")} names the two ends and perhaps the length`,
    );
  if (chosen) return chosen;
  const [from, to] = endsIn(names) ?? (names && width > 2 && INDEX_NAME.test(names[0]) ? [1, 2] : [0, 1]);
  const next = Math.max(from, to) + 1;
  const named =
    names?.findIndex(
      (name, j) => j !== from && j !== to && LENGTH_NAMES.includes(name.toLowerCase().replace(UNIT_ENDING, "")),
    ) ?? -1;
  const length =
    named >= 0 ? named : numeric[next] || (!names && body.some(({ cells }) => isNumber(cells[next]))) ? next : -1;
  if (width > (length < 0 && !isData(body[0].cells[2]) ? 2 : 3)) {
    table.source.note(
      message(
        "guessed-columns",
      )`the edges are in columns ${from + 1} and ${to + 1}, with ${length < 0 ? "no lengths" : `lengths in column ${length + 1}`}; ${option("columns")} chooses others`,
    );
  }
  return length < 0 ? [from, to] : [from, to, length];
}

/** A list of edges `u v [length]`: a graph with any labels, or with `sparse` a distance matrix with indices from 0. */
export function readEdges(table: TextTable, sparse: boolean, layout = layoutOf(table, isEdgeHeader)): Dataset {
  const { source } = table;
  const columns = columnsOf(table, layout);
  const [from, to, length] = columns;
  const { names, body } = layout;
  if (names && (!endsIn(names) || body.some(({ cells }) => names.includes(cells[from]) || names.includes(cells[to]))))
    source.note(
      message(
        "guessed-header",
      )`took ${quoted(names.join(" "))} as the header; if it is an edge, put the line "from to" above it`,
    );
  if (sparse) return readSparse(table, layout, columns);
  const labels = new LabelTable(source);
  const graph = new Graph(source);
  forEachEdge(table, layout, columns, (row) => {
    const { cells, line } = row;
    const hasData = isData(cells.at(-1)) && !source.options.columns;
    if (hasData && cells.length > 3 && !names)
      source.fail("the labels seem to hold blanks; write the edges with another delimiter, or as GraphML", line);
    if (length === undefined && !names && !source.options.columns && isNumber(cells[2]))
      source.fail("this row has a length that the others lack; write each edge as u v, or each as u v length", line);
    const size =
      length !== undefined ? table.number(row, length, "the length") : hasData ? lengthInData(table, row) : undefined;
    graph.add(labels.numberOf(cells[from]), labels.numberOf(cells[to]), size, line);
  });
  const vertices = labels.labels();
  return graph.finish(vertices.length, { labels: vertices });
}

function forEachEdge(table: TextTable, layout: Layout, [from, to]: readonly number[], visit: (row: Row) => void): void {
  table.forEach((row) => {
    if (row.line < layout.firstLine) return;
    if (row.cells.length === 1 && layout.width > 1)
      table.source.fail("this row has one column, and an edge needs two ends", row.line);
    const empty = row.cells[from] ? (row.cells[to] ? undefined : to) : from;
    if (empty !== undefined)
      table.source.fail(`column ${empty + 1} is empty, where an end of the edge should be`, row.line);
    visit(row);
  });
}

/** NumPy's numbers may stand there as np.float64(2.5). */
function lengthInData({ source }: TextTable, { cells, line }: Row): number | undefined {
  const entries = new Map(
    Array.from(cells.at(-1)!.matchAll(/['"](\w+)['"]:\s*([^,}]*)/g), ([, key, value]) => [key, value]),
  );
  const key = lengthAmong([...entries.keys()]);
  if (key === undefined) return undefined;
  const length = parseNumber(entries.get(key)!.replace(/^[\w.]+\(|[)'"]/g, ""));
  return Number.isNaN(length)
    ? source.fail(`the ${key} must be a number, not ${quoted(entries.get(key)!)}`, line)
    : length;
}

function readSparse(table: TextTable, layout: Layout, columns: readonly number[]): Dataset {
  const { source } = table;
  if (columns.length < 3)
    source.fail("a sparse distance matrix has three columns: i, j and the distance", layout.firstLine);
  const ends = new GrowingArray(Int32Array);
  const distances = new GrowingArray(Float64Array);
  const lines = new GrowingArray(Int32Array);
  let count = 0;
  forEachEdge(table, layout, columns, (row) => {
    const pair = columns.slice(0, 2).map((column) => table.number(row, column, "an index"));
    const bad = pair.find((index) => index >>> 0 !== index || index >= MAX_NUMBERED_VERTICES);
    if (bad !== undefined)
      source.fail(`an index is a whole number from 0, below ${MAX_NUMBERED_VERTICES}, not ${bad}`, row.line);
    count = Math.max(count, pair[0] + 1, pair[1] + 1);
    const distance = table.number(row, columns[2], "the length", true);
    if (distance < 0) source.fail(`a length cannot be negative, and this one is ${distance}`, row.line);
    if (pair[0] === pair[1]) return;
    for (const index of pair) ends.push(index);
    distances.push(distance);
    lines.push(row.line);
  });
  const builder = new ComplexBuilder(count, [0, distances.length]);
  const lengths = new GrowingArray(Float64Array);
  distances.view().forEach((distance, i) => {
    const pair = builder.addSimplex(ends.data.subarray(2 * i, 2 * i + 2));
    if (pair === lengths.length) return lengths.push(distance);
    if (differ(distance, lengths.data[pair]))
      source.fail(
        `the matrix is not symmetric: this pair has the distance ${distance} here and ${lengths.data[pair]} above`,
        lines.data[i],
      );
    lengths.data[pair] = Math.min(distance, lengths.data[pair]);
  });
  const pairs = { ends: builder.build().cells[1]?.vertices.items ?? new Int32Array(0), lengths: lengths.view() };
  return { kind: "space", space: { count, pairs } };
}
