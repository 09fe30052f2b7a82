import { marked } from "marked";
import { readFileSync } from "node:fs";

/** Every token of a Markdown page. */
export function tokensOf(path) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token) => void tokens.push(token));
  return tokens;
}

export const blocksOf = (path) => tokensOf(path).filter(({ type }) => type === "code");
