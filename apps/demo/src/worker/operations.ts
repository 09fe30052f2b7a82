import {
  ballIn,
  drawnCells,
  everySetting,
  fillsCliques,
  isPeriodic,
  kindsOf,
  slicesThrough,
  type Slice,
} from "@hq/analysis/app";
import {
  cellVolumes,
  findVertex,
  isMask,
  layer,
  type CellComplex,
  type Label,
  type Mask,
  type Message,
  type Metric,
} from "@hq/complex";
import {
  rankedClasses,
  restoreBasis,
  restoreOptions,
  type BasisResult,
  type Dataset,
  type LocalizationResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type RepairResultOptions,
  type ResultBar,
} from "@hq/io";
import type { LocalizeObjective } from "@hq/localize";
import { bettiNumbers, homologyBasis } from "@hq/persistence";
import { gunzip, unpack } from "../packed.js";
import { highlights } from "./difference.js";
import { figureOfBall, figureOfCells, figureOfCycle, figureOfSkin } from "./figures.js";
import { comparison, labels } from "./label-operations.js";
import type { Figure, Input, Measured, Question, Repaired, Traits, UserFile } from "./protocol.js";
import { sceneOf, skinOf } from "./scene.js";
import { onProgress, open, shapeOf, type Opened } from "./session.js";
import solver from "highs/runtime?packed";

/** Up to these numbers of points, a barcode of dimension 1 or 2 over every scale takes a few seconds. */
const WHOLE_BARCODE_POINTS = [0, 1200, 250];
const QUICK_BARCODE = { points: 5000, voxels: 3_000_000 };
/** These may lose an image's spacing or its place, or reverse its axes. */
const WITHOUT_GEOMETRY = ["png", "tif", "npy"];

interface Shown {
  readonly input: Input;
  readonly result: BasisResult;
  readonly dimension: number;
  /** The barcode of a report, in place of the one that the page would choose. */
  readonly barcode?: PersistenceResult;
}

async function measure(
  file: UserFile,
  question: Question,
  stored?: BasisResult,
  knownScene?: string,
): Promise<Measured> {
  const options = stored
    ? restoreOptions(stored)
    : { ...question.settings, maxDimension: Math.max(1, question.dimension ?? 1) };
  const opened = await open({ file, options });
  const { shape, built, settings, placement, key } = opened;
  const dimension = question.dimension ?? firstDimension(built);
  const { metric, objective, tolerance, width } = question;
  const { maxDimension } = options;
  const notes = [...opened.notes];
  // A mesh's values are for its diagram.
  const onNote = (_: string, data: Message): unknown =>
    data.code === "unused-option" && data.remedy[0]?.option !== "values" && notes.push(data);
  const result =
    stored ?? (await shape.basis({ metric, objective, tolerance, width, dimension, maxDimension, onNote }));
  // This note comes only once, and does not hold for every question.
  if (result.metric === "hops") notes.push(...shape.notes.filter(({ code }) => code === "uneven-hops"));
  onProgress({ phase: "drawing", done: 0, total: 0 });
  const classes = rankedClasses(result, dimension);
  return {
    input: { file, options: { ...settings, maxDimension } },
    traits: traitsOf(opened),
    notes,
    result,
    dimension,
    figures: classes.map((each) => figureOfCycle(each, opened)),
    balls: classes.map(({ width, widthCenter }) =>
      width
        ? figureOfBall({ center: placement.locate(widthCenter!), radius: (placement.scale * width) / 2 })
        : undefined,
    ),
    bounds: placement.bounds,
    sceneKey: key,
    scene: key === knownScene ? undefined : sceneOf(opened),
  };
}

/** Loops, unless the shape is a solid that has only cavities. */
function firstDimension(built: CellComplex | Mask): number {
  const betti = bettiNumbers(built, { onProgress });
  return betti.length > 3 && betti[1] === 0 && betti[2] > 0 ? 2 : 1;
}

function traitsOf({ shape: { dataset }, complex, settings }: Opened): Traits {
  const metrics: Metric[] = ["hops"];
  if (complex.points && !isPeriodic(settings)) metrics.push("euclidean");
  if (complex.weights) metrics.push("weights");
  return {
    kind: dataset.kind,
    metrics,
    kinds: kindsOf(dataset),
    isVolume: dataset.kind === "image" && dataset.image.shape.length === 3,
    topDimension: Math.max(fillsCliques(settings) ? 3 : 1, complex.cells.length - (complex.truncated ? 2 : 1)),
    isLarge:
      dataset.kind === "image"
        ? dataset.image.values.length > QUICK_BARCODE.voxels
        : layer(complex, 0).count > QUICK_BARCODE.points,
  };
}

