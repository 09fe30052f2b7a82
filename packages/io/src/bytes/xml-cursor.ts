// XML as a stream of tags. `parseXml` makes an object of each element, which a mesh's millions of elements cannot afford.
import { quoted } from "@hq/analysis/internal/datasets";
import { decodeText } from "./encoding.js";
import { unescaped } from "./entities.js";
import { parseNumber, readDecimal } from "./numbers.js";
import { scanText, type Scanner } from "./scanner.js";
import type { Source } from "./source.js";

const SPACE = 32,
  BANG = 33,
  QUOTE = 34,
  APOSTROPHE = 39,
  SLASH = 47,
  LESS = 60,
  EQUALS = 61,
  GREATER = 62,
  QUESTION = 63;

/** Markup that holds no elements: how it starts, and how it ends. */
const SKIPPED = [
  ["<?", "?>"],
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
];

/** Where an attribute's name and value start and end, as places among its four numbers. */
const [NAME_START, NAME_END, VALUE_START, VALUE_END, SPAN] = [0, 1, 2, 3, 4];

/** Walks through a document's elements in order, straight from its bytes. It skips text. */
export class XmlCursor {
  /** The current element's name without its prefix, and its namespace. */
  name = "";
  namespace: string | undefined;
  /** Where its tag starts. */
  position = 0;

  private readonly scanner: Scanner;
  private readonly bytes: Uint8Array;
  private readonly single = new Float64Array(1);
  /** The current element's name as it is written, its prefix, and whether its tag closes it too. */
  private tag = "";
  private prefix = "";
  private isEmpty = false;
  /** Its attributes, `SPAN` numbers each. */
  private readonly spans: number[] = [];
  private spansEnd = 0;
  /** The tags that are open, outermost first. */
  private readonly open: string[] = [];
  private readonly namespaces = new Map<string, string | undefined>();
  /** What each declaration in an open tag hides, to be put back when that element ends. */
  private readonly hidden: { depth: number; prefix: string; namespace?: string }[] = [];

  /** Starts at the root element, which must have the given name. */
  constructor(source: Source, root: string) {
    this.scanner = scanText(source);
    this.bytes = this.scanner.source.bytes;
    if (!this.advance() || this.name !== root) this.fail(`the XML has no ${root}`);
  }

  /** Moves to each child of the current element in turn, and gives its name. What lies deeper is skipped unless it is asked for. */
  *children(): Generator<string> {
    const depth = this.open.length;
    while (this.open.length >= depth) if (this.advance() && this.open.length === depth + 1) yield this.name;
  }

  /** The namespace that a prefix stands for here. */
  namespaceOf(prefix: string): string {
    return this.namespaces.get(prefix) ?? this.fail(`the prefix ${quoted(prefix)} is not declared`);
  }

  /** The value of an attribute that has no prefix. */
  attribute(name: string): string | undefined {
    const span = this.find(name);
    return span < 0 ? undefined : this.valueAt(span);
  }

  /** The value of an attribute of a namespace, under whichever prefix. */
  attributeIn(namespace: string, name: string): string | undefined {
    for (let span = 0; span < this.spansEnd; span += SPAN) {
      const [prefix, local] = this.nameAt(span).split(":");
      if (local === name && prefix !== "xmlns" && this.namespaceOf(prefix) === namespace) return this.valueAt(span);
    }
    return undefined;
  }

  get attributeCount(): number {
    return this.spansEnd / SPAN;
  }

  /** An attribute that must be there, and be a finite number. */
  number(name: string): number {
    const span = this.find(name);
    if (span < 0) this.fail(`<${this.name}> has no ${name}`);
    const start = this.spans[span + VALUE_START];
    const end = readDecimal(this.bytes, start, this.single, 0);
    if (end > start && end === this.spans[span + VALUE_END]) return this.single[0];
    const text = this.valueAt(span).trim();
    const value = parseNumber(text);
    if (!Number.isFinite(value)) this.fail(`${name} of <${this.name}> must be a finite number, not ${quoted(text)}`);
    return value;
  }

  fail(reason: string, position = this.position): never {
    return this.scanner.fail(reason, position);
  }

  /** Moves past one piece of markup, and says whether it starts an element. */
  private advance(): boolean {
    const { bytes, scanner } = this;
    if (this.isEmpty) return this.closeElement();
    for (;;) {
      let at = scanner.position;
      while (at < bytes.length && bytes[at] !== LESS) at++;
      this.position = scanner.position = at;
      if (at === bytes.length) this.failDamaged("it ends too early");
      if (bytes[at + 1] === SLASH) return this.readEndTag();
      if (bytes[at + 1] !== BANG && bytes[at + 1] !== QUESTION) return this.readStartTag();
      const skipped = SKIPPED.find(([start]) => this.holds(at, at + start.length, start));
      if (!skipped) this.fail("the XML has a document type declaration, which is not allowed here");
      scanner.skipPast(skipped[1]);
    }
  }

