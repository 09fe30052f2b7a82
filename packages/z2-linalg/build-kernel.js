// Compiles the dense kernel and embeds it in a module, so that the package needs no loader and no file access.
import asc from "assemblyscript/asc";
import { Buffer } from "node:buffer";
import { mkdirSync, writeFileSync } from "node:fs";

let binary;
const flags = [
  "-O3",
  "--enable",
  "simd",
  "--runtime",
  "stub",
  "--noAssert",
  "--importMemory",
  "--outFile",
  "kernel.wasm",
];
const { error } = await asc.main(["assembly/four-russians.ts", ...flags], {
  stderr: process.stderr,
  writeFile: (_, contents) => void (binary = contents),
});
if (error) throw error;
mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/kernel.ts",
  `export const KERNEL: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
