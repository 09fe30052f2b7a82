// The entry @hq/analysis/app: what an app needs beside `openShape`. These take what hq gave, and do not check it.

// The table of options, from which flags and forms are made.
export { countdown, requireMemory } from "@hq/complex/internal";
export { kindsOf, type DataKind, type OptionEntry, type OptionTable } from "./options/entry.js";
export { QUESTIONS } from "./options/question-table.js";
export { everySetting } from "./options/request.js";
export { SETTINGS } from "./options/setting-table.js";
export type { ValueType } from "./options/value-types.js";
export { fillsCliques, isPeriodic } from "./settings.js";
export { finiteRange } from "./shapes/image-kinds.js";
export { imageKind, labelsIn } from "./shapes/labels.js";

// Results and messages in words. The texts may change between releases.
export { AS_FLAGS, worded, type Phrase, type Wording } from "@hq/complex/internal";
export { COMPONENT_MEASURES, componentMeasure } from "./results/components.js";
export { summaryOf } from "./results/summary.js";
export {
  counted,
  describeCells,
  describeChanges,
  describeClasses,
  describeDeviation,
  describeOtherWays,
  describeRemaining,
  describeSurface,
  formatNumber,
  holeNoun,
  MEASURE_NAMES,
  widestGap,
} from "./words.js";

// Shapes and cycles as cells to draw.
export { ballIn } from "./drawing/ball.js";
export { componentGraphs, componentsOf } from "./drawing/components.js";
export { asDrawn, drawnCells } from "./drawing/cycles.js";
export { positionOfVoxel, slicesThrough, type Slice } from "./drawing/slices.js";
export { visibleCells } from "./drawing/visible-cells.js";
export { visiblePart } from "./drawing/visible-part.js";
