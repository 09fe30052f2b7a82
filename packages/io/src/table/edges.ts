import { ComplexBuilder, type CellComplex } from "@hq/complex";
import { GrowingArray, MAX_CELLS } from "@hq/complex/internal";
import { LabelTable } from "../read/labels.js";
import type { Dataset } from "../read/source.js";
import { counted, quoted } from "../words.js";
import { differ } from "./distances.js";
import { chosenColumns, INDEX_NAME, layoutOf, type Layout } from "./layout.js";
import { isNumber, type Row, type TextTable } from "./rows.js";

// prettier-ignore
const END_NAMES = [
  "source target", "source destination", "src dst", "src dest", "src tgt", "from to", "start end", "tail head", "u v", "i j",
  ...["node", "vertex", "id"].flatMap((word) => [`${word}1 ${word}2`, `${word}a ${word}b`]),
].map((pair) => pair.split(" "));
const LENGTH = /^(length|len|weight|w|distance|dist|d|cost)$/i;
const MAX_SPARSE_POINTS = MAX_CELLS / 10;

/** The two columns that are named as an edge's ends, if there are such. */
function endsIn(names: readonly string[] = []): number[] | undefined {
  const plain = names.map((name) => name.toLowerCase().replace(/[ _]/g, ""));
  if (plain.includes("x")) return undefined;
  return END_NAMES.map((pair) => pair.map((name) => plain.indexOf(name))).find((ends) => !ends.includes(-1));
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
  if (source.options.columns || width < 2 || names?.some((name) => /^[xyz]$/i.test(name))) return false;
  if (body.length === 1 && !numeric.includes(true))
    source.fail("the table has no rows of data; if its one row is an edge, pass --format edges", body[0].line);
  if (!numeric[0] && !numeric[1] && (width <= 3 || !numeric.slice(3).includes(true))) return true;
  if (width > 3 || source.options.rips !== undefined) return false;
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
    table.source.fail("for a graph, --columns names the two ends and perhaps the length");
  if (chosen) return chosen;
  const [from, to] = endsIn(names) ?? (names && width > 2 && INDEX_NAME.test(names[0]) ? [1, 2] : [0, 1]);
  const next = Math.max(from, to) + 1;
  const named = names?.findIndex((name, j) => j !== from && j !== to && LENGTH.test(name)) ?? -1;
  const length =
    named >= 0 ? named : numeric[next] || (!names && body.some(({ cells }) => isNumber(cells[next]))) ? next : -1;
  if (width > (length < 0 ? 2 : 3)) {
    table.source.note(
      `the edges are in columns ${from + 1} and ${to + 1}, with ${length < 0 ? "no lengths" : `lengths in column ${length + 1}`}; --columns chooses others`,
    );
  }
  return length < 0 ? [from, to] : [from, to, length];
}

/** A list of edges `u v [length]`: a graph with any labels, or with `sparse` a distance matrix with indices from 0. */
export function readEdges(table: TextTable, sparse: boolean, layout = layoutOf(table, isEdgeHeader)): Dataset {
  const { source } = table;
  const [from, to, length] = columnsOf(table, layout);
  if (sparse && length === undefined)
    source.fail("a sparse distance matrix has three columns: i, j and the distance", layout.firstLine);
  const { names, body } = layout;
  if (names && (!endsIn(names) || body.some(({ cells }) => names.includes(cells[from]) || names.includes(cells[to]))))
    source.note(`took ${quoted(names.join(" "))} as the header; if it is an edge, put the line "from to" above it`);
  const labels = new LabelTable(source);
  const [ends, lines, lengths] = [
    new GrowingArray(Int32Array),
    new GrowingArray(Int32Array),
    new GrowingArray(Float64Array),
  ];
  let [count, loops, repeats] = [0, 0, 0];
  const vertex = (row: Row, column: number): number => {
    if (!row.cells[column]) source.fail(`column ${column + 1} is empty, where an end of the edge should be`, row.line);
    const number = sparse ? table.number(row, column, "an index") : labels.numberOf(row.cells[column]);
    if (sparse && (number >>> 0 !== number || number >= MAX_SPARSE_POINTS))
      source.fail(`an index is a whole number from 0, below ${MAX_SPARSE_POINTS}, not ${number}`, row.line);
    count = Math.max(count, number + 1);
    return number;
  };
  table.forEach((row) => {
    if (row.line < layout.firstLine) return;
    if (row.cells.length === 1 && layout.width > 1)
      source.fail("this row has one column, and an edge needs two ends", row.line);
    const [u, v] = [vertex(row, from), vertex(row, to)];
    if (
      length === undefined &&
      !names &&
      !source.options.columns &&
      (isNumber(row.cells[2]) || /^\{./.test(row.cells[2]?.replace("{}", "") ?? ""))
    ) {
      source.fail(
        "this row has a length or data that the others lack; write each edge as u v, or each as u v length",
        row.line,
      );
    }
    const size = length === undefined ? 1 : table.number(row, length, "the length", sparse);
    if (size < 0) source.fail(`a length cannot be negative, and this one is ${size}`, row.line);
    if (u === v) return void loops++;
    ends.push(u);
    ends.push(v);
    lengths.push(size);
    lines.push(row.line);
  });

  const builder = new ComplexBuilder(count, [0, lengths.length]);
  const weights = new GrowingArray(Float64Array);
  lengths.view().forEach((size, i) => {
    const edge = builder.addSimplex(ends.data.subarray(2 * i, 2 * i + 2));
    if (edge === weights.length) return weights.push(size);
    if (sparse && differ(size, weights.data[edge]))
      source.fail(
        `the matrix is not symmetric: this pair has the distance ${size} here and ${weights.data[edge]} above`,
        lines.data[i],
      );
    weights.data[edge] = Math.min(size, weights.data[edge]);
    repeats++;
  });
  const complex: CellComplex = builder.build({
    labels: sparse ? undefined : labels.labels(),
    weights: length === undefined ? undefined : weights.view(),
  });
  if (sparse)
    return {
      kind: "space",
      space: { count, pairs: { ends: complex.cells[1]?.vertices.items ?? new Int32Array(0), lengths: weights.view() } },
    };
  if (loops > 0) source.note(`left out ${counted(loops, "edge")} from a vertex to itself`);
  if (repeats > 0)
    source.note(
      `${counted(repeats, "repeated edge counts", "repeated edges count")} once${length === undefined ? "" : ", with the least length"}`,
    );
  return { kind: "complex", complex };
}
