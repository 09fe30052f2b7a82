// Which settings a reading depends on, as their table says.
import type { Dataset, ReadOptions, ReadSettings } from "@hq/analysis";
import {
  hasAny,
  irrelevantOption,
  isAsking,
  isGiven,
  itIsFor,
  keyOf,
  kindsOf,
  SETTING_ENTRIES,
  unusedOption,
} from "@hq/analysis/internal/datasets";
import type { Source } from "../bytes/source.js";

/** An idle setting shows that the file is not what the user takes it for. Its format always uses those in `taken`. */
export function requireRelevant(source: Source, dataset: Dataset, taken: readonly (keyof ReadSettings)[] = []): void {
  const kinds = kindsOf(dataset);
  for (const [name, entry] of SETTING_ENTRIES) {
    if (!isAsking(entry, source.options[name])) continue;
    if (hasAny(kinds, entry.data) || taken.includes(name) || source.used.has(name)) continue;
    if (!entry.isTolerated || !hasAny(kinds, entry.someFormats ?? kinds)) source.fail(irrelevantOption(name, entry));
    source.note(unusedOption(name, itIsFor(entry)));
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
