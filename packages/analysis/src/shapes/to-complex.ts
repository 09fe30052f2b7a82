import { cellCounts, maskComplex, type CellComplex, type Mask, type WorkOptions } from "@hq/complex";
import { command, inUnits, message, note, requireMemory } from "@hq/complex/internal";
import { requireDataset, type Dataset } from "../dataset.js";
import { requestOf, type Request } from "../options/request.js";
import type { ReadOptions } from "../settings.js";
import { rounded } from "../words.js";
import { complexAt, lacksScale, type BuiltComplex } from "./complex-at.js";
import { complexAtChosenScale } from "./scale.js";

/** Makes a complex of what a file holds. */
export function toComplex(dataset: Dataset, options: ReadOptions = {}): BuiltComplex {
  requireDataset(dataset);
  return complexOf(dataset, requestOf(options));
}

export function complexOf(dataset: Dataset, request: Request): BuiltComplex {
  return lacksScale(dataset, request.settings) ? complexAtChosenScale(dataset, request) : complexAt(dataset, request);
}

/** What a listed cell and the work on it take together, as measured on a brain. */
const BYTES_PER_CELL = 90;
/** With fewer cells than this, the cost is not worth a word. */
const MANY_CELLS = 1e6;

/** Says what listing a mask will cost, or refuses before any of it is spent. */
export function everyCellOf(mask: Mask, options: WorkOptions): CellComplex {
  const count = cellCounts(mask).reduce((a, b) => a + b);
  requireMemory(BYTES_PER_CELL * count, "listing the cells of this image", options);
  if (count > MANY_CELLS)
    note(
      options,
      message(
        "listing-cells",
      )`this lists all ${rounded(count / 1e6)} million cells of the mask, in about ${inUnits(BYTES_PER_CELL * count)}; ${command("basis")} and ${command("repair")} need no list`,
    );
  return maskComplex(mask, options);
}
