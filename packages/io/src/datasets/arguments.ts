// Checks on what a program passes to @hq/io.
import { refuse, requireNumber, requireNumbers, requireOptions } from "@hq/complex/internal";
import type { ReadSettings } from "../bytes/source.js";
import type { Dataset } from "./dataset.js";

export function requireBytes(bytes: Uint8Array): void {
  if (!ArrayBuffer.isView(bytes) || bytes.length !== bytes.byteLength)
    refuse("the file", "its bytes in a Uint8Array, as readFile or TextEncoder gives them", bytes);
}

export function requireDataset(dataset: Dataset): void {
  if (!["complex", "space", "image"].includes(dataset?.kind) || !(dataset.kind in dataset))
    refuse("the dataset", "what readDataset gave", dataset);
}

export function requireSettings(options: ReadSettings): void {
  requireOptions(options);
  for (const name of ["weld", "rips", "level", "landmarks"] as const)
    if (options[name] !== undefined) requireNumber(name, options[name]);
  for (const name of ["spacing", "shape", "periodic"] as const)
    if (options[name] !== undefined) requireNumbers(name, options[name]);
  for (const name of ["columns", "label"] as const)
    if (options[name] !== undefined && !Array.isArray(options[name]))
      refuse(name, "an array of names or numbers", options[name]);
  for (const name of ["format", "values", "dtype", "radii"] as const)
    if (options[name] !== undefined && typeof options[name] !== "string") refuse(name, "a name", options[name]);
  if (options.alpha !== undefined && typeof options.alpha !== "boolean") requireNumber("alpha", options.alpha);
}
