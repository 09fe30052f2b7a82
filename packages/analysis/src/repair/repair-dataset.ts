// The repair of what a file holds. The layer above writes it, and counts what it wrote.
import { InputError, layer, type CellComplex } from "@hq/complex";
import { command, inputError } from "@hq/complex/internal";
import { repairSurface } from "@hq/repair";
import type { Dataset } from "../dataset.js";
import { settingsOf } from "../options/request.js";
import { countsOf } from "../results/fields.js";
import { storedSurface, withOrigins, type StoredSurface } from "../stored-surface.js";
import { repairedLabels, repairedMask } from "./repair-image.js";
import { reportOf, type DatasetRepair, type RepairRequest } from "./report.js";

export function repairDataset(dataset: Dataset, request: RepairRequest): DatasetRepair {
  const { settings, question, work } = request;
  if (dataset.kind === "image")
    return question.eachLabel || question.keepLabels
      ? repairedLabels(dataset, request)
      : repairedMask(dataset, request);
  if (dataset.kind === "space" || dataset.complex.cells.length !== 3)
    throw inputError(
      "not-repairable",
    )`only surfaces and masks can be repaired; ${command("seal")} cones off the holes of any complex`;
  const { complex, surface = bareSurface(complex), seams = settings.seams } = dataset;
  const repaired = repairSurface(surface, { ...question, ...work });
  const total = surface.polygons.offsets.length - 1;
  const report = reportOf(dataset, settingsOf({ ...settings, seams }), request, {
    before: countsOf(complex, work),
    total,
    added: repaired.polygons.offsets.length - 1 - repaired.firstPatch,
    removed: total - repaired.firstPatch,
    deviation: repaired.deviation,
    changes: repaired.changes,
    ...(repaired.remaining && { remaining: repaired.remaining }),
  });
  return {
    report,
    surface: withOrigins(surface, repaired),
    difference: () => ({ added: repaired.added!, removed: repaired.removed! }),
  };
}

function bareSurface(complex: CellComplex): StoredSurface {
  if (complex.points?.dimension !== 3) throw new InputError("a surface needs coordinates in space to be repaired");
  return storedSurface({ positions: complex.points.values, polygons: layer(complex, 2).vertices });
}
