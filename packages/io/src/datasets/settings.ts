import type { ReadSettings } from "../bytes/source.js";

const SETTINGS = [
  "format",
  "columns",
  "weld",
  "rips",
  "cliques",
  "level",
  "spacing",
  "connectivity",
  "values",
  "label",
  "invert",
  "world",
  "shape",
  "dtype",
  "alpha",
  "radii",
  "periodic",
  "landmarks",
  "multigraph",
] as const;

/** Just the settings that are given, in a fixed order. */
export function settingsOf(options: ReadSettings): ReadSettings {
  return Object.fromEntries(SETTINGS.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]));
}

export function wantsAlpha({ alpha, radii, periodic }: ReadSettings): boolean {
  return (alpha !== undefined && alpha !== false) || radii !== undefined || periodic !== undefined;
}
