import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { textOf } from "../../bytes/encoding.js";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { molecule, type Atom } from "./atoms.js";
import { cifTokens, lineAt } from "./cif-tokens.js";
import { readCrystal } from "./crystal-cif.js";

const PREFIX = "_atom_site.";

/** The table of atoms in a PDBx/mmCIF file. Its authors' names for chains and residues come first, as in PDB. */
export function read(source: Source): Dataset {
  const text = textOf(source);
  if (/_atom_site[._]fract_x/i.test(text) && !/_atom_site\.cartn_x/i.test(text)) return readCrystal(source, text);
  const columns = new Map<string, number>();
  const atoms: Atom[] = [];
  let row: string[] = [];
  let rowStart = 0;
  const fail = (reason: string): never => source.fail(reason, lineAt(text, rowStart));
  for (const { text: token, isValue, index } of cifTokens(text)) {
    if (!isValue && token.startsWith(PREFIX)) columns.set(token.slice(PREFIX.length), columns.size);
    else if (columns.size > 0) {
      if (!isValue) break;
      if (row.length === 0) rowStart = index;
      row.push(token);
      if (row.length < columns.size) continue;
      atoms.push(atomOf(columns, row, fail));
      row = [];
    }
  }
  if (row.length > 0) fail(`this atom has ${row.length} of its ${columns.size} values`);
  return molecule(source, atoms);
}

function atomOf(columns: ReadonlyMap<string, number>, row: readonly string[], fail: (reason: string) => never): Atom {
  const value = (...names: string[]): string => names.map((name) => row[columns.get(name) ?? -1]).find(Boolean) ?? "";
  const position = [..."xyz"].map((axis) => {
    const coordinate = parseNumber(value(`cartn_${axis}`));
    return Number.isFinite(coordinate)
      ? coordinate
      : fail(`Cartn_${axis} must be a number, not ${quoted(value(`cartn_${axis}`))}`);
  });
  return {
    model: value("pdbx_pdb_model_num"),
    chain: value("auth_asym_id", "label_asym_id"),
    residue: value("auth_comp_id", "label_comp_id"),
    number: value("auth_seq_id", "label_seq_id") + value("pdbx_pdb_ins_code"),
    name: value("auth_atom_id", "label_atom_id", "id"),
    alternative: value("label_alt_id"),
    element: value("type_symbol"),
    isHetero: value("group_pdb") === "HETATM",
    position,
  };
}
