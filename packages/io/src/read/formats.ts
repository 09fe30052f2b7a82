import { isBinaryStl } from "../formats/stl.js";
import { asUtf8 } from "./encoding.js";
import type { Dataset, Source } from "./source.js";
import { quoted } from "../words.js";

interface Format {
  readonly name: string;
  readonly endings: readonly string[];
  /** Matches the first bytes of a file whose name does not tell. */
  readonly signature?: RegExp;
  /** Readers load on demand, so that a file pays only for its own. */
  readonly load: () => Promise<{ read(source: Source, format: string): Dataset | Promise<Dataset> }>;
}

const NUMPY = /^\x93NUMPY/;
const npy: Format["load"] = () => import("../formats/npy.js");
const table: Format["load"] = () => import("../formats/table.js");

// prettier-ignore
const FORMATS: readonly Format[] = [
  { name: "off", endings: ["off", "coff", "noff"], signature: /^(ST)?[CN]{0,2}4?n?OFF/, load: () => import("../formats/off.js") },
  { name: "ply", endings: ["ply"], signature: /^ply\s/i, load: () => import("../formats/ply.js") },
  { name: "stl", endings: ["stl"], signature: /^solid[^]*facet/i, load: () => import("../formats/stl.js") },
  { name: "obj", endings: ["obj"], signature: /^v\s+[-+.\d]\S*\s+[-+.\d]\S*\s+[-+.\d]|^mtllib\s/m, load: () => import("../formats/obj.js") },
  { name: "facets", endings: ["facets"], load: () => import("../formats/facets.js") },
  { name: "gltf", endings: ["gltf", "glb"], signature: /^glTF|^\{[^]*"(asset|accessors)"/, load: () => import("../formats/gltf.js") },
  { name: "msh", endings: ["msh"], signature: /^\$(MeshFormat|Comments)/, load: () => import("../formats/gmsh.js") },
  { name: "vtk", endings: ["vtk"], signature: /^# vtk/, load: () => import("../formats/vtk.js") },
  { name: "vtu", endings: ["vtu"], signature: /^<[^]*VTKFile/, load: () => import("../formats/vtu.js") },
  { name: "mesh", endings: ["mesh"], signature: /^MeshVersionFormatted/, load: () => import("../formats/medit.js") },
  { name: "png", endings: ["png"], signature: /^\x89PNG/, load: () => import("../formats/png.js") },
  { name: "nifti", endings: ["nii"], signature: /^([^]{344}n\+1|[^]{4}n\+2)/, load: () => import("../formats/nifti.js") },
  { name: "npy", endings: ["npy"], signature: NUMPY, load: npy },
  { name: "image", endings: [], load: npy },
  { name: "xyz", endings: ["xyz"], load: table },
  { name: "edges", endings: ["edges", "edgelist"], load: table },
  { name: "point-cloud", endings: ["point_cloud"], load: table },
  { name: "distance", endings: ["distance_matrix"], load: table },
  { name: "lower-distance", endings: ["lower_distance_matrix"], load: table },
  { name: "upper-distance", endings: ["upper_distance_matrix"], load: table },
  { name: "sparse", endings: ["sparse_distance_matrix"], load: table },
  // Rows of whole numbers between blanks may as well be facets or edges, so they have no signature.
  { name: "table", endings: ["csv", "tsv", "txt", "dat"], signature: /^[^\0]*(\d\.\d|\w"?[,;])[^\0]*$/, load: table },
];

/** The names that the option `format` takes. */
export const FORMAT_NAMES: readonly string[] = FORMATS.map(({ name }) => name);

/** The format that the options name, or else the file's ending, or else its first bytes. */
export function formatOf(source: Source): Format {
  const format = namedFormat(source);
  // Points and distances may come as text or as a NumPy array.
  return format.load === table && NUMPY.test(source.head(6)) ? { ...format, load: npy } : format;
}

function namedFormat(source: Source): Format {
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
