import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { textOf } from "../../bytes/encoding.js";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { molecule, type Atom } from "./atoms.js";

/** A comment, a text between lines that start with a semicolon, a quoted value, or a plain word. */
const TOKEN = /#.*|^;([^]*?)\n;|'(.*?)'(?!\S)|"(.*?)"(?!\S)|\S+/gm;
const PREFIX = "_atom_site.";

/** The table of atoms in a PDBx/mmCIF file. Its authors' names for chains and residues come first, as in PDB. */
export function read(source: Source): Dataset {
  const text = textOf(source);
  const lineAt = (index: number): number => text.slice(0, index).split("\n").length;
  const columns = new Map<string, number>();
  const atoms: Atom[] = [];
  let row: string[] = [];
  let rowStart = 0;
  let isInLoop = false;
  for (const { 0: token, 1: long, 2: single, 3: double, index } of text.matchAll(TOKEN)) {
    if (token[0] === "#") continue;
    if (token.startsWith(PREFIX)) {
      columns.set(token.slice(PREFIX.length).toLowerCase(), columns.size);
      isInLoop = true;
    } else if (/^(_|loop_$|data_)/i.test(token)) {
      if (isInLoop) break;
    } else if (isInLoop) {
      if (row.length === 0) rowStart = index;
      row.push(long ?? single ?? double ?? token.replace(/^[.?]$/, ""));
      if (row.length < columns.size) continue;
      atoms.push(atomOf(columns, row, (reason) => source.fail(reason, lineAt(rowStart))));
      row = [];
    }
  }
  if (row.length > 0) source.fail(`this atom has ${row.length} of its ${columns.size} values`, lineAt(rowStart));
  if (atoms.length === 0 && text.includes("_atom_site_fract_x"))
    source.fail("this is a crystal's CIF, with fractional coordinates; convert it with: ase convert FILE out.xyz");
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
    position,
  };
}
