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
] as const;

/** Just the settings that are given, in a fixed order. */
export function settingsOf(options: ReadSettings): ReadSettings {
  return Object.fromEntries(SETTINGS.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]));
}
