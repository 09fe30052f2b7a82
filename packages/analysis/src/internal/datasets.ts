// What the readers of @hq/io need. It loads no solver, so that @hq/io/read loads none.
export { arrayOrderOf, columnsOf, inRas, requireDataset } from "../dataset.js";
export { unitFactor, unitNamed } from "../units.js";
export { withFileName, namingFile, ReadError } from "../read-error.js";
export { hasAny, irrelevantOption, isAsking, isGiven, itIsFor, kindsOf, unusedOption } from "../options/entry.js";
export { copyOf, keyOf, openingOptions, requestOf, settingsIn, settingsOf } from "../options/request.js";
export { SETTING_ENTRIES } from "../options/setting-table.js";
export { wantsAlpha } from "../settings.js";
export { complexAt, lacksScale } from "../shapes/complex-at.js";
export { finiteRange, maskValues } from "../shapes/image-kinds.js";
export { toMask } from "../shapes/to-mask.js";
export { selectFields, withOrigins, type Remarks, type Scalar } from "../stored-surface.js";
export { counted, quoted, rounded } from "../words.js";
