import { message } from "@hq/complex/internal";
import { concatenate } from "./inflate.js";
import type { Source } from "./source.js";

/** The same text as UTF-8 without a byte-order mark. UTF-16 is known by its mark, or by the zero bytes of plain letters. */
export function asUtf8(source: Source): Source {
  const { bytes } = source;
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return asUtf8(source.with(bytes.subarray(3)));
  const head = source.head(8);
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff"))
    source.fail("the text is in UTF-32; save it as UTF-8");
  const little = /^(\xff\xfe|([^\0]\0){4})/.test(head);
  if (!little && !/^(\xfe\xff|(\0[^\0]){4})/.test(head)) return source;
  const decoder = new TextDecoder(little ? "utf-16le" : "utf-16be");
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += 2 ** 24) {
    chunks.push(new TextEncoder().encode(decoder.decode(bytes.subarray(at, at + 2 ** 24), { stream: true })));
  }
  return source.with(concatenate(chunks));
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Some bytes as a string. Bytes that are not UTF-8 are read as Windows-1252, with a note. */
export function decodeText(source: Source, bytes: Uint8Array): string {
  if (bytes.length > 2 ** 28) source.fail("a piece of text is longer than 256 MiB, which is the limit");
  try {
    return utf8.decode(bytes);
  } catch {
    if (!source.isWindows1252)
      source.note(message("windows-1252")`the text is not UTF-8, so its labels were read as Windows-1252`);
    source.isWindows1252 = true;
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** A whole file as a string. */
export function textOf(source: Source): string {
  const utf8Source = asUtf8(source);
  return decodeText(utf8Source, utf8Source.bytes);
}

/** A name whose special bytes are written as in a URL. One with a stray % stays as it is. */
export function percentDecoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
