export { areHomologous, expressInBasis } from "./homology.js";
export { localize } from "./localize.js";
export { measureCycle, type CycleMeasures } from "./measure.js";
export type { Localization, LocalizeOptions, MeasureOptions, LocalizeObjective } from "./types.js";
export { barCycles, type BarCycleOptions } from "./bars/bar-cycles.js";
export type { BarCycle } from "./bars/cycles-at-birth.js";
