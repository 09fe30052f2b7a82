// A crystal's CIF: its cell, the atoms of its asymmetric unit, and the symmetry operations that give the others.
import type { Dataset } from "@hq/analysis";
import { counted, quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { cartesian, cellVectors } from "../../datasets/cell-vectors.js";
import { atomCloud } from "./atoms.js";
import { cifTokens, lineAt, type CifToken } from "./cif-tokens.js";

/** Images of one atom that lie closer than this many ångströms are one, on a special position that was rounded. */
const SAME_SITE = 0.1;

/** Each tag's values. The newer dictionaries write a dot where the older ones have an underscore. */
type Block = Map<string, CifToken[]>;
/** For each coordinate, the factors of x, y and z, and a shift. */
type Operation = number[][];

export function readCrystal(source: Source, text: string): Dataset {
  const fail = (reason: string, token?: CifToken): never => source.fail(reason, token && lineAt(text, token.index));
  const [block, ...others] = blocksOf(text, fail).filter((each) => each.get("_atom_site_fract_x")?.length);
  if (!block) source.fail("the file has no atoms");
  if (others.length > 0) source.note(message("several-models")`read the first of ${others.length + 1} crystals`);
  const column = (...tags: string[]): CifToken[] => tags.map((tag) => block.get(tag)).find(Boolean) ?? [];
  const number = (tag: string, row = 0): number => {
    const token = column(tag)[row] ?? fail(`the file has no ${tag}`);
    const value = parseNumber(token.text.replace(/\(\d*\)$/, ""));
    return Number.isFinite(value) ? value : fail(`${tag} must be a number, not ${quoted(token.text)}`, token);
  };
  const lengths = [..."abc"].map((side) => number(`_cell_length_${side}`));
  const angleTags = ["_cell_angle_alpha", "_cell_angle_beta", "_cell_angle_gamma"];
  const angles = angleTags.map((tag) => (block.has(tag) ? number(tag) : 90));
  const vectors = cellVectors(lengths, angles);
  if (!vectors.every((vector, axis) => vector[axis] > 0))
    fail("the cell's lengths and angles enclose no volume", column("_cell_length_a")[0]);

  const listed = column("_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz");
  const [group] = column(
    "_space_group_name_h-m_alt",
    "_symmetry_space_group_name_h-m",
    "_space_group_it_number",
    "_symmetry_int_tables_number",
    "_space_group_name_hall",
    "_symmetry_space_group_name_hall",
  );
  if (listed.length === 0 && group && !/^\s*(P?\s*1)?\s*$/i.test(group.text))
    fail(
      `the space group ${quoted(group.text)} comes without its symmetry operations; add them with: ase convert FILE out.extxyz`,
      group,
    );
  const operations = listed.map(
    (token) =>
      operationOf(token.text) ?? fail(`${quoted(token.text)} is no symmetry operation, such as -x, y+1/2, z`, token),
  );

  const partial = column("_atom_site_occupancy").filter((token) => parseFloat(token.text) < 0.999).length;
  if (partial > 0)
    source.note(
      message(
        "partial-sites",
      )`${counted(partial, "site is", "sites are")} only partly occupied; each counts as an atom`,
    );
  const atoms = column("_atom_site_fract_x").flatMap((_, row) => {
    const site = [..."xyz"].map((axis) => number(`_atom_site_fract_${axis}`, row));
    const name = column("_atom_site_label", "_atom_site_type_symbol")[row]?.text || `atom${row + 1}`;
    const element = column("_atom_site_type_symbol")[row]?.text || name;
    const orbit = orbitOf(site, operations, vectors);
    return orbit.map((fractions) => ({ name, element, position: cartesian(vectors, fractions) }));
  });
  const names = atoms.map(({ name }) => name);
  return atomCloud(source, atoms, names, { vectors, repeats: [true, true, true] });
}

function blocksOf(text: string, fail: (reason: string, token?: CifToken) => never): Block[] {
  const blocks: Block[] = [new Map()];
  /** The columns that the next values go to, in turn. A tag outside a loop is one column. */
  let columns: CifToken[][] = [];
  let count = 0;
  const close = (): void => {
    if (count % columns.length > 0)
      fail(`this row has ${count % columns.length} of its ${columns.length} values`, columns[0].at(-1));
    [columns, count] = [[], 0];
  };
  for (const token of cifTokens(text)) {
    if (token.isValue) columns[count++ % columns.length]?.push(token);
    else {
      if (count > 0 || token.text[0] !== "_") close();
      if (token.text.startsWith("data_")) blocks.push(new Map());
      if (token.text[0] === "_") blocks.at(-1)!.set(token.text.replace(".", "_"), columns[columns.push([]) - 1]);
    }
  }
  close();
  return blocks;
}

function operationOf(text: string): Operation | undefined {
  const parts = text.toLowerCase().replace(/\s/g, "").split(",");
  const operation = parts.map((part) => {
    const row = [0, 0, 0, 0];
    for (const term of part.split(/(?=[+-])/)) {
      const [, sign, top = "1", bottom = "1", axis] = /^([+-]?)(?=.)(?:([\d.]+)(?:\/(\d+))?\*?)?([xyz])?$/.exec(
        term,
      ) ?? ["", "", "NaN"];
      row[axis ? "xyz".indexOf(axis) : 3] += ((sign === "-" ? -1 : 1) * Number(top)) / Number(bottom);
    }
    return row;
  });
  return parts.length === 3 && operation.flat().every(Number.isFinite) ? operation : undefined;
}

/** A site's distinct images, within the cell. */
function orbitOf(site: readonly number[], operations: readonly Operation[], vectors: readonly number[][]): number[][] {
  const images = operations.map((rows) => rows.map((row) => site.reduce((sum, x, k) => sum + x * row[k], row[3])));
  const apart = (a: readonly number[], b: readonly number[]): number => {
    const toNearestCopy = a.map((x, k) => x - b[k] - Math.round(x - b[k]));
    return Math.hypot(...cartesian(vectors, toNearestCopy));
  };
  const orbit: number[][] = [];
  for (const image of [site, ...images])
    if (orbit.every((known) => apart(known, image) > SAME_SITE)) orbit.push(image.map((x) => x - Math.floor(x)));
  return orbit;
}
