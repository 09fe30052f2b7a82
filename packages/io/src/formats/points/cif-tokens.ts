/** A comment, a text between lines that start with a semicolon, a quoted value, or a plain word. */
const TOKEN = /#.*|^;([^]*?)\n;|'(.*?)'(?!\S)|"(.*?)"(?!\S)|\S+/gm;

export interface CifToken {
  /** A tag or a keyword in lower case, or a value. A value that is unknown is empty. */
  readonly text: string;
  readonly isValue: boolean;
  /** Where it starts in the file. */
  readonly index: number;
}

export function* cifTokens(text: string): Generator<CifToken> {
  for (const { 0: token, 1: long, 2: single, 3: double, index } of text.matchAll(TOKEN)) {
    if (token[0] === "#") continue;
    const isValue = !/^(_|loop_$|data_)/i.test(token);
    yield {
      text: isValue ? (long ?? single ?? double ?? token.replace(/^[.?]$/, "")) : token.toLowerCase(),
      isValue,
      index,
    };
  }
}

export const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;
