import type { ReadError } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { GrowingArray } from "@hq/complex/internal";
import { asUtf8, decodeText } from "./encoding.js";
import { isDigit, parseNumber, readDecimal } from "./numbers.js";
import type { Source } from "./source.js";

const LF = 10,
  CR = 13,
  SPACE = 32,
  HASH = 35,
  SLASH = 47,
  ZERO = 48,
  BACKSLASH = 92;

/** Where some ASCII text next stands in bytes, or -1. */
export function indexOfText(bytes: Uint8Array, text: string, from = 0): number {
  const first = text.charCodeAt(0);
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1)) {
    let i = 1;
    while (i < text.length && bytes[at + i] === text.charCodeAt(i)) i++;
    if (i === text.length) return at;
  }
  return -1;
}

/**
 * Reads words and numbers straight from bytes, so a file may be longer than any string.
 * Lines end in LF, CRLF or CR, and go on after a final backslash. A # starts a comment.
 */
export class Scanner {
  position = 0;
  private readonly bytes: Uint8Array;
  private readonly single = new Float64Array(1);

  /** With `flowing`, values may run on over lines. Otherwise a line must hold all that is asked of it. */
  constructor(
    readonly source: Source,
    private readonly flowing = false,
  ) {
    this.bytes = source.bytes;
  }

  /** The line of a position, from 1. It is counted only for a message. */
  line(position = this.position): number {
    const { bytes } = this;
    let line = 1;
    for (let i = 0; i < Math.min(position, bytes.length - 1); i++)
      if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
    return line;
  }

  fail(reason: string, position = this.position): never {
    return this.source.fail(reason, this.line(position));
  }

  /** Skips blanks, and says whether this line has another word. */
  hasWord(): boolean {
    const { bytes } = this;
    for (; this.position < bytes.length; this.position++) {
      const byte = bytes[this.position];
      if (byte === SPACE) continue;
      if (byte === LF || byte === CR || byte === HASH) return false;
      if (byte === BACKSLASH && (bytes[this.position + 1] === LF || bytes[this.position + 1] === CR)) {
        this.position += bytes[this.position + 1] === CR && bytes[this.position + 2] === LF ? 2 : 1;
      } else if (this.isHardSpace(this.position)) this.position++;
      else if (byte > SPACE) return true;
    }
    return false;
  }

