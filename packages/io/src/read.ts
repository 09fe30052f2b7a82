// The entry @hq/io/read: files to data, with no solver loaded.
export type { BuiltMask, Dataset, Frame, ReadOptions, ReadSettings, StoredSurface, SurfaceField } from "@hq/analysis";
export { ReadError, toMask } from "@hq/analysis/internal/datasets";
export { readComplex } from "./shape/read-complex.js";
export { FORMAT_NAMES } from "./formats/catalogue.js";
export { readDataset, readSlices } from "./formats/read-dataset.js";
