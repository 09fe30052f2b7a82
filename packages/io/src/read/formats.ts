import { isBinaryStl } from "../formats/stl.js";
import { asUtf8 } from "./encoding.js";
import { quoted, type Content, type Source } from "./source.js";

interface Format {
  readonly name: string;
  readonly endings: readonly string[];
  /** Matches the first bytes of a file whose name does not tell. */
  readonly signature?: RegExp;
  /** Readers load on demand, so that a file pays only for its own. */
  readonly load: () => Promise<{ read(source: Source, format: string): Content | Promise<Content> }>;
}

// prettier-ignore
const FORMATS: readonly Format[] = [
  { name: "off", endings: ["off", "coff", "noff"], signature: /^(ST)?[CN]{0,2}4?n?OFF/, load: () => import("../formats/off.js") },
  { name: "ply", endings: ["ply"], signature: /^ply\s/i, load: () => import("../formats/ply.js") },
  { name: "stl", endings: ["stl"], signature: /^solid[^]*facet/i, load: () => import("../formats/stl.js") },
  { name: "obj", endings: ["obj"], signature: /^v\s+[-+.\d]\S*\s+[-+.\d]\S*\s+[-+.\d]|^mtllib\s/m, load: () => import("../formats/obj.js") },
  { name: "facets", endings: ["facets"], load: () => import("../formats/facets.js") },
];

/** The names that the option `format` takes. */
export const FORMAT_NAMES: readonly string[] = FORMATS.map(({ name }) => name);

/** The format that the options name, or else the file's ending, or else its first bytes. */
export function formatOf(source: Source): Format {
  const asked = source.options.format?.toLowerCase();
  const choices = FORMAT_NAMES.join(", ");
  if (asked !== undefined) {
    return (
      FORMATS.find(({ name }) => name === asked) ??
      FORMATS.find(({ endings }) => endings.includes(asked)) ??
      source.fail(`there is no format ${quoted(asked)}; choose from ${choices}`)
    );
  }
  const ending = isBinaryStl(source)
    ? "stl"
    : /\.([^./\\]+)$/.exec(source.name.toLowerCase().replace(/\.gz$/, ""))?.[1];
  const byEnding = FORMATS.find(({ endings }) => endings.includes(ending ?? ""));
  if (byEnding) return byEnding;
  const head = asUtf8(source.with(source.bytes.subarray(0, 16384)))
    .head(16384)
    .replace(/^(\s*#(?! vtk)[^\r\n]*)*\s*/, "");
  return (
    FORMATS.find(({ signature }) => signature?.test(head)) ??
    source.fail(`cannot tell the format; name it with --format (${choices})`)
  );
}
