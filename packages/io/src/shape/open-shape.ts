import type { ReadOptions } from "@hq/analysis";
import { Source } from "../bytes/source.js";
import { readDataset, readSlices, requireRelevant } from "../formats/read-dataset.js";
import type { ShapeData } from "./in-memory.js";
import { OpenShape, type Shape } from "./shape.js";

/** Reads a file of any supported format from its bytes, which must not change while the shape is in use. */
export function openShape(bytes: Uint8Array, options: ReadOptions = {}): Promise<Shape> {
  return OpenShape.from((own) => readDataset(bytes, own), options);
}

/** The same for a folder of slices. `readRelated` gives each of the files that are named, when it is needed. */
export function openSlices(names: readonly string[], options: ReadOptions): Promise<Shape> {
  return OpenShape.from((own) => readSlices(names, own), options);
}

/** The same for data that is in memory. It is copied, so it may change afterwards. */
export async function shapeOf(data: ShapeData, options: ReadOptions = {}): Promise<Shape> {
  const { datasetMaker } = await import("./in-memory.js");
  const make = datasetMaker(data);
  return OpenShape.from(async (own) => {
    const source = new Source(own.name ?? "input", new Uint8Array(0), own);
    const dataset = make(source);
    requireRelevant(source, dataset);
    return dataset;
  }, options);
}
