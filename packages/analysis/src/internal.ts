// Building blocks for @hq/io, which writes results and repairs. Programs use index.ts, and apps app.ts.
export { labelCounts } from "./repair/repair-image.js";
export { requireBasisResult } from "./results/basis-result.js";
export { countsOf } from "./results/fields.js";
export type { CycleResult } from "./results/result.js";
export { RESULT_KINDS } from "./results/schema.js";
export { datasetMask, labelsAsked } from "./shapes/labels.js";
export { storedSurface } from "./stored-surface.js";
