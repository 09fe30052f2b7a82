import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import { asUtf8 } from "../bytes/encoding.js";
import type { Source } from "../bytes/source.js";
import { FORMAT_NAMES, FORMATS, loadTable, type Format } from "./catalogue.js";
import { FOREIGN_FORMATS, type ForeignFormat } from "./foreign.js";
import { binaryTriangleCount } from "./surfaces/stl.js";

/** So many first bytes tell a format. */
export const HEAD_BYTES = 16384;

const named = (name: string): Format => FORMATS.find((format) => format.name === name)!;

function endingOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
}

/** The format that the options name, or else the file's ending, or else its first bytes. */
export function formatOf(source: Source): Format {
  const format = askedFormat(source) ?? ownFormat(source);
  if (format.load !== loadTable && format.name !== "xyz") return format;
  // What a table holds may come as a NumPy array too.
  const array = [named("npy"), named("npz")].find(({ signature }) => signature!.test(source.head()));
  return array ? { ...array, name: format.name === "table" ? array.name : format.name } : format;
}

function askedFormat(source: Source): Format | undefined {
  const asked = source.options.format?.toLowerCase();
  if (asked === undefined) return undefined;
  return (
    named(asked) ??
    FORMATS.find(({ endings }) => endings.includes(asked)) ??
    source.fail(`there is no format ${quoted(asked)}; choose from ${FORMAT_NAMES.join(", ")}`)
  );
}

function ownFormat(source: Source): Format {
  const ending = endingOf(source.name);
  const byEnding = FORMATS.find(({ endings }) => endings.includes(ending));
  if (source.options.shape && (!byEnding || byEnding.load === loadTable)) return named("raw");
  const start = source.head(512);
  // An STL's header is free text, so only its length tells it. That may fit by chance, most easily with no triangles.
  const stlTriangles = binaryTriangleCount(source);
  if (stlTriangles && !byEnding?.signature?.test(start)) return named("stl");
  // Both start with bytes that may be anything, so no other signature may claim them.
  const marked = ["dicom", "mrc"].map(named).find(({ signature }) => signature!.test(start) && start.includes("\0"));
  if (marked && !byEnding) return marked;
  const foreign = FOREIGN_FORMATS.find(({ signature }) => signature?.test(start));
  if (foreign) refuseForeign(source, foreign);
  if (byEnding) return byEnding;
  const head = asUtf8(source.with(source.bytes.subarray(0, HEAD_BYTES)))
    .head(HEAD_BYTES)
    .replace(/^(\s*#(?! vtk|!ascii)[^\r\n]*)*\s*/, "");
  const bySignature = FORMATS.find(({ signature }) => signature?.test(head));
  // Nearly any text passes for a table, so an ending says more.
  if (bySignature && bySignature.load !== loadTable) return bySignature;
  const foreignEnding = FOREIGN_FORMATS.find(({ endings }) => endings.includes(ending));
  if (foreignEnding) refuseForeign(source, foreignEnding);
  if (bySignature) return bySignature;
  if (stlTriangles === 0) return named("stl");
  if (["raw", "bin", "vol"].includes(ending)) return named("raw");
  return source.fail(
    message("unknown-format")`cannot tell the format; name it with ${option("format")} (${FORMAT_NAMES.join(", ")})`,
  );
}

export function refuseForeign(source: Source, { name, remedy }: ForeignFormat): never {
  return source.fail(message("foreign-format")`this is ${name}, which hq does not read; ${remedy}`);
}

/** Whether a name's ending is that of a format other than FreeSurfer's, which has none of its own. */
export function isOtherFormat(name: string): boolean {
  const ending = endingOf(name);
  return (
    /\.(gz|asc|json|html?)$/i.test(name) ||
    [...FORMATS, ...FOREIGN_FORMATS].some(({ endings }) => endings.includes(ending))
  );
}
