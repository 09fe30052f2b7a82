// The repair of an image: as a plain mask, or of labels within their map.
import type { Image, Mask } from "@hq/complex";
import {
  bitAt,
  combined,
  enclosingBox,
  forEachRun,
  indexAlong,
  inputError,
  maskIn,
  message,
  note,
  option,
  rowsOfBox,
  stridesOf,
  voxelsIn,
} from "@hq/complex/internal";
import { repairMask, type RepairedMask } from "@hq/repair";
import type { ImageDataset } from "../dataset.js";
import type { Request } from "../options/request.js";
import { countsOf, type Counts } from "../results/fields.js";
import type { ReadSettings } from "../settings.js";
import { datasetMask, layersOf, regionsOf, type Region } from "../shapes/labels.js";
import { counted } from "../words.js";
import { labelDifference, maskDifference, without } from "./difference.js";
import { reportOf, type DatasetRepair, type RepairRequest, type Tally } from "./report.js";

function tallyOf(before: Mask, { mask, changes, remaining }: RepairedMask): Tally {
  const lacking = (a: Mask, b: Mask): number => voxelsIn(without(a, b));
  const counts = { total: voxelsIn(before), added: lacking(mask, before), removed: lacking(before, mask) };
  return { before: countsOf(before, {}), ...counts, changes, ...(remaining && { remaining }) };
}

export function repairedMask(dataset: ImageDataset, request: RepairRequest): DatasetRepair {
  const { question, work } = request;
  const { mask, input } = datasetMask(dataset, request);
  const repaired = repairMask(mask, { ...question, ...work });
  if (voxelsIn(repaired.mask) === 0)
    note(
      work,
      message("empty-output")`${option("minVoxels", question.minVoxels)} removes every component, so the mask is empty`,
    );
  return {
    report: reportOf(dataset, input, request, tallyOf(mask, repaired)),
    mask: repaired.mask,
    difference: () => maskDifference(mask, repaired.mask),
  };
}

/** The labels that are repaired together: each alone, or all that the options name. */
function groupsToRepair(dataset: ImageDataset, settings: ReadSettings, eachLabel = false, mayLack = false): Region[][] {
  if (!eachLabel && !settings.label)
    throw inputError("missing-label")`${option("keepLabels")} needs ${option("label")}, or give ${option("eachLabel")}`;
  const regions = regionsOf(dataset, settings, mayLack);
  if (eachLabel || regions.length === 0) return regions.map((region) => [region]);
  if (regions.some(({ layer }) => layer !== regions[0].layer))
    throw inputError(
      "conflicting-options",
    )`these labels lie in different layers, so they are repaired only with ${option("eachLabel")}`;
  return [regions];
}

/** The counts of the labels that are repaired, summed. */
export function labelCounts(dataset: ImageDataset, settings: ReadSettings, eachLabel?: boolean): Counts {
  const groups = groupsToRepair(dataset, settings, eachLabel, true);
  const counts = groups.map((group) => countsOf(groupMask(layersOf(dataset), group, settings), {}));
  return summed(dataset, counts);
}

/** The sums are zeros if no label is left. */
function summed({ image }: ImageDataset, counts: readonly Counts[]): Counts {
  const sum = (name: "cells" | "betti"): number[] =>
    Array.from({ length: image.shape.length + 1 }, (_, d) => counts.reduce((x, each) => x + each[name][d], 0));
  return { cells: sum("cells"), betti: sum("betti") };
}

function groupMask(layers: readonly Image[], group: readonly Region[], { connectivity }: ReadSettings): Mask {
  const own = group.map(({ value }) => value);
  return maskIn(layers[group[0].layer], enclosingBox(group), (value) => own.includes(value), connectivity);
}

