import { XMLParser, XMLValidator } from "fast-xml-parser";
import { textOf } from "./encoding.js";
import { unescaped } from "./entities.js";
import { concatenate } from "./inflate.js";
import type { Source } from "./source.js";

/** What the parser gives: attributes under "@", text under "#text", and lists of children by name. */
type Parsed = Readonly<Record<string, unknown>>;

export class XmlElement {
  constructor(private readonly parsed: Parsed) {}

  get text(): string {
    return unescaped(String(this.parsed["#text"] ?? ""));
  }

  attribute(name: string): string | undefined {
    const value = (this.parsed["@"] as Record<string, string> | undefined)?.[name];
    return value === undefined ? undefined : unescaped(value);
  }

  children(name: string): XmlElement[] {
    return ((this.parsed[name] ?? []) as Parsed[]).map((child) => new XmlElement(child));
  }

  child(name: string): XmlElement | undefined {
    return this.children(name)[0];
  }
}

/** A document's root element, which must have the given name. */
export function parseXml(source: Source, root: string, xml = textOf(source)): XmlElement {
  const validity = XMLValidator.validate(xml);
  if (validity !== true)
    source.fail(
      `the XML is damaged or cut short: ${validity.err.msg.replace(/\s+/g, " ").slice(0, 200)}`,
      validity.err.line,
    );
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    attributesGroupName: "@",
    alwaysCreateTextNode: true,
    parseTagValue: false,
    processEntities: false,
    removeNSPrefix: true,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  const document = new XmlElement(source.attempt("the XML is damaged", () => parser.parse(xml) as Parsed));
  return document.child(root) ?? source.fail(`the XML has no ${root}`);
}

/** VTK encodes a header and its data one after the other, so padding may stand in the middle. */
export function fromBase64(source: Source, text: string): Uint8Array {
  const decoded = (part: string): Uint8Array => {
    const letters = source.attempt("the base64 data is damaged", () => atob(part));
    const bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
    return bytes;
  };
  const parts = text.replace(/\s+/g, "").split(/(?<==)(?!=)/);
  return concatenate(parts.map(decoded));
}
