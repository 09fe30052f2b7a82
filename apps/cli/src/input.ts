import type { CellComplex } from "@hq/complex";
import { readComplex } from "@hq/io";
import { nameOf, readBytes } from "./files.js";
import type { ReadingFlags } from "./options.js";
import { say } from "./terminal/status.js";

export async function loadComplex(path: string, flags: ReadingFlags): Promise<CellComplex> {
  return readComplex(await readBytes(path), { ...flags, name: nameOf(path), onNote: (note) => say(`note: ${note}`) });
}
