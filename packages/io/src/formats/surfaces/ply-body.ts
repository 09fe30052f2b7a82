// The rows that follow a PLY header, as text or in binary.
import type { Scalar } from "@hq/analysis/internal/datasets";
import { GrowingArray } from "@hq/complex/internal";
import { sizeOf, type BinaryReader } from "../../bytes/binary.js";
import type { Scanner } from "../../bytes/scanner.js";
import type { Element } from "./ply-header.js";

/** What is read of an element. */
export interface Columns {
  readonly element: Element;
  /** The places of some single values, in the order in which a row gives them, or of one list. */
  readonly wanted: readonly number[];
  /** If the wanted values are vertices, how many there are. */
  readonly vertexCount?: number;
}

type Block = GrowingArray<Float64Array>;

export interface Body {
  /**
   * The fast way through a large file: reads up to some rows into a block, and returns how many. It stops before a row
   * that is in any way unusual, and leaves that to the methods below, which can name its fault.
   */
  plainRows(columns: Columns, most: number, block: Block): number;
  startRow(index: number, element: Element): void;
  endRow(): void;
  number(type: Scalar, what: string): number;
  /** Any number, even NaN. */
  value(type: Scalar): number;
  skip(type: Scalar, property: number, item: number): void;
  fail(reason: string): never;
}

/** A block of so many rows stays in the processor's cache. */
const BLOCK_ROWS = 512;
/** The most values of a plain row. */
const ROW_VALUES = 128;

/** Hands `take` the wanted values of one row or more at a time. A list comes after its length. */
export function readRows(body: Body, columns: Columns, take: (rows: Float64Array) => void): void {
  const { count, properties } = columns.element;
  const block = new GrowingArray(Float64Array, BLOCK_ROWS * ROW_VALUES);
  for (let index = 0; index < count && properties.length > 0; block.length = 0) {
    const plainCount = body.plainRows(columns, Math.min(BLOCK_ROWS, count - index), block);
    if (plainCount === 0) readRow(body, columns, index, block);
    take(block.view());
    if (plainCount === 0) body.endRow();
    index += plainCount || 1;
  }
}

function readRow(body: Body, { element, wanted }: Columns, index: number, block: Block): void {
  const what = element.name === "vertex" ? "a coordinate" : "a vertex index";
  body.startRow(index, element);
  for (let p = 0; p < element.properties.length; p++) {
    const { type, lengthType } = element.properties[p];
    const n = lengthType ? body.number(lengthType, "a list's length") : 1;
    if (n >>> 0 !== n) body.fail(`a list cannot have ${n} items`);
    if (!wanted.includes(p)) for (let i = 0; i < n; i++) body.skip(type, p, i);
    else if (lengthType) {
      block.push(n);
      for (let i = 0; i < n; i++) block.push(body.number(type, what));
    } else {
      block.data[wanted.indexOf(p)] = body.number(type, what);
      block.length = wanted.length;
    }
  }
}

/** Whether a value is fit to be wanted. */
function isPlain(value: number, vertexCount: number): boolean {
  return vertexCount < 0 || ((value | 0) === value && value >= 0 && value < vertexCount);
}

export function textBody(scanner: Scanner): Body {
  return {
    plainRows: (columns, most, block) => plainLines(scanner, columns, most, block),
    startRow: (index, { name, count }) => scanner.seekItem(index, count, name === "vertex" ? "vertices" : "rows"),
    endRow: () => void (scanner.hasWord() && scanner.fail("the line has more values than the header lists")),
    number: (_, what) => scanner.number(what),
    value: () => scanner.value("a property"),
    skip: () => void (scanner.word() || scanner.fail("the line has fewer values than the header lists")),
    fail: (reason) => scanner.fail(reason),
  };
}

const line = new Float64Array(ROW_VALUES);

function plainLines(scanner: Scanner, columns: Columns, most: number, block: Block): number {
  const { element, wanted, vertexCount = -1 } = columns;
  const { properties } = element;
  const { data } = block;
  for (let row = 0; row < most; row++) {
    const { position } = scanner;
    const count = scanner.plainLine(line);
    let length = wanted.length;
    let fits = true;
    let at = 0;
    for (let p = 0; p < properties.length && fits; p++) {
      const isList = properties[p].lengthType !== undefined;
      const n = isList ? line[at++] | 0 : 1;
      fits = n >= 0 && at + n <= count && (!isList || n === line[at - 1]);
      let place = 0;
      while (place < wanted.length && wanted[place] !== p) place++;
      if (fits && place < wanted.length) {
        if (isList) {
          data[block.length + place++] = n;
          length = n + 1;
        }
        for (let i = 0; i < n; i++) {
          data[block.length + place + i] = line[at + i];
          fits &&= isPlain(line[at + i], vertexCount);
        }
      }
      at += n;
    }
    if (!fits || at !== count) {
      scanner.position = position;
      return row;
    }
    block.length += length;
  }
  return most;
}

export function binaryBody(reader: BinaryReader): Body {
  return {
    plainRows: (columns, most, block) => plainRecords(reader, columns, most, block),
    startRow() {},
    endRow() {},
    number: (type, what) => reader.read(type, what),
    value: (type) => reader.read(type, "a property"),
    skip: (type) => void reader.read(type, "a property"),
    fail: (reason) => reader.fail(reason),
  };
}

function plainRecords(reader: BinaryReader, columns: Columns, most: number, block: Block): number {
  const { element, wanted, vertexCount = -1 } = columns;
  const { properties } = element;
  const { data } = block;
  const { byteLength } = reader;
  const places = properties.map((_, p) => wanted.indexOf(p));
  const sizes = properties.map(({ type }) => sizeOf(type));
  for (let row = 0; row < most; row++) {
    let at = reader.position;
    let length = wanted.length;
    for (let p = 0; p < properties.length; p++) {
      const { type, lengthType } = properties[p];
      let to = block.length + places[p];
      let n = 1;
      if (lengthType !== undefined) {
        if (at + sizeOf(lengthType) > byteLength) return row;
        const given = reader.at(lengthType, at);
        n = given | 0;
        if (n !== given || n < 0 || n >= ROW_VALUES) return row;
        at += sizeOf(lengthType);
        if (places[p] >= 0) {
          data[to++] = n;
          length = n + 1;
        }
      }
      if (at + n * sizes[p] > byteLength) return row;
      for (let i = 0; i < n && places[p] >= 0; i++) {
        const value = reader.at(type, at + i * sizes[p]);
        if (!isPlain(value, vertexCount)) return row;
        data[to + i] = value;
      }
      at += n * sizes[p];
    }
    reader.position = at;
    block.length += length;
  }
  return most;
}
