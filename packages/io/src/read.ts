// The entry @hq/io/read: files to data, with no solver loaded.
export { ReadError, type ReadOptions, type ReadSettings } from "./bytes/source.js";
export type { Dataset, Frame } from "./datasets/dataset.js";
export type { StoredSurface, SurfaceField } from "./datasets/stored-surface.js";
export { FORMAT_NAMES } from "./formats/catalogue.js";
export { readDataset, readSlices } from "./formats/read-dataset.js";
export { readComplex } from "./shapes/read-complex.js";
export { toMask, type BuiltMask } from "./shapes/to-mask.js";
