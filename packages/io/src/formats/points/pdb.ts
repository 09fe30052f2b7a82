import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { textOf } from "../../bytes/encoding.js";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { molecule, type Atom } from "./atoms.js";

/** The Protein Data Bank's ATOM and HETATM records, whose fields lie in fixed columns. */
export function read(source: Source): Dataset {
  const atoms: Atom[] = [];
  let model = 0;
  const lines = textOf(source).split(/\r\n?|\n/);
  for (const [i, text] of lines.entries()) {
    const record = text.replace(/^\s+(?=ATOM {2}|HETATM)/, "");
    // Older files have the entry's name and a line number at the end of every record.
    if (/^(END|ENDMDL|MODEL)\b/.test(record)) model++;
    // The format asks for a cube of side 1 where there is no crystal.
    if (record.startsWith("CRYST1") && parseFloat(record.slice(6, 15)) > 1 && !source.options.periodic)
      source.note(
        message(
          "unused-cell",
        )`the file's cell is not used: its atoms are measured as one molecule, without their neighbours`,
      );
    if (!/^(ATOM\s|HETATM)/.test(record)) continue;
    const field = (first: number, last: number): string => record.slice(first - 1, last).trim();
    if (record.length < 54) source.fail("the atom's record ends before column 54, where its z does", i + 1);
    const position = [31, 39, 47].map((first) => {
      const written = field(first, first + 7);
      const value = parseNumber(written);
      if (Number.isFinite(value)) return value;
      return source.fail(`columns ${first} to ${first + 7} must hold a coordinate, not ${quoted(written)}`, i + 1);
    });
    atoms.push({
      model: String(model),
      isHetero: record.startsWith("HETATM"),
      name: field(13, 16),
      alternative: field(17, 17),
      residue: field(18, 21),
      chain: field(22, 22),
      number: field(23, 27),
      element: /^[A-Z]{1,2}$/i.test(field(77, 78)) ? field(77, 78) : elementIn(record),
      position,
    });
  }
  return molecule(source, atoms);
}

const CHARMM_IONS: Record<string, string | undefined> = {
  SOD: "Na",
  POT: "K",
  CLA: "Cl",
  CAL: "Ca",
  LIT: "Li",
  CES: "Cs",
};

/** An old file tells the element by where the name starts: " CA " is a carbon, and "CA  " calcium. */
function elementIn(record: string): string {
  const name = record.slice(12, 16);
  // An ion is a residue of its own name. Simulation programs write it as they write any atom, and CHARMM has its own names.
  const [atom, residue] = [name, record.slice(17, 21)].map((text) => text.replace(/[\s\d+-]/g, "").toUpperCase());
  if (atom === residue && (atom.length === 2 || atom in CHARMM_IONS)) return CHARMM_IONS[atom] ?? atom;
  const isOneLetter = record.startsWith("ATOM") || /^[\s\d]|^H\S{3}/.test(name);
  return isOneLetter ? (/[A-Z]/i.exec(name)?.[0] ?? "") : name.slice(0, 2);
}
