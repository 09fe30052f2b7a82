import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";
import { chosenColumns } from "./columns.js";

/** In ångströms, from Bondi (1964), and for the other main-group elements from Mantina and others (2009). */
// prettier-ignore
const VAN_DER_WAALS = new Map(Object.entries({
  H: 1.2, D: 1.2, He: 1.4, Li: 1.82, Be: 1.53, B: 1.92, C: 1.7, N: 1.55, O: 1.52, F: 1.47, Ne: 1.54, Na: 2.27, Mg: 1.73,
  Al: 1.84, Si: 2.1, P: 1.8, S: 1.8, Cl: 1.75, Ar: 1.88, K: 2.75, Ca: 2.31, Ni: 1.63, Cu: 1.4, Zn: 1.39, Ga: 1.87, Ge: 2.11,
  As: 1.85, Se: 1.9, Br: 1.85, Kr: 2.02, Rb: 3.03, Sr: 2.49, Pd: 1.63, Ag: 1.72, Cd: 1.58, In: 1.93, Sn: 2.17, Sb: 2.06,
  Te: 2.06, I: 1.98, Xe: 2.16, Cs: 3.43, Ba: 2.68, Pt: 1.72, Au: 1.66, Hg: 1.55, Tl: 1.96, Pb: 2.02, Bi: 2.07, Po: 1.97,
  At: 2.02, Rn: 2.2, Fr: 3.48, Ra: 2.83, U: 1.86,
}));
const OTHER_ELEMENTS = 2;

export function vanDerWaalsRadii(source: Source, elements: readonly string[] | undefined): Float64Array {
  if (!elements)
    source.fail(
      message("irrelevant-option")`${option("radii")} vdw needs atoms with their elements, as in PDB, mmCIF or XYZ`,
    );
  const unknown = [...new Set(elements)].filter((element) => !VAN_DER_WAALS.has(element));
  if (unknown.length > 0)
    source.note(
      message(
        "unknown-radius",
      )`no van der Waals radius is listed for ${unknown.slice(0, 8).map(quoted).join(", ")}; each such atom gets ${OTHER_ELEMENTS}`,
    );
  return Float64Array.from(elements, (element) => VAN_DER_WAALS.get(element) ?? OTHER_ELEMENTS);
}

/** The column that the option `radii` names, from 0. */
export function radiusColumn(source: Source, width: number, names?: readonly string[]): number | undefined {
  const { radii } = source.options;
  return radii === undefined || radii === "vdw" ? undefined : chosenColumns(source, width, names, [radii])![0];
}
