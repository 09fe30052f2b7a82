// Building blocks for the hq packages above this one. Programs use index.ts.

// Results, and the repair before it is written.
export { secondsLeft } from "./analysis.js";
export { visiblePart } from "./shapes/visible-part.js";
export { REPAIR_OPTIONS, repairedSurface } from "./repair/repair-dataset.js";
export { labelCounts, repairedLabels, repairedMask, type LabelRepairOptions } from "./repair/repair-image.js";
export { datasetMask, labelsAsked, regionsOf } from "./shapes/labels.js";
export { storedSurface } from "./stored-surface.js";
export {
  COMPONENT_MEASURES,
  componentMeasure,
  type ComponentMeasure,
  type ComponentMeasures,
} from "./results/components.js";
export { requireBasisResult } from "./results/basis-result.js";
export { countsOf } from "./results/fields.js";
export { restoreCycle } from "./results/restore.js";
export type { CycleResult } from "./results/result.js";
export { RESULT_KINDS } from "./results/schema.js";

// Results in words, alike in the command and the viewer.
export {
  describeCells,
  describeChanges,
  describeDeviation,
  describeOtherWays,
  MEASURE_NAMES,
  describeClasses,
  describeRemaining,
  describeSurface,
  formatNumber,
  widestGap,
} from "./words.js";
