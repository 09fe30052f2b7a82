type Unit = [name: string, metres: number, spelling: RegExp];

/** Units of length, each with its size in metres and the spellings that files use. */
// prettier-ignore
const UNITS: Unit[] = [
  ["pm", 1e-12, /^pm$/], ["Å", 1e-10, /^(\u00c5|\u212b|a|angstroms?)$/i], ["nm", 1e-9, /^(nm|nanomet(er|re)s?)$/i],
  ["µm", 1e-6, /^([\u00b5\u03bcu]m|\\u00b5m|microns?|micromet(er|re)s?)$/i], ["mm", 1e-3, /^(mm|millimet(er|re)s?)$/],
  ["cm", 1e-2, /^(cm|centimet(er|re)s?)$/], ["m", 1, /^(m|met(er|re)s?)$/], ["in", 0.0254, /^(in|inch)$/],
];

const rowOf = (text = ""): Unit | undefined => UNITS.find(([, , spelling]) => spelling.test(text.trim()));

/** The usual symbol of a unit, if it is known. */
export const unitNamed = (text: string | undefined): string | undefined => rowOf(text)?.[0];

/** What turns lengths in one unit into another. A unit that is missing or unknown is taken to be the other. */
export function unitFactor(from: string | undefined, to: string | undefined): number {
  const [own, other] = [rowOf(from), rowOf(to)];
  return own && other ? own[1] / other[1] : 1;
}