export function repairedLabels(dataset: ImageDataset, request: RepairRequest): DatasetRepair {
  const { settings, question, work } = request;
  const originals = layersOf(dataset);
  const layers = originals.map((image) => ({ ...image, values: (image.values as number[]).slice() }));
  const groups = groupsToRepair(dataset, settings, question.eachLabel);
  const tallies = groups.map((group): Tally => {
    const { layer, label } = group[0];
    const box = enclosingBox(group);
    const mask = groupMask(layers, group, settings);
    // What another label had stays barred even if that label has lost it, so that no voxel goes from one to another.
    const [was, is] = [originals, layers].map((images) => maskIn(images[layer], box, Boolean, settings.connectivity));
    const taken = combined(was, is, (a, b) => a | b);
    const reserved = without(taken, mask);
    const repaired = repairMask(mask, { ...question, ...work, reserved });
    paint(layers[layer], group, mask, repaired.mask);
    const tally = tallyOf(mask, repaired);
    const labelled = <T>(items: readonly T[] = []): T[] =>
      items.map((item) => (question.eachLabel ? { ...item, label } : item));
    return { ...tally, changes: labelled(tally.changes), remaining: labelled(tally.remaining) };
  });
  noteLostLabels(layers, groups.flat(), request);
  const sum = (name: "total" | "added" | "removed"): number => tallies.reduce((x, tally) => x + tally[name], 0);
  const remaining = tallies.flatMap((tally) => tally.remaining!);
  const counts = tallies.map(({ before }) => before);
  const report = reportOf(dataset, settings, request, {
    before: summed(dataset, counts),
    total: sum("total"),
    added: sum("added"),
    removed: sum("removed"),
    changes: tallies.flatMap(({ changes }) => changes),
    ...(remaining.length > 0 && { remaining }),
  });
  return { report, layers, difference: () => labelDifference(originals, layers) };
}

const MOST_LABELS_NAMED = 8;

function noteLostLabels(layers: readonly Image[], regions: readonly Region[], { settings, work }: Request): void {
  const lost = regions.filter((region) => voxelsIn(groupMask(layers, [region], settings)) === 0);
  if (lost.length === 0) return;
  const named = lost.slice(0, MOST_LABELS_NAMED).map(({ label }) => label);
  const list = named.join(", ") + (lost.length > named.length ? ", …" : "");
  note(work, message("lost-labels")`${counted(lost.length, "label has", "labels have")} no voxel left: ${list}`);
}

/** Writes a repair into its layer. Of several labels, a new voxel gets that of the nearest voxel that it is joined to. */
function paint(
  { shape, values }: Image & { values: number[] },
  group: readonly Region[],
  before: Mask,
  after: Mask,
): void {
  const rows = rowsOfBox(shape, enclosingBox(group));
  const own = group.map(({ value }) => value);
  let added: number[] = [];
  forEachRun(
    combined(before, after, (a, b) => a ^ b),
    (row, start, end) => {
      for (let x = start; x < end; x++) {
        const isAdded = bitAt(after, row, x) === 1;
        values[rows[row] + x] = isAdded && own.length === 1 ? own[0] : 0;
        if (isAdded && own.length > 1) added.push(rows[row] + x);
      }
    },
  );
  const grid = { sizes: shape, strides: stridesOf(shape) };
  const labelBeside = (voxel: number): number | undefined =>
    grid.strides
      .reduce(
        (near, stride, axis) => {
          const index = indexAlong(grid, voxel, axis);
          const steps = [-1, 1].filter((step) => index + step >= 0 && index + step < shape[axis]);
          return [...near, ...steps.flatMap((step) => near.map((each) => each + step * stride))];
        },
        [voxel],
      )
      .map((each) => values[each])
      .find((value) => own.includes(value));
  // The labels spread into the new voxels a layer at a time. Each of those is joined to an old one.
  while (added.length > 0) {
    const labels = added.map(labelBeside);
    const isStuck = labels.every((label) => label === undefined);
    added.forEach((voxel, i) => (values[voxel] = labels[i] ?? (isStuck ? own[0] : 0)));
    added = added.filter((_, i) => labels[i] === undefined && !isStuck);
  }
}
