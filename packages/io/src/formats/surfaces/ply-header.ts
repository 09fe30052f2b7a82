import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { scalarNamed } from "../../bytes/binary.js";
import type { Scanner } from "../../bytes/scanner.js";

interface Property {
  readonly name: string;
  readonly type: Scalar;
  /** The type of a list's length. */
  readonly lengthType?: Scalar;
}

export interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

export function readHeader(scanner: Scanner): { format: string; elements: Element[]; comments: string[] } {
  const lowerWord = (): string => scanner.word().toLowerCase();
  const type = (name: string): Scalar => scalarNamed(name) ?? scanner.fail(`${quoted(name)} is not a PLY type`);
  if (!scanner.seek() || lowerWord() !== "ply") scanner.fail("a PLY file starts with ply");
  const firstLineEnd = scanner.source.bytes.subarray(scanner.position, scanner.position + 2);
  const elements: Element[] = [];
  const comments: string[] = [];
  let format = "";
  for (scanner.skipLine(); ; scanner.skipLine()) {
    if (!scanner.seek()) scanner.fail("the file ends before end_header");
    const keyword = lowerWord();
    if (keyword === "end_header") break;
    if (keyword === "format") format = lowerWord();
    else if (keyword === "comment") comments.push(scanner.peekLine());
    else if (keyword === "element") {
      const name = lowerWord();
      elements.push({ name, count: scanner.count(name === "vertex" ? "vertices" : `${name}s`), properties: [] });
    } else if (keyword === "property") {
      const element = elements.at(-1) ?? scanner.fail("a property comes before any element");
      const first = lowerWord();
      const lengthType = first === "list" ? type(lowerWord()) : undefined;
      element.properties.push({ lengthType, type: type(lengthType ? lowerWord() : first), name: lowerWord() });
    }
  }
  if (!/^(ascii|binary_(little|big)_endian)$/.test(format))
    scanner.fail(`the format must be ascii, binary_little_endian or binary_big_endian, not ${quoted(format)}`);
  // Where lines end in a lone CR, a binary body may well start with the byte of LF.
  if (firstLineEnd[0] === 13 && firstLineEnd[1] !== 10) scanner.position++;
  else scanner.skipLine();
  return { format, elements, comments };
}
