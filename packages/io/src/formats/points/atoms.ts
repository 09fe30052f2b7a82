import type { Dataset } from "@hq/analysis";
import { counted, quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { pointCloud, type Traits } from "../../datasets/point-cloud.js";
import { symbolOf } from "./elements.js";

/** An atom of a large molecule, as PDB and mmCIF describe it. */
export interface Atom {
  readonly model: string;
  readonly chain: string;
  readonly residue: string;
  /** The residue's number in its chain, with any insertion code. */
  readonly number: string;
  readonly name: string;
  /** Which of several places this is, or "" if the atom has only one. */
  readonly alternative: string;
  readonly element: string;
  /** Whether its record is a HETATM. */
  readonly isHetero: boolean;
  readonly position: readonly number[];
}

type Site = Pick<Atom, "element" | "position">;

const WATER = /^(HOH|WAT|DOD|H2O|SOL|TIP\d?|SPC)$/;

const residueOf = ({ chain, number, residue }: Atom): string => `${chain}:${number}:${residue}`;

/** Atoms as points in ångströms. A name that comes again gets a number. */
export function atomCloud(source: Source, atoms: readonly Site[], names: string[], cell?: Traits["cell"]): Dataset {
  const uses = new Map<string, number>();
  const labels = names.map((name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? name : `${name}#${use}`;
  });
  const values = Float64Array.from(atoms.flatMap(({ position }) => position));
  const elements = atoms.map(({ element }) => symbolOf(element));
  return pointCloud(source, { dimension: 3, values }, labels, { elements, cell, unit: "Å" });
}

/** The atoms that the option `without` leaves. */
function remaining(source: Source, atoms: readonly Atom[]): readonly Atom[] {
  // A modified amino acid, such as selenomethionine, is written as a ligand is, but it is a link of its chain.
  const isInChain = linksOf(atoms.filter(({ name }) => name === "N" || name === "C"));
  const tests = (source.use("without") ?? []).map((given): ((atom: Atom) => boolean) => {
    const name = String(given).toUpperCase();
    if (/^WATERS?$/.test(name)) return ({ residue }) => WATER.test(residue);
    if (/^LIGANDS?$/.test(name))
      return (atom) => atom.isHetero && !WATER.test(atom.residue) && !isInChain.has(residueOf(atom));
    if (!atoms.some(({ residue }) => residue.toUpperCase() === name))
      source.fail(
        message(
          "bad-option",
        )`${option("without")} takes water, ligands or the names of residues, and none is named ${quoted(name)}`,
      );
    return ({ residue }) => residue.toUpperCase() === name;
  });
  return atoms.filter((atom) => !tests.some((test) => test(atom)));
}

/** A peptide bond is 1.33 Å long. */
const LONGEST_LINK = 1.7;

/** The residues whose C is bonded to the N of the next, or the other way round. */
function linksOf(ends: readonly Atom[]): Set<string> {
  const linked = new Set<string>();
  ends.slice(1).forEach((next, i) => {
    const length = Math.hypot(...next.position.map((x, k) => x - ends[i].position[k]));
    if (residueOf(next) !== residueOf(ends[i]) && length < LONGEST_LINK)
      linked.add(residueOf(next)).add(residueOf(ends[i]));
  });
  return linked;
}

/** The first model's atoms as points, each at its first place, and named as in A:LYS12:NZ. */
export function molecule(source: Source, all: readonly Atom[]): Dataset {
  if (all.length === 0) source.fail("the file has no atoms");
  const inModel = all.filter(({ model }) => model === all[0].model);
  if (inModel.length < all.length)
    source.note(message("several-models")`read the first of ${new Set(all.map(({ model }) => model)).size} models`);
  const firstAlternatives = new Map<string, string>();
  const placed = inModel.filter(({ chain, number, alternative }) => {
    const residue = `${chain}:${number}`;
    if (alternative && !firstAlternatives.has(residue)) firstAlternatives.set(residue, alternative);
    return !alternative || alternative === firstAlternatives.get(residue);
  });
  if (placed.length < inModel.length)
    source.note(
      message(
        "alternative-places",
      )`left out ${counted(inModel.length - placed.length, "alternative place")}; each atom is at its first`,
    );
  const atoms = remaining(source, placed);
  const waters = atoms.filter(({ residue }) => WATER.test(residue)).length;
  if (waters > 0)
    source.note(
      message(
        "water",
      )`${counted(waters, "atom is", "atoms are")} water, which may fill cavities; ${option("without", "water")} leaves them out`,
    );
  const names = atoms.map(({ chain, residue, number, name }) => `${chain && `${chain}:`}${residue}${number}:${name}`);
  return atomCloud(source, atoms, names);
}
