import type { Remaining } from "@hq/basis";
import type { SurfaceTopology } from "@hq/complex";
import type { Change } from "@hq/repair";
import type { ComponentMeasure } from "./results/components.js";
import type { RepairResult } from "./results/repair-result.js";

/** A count with its noun, such as "1 face" or "1,200 faces". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** A user's text, short and quoted, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

const CELLS = [["vertex", "vertices"], ["edge"], ["face"], ["solid cell"]];
const HOLES = [["component"], ["loop"], ["cavity", "cavities"]];

/** A number of cells in plain words, such as "12 edges". */
export function describeCells(count: number, dimension: number): string {
  const [one, many] = CELLS[dimension] ?? [`${dimension}-cell`];
  return counted(count, one, many);
}

/** What a class of some dimension is called, such as "loop", or with a count "loops". */
export function holeNoun(dimension: number, count = 1): string {
  const [one, many = `${one}s`] = HOLES[dimension] ?? [`${dimension}-dimensional hole`];
  return count === 1 ? one : many;
}

/** A number of classes in plain words, such as "3 loops". */
export const describeClasses = (count: number, dimension: number): string =>
  counted(count, holeNoun(dimension), holeNoun(dimension, 2));

/** What each measure of a component is called, and the power of the file's unit that it is in. */
export const MEASURE_NAMES: Readonly<Record<ComponentMeasure, { readonly title: string; readonly power: number }>> = {
  voxels: { title: "voxels", power: 0 },
  area: { title: "area", power: 2 },
  solidVolume: { title: "volume", power: 3 },
  vertexCount: { title: "vertices", power: 0 },
};

/** A whole number in full, and any other to four digits. null stands for infinity, as in a result. */
export function formatNumber(value: number | null): string {
  if (value === null || value === Infinity) return "infinite";
  return String(Number.isInteger(value) || Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(4)));
}

const STOPS: Record<Remaining["reason"], string> = {
  below: "",
  timeLimit: ": the time limit ended the search",
  interrupt: ": the search was interrupted",
};

/** What a partial basis lacks, as a sentence. */
export function describeRemaining({ count, atLeast, reason }: Remaining, dimension: number): string {
  const size = atLeast > 0 ? `, of size ${formatNumber(atLeast)} or more` : "";
  const classes = describeClasses(count, dimension).replace(" ", " more ");
  return `The basis is partial${STOPS[reason]}. ${classes} ${count === 1 ? "remains" : "remain"}${size}.`;
}

/** A number to four digits, for a message. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}

/** Such as "manifold, oriented, closed, genus 2". */
export function describeSurface({ manifold, oriented, closed, genus, gaps }: SurfaceTopology): string {
  const orientation = oriented ? "oriented" : manifold && genus === null ? "not orientable" : "not oriented";
  const rims = closed ? "closed" : gaps === null ? "open" : `open with ${counted(gaps, "gap")}`;
  const traits = `${manifold ? "manifold" : "not manifold"}, ${orientation}, ${rims}`;
  return genus === null ? traits : `${traits}, genus ${genus}`;
}

/** How many of each kind of defect there are, with what is done about them, such as "3 handles cut". */
export function describeChanges(changes: readonly Change[], withAction: boolean): string[] {
  const groups = new Map<string, Change[]>();
  for (const change of changes) {
    const key = `${change.detail ?? change.kind} ${withAction ? change.action : ""}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(change);
  }
  return Array.from(groups.values(), ({ 0: { kind, detail = kind, action }, length }) => {
    const one = detail === "piece" ? "component" : detail;
    const many = one.replace(/y$/, "ie").replace(/ex$/, "ice");
    return counted(length, one, `${many}s`) + (withAction ? ` ${action}` : "");
  });
}

/** For each reason why handles did not go the way that was asked, a sentence. */
export function describeOtherWays(changes: readonly Change[]): string[] {
  const others = changes.filter(({ reason }) => reason !== undefined);
  return [...new Set(others.map(({ reason }) => reason))].map((reason) => {
    const own = others.filter((change) => change.reason === reason);
    return `${counted(own.length, "handle", "handles")} ${own[0].action} instead: ${reason}.`;
  });
}

/** What a repair did to a surface's shape, in two sentences, or in none if it changed no surface. */
export function describeDeviation({ deviation, changes, lengthUnit: unit }: RepairResult): string[] {
  if (!deviation || changes.length === 0) return [];
  const { lostShare, insideShare, addedShare, volumeBefore, volumeAfter, maxDistance } = deviation;
  const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;
  const inside = insideShare > 0 ? `, and ${percent(insideShare)} now lies inside` : "";
  const [before, after] = [volumeBefore, volumeAfter].map(formatNumber);
  const volume = before === after ? `stays ${after}` : `goes from ${before} to ${after}`;
  return [
    `Of the input's area, ${percent(lostShare)} was lost and ${percent(addedShare)} added${inside}.`,
    `The volume ${volume}${unit ? ` ${unit}³` : ""}, and the surface moved by at most ${formatNumber(maxDistance)}${unit ? ` ${unit}` : ""}.`,
  ];
}

/** A smaller step between neighbouring sizes is not called a gap. */
const LEAST_GAP = 1.8;

/** Of sizes that fall, how many lie before the step with the greatest ratio. Undefined if none stands out. */
export function widestGap(sizes: readonly number[]): number | undefined {
  const ratios = sizes.slice(1).map((size, i) => (size > 0 ? sizes[i] / size : 0));
  const widest = ratios.reduce((best, ratio, i) => (ratio > ratios[best] ? i : best), 0);
  return ratios[widest] >= LEAST_GAP ? widest + 1 : undefined;
}
