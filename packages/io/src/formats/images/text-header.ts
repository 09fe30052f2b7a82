// What NRRD and MetaImage share: named fields in lines of text, and voxels that follow them or lie in other files.
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { arrayOf, type NumberArray } from "../../bytes/binary.js";
import { parseNumber } from "../../bytes/numbers.js";
import type { Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";

/** Fields by their names, in lower case and without blanks. */
export class Fields extends Map<string, string> {
  /** NRRD's pairs of a key and a value, which are free text. */
  readonly pairs = new Map<string, string>();

  constructor(private readonly source: Source) {
    super();
  }

  put(name: string, value: string): void {
    this.set(plain(name), value.trim());
  }

  /** The value under the first of some names that has one. */
  text(...names: string[]): string | undefined {
    return names.map((name) => this.get(plain(name))).find((value) => value !== undefined);
  }

  required(name: string): string {
    return this.text(name) ?? this.source.fail(`the header has no field ${quoted(name)}`);
  }

  /** A list of so many numbers, which may be NaN. */
  numbers(count: number, ...names: string[]): number[] | undefined {
    const words = this.text(...names)?.split(/\s+/);
    const isNoNumber = (word: string): boolean => Number.isNaN(parseNumber(word)) && !/nan/i.test(word);
    if (words && (words.length !== count || words.some(isNoNumber)))
      this.source.fail(`the field ${quoted(names[0])} needs ${count} numbers, not ${quoted(words.join(" "))}`);
    return words?.map(parseNumber);
  }

  /** The size of each axis, from the field that counts them and the one that lists them. */
  sizes(countName: string, listName: string): number[] {
    const axes = Number(this.required(countName));
    this.required(listName);
    return this.numbers(axes, listName)!;
  }
}

function plain(name: string): string {
  return name.toLowerCase().replace(/\s/g, "");
}

/** The files that a field names: one, a LIST in the lines that follow, or a pattern with its first, last and step. */
function dataFiles(scanner: Scanner, field: string, most: number): string[] {
  if (/^LIST(\s|$)/.test(field)) {
    const lines: string[] = [];
    while (scanner.position < scanner.source.bytes.length) lines.push(scanner.restOfLine());
    return lines.filter(Boolean);
  }
  const pattern = /^(.*)%(\d{0,2})d(\S*)\s+(-?\d+)\s+(-?\d+)\s+(-?\d+)/.exec(field);
  if (!pattern) return [field];
  const [, before, width, after] = pattern;
  const [first, last, step] = pattern.slice(4).map(Number);
  const length = Math.floor((last - first) / step) + 1;
  if (!(length >= 1 && length <= Math.min(most, 2 ** 20)))
    scanner.source.fail(`${quoted(field)} does not fit the volume`);
  const padded = (number: number): string => String(number).padStart(Number(width), width[0] === "0" ? "0" : " ");
  return Array.from({ length }, (_, i) => before + padded(first + i * step) + after);
}

/** The values after the header, or else those of the files that a field names, each with an equal share. */
export async function storedValues(
  scanner: Scanner,
  field: string | undefined,
  { type, count }: { type: Scalar; count: number },
  decode: (file: Source, count: number) => Promise<NumberArray>,
): Promise<NumberArray> {
  const { source } = scanner;
  if (field === undefined) return decode(source.with(source.bytes.subarray(scanner.position)), count);
  const names = dataFiles(scanner, field, count);
  const share = count / names.length;
  if (!Number.isInteger(share)) source.fail(`${count} values cannot lie in ${names.length} files of one size`);
  const first = await decode(await source.related(names[0]), share);
  if (names.length === 1) return first;
  const values = source.attempt("the volume is too large", () => arrayOf(type, count));
  values.set(first);
  for (let i = 1; i < names.length; i++) values.set(await decode(await source.related(names[i]), share), i * share);
  return values;
}
