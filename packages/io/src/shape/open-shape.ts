import type { ReadOptions } from "@hq/analysis";
import { readDataset, readSlices, sourceOf } from "../formats/read-dataset.js";
import { requireRelevant } from "../formats/relevance.js";
import type { ShapeData } from "./in-memory.js";
import { OpenFile } from "./open-file.js";
import type { OpenShape } from "./shape.js";

/** Reads a file of any supported format from its bytes, which must not change while the shape is in use. */
export function openShape(bytes: Uint8Array, options: ReadOptions = {}): Promise<OpenShape> {
  return OpenFile.from((own) => readDataset(bytes, own), options);
}

/** The same for a folder of slices. `readRelated` gives each of the files that are named, when it is needed. */
export function openSlices(names: readonly string[], options: ReadOptions): Promise<OpenShape> {
  return OpenFile.from((own) => readSlices(names, own), options);
}

/** The same for data that is in memory. It is copied, so it may change afterwards. */
export async function shapeOf(data: ShapeData, options: ReadOptions = {}): Promise<OpenShape> {
  const { datasetMaker } = await import("./in-memory.js");
  const make = datasetMaker(data);
  return OpenFile.from(async (own) => {
    const source = sourceOf(new Uint8Array(0), own);
    const dataset = make(source);
    requireRelevant(source, dataset);
    return dataset;
  }, options);
}
