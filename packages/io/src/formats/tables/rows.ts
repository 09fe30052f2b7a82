import Papa from "papaparse";
import { quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { textOf } from "../../bytes/encoding.js";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { COMMENT, delimiterOf, isNumber, splitRow } from "./cells.js";

export interface Row {
  readonly line: number;
  /** Trimmed, and without empty cells at the end. */
  readonly cells: readonly string[];
  /** The number of cells with those empty ones. */
  readonly span: number;
  /** Whether its last cell was in quotes, as R writes the names of columns and not numbers. */
  readonly endsQuoted: boolean;
}

export const SAMPLE_ROWS = 200;

/** The rows of delimited text, without comments and blank rows. The delimiter is found from the text. */
export class TextTable {
  /** The first rows, to tell what the table holds. */
  readonly sample: Row[] = [];
  /** The cells of the last comment above the first row, which may be a header. */
  readonly remark?: readonly string[];
  private readonly text: string;
  /** So many columns at the left are empty, and are ignored. */
  private readonly margin: number = 0;
  /** " " stands for any run of blanks. */
  private readonly delimiter: string;
  /** The first lines on which a number has a decimal point, and a decimal comma. */
  private readonly marks = { point: 0, comma: 0 };

  constructor(readonly source: Source) {
    this.text = textOf(source)
      .replace(/\r\n?/g, "\n")
      .replace(/\p{Cc}(?<![\n\t])\s*$/u, "");
    if (this.text.includes("\0")) source.fail("this is binary data, not a table of text");
    const declared = /^"?sep=(.)"?\n/i.exec(this.text);
    if (declared) this.text = this.text.slice(declared[0].length - 1);
    this.delimiter = declared?.[1] ?? delimiterOf(this.text);
    this.takeSample();
    const totalAt = this.startOfTotal();
    if (totalAt > 0) {
      source.note(
        message("row-left-out")`left out line ${this.text.slice(0, totalAt).split("\n").length}, as a row of totals`,
      );
      this.text = this.text.slice(0, totalAt);
      this.takeSample();
    }
    // Columns that are chosen by number count from the file's first.
    if (!source.options.columns) this.margin = Math.min(...this.sample.map(({ cells }) => cells.findIndex(Boolean)));
    if (this.margin > 0) this.takeSample();
    const above = this.text.split("\n", this.sample[0].line - 1).findLast((line) => line.trim());
    const remark = above?.replace(/^\s*(#+|%+|\/\/)/, "").trim();
    this.remark = remark ? splitRow(remark, remark.includes(",") ? "," : this.delimiter) : undefined;
  }

  private takeSample(): void {
    this.sample.length = 0;
    this.forEach((row) => this.sample.push(row) < SAMPLE_ROWS);
    if (this.sample.length === 0) this.source.fail("the file has no rows");
  }

  /** Where a last row named Total starts, or -1. A name that other rows use too is just a label. */
  private startOfTotal(): number {
    const { text, sample } = this;
    let end = text.length;
    while (end > 0 && /[\s,;]/.test(text[end - 1])) end--;
    const start = text.lastIndexOf("\n", end - 1) + 1;
    const total = /^[\s,;|"]*((?:grand )?totals?|sum):?"?(?=$|[\s,;|])(.*)/i.exec(text.slice(start, end));
    if (!total || sample.length < 3 || /\p{L}{2}/u.test(total[2])) return -1;
    const isLabel = ({ cells }: Row): boolean => cells.slice(0, 2).includes(total[1]);
    const isEdge = !isNumber(sample[1].cells[1]) && /^[\s,;|]"?\p{L}/u.test(total[2]);
    return isEdge || sample.slice(0, -1).some(isLabel) ? -1 : start;
  }

  /** Visits the rows until `visit` returns false. */
  forEach(visit: (row: Row) => unknown): void {
    const { text, delimiter, margin } = this;
    const offer = (cells: string[], line: number, raw: string): boolean => {
      const remark = cells.findIndex((cell, i) => i > 0 && /^#(\s|$)/.test(cell));
      if (remark > 0) cells.length = remark;
      if (margin > 0 && cells.splice(0, margin).some(Boolean))
        this.source.fail("this row starts in a column that the rows above leave empty", line);
      const span = cells.length;
      while (cells.at(-1) === "") cells.pop();
      return cells.length === 0 || visit({ line, cells, span, endsQuoted: raw.trimEnd().endsWith('"') }) !== false;
    };
    let [line, start] = [1, 0];
    if (delimiter === " " || !text.includes('"')) {
      for (let end; start < text.length; start = end + 1, line++) {
        end = text.indexOf("\n", start);
        if (end < 0) end = text.length;
        const row = text.slice(start, end).replace(/\s#\s.*/, "");
        if (!COMMENT.test(row) && !offer(splitRow(row, delimiter), line, row)) return;
      }
      return;
    }
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      step: ({ data, errors, meta }, parser) => {
        const raw = text.slice(start, meta.cursor);
        if (!COMMENT.test(raw)) {
          if (errors.length > 0) this.source.fail("a quoted cell is not closed properly", line);
          const cells = data.map((cell) => cell.trim().replace(/^"(.*)"$/, cell[0] === " " ? "$1" : "$&"));
          if (!offer(cells, line, raw)) parser.abort();
        }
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
