import Papa from "papaparse";
import { asUtf8, decodeText } from "../read/encoding.js";
import { parseNumber } from "../read/numbers.js";
import type { Source } from "../read/source.js";
import { quoted } from "../words.js";

export interface Row {
  readonly line: number;
  /** Trimmed, and without empty cells at the end. */
  readonly cells: readonly string[];
}

const SAMPLE_ROWS = 200;
/** A # starts a comment, unless it starts a spreadsheet's error value. */
const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/)/;

export const isNumber = (cell: string | undefined): boolean => cell !== undefined && !Number.isNaN(parseNumber(cell));

/** The rows of delimited text, without comments and blank rows. The delimiter is found from the text. */
export class TextTable {
  /** The first rows, to tell what the table holds. */
  readonly sample: Row[] = [];
  private readonly text: string;
  /** " " stands for any run of blanks. */
  private readonly delimiter: string;
  /** The first lines on which a number has a decimal point, and a decimal comma. */
  private readonly marks = { point: 0, comma: 0 };

  constructor(readonly source: Source) {
    const utf8 = asUtf8(source);
    this.text = decodeText(utf8, utf8.bytes)
      .replace(/\r\n?/g, "\n")
      .replace(/\p{Cc}(?<![\n\t])\s*$/u, "");
    if (this.text.includes("\0")) source.fail("this is binary data, not a table of text");
    const declared = /^"?sep=(.)"?\n/i.exec(this.text);
    if (declared) this.text = this.text.slice(declared[0].length - 1);
    this.delimiter = declared?.[1] ?? delimiterOf(this.text);
    this.forEach((row) => this.sample.push(row) < SAMPLE_ROWS);
    if (this.sample.length === 0) source.fail("the file has no rows");
  }

  /** Visits the rows until `visit` returns false. */
  forEach(visit: (row: Row) => unknown): void {
    const { text, delimiter } = this;
    const offer = (cells: string[], line: number): boolean => {
      const remark = cells.findIndex((cell, i) => i > 0 && /^#(\s|$)/.test(cell));
      if (remark > 0) cells.length = remark;
      while (cells.at(-1) === "") cells.pop();
      return cells.length === 0 || visit({ line, cells }) !== false;
    };
    let [line, start] = [1, 0];
    if (delimiter === " " || !text.includes('"')) {
      for (let end; start < text.length; start = end + 1, line++) {
        if ((end = text.indexOf("\n", start)) < 0) end = text.length;
        const row = text.slice(start, end).replace(/\s#\s.*/, "");
        if (
          !COMMENT.test(row) &&
          !offer(delimiter === " " ? words(row) : row.split(delimiter).map((cell) => cell.trim()), line)
        )
          return;
      }
      return;
    }
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      step: ({ data, errors, meta }, parser) => {
        const raw = text.slice(start, meta.cursor);
        if (errors.length > 0 && !COMMENT.test(raw)) this.source.fail("a quoted cell is not closed properly", line);
        if (
          !COMMENT.test(raw) &&
          !offer(
            data.map((cell) => cell.trim().replace(/^"(.*)"$/, cell[0] === " " ? "$1" : "$&")),
            line,
          )
        )
          parser.abort();
        line += raw.split("\n").length - 1;
        start = meta.cursor;
      },
    });
  }

  /** A cell as a finite number, or with `infinite`, any number. */
  number({ line, cells }: Row, column: number, what: string, infinite = false): number {
    const cell = cells[column];
    if (!cell) this.source.fail(`column ${column + 1} is empty, where ${what} should be`, line);
    const quick = Number(cell);
    const value = Number.isNaN(quick) || cell.charCodeAt(1) > 57 ? parseNumber(cell) : quick;
    if (Number.isNaN(value) || (!infinite && !Number.isFinite(value)))
      this.source.fail(`${what} must be a finite number, not ${quoted(cell)} (column ${column + 1})`, line);
    const { marks } = this;
    if (cell.includes(",")) marks.comma ||= line;
    else if (marks.point === 0 && cell.includes(".")) marks.point = line;
    if (marks.comma && marks.point) {
      this.source.fail(
        `numbers have both a point (line ${marks.point}) and a comma (line ${marks.comma}), so one may separate thousands; save them with one decimal mark`,
        line,
      );
    }
    if (marks.comma === line && this.delimiter === "," && /^-?[1-9]\d{0,2},\d{3}$/.test(cell)) {
      this.source.fail(
        `${quoted(cell)} may have a decimal comma or a thousands separator; save the numbers with a decimal point`,
        line,
      );
    }
    return value;
  }
}

function words(row: string): string[] {
  if (!row.includes('"')) return row.trim().split(/\s+/);
  return Array.from(row.matchAll(/"((?:[^"]|"")*)"|\S+/g), ([word, inner]) => inner?.replaceAll('""', '"') ?? word);
}

function delimiterOf(text: string): string {
  const head = text
    .slice(0, 2 ** 18)
    .replace(/"[^"\n]*"/g, "q")
    .split("\n", 60)
    .filter((line) => line.trim() && !COMMENT.test(line));
  // The later lines decide, since a title or a header may hold anything.
  const lines = head.slice(Math.floor(head.length / 2)).map((line) => line.replace(/\s#\s.*/, "").trimEnd());
  const inAll = (mark: string): boolean => lines.every((line) => line.includes(mark));
  const hasDecimalCommas = lines.every(
    (line) =>
      /\S\s+\S/.test(line) &&
      words(line).every((word) => !word.includes(",") || /^[-+\u2212]?\d+,\d+(e[-+]?\d+)?$/i.test(word)),
  );
  if (inAll(";")) return ";";
  if (
    inAll("\t") &&
    !lines.some((line) => /,\t|\t\t|\d +[-\d]/.test(line) && words(line.replaceAll(",\t", " ")).every(isNumber))
  )
    return "\t";
  if (lines.some((line) => line.includes(",")) && !hasDecimalCommas) return ",";
  return inAll("|") ? "|" : " ";
}