  private readStartTag(): true {
    const { bytes } = this;
    const start = this.position + 1;
    const end = this.endOfName(start);
    if (end === start) this.failDamaged("a tag has no name");
    // Most tags are named as the one before, and need no new string.
    if (!this.holds(start, end, this.tag)) {
      this.tag = this.text(start, end);
      const colon = this.tag.indexOf(":");
      this.prefix = this.tag.slice(0, Math.max(0, colon));
      this.name = this.tag.slice(colon + 1);
    }
    this.open.push(this.tag);
    this.spansEnd = 0;
    let at = this.endOfBlanks(end);
    while (bytes[at] !== GREATER && bytes[at] !== SLASH) at = this.endOfBlanks(this.readAttribute(at));
    this.isEmpty = bytes[at] === SLASH;
    if (this.isEmpty && bytes[++at] !== GREATER) this.failDamaged(`the tag ${quoted(this.tag)} does not end`);
    this.scanner.position = at + 1;
    this.namespace = this.namespaces.get(this.prefix);
    return true;
  }

  /** Returns where the attribute ends. */
  private readAttribute(start: number): number {
    const { bytes, spans, spansEnd: span } = this;
    const nameEnd = this.endOfName(start);
    const equals = this.endOfBlanks(nameEnd);
    const opening = this.endOfBlanks(equals + 1);
    const quote = bytes[opening];
    let closing = opening + 1;
    while (closing < bytes.length && bytes[closing] !== quote) closing++;
    if (bytes[equals] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE) || closing >= bytes.length)
      this.failDamaged(`an attribute of ${quoted(this.tag)} has no value in quotes`);
    spans[span + NAME_START] = start;
    spans[span + NAME_END] = nameEnd;
    spans[span + VALUE_START] = opening + 1;
    spans[span + VALUE_END] = closing;
    this.spansEnd += SPAN;
    if (nameEnd - start >= 5 && this.holds(start, start + 5, "xmlns")) this.declare(span);
    return closing + 1;
  }

  private declare(span: number): void {
    const [keyword, prefix = ""] = this.nameAt(span).split(":");
    if (keyword !== "xmlns") return;
    this.hidden.push({ depth: this.open.length, prefix, namespace: this.namespaces.get(prefix) });
    this.namespaces.set(prefix, this.valueAt(span));
  }

  private readEndTag(): false {
    const start = this.position + 2;
    const end = this.endOfName(start);
    const tag = this.text(start, end);
    this.scanner.position = this.endOfBlanks(end);
    if (tag !== this.open.at(-1) || this.bytes[this.scanner.position] !== GREATER)
      this.failDamaged(`the end tag ${quoted(tag)} does not close the element that is open`);
    return this.closeElement();
  }

  private closeElement(): false {
    const { hidden, open } = this;
    while (hidden.length > 0 && hidden[hidden.length - 1].depth === open.length) {
      const { prefix, namespace } = hidden.pop()!;
      this.namespaces.set(prefix, namespace);
    }
    open.pop();
    this.isEmpty = false;
    return false;
  }

  private endOfName(start: number): number {
    const { bytes } = this;
    let at = start;
    while (bytes[at] > SPACE && bytes[at] !== EQUALS && bytes[at] !== SLASH && bytes[at] !== GREATER) at++;
    return at;
  }

  private endOfBlanks(start: number): number {
    let at = start;
    while (this.bytes[at] <= SPACE) at++;
    return at;
  }

  private find(name: string): number {
    const { spans } = this;
    for (let span = 0; span < this.spansEnd; span += SPAN)
      if (this.holds(spans[span + NAME_START], spans[span + NAME_END], name)) return span;
    return -1;
  }

  /** Whether some bytes spell an ASCII text. */
  private holds(start: number, end: number, text: string): boolean {
    if (end - start !== text.length) return false;
    for (let i = 0; i < text.length; i++) if (this.bytes[start + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  private nameAt(span: number): string {
    return this.text(this.spans[span + NAME_START], this.spans[span + NAME_END]);
  }

  private valueAt(span: number): string {
    return unescaped(this.text(this.spans[span + VALUE_START], this.spans[span + VALUE_END]));
  }

  private text(start: number, end: number): string {
    return decodeText(this.scanner.source, this.bytes.subarray(start, end));
  }

  private failDamaged(cause: string): never {
    return this.fail(`the XML is damaged or cut short: ${cause}`);
  }
}