async function ball(
  input: Input,
  center: Label,
  radius: number,
  metric: Metric,
): Promise<{ ball: Figure; centre: Figure; vertexCount: number }> {
  const opened = await open(input);
  const { complex, part, vertexCount } = ballIn(opened.built, center, radius, metric);
  const positions = opened.placement.positionsOf(complex);
  return {
    ball: figureOfSkin(positions, skinOf({ ...opened, complex }, part)),
    centre: figureOfCells(positions, [[findVertex(complex, center)]]),
    vertexCount,
  };
}

async function slices(input: Input, cycle: readonly (readonly Label[])[]): Promise<Slice[]> {
  const { shape, built } = await open(input);
  const { dataset } = shape;
  return dataset.kind === "image" && isMask(built) ? slicesThrough(dataset.image, built, cycle) : [];
}

async function sum(
  { input, result, dimension }: Shown,
  rows: number[],
  objective: LocalizeObjective,
): Promise<{ best: LocalizationResult; figure: Figure }> {
  const opened = await open(input);
  const { shape, maxDimension } = opened;
  const { complex } = await shape.listed({ maxDimension });
  const basis = restoreBasis(complex, result, dimension);
  const loadSolver = (): Promise<Uint8Array> => gunzip(unpack(solver));
  const options = { maxDimension, objective, metric: result.metric, basis, loadSolver };
  const best = await shape.localize({ rows, dimension }, options);
  return { best, figure: figureOfCycle(best, opened) };
}

async function arbitrary({ input, result, dimension }: Shown): Promise<{ figures: Figure[]; volume: number }> {
  const { shape, maxDimension, placement } = await open(input);
  const { complex } = await shape.listed({ maxDimension });
  const positions = placement.positionsOf(complex);
  const volumeOf = cellVolumes(complex, dimension, result.metric);
  const cycles = homologyBasis(complex, dimension, { onProgress });
  return {
    figures: cycles.map((cycle) => figureOfCells(positions, drawnCells(complex, cycle))),
    volume: cycles.flatMap(({ cells }) => Array.from(cells, volumeOf)).reduce((a, b) => a + b, 0),
  };
}

/** The barcode goes past the scale or level on show. A large cloud stops at twice that scale. */
function barcodeOptions(dataset: Dataset, { input, result, dimension, barcode }: Shown): PersistenceResultOptions {
  if (barcode) {
    const { input: settings = {}, filtration, distance, dimensions } = barcode;
    const isInverted = Boolean(settings.invert && !settings.label && !distance);
    const superlevel = (filtration === "superlevel") !== isInverted;
    const threshold = barcode.threshold ?? undefined;
    return { ...everySetting(settings), maxDimension: dimensions.length - 1, distance, threshold, superlevel };
  }
  const { rips = 0, alpha } = input.options;
  if (dataset.kind === "image")
    return { level: undefined, superlevel: true, maxDimension: Math.min(2, dataset.image.shape.length - 1) };
  const maxDimension = dimension < 2 ? 1 : 2;
  if (alpha !== undefined) return { alpha: true, maxDimension: 2 };
  const isLarge =
    dataset.kind === "space" && !input.options.cell && result.cells[0] > WHOLE_BARCODE_POINTS[maxDimension];
  return { rips: undefined, maxDimension, threshold: isLarge ? 2 * rips : undefined };
}

/** The shape keeps its barcode, so one bar's cycle after another costs only that cycle. */
async function barcodeOf(shown: Shown, cycles: number[] = []): Promise<PersistenceResult> {
  const shape = await shapeOf(shown.input);
  return shape.persistence({ ...barcodeOptions(shape.dataset, shown), cycles });
}

async function diagram(shown: Shown): Promise<PersistenceResult> {
  return shown.barcode ?? barcodeOf(shown);
}

async function bar(shown: Shown, place: number): Promise<{ bar: ResultBar; figure: Figure }> {
  const opened = await open(shown.input);
  const found = (await barcodeOf(shown, [place])).bars[place];
  return { bar: found, figure: figureOfCycle(found, opened) };
}

async function obj({ input, result }: Shown): Promise<Uint8Array> {
  return (await open(input)).shape.write(result, "obj");
}

async function repair(input: Input, options: RepairResultOptions): Promise<Repaired> {
  const { shape } = await open(input);
  const notes: Message[] = [];
  const onNote = (_: string, data: Message): number => notes.push(data);
  const repaired = await shape.repaired({ ...options, difference: true, onNote });
  // A mask that is saved as a surface is still shown as a mask, whose holes can be compared with the input's.
  const needsPreview = WITHOUT_GEOMETRY.includes(options.output!) || repaired.result.repairedMask !== undefined;
  const preview = needsPreview ? await shape.repaired({ ...options, output: "nrrd", onNote: undefined }) : undefined;
  const shown = preview && { preview: preview.bytes, settings: preview.settings };
  return { ...repaired, difference: repaired.difference!, notes, ...shown };
}

export const operations = {
  labels,
  comparison,
  measure,
  ball,
  slices,
  sum,
  arbitrary,
  diagram,
  bar,
  obj,
  repair,
  highlights,
};
export type Operations = typeof operations;
