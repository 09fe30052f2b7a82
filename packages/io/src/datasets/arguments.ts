// Checks on what a program passes to @hq/io.
import {
  gridOf,
  refuse,
  requireComplex,
  requireNumber,
  requireNumbers,
  requireOptional,
  requireOptions,
  requireSpace,
} from "@hq/complex/internal";
import type { ReadOptions } from "../bytes/source.js";
import type { Dataset } from "./dataset.js";

export function requireBytes(bytes: Uint8Array): void {
  if (!ArrayBuffer.isView(bytes) || bytes.length !== bytes.byteLength)
    refuse("the file", "its bytes in a Uint8Array, as readFile or TextEncoder gives them", bytes);
}

export function requireDataset(dataset: Dataset): void {
  if (!["complex", "space", "image"].includes(dataset?.kind) || !(dataset.kind in dataset))
    refuse("the dataset", "what readDataset gave", dataset);
  if (dataset.kind === "complex") requireComplex(dataset.complex);
  else if (dataset.kind === "space") requireSpace(dataset.space);
  else gridOf(dataset.image);
}

export function requireSettings(options: ReadOptions): void {
  requireOptions(options);
  for (const name of ["weld", "rips", "level", "landmarks"] as const)
    if (options[name] !== undefined) requireNumber(name, options[name]);
  for (const name of ["spacing", "shape", "periodic"] as const)
    if (options[name] !== undefined) requireNumbers(name, options[name]);
  for (const name of ["columns", "label"] as const)
    if (options[name] !== undefined && !Array.isArray(options[name]))
      refuse(name, "an array of names or numbers", options[name]);
  for (const name of ["name", "format", "values", "dtype", "radii"] as const)
    requireOptional(name, options[name], "string");
  for (const name of ["invert", "world", "cliques", "multigraph"] as const)
    requireOptional(name, options[name], "boolean");
  for (const name of ["onNote", "readRelated", "inflate"] as const) requireOptional(name, options[name], "function");
  if (options.alpha !== undefined && typeof options.alpha !== "boolean") requireNumber("alpha", options.alpha);
}
