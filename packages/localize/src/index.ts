export { areHomologous, expressInBasis } from "./homology.js";
export { localize } from "./localize.js";
export { measureCycle, type CycleMeasures } from "./measure.js";
export type { Localization, LocalizeOptions, MeasureOptions, LocalizeObjective } from "./types.js";
export { barCycles, type BarCycle, type BarCycleOptions } from "./bar-cycles.js";
