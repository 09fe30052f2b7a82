export { areHomologous, expressInBasis } from "./homology.js";
export { DEFAULT_TIME_LIMIT, localize } from "./localize.js";
export { measureCycle, type CycleMeasures } from "./measure.js";
export type { Localization, LocalizeOptions, MeasureOptions, Objective } from "./types.js";
export { barCycles, type BarCycle, type BarCycleOptions } from "./bar-cycles.js";
