// Whether what a sound basis says of its shape and of its classes is true: each measure is taken again.
import { surfaceTopology, type CellComplex, type WorkOptions } from "@hq/complex";
import { maskBehind } from "@hq/complex/internal";
import { lengthOfStrands } from "@hq/localize/internal";
import { withWidths, type BasisResult, type ResultClass } from "./basis-result.js";
import { componentMeasure, measureComponents } from "./components.js";
import { enclosedBy, geometryOfCycle, placeOf } from "./fields.js";
import { restoreClass } from "./restore.js";

/** The share by which a coordinate or an amount may differ, as it does in single precision. */
const SLACK = 1e-6;
const PLACES = ["position", "centroid", "box", "positions", "unwrapped", "widthCenter"] as const;
const AMOUNTS = ["enclosed", "width", "girth", "area", "solidVolume"] as const;
const EXACT = ["voxel", "vertices", "wraps", "voxels", "vertexCount"] as const;

/** The first stored measure that is not the file's, in words. One that a result leaves out is no fault. */
export function measureFault(complex: CellComplex, result: BasisResult, work: WorkOptions): string | undefined {
  const topology = result.surface && surfaceTopology(complex);
  for (const [name, stored] of Object.entries(result.surface ?? {})) {
    const actual = topology?.[name as keyof typeof topology];
    if (actual !== undefined && actual !== stored)
      return `surface: its ${name} is ${actual} in the file, not ${stored}`;
  }
  for (const [i, actual] of measuredAgain(complex, result, work).entries()) {
    const stored = result.classes[i];
    const scale = Math.max(...[actual.position ?? [], actual.box ?? []].flat(2).map(Math.abs), 0);
    const wrong =
      PLACES.find((name) => differs(stored[name], actual[name], SLACK * scale)) ??
      AMOUNTS.find((name) => differs(stored[name], actual[name], SLACK * Math.abs(actual[name] ?? 0))) ??
      EXACT.find((name) => differs(stored[name], actual[name], 0));
    if (wrong) return `classes[${i}]: its ${wrong} is ${shown(actual[wrong])} in the file, not ${shown(stored[wrong])}`;
  }
  return undefined;
}

function measuredAgain(
  complex: CellComplex,
  { classes, input }: BasisResult,
  work: WorkOptions,
): Partial<ResultClass>[] {
  const located = classes.map((stored) => restoreClass(complex, stored));
  // Components come first among a result's classes.
  const centers = located.filter(({ cycle }) => cycle.dimension === 0).map(({ center }) => center);
  const components = classes.some(componentMeasure) ? measureComponents(complex, complex, centers, input) : [];
  const measured = located.map(({ center, cycle }, i) => ({
    dimension: cycle.dimension,
    cycle: classes[i].cycle,
    // Pulling a loop taut again would not give the same corners, since rounding steers it.
    girth: classes[i].taut && lengthOfStrands(classes[i].taut),
    ...components[i],
    ...placeOf(complex, center),
    ...geometryOfCycle(complex, cycle, enclosedBy(complex, complex, cycle, input), input),
  }));
  const mask = maskBehind(complex);
  const hasWidths = classes.some(({ width }) => width !== undefined);
  return mask && hasWidths ? withWidths(mask, measured, work) : measured;
}

function differs(stored: unknown, actual: unknown, slack: number): boolean {
  if (stored === undefined) return false;
  if (typeof stored === "number" && typeof actual === "number") return !(Math.abs(stored - actual) <= slack);
  if (!Array.isArray(stored) || !Array.isArray(actual)) return stored !== actual;
  return stored.length !== actual.length || stored.some((item, i) => differs(item, actual[i], slack));
}

function shown(value: unknown): string {
  const text = JSON.stringify(value)?.replaceAll(",", ", ") ?? "not defined";
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
