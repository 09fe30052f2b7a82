import { quoted } from "@hq/analysis/internal/datasets";
import { InputError, labelOf, layer, type CellComplex } from "@hq/complex";
import { requireChoice, requireComplex } from "@hq/complex/internal";
import { facetsOf, inSpace } from "./drawing.js";
import { encodeLines, mapped } from "./lines.js";
import { writeDrawing } from "./write-drawing.js";

export type ComplexFormat = "off" | "obj" | "ply" | "stl" | "vtu" | "facets";

export const COMPLEX_FORMATS: readonly ComplexFormat[] = ["off", "obj", "ply", "stl", "vtu", "facets"];

/** A complex as a file. It refuses a format that cannot hold every cell. */
export function writeComplex(complex: CellComplex, format: ComplexFormat): Uint8Array {
  requireComplex(complex);
  requireChoice("format", format, COMPLEX_FORMATS);
  if (format === "facets") return facets(complex);
  const top = complex.cells.length - 1;
  if (!complex.points || complex.points.dimension > 3)
    throw new InputError(`.${format} needs two or three coordinates for each vertex; write .facets`);
  if (top > (format === "vtu" ? 3 : 2))
    throw new InputError(
      `.${format} cannot hold cells of dimension ${top}; write ${top === 3 ? ".vtu or " : ""}.facets`,
    );
  const points = Array.from({ length: layer(complex, 0).count }, (_, v) => inSpace(complex, v));
  const labels = complex.labels?.every((label) => typeof label === "number") ? complex.labels : undefined;
  const cells = facetsOf(complex, 1);
  if (format === "stl" && cells.some(({ vertices }) => vertices.length !== 3))
    throw new InputError("STL holds only triangles; write .obj, .ply or .off");
  return writeDrawing({ points, cells, labels }, format);
}

function facets(complex: CellComplex): Uint8Array {
  const cells = facetsOf(complex, 0);
  if (cells.some(({ dimension, vertices }) => vertices.length !== dimension + 1))
    throw new InputError(".facets holds only simplices; write .off, .obj, .ply or .vtu");
  const unfit = complex.labels?.find((label) => /^$|^#|[\s,;\p{Cc}]|\\$/u.test(String(label)));
  if (unfit !== undefined)
    throw new InputError(
      `.facets cannot hold the label ${quoted(String(unfit))}: blanks and commas separate its labels`,
    );
  return encodeLines(mapped(cells, ({ vertices }) => vertices.map((v) => labelOf(complex, v)).join(" ")));
}
