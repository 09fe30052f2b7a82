import { quoted } from "@hq/analysis/internal/datasets";
import { BinaryReader, scalarNamed, type NumberArray } from "../../bytes/binary.js";
import { percentDecoded } from "../../bytes/encoding.js";
import type { Scanner } from "../../bytes/scanner.js";
import type { Field } from "./fields.js";

interface LegacyField extends Field {
  readonly values: NumberArray;
}

/** The attributes that give only a name and a type, with their numbers of components. */
// prettier-ignore
const PLAIN_ATTRIBUTES = new Map([
  ["VECTORS", 3], ["NORMALS", 3], ["TENSORS", 9], ["TENSORS6", 6], ["GLOBAL_IDS", 1], ["PEDIGREE_IDS", 1], ["EDGE_FLAGS", 1],
]);

/** The arrays of a legacy VTK file, which are all text or all big-endian bytes between lines of text. */
export class LegacyArrays {
  constructor(
    private readonly scanner: Scanner,
    private readonly isBinary: boolean,
  ) {}

  keyword(): string {
    return this.scanner.word().toUpperCase();
  }

  /** `check` may find fault with each value of a text file, where its line is known. */
  numbers(count: number, typeName: string, what: string, check?: (value: number) => string | undefined): NumberArray {
    const { scanner } = this;
    const type = scalarNamed(typeName) ?? scanner.fail(`${quoted(typeName)} is not a VTK type of number`);
    if (this.isBinary) return this.bytes((reader) => reader.readStored(type, count, `values for ${what}`));
    const values = scanner.values(what, count, check);
    return type === "u1" ? new Uint8Array(values) : values;
  }

  /** Skips the METADATA that may follow an array. It ends at a blank line, but a component's name may be blank too. */
  skipMetadata(components: number): void {
    const { scanner } = this;
    if (scanner.peek().toUpperCase() !== "METADATA") return;
    scanner.seek();
    for (let line = scanner.restOfLine(); line !== ""; line = scanner.restOfLine())
      if (line === "COMPONENT_NAMES") for (let i = 0; i < components; i++) scanner.skipLine();
  }

  /** The arrays of numbers in a FIELD, whose keyword has been read. */
  field(isOnCells = false): LegacyField[] {
    const { scanner } = this;
    const fields: LegacyField[] = [];
    scanner.word();
    for (let left = scanner.count("arrays"); left > 0; left--) {
      const name = percentDecoded(scanner.word());
      if (name === "NULL_ARRAY") continue;
      const components = scanner.count("components");
      const values = this.anyArray(components, scanner.natural("the number of tuples"), scanner.word());
      if (values) fields.push({ name, isOnCells, components, isActive: false, values });
    }
    return fields;
  }

  /** All fields of numbers from a POINT_DATA or CELL_DATA, whose keyword has been read, to the end of the file. */
  attributes(firstSection: string): LegacyField[] {
    const { scanner } = this;
    const fields: LegacyField[] = [];
    let isOnCells = false;
    let count = 0;
    for (let section = firstSection; section !== ""; section = this.keyword()) {
      if (section === "POINT_DATA" || section === "CELL_DATA") {
        isOnCells = section === "CELL_DATA";
        count = scanner.natural("the number of values");
      } else if (section === "FIELD") fields.push(...this.field(isOnCells));
      else {
        const name = percentDecoded(scanner.word());
        const { components, values } = this.attribute(section, count);
        if (values) fields.push({ name, isOnCells, components, isActive: section.endsWith("SCALARS"), values });
      }
    }
    return fields;
  }

  private attribute(section: string, count: number): { components: number; values?: NumberArray } {
    const { scanner } = this;
    if (section === "LOOKUP_TABLE") {
      this.colours(4 * scanner.count("colours"));
      return { components: 4 };
    }
    if (section === "COLOR_SCALARS") {
      const components = scanner.count("components");
      const values = this.colours(components * count);
      this.skipMetadata(components);
      return { components, values };
    }
    let components = section === "TEXTURE_COORDINATES" ? scanner.count("components") : PLAIN_ATTRIBUTES.get(section);
    const type = scanner.word();
    if (section === "SCALARS") {
      components = scanner.hasWord() ? scanner.count("components") : 1;
      const isTabled = /^\s*LOOKUP_TABLE/i.test(scanner.source.head(256, scanner.position));
      if (isTabled) for (let i = 0; i < 2; i++) scanner.word();
    }
    if (components === undefined) return scanner.fail(`expected a field such as SCALARS, not ${quoted(section)}`);
    return { components, values: this.anyArray(components, count, type) };
  }

  /** Colours are bytes. Text gives them as shares of 255. */
  private colours(count: number): NumberArray {
    if (this.isBinary) return this.numbers(count, "unsigned_char", "a colour");
    return Uint8Array.from(this.numbers(count, "float", "a colour"), (share) => Math.round(255 * share));
  }

  /** An array of any type. One of text is skipped. */
  private anyArray(components: number, tuples: number, type: string): NumberArray | undefined {
    const count = components * tuples;
    let values: NumberArray | undefined;
    if (/string|variant/i.test(type)) this.skipTexts(count, this.isBinary && type !== "variant");
    else if (type !== "bit" || !this.isBinary)
      values = this.numbers(count, type.replace(/^bit$/, "unsigned_char"), "a field's value");
    else {
      const packed = this.numbers(Math.ceil(count / 8), "unsigned_char", "a field's bits");
      values = new Uint8Array(count).map((_, i) => (packed[i >> 3] >> (7 - (i & 7))) & 1);
    }
    this.skipMetadata(components);
    return values;
  }

  /** Each text has a line, or else follows its length, whose two highest bits tell whether it takes 8, 4, 2 or 1 bytes. */
  private skipTexts(count: number, hasLengths: boolean): void {
    const { scanner } = this;
    if (count > scanner.source.bytes.length) scanner.fail(`the file is too short for ${count} texts`);
    if (!hasLengths) for (let line = 0; line <= count; line++) scanner.skipLine();
    else
      this.bytes((reader) => {
        for (let i = 0; i < count; i++) {
          const first = reader.read("u1", "a text");
          const length = reader
            .readMany("u1", (8 >> (first >> 6)) - 1, "bytes")
            .reduce((sum, byte) => 256 * sum + byte, first & 63);
          reader.readStored("u1", length, "letters");
        }
      });
  }

  /** Reads the bytes that start on the next line. */
  private bytes<T>(read: (reader: BinaryReader) => T): T {
    const { scanner } = this;
    scanner.skipLine();
    const reader = new BinaryReader(scanner.source, scanner.position, false);
    const result = read(reader);
    scanner.position = reader.position;
    return result;
  }
}