  /** Moves to the start of the next line. */
  skipLine(): void {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.position = Math.min(bytes.length, at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1));
  }

  /** Moves to the next word, past blank lines and comments. Returns false at the end of the file. */
  seek(): boolean {
    while (!this.hasWord()) {
      if (this.position >= this.bytes.length) return false;
      this.skipLine();
    }
    return true;
  }

  /** Moves to the line of one of a known number of items. */
  seekItem(index: number, count: number, items: string): void {
    if (!this.seek()) this.fail(`the file ends after ${index} of its ${count} ${items}`);
  }

  /** Moves past the next place where some ASCII text stands. Returns false if there is none. */
  skipPast(text: string): boolean {
    const at = indexOfText(this.bytes, text, this.position);
    this.position = at < 0 ? this.bytes.length : at + text.length;
    return at >= 0;
  }

  /** The rest of this line, trimmed. Moves to the next. */
  restOfLine(): string {
    const start = this.position;
    this.skipLine();
    return new TextDecoder().decode(this.bytes.subarray(start, Math.min(this.position, start + 4096))).trim();
  }

  /** The same, without moving. */
  peekLine(): string {
    const { position } = this;
    const line = this.restOfLine();
    this.position = position;
    return line;
  }

  /** The words that are left on this line, as numbers. One that is none gives NaN. */
  restOfNumbers(): number[] {
    const numbers: number[] = [];
    while (this.hasWord()) numbers.push(parseNumber(this.word()));
    return numbers;
  }

  /** The next word, or "" if there is none. */
  word(): string {
    if (!this.ready()) return "";
    const { bytes, position: start } = this;
    let text = "";
    let end = start;
    for (; bytes[end] > SPACE && !this.isHardSpace(end); end++)
      if (end - start < 64 && bytes[end] < 128) text += String.fromCharCode(bytes[end]);
    this.position = end;
    return text.length === end - start ? text : decodeText(this.source, bytes.subarray(start, end));
  }

  /** Moves to the next word, and counts those from it to the end of its line. */
  wordsOnLine(): number {
    this.seek();
    const { position } = this;
    let count = 0;
    for (; this.hasWord(); count++) this.word();
    this.position = position;
    return count;
  }

  /** The next word, or a later one, without moving. */
  peek(place = 1): string {
    const { position } = this;
    for (let skipped = 1; skipped < place; skipped++) this.word();
    const word = this.word();
    this.position = position;
    return word;
  }

  /** The next word, which must be a finite number. `what` names it in an error. */
  number(what: string): number {
    if (!this.ready()) this.missing(what);
    const start = this.position;
    const end = readDecimal(this.bytes, start, this.single, 0);
    if (end > start && !(this.bytes[end] > SPACE)) {
      this.position = end;
      return this.single[0];
    }
    const word = this.word();
    const comment = word.indexOf("#");
    if (comment > 0) this.position = start + comment;
    const value = parseNumber(comment > 0 ? word.slice(0, comment) : word);
    return Number.isFinite(value) ? value : this.fail(`${what} must be a finite number, not ${quoted(word)}`);
  }

  /** The next word as a value of a field or a voxel, which may also be infinite or NaN. */
  value(what: string): number {
    if (!this.ready()) this.missing(what);
    const { position } = this;
    const isLetter = (at: number): boolean => this.bytes[at] >= 65;
    if (!isLetter(position) && !isLetter(position + 1)) return this.number(what);
    const word = this.word();
    const value = parseNumber(word);
    if (Number.isNaN(value) && !/^[-+]?nan/i.test(word)) this.fail(`${what} must be a number, not ${quoted(word)}`);
    return value;
  }

  /** Some such values, or all that are left. `check` may find fault with each. */
  values(what: string, count?: number, check?: (value: number) => string | undefined): Float64Array {
    const values = new GrowingArray(Float64Array);
    while (count === undefined ? this.seek() : values.length < count) {
      const value = this.value(what);
      const fault = check?.(value);
      if (fault) this.fail(fault);
      values.push(value);
    }
    return values.view();
  }

  /**
   * The fast way through most lines of a large file: reads the next line if it holds only plain decimals between
   * spaces, and returns their number. Any other line gives 0, and is left for the methods that can name its fault.
   */
  plainLine(values: Float64Array): number {
    const { bytes } = this;
    let at = this.position;
    while (bytes[at] === LF || bytes[at] === CR) at++;
    for (let count = 0; count < values.length;) {
      while (bytes[at] === SPACE) at++;
      if (bytes[at] === CR && bytes[at + 1] === LF) at++;
      if (bytes[at] === LF) {
        this.position = at;
        return count;
      }
      const end = readDecimal(bytes, at, values, count++);
      if (end === at || bytes[end] > SPACE) break;
      at = end;
    }
    return 0;
  }

  /**
   * The fast way through a word such as 12 or 12/7/9, which must start here: moves past it and gives its first number, if
   * that is from 1 to `most`. Any other word gives 0, and stays.
   */
  leadingIndex(most: number): number {
    const { bytes } = this;
    let at = this.position;
    let index = 0;
    for (; isDigit(bytes[at]); at++) index = index * 10 + (bytes[at] - ZERO);
    while (bytes[at] === SLASH || isDigit(bytes[at])) at++;
    if (index === 0 || index > most || bytes[at] > SPACE) return 0;
    this.position = at;
    return index;
  }

  /** The next word, which must be a whole number from 0. */
  natural(what: string): number {
    if (!this.ready()) this.missing(what);
    const { bytes, position: start } = this;
    let at = start;
    let value = 0;
    for (; at - start < 9 && isDigit(bytes[at]); at++) value = value * 10 + (bytes[at] - ZERO);
    if (at > start && !(bytes[at] > SPACE)) {
      this.position = at;
      return value;
    }
    const other = this.number(what);
    return Number.isSafeInteger(other) && other >= 0
      ? other
      : this.fail(`${what} must be a whole number from 0, not ${other}`);
  }

  /** The next word as a number of items, each of which takes at least a byte of the file. */
  count(items: string): number {
    const count = this.natural(`the number of ${items}`);
    if (count > this.bytes.length)
      this.fail(
        `the file claims ${count} ${items}, but has only ${this.bytes.length} bytes: it is cut short, or the count is wrong`,
      );
    return count;
  }

  private ready(): boolean {
    return this.flowing ? this.seek() : this.hasWord();
  }

  private missing(what: string): never {
    return this.fail(`the ${this.position < this.bytes.length ? "line" : "file"} ends where ${what} should be`);
  }

  private isHardSpace(at: number): boolean {
    return this.bytes[at] === 0xc2 && this.bytes[at + 1] === 0xa0;
  }
}

/** Scans a whole file, whichever encoding its text has. */
export const scanText = (source: Source, flowing = false): Scanner => new Scanner(asUtf8(source), flowing);

/** The numbers in a piece of a file's text, such as an XML element's. Its lines are not the file's, so none is named. */
export function numbersIn(source: Source, text: string): Float64Array {
  try {
    return new Scanner(source.with(new TextEncoder().encode(text)), true).values("a value");
  } catch (error) {
    return source.fail((error as ReadError).reason);
  }
}
