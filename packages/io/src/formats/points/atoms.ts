import type { Dataset } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { pointCloud } from "../../datasets/point-cloud.js";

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
  readonly position: readonly number[];
}

/** A chemical symbol as it is usually written, from one such as "FE" or "C12". */
export function symbolOf(text: string): string {
  const [letters = ""] = /[a-z]{1,2}/i.exec(text) ?? [];
  return letters.charAt(0).toUpperCase() + letters.slice(1).toLowerCase();
}

/** The first model's atoms as points, each at its first place, and named as in A:LYS12:NZ. */
export function molecule(source: Source, all: readonly Atom[]): Dataset {
  if (all.length === 0) source.fail("the file has no atoms");
  const inModel = all.filter(({ model }) => model === all[0].model);
  if (inModel.length < all.length)
    source.note(message("several-models")`read the first of ${new Set(all.map(({ model }) => model)).size} models`);
  const firstAlternatives = new Map<string, string>();
  const atoms = inModel.filter(({ chain, number, alternative }) => {
    const residue = `${chain}:${number}`;
    if (alternative && !firstAlternatives.has(residue)) firstAlternatives.set(residue, alternative);
    return !alternative || alternative === firstAlternatives.get(residue);
  });
  if (atoms.length < inModel.length)
    source.note(
      message(
        "alternative-places",
      )`left out ${counted(inModel.length - atoms.length, "alternative place")}; each atom is at its first`,
    );
  const waters = atoms.filter(({ residue }) => /^(HOH|WAT|DOD|SOL)$/.test(residue)).length;
  if (waters > 0)
    source.note(message("water")`${counted(waters, "atom is", "atoms are")} water, which may fill cavities`);
  const uses = new Map<string, number>();
  const labels = atoms.map(({ chain, residue, number, name }) => {
    const label = `${chain && `${chain}:`}${residue}${number}:${name}`;
    const use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    return use === 1 ? label : `${label}#${use}`;
  });
  const values = Float64Array.from(atoms.flatMap(({ position }) => position));
  return pointCloud(source, { dimension: 3, values }, labels, {
    elements: atoms.map(({ element }) => symbolOf(element)),
  });
}
