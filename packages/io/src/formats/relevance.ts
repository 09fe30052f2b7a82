// Which settings a reading depends on, as their table says.
import type { Dataset, ReadOptions, ReadSettings } from "@hq/analysis";
import {
  hasAny,
  irrelevantOption,
  isGiven,
  keyOf,
  kindsOf,
  SETTING_ENTRIES,
  unusedOption,
} from "@hq/analysis/internal/datasets";
import { phrase } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** An idle setting shows that the file is not what the user takes it for. Its format always uses those in `taken`. */
export function requireRelevant(source: Source, dataset: Dataset, taken: readonly (keyof ReadSettings)[] = []): void {
  const kinds = kindsOf(dataset);
  for (const [name, entry] of SETTING_ENTRIES) {
    const value = source.options[name];
    if (!isGiven(value) || keyOf(value) === keyOf(entry.neutral)) continue;
    if (hasAny(kinds, entry.data) || taken.includes(name) || source.used.has(name)) continue;
    if (!entry.isTolerated || !hasAny(kinds, entry.someFormats ?? kinds)) source.fail(irrelevantOption(name, entry));
    source.note(unusedOption(name, phrase`it is for ${entry.isFor}`));
  }
}

/** Whether a file would give the same dataset under other options, so that it need not be read again. */
export function readsAlike(dataset: Dataset, before: ReadOptions, now: ReadOptions): boolean {
  const kinds = kindsOf(dataset);
  const lacksSurface = dataset.kind === "complex" && now.keepSurface && !before.keepSurface;
  if (lacksSurface || before.edgeCount !== now.edgeCount) return false;
  return SETTING_ENTRIES.every(([name, { data, reader }]) => {
    if (keyOf(before[name]) === keyOf(now[name])) return true;
    if (!hasAny(kinds, data)) return false;
    return reader === "ignores" || (reader === "notices" && isGiven(before[name]) === isGiven(now[name]));
  });
}
