import { restoreCycle } from "@hq/analysis/internal";
import { cellIn, inOnePiece } from "@hq/analysis/internal/datasets";
import {
  cellVolumes,
  findVertex,
  geodesicBall,
  inducedSubcomplex,
  isMask,
  layer,
  type CellComplex,
  type Label,
  type Mask,
  type Message,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import { chainVolume, cyclesIn, pointCount, range } from "@hq/complex/internal";
import {
  rankedClasses,
  restoreBasis,
  restoreOptions,
  type BasisResult,
  type Dataset,
  type LocalizationResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type ReadSettings,
  type RepairResultOptions,
  type ResultBar,
  type ResultClass,
  type Shape,
} from "@hq/io";
import type { LocalizeObjective } from "@hq/localize";
import { bettiNumbers, homologyBasis } from "@hq/persistence";
import { gunzip, unpack } from "../packed.js";
import { highlights } from "./difference.js";
import {
  figureOfBall,
  figureOfCells,
  figureOfChain,
  figureOfListed,
  figureOfSkin,
  figureOfStrands,
} from "./figures.js";
import { comparison, labels } from "./label-operations.js";
import { ballIn } from "./mask-parts.js";
import type { Placement } from "./placement.js";
import type { Figure, Measured, Question, Repaired, Slice, Subject, Traits, UserFile } from "./protocol.js";
import { sceneOf, skinOf } from "./scene.js";
import { doorOf, open, type Opened } from "./session.js";
import { slicesThrough } from "./slices.js";
import solver from "highs/runtime?packed";

/** Up to these numbers of points, a barcode of dimension 1 or 2 over every scale takes a few seconds. */
const WHOLE_BARCODE_POINTS = [0, 1200, 250];
const QUICK_BARCODE = { points: 5000, voxels: 3_000_000 };
/** These may lose an image's spacing or its place, or reverse its axes. */
const WITHOUT_GEOMETRY = ["png", "tif", "npy"];

interface Shown {
  readonly subject: Subject;
  readonly result: BasisResult;
  readonly dimension: number;
  /** The barcode of a report, in place of the one that the page would choose. */
  readonly barcode?: PersistenceResult;
}

async function measure(
  {
    file,
    question,
    stored,
    knownScene,
  }: { file: UserFile; question: Question; stored?: BasisResult; knownScene?: string },
  work: WorkOptions,
): Promise<Measured> {
  const options = stored
    ? restoreOptions(stored)
    : { ...question.settings, maxDimension: Math.max(1, question.dimension ?? 1) };
  const opened = await open({ file, options }, work);
  const { door, shape, input, notes, placement, key } = opened;
  const dimension = question.dimension ?? firstDimension(shape, work);
  const { metric, objective, tolerance, width } = question;
  const { maxDimension } = options;
  const result = stored ?? (await door.basis({ metric, objective, tolerance, width, dimension, maxDimension }));
  work.onProgress?.({ phase: "drawing", done: 0, total: 0 });
  const classes = rankedClasses(result, dimension);
  const complex = isMask(shape)
    ? cyclesIn(
        shape,
        classes.map(({ cycle }) => cycle),
      )
    : shape;
  const positions = placement.positionsOf(complex);
  return {
    subject: { file, options: { ...input, maxDimension: options.maxDimension } },
    traits: traitsOf(opened),
    // A note of an earlier question may not hold for this one.
    notes: [...notes, ...door.notes.filter(({ code }) => code === "uneven-hops" && result.metric === "hops")],
    result,
    dimension,
    figures: classes.map((each) =>
      each.taut
        ? figureOfStrands(each.taut.map((strand) => strand.map(placement.locate)))
        : each.unwrapped
          ? figureInCell(each, input, placement)
          : figureOfChain(complex, positions, restoreCycle(complex, each)),
    ),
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

function figureInCell(found: ResultClass, input: ReadSettings, { locate }: Placement): Figure {
  const { cycle, vertices = [], positions = [] } = inOnePiece(found, input);
  return figureOfListed(cycle, vertices, positions.flatMap(locate));
}

/** Loops, unless the shape is a solid that has only cavities. */
function firstDimension(shape: CellComplex | Mask, work: WorkOptions): number {
  const betti = bettiNumbers(shape, work);
  return betti.length > 3 && betti[1] === 0 && betti[2] > 0 ? 2 : 1;
}

function traitsOf({ dataset, complex, input }: Opened): Traits {
  const metrics: Metric[] = ["hops"];
  if (complex.points && !cellIn(input, complex.points.dimension)) metrics.push("euclidean");
  if (complex.weights) metrics.push("weights");
  const isFlag = input.rips !== undefined || input.cliques;
  return {
    kind: dataset.kind,
    metrics,
    isGraph: dataset.kind === "complex" && dataset.complex.cells.length <= 2,
    isVolume: dataset.kind === "image" && dataset.image.shape.length === 3,
    topDimension: Math.max(isFlag ? 3 : 1, complex.cells.length - (complex.truncated ? 2 : 1)),
    isLarge:
      dataset.kind === "image"
        ? dataset.image.values.length > QUICK_BARCODE.voxels
        : layer(complex, 0).count > QUICK_BARCODE.points,
  };
}

async function ball(
  { subject, center, radius, metric }: { subject: Subject; center: Label; radius: number; metric: Metric },
  work: WorkOptions,
): Promise<{ ball: Figure; centre: Figure; vertexCount: number }> {
  const opened = await open(subject, work);
  const { shape, placement } = opened;
  const complex = isMask(shape) ? ballIn(shape, Number(center), radius, metric) : shape;
  const vertex = findVertex(complex, center);
  const vertices = isMask(shape)
    ? range(layer(complex, 0).count)
    : geodesicBall(complex, vertex, radius, { metric }).vertices;
  const positions = placement.positionsOf(complex);
  return {
    ball: figureOfSkin(positions, skinOf({ ...opened, complex }, inducedSubcomplex(complex, vertices))),
    centre: figureOfCells(positions, [[vertex]]),
    vertexCount: vertices.length,
  };
}

async function slices(
  { subject, cycle }: { subject: Subject; cycle: readonly (readonly Label[])[] },
  work: WorkOptions,
): Promise<Slice[]> {
  const { dataset, shape } = await open(subject, work);
  return dataset.kind === "image" && isMask(shape) ? slicesThrough(dataset.image, shape, cycle) : [];
}

async function sum(
  { subject, result, dimension, rows, objective }: Shown & { rows: number[]; objective: LocalizeObjective },
  work: WorkOptions,
): Promise<{ best: LocalizationResult; figure: Figure }> {
  const { door, placement } = await open(subject, work);
  const { complex } = await door.listed();
  const best = await door.localize(
    { rows, dimension },
    {
      maxDimension: subject.options.maxDimension,
      objective,
      metric: result.metric,
      basis: restoreBasis(complex, result, dimension),
      loadSolver: () => gunzip(unpack(solver)),
    },
  );
  const cycle = restoreCycle(complex, best);
  return { best, figure: figureOfChain(complex, placement.positionsOf(complex), cycle) };
}

async function arbitrary(
  { subject, result, dimension }: Shown,
  work: WorkOptions,
): Promise<{ figures: Figure[]; volume: number }> {
  const { door, placement } = await open(subject, work);
  const { complex } = await door.listed();
  const positions = placement.positionsOf(complex);
  const volumeOf = cellVolumes(complex, dimension, result.metric);
  const cycles = homologyBasis(complex, dimension, work);
  return {
    figures: cycles.map((cycle) => figureOfChain(complex, positions, cycle)),
    volume: cycles.reduce((total, cycle) => total + chainVolume(cycle, volumeOf), 0),
  };
}

/** The barcode goes past the scale or level on show. A large cloud stops at twice that scale. */
function barcodeOptions(dataset: Dataset, { subject, dimension, barcode }: Shown): PersistenceResultOptions {
  if (barcode) {
    const { input = {}, filtration, distance, dimensions } = barcode;
    const isInverted = Boolean(input.invert && !input.label && !distance);
    const settings = {
      rips: undefined,
      alpha: undefined,
      level: undefined,
      ...input,
      maxDimension: dimensions.length - 1,
    };
    return {
      ...settings,
      distance,
      threshold: barcode.threshold ?? undefined,
      superlevel: (filtration === "superlevel") !== isInverted,
    };
  }
  const { rips = 0, alpha } = subject.options;
  if (dataset.kind === "image")
    return { level: undefined, superlevel: true, maxDimension: Math.min(2, dataset.image.shape.length - 1) };
  const maxDimension = dimension < 2 ? 1 : 2;

  if (alpha !== undefined) return { alpha: true, maxDimension: 2 };
  const isLarge =
    dataset.kind === "space" && !subject.options.cell && pointCount(dataset.space) > WHOLE_BARCODE_POINTS[maxDimension];
  return { rips: undefined, maxDimension, threshold: isLarge ? 2 * rips : undefined };
}

let filtered: { key: string; door: Shape } | undefined;

/** The shape that holds the barcode is kept, since one bar's cycle is asked for after another. */
async function barcodeOf(shown: Shown, work: WorkOptions, cycles: number[] = []): Promise<PersistenceResult> {
  const door = await doorOf(shown.subject, work);
  const { superlevel, threshold, distance, ...settings } = barcodeOptions(door.dataset, shown);
  const key = JSON.stringify([shown.subject.file.id, shown.subject.options, settings]);
  if (filtered?.key !== key) filtered = { key, door: await door.with(settings) };
  return filtered.door.persistence({ superlevel, threshold, distance, cycles });
}

async function diagram(shown: Shown, work: WorkOptions): Promise<PersistenceResult> {
  return shown.barcode ?? barcodeOf(shown, work);
}

async function bar(request: Shown & { place: number }, work: WorkOptions): Promise<{ bar: ResultBar; figure: Figure }> {
  const { complex, placement, input } = await open(request.subject, work);
  const found = (await barcodeOf(request, work, [request.place])).bars[request.place];
  const { cycle = [], vertices = [], positions } = inOnePiece(found, input);
  // The cycle may use voxels that the level on show leaves out, so coordinates place it where there are any.
  const corners = vertices.flatMap((label, i) => {
    if (positions) return placement.locate(positions[i]);
    const v = findVertex(complex, label);
    return [...placement.positions.subarray(3 * v, 3 * v + 3)];
  });
  return { bar: found, figure: figureOfListed(cycle, vertices, corners) };
}

async function obj({ subject, result }: Shown, work: WorkOptions): Promise<Uint8Array> {
  return (await open(subject, work)).door.write(result, "obj");
}

async function repair(
  { subject, options }: { subject: Subject; options: RepairResultOptions },
  work: WorkOptions,
): Promise<Repaired> {
  const door = await doorOf(subject, work);
  const notes: Message[] = [];
  const onNote = (_: string, data: Message): number => notes.push(data);
  const repaired = await door.repaired({ ...options, difference: true, onNote });
  // A mask that is saved as a surface is still shown as a mask, whose holes can be compared with the input's.
  const needsPreview = WITHOUT_GEOMETRY.includes(options.output!) || repaired.result.repairedMask !== undefined;
  const preview = needsPreview ? await door.repaired({ ...options, output: "nrrd", onNote: undefined }) : undefined;
  return {
    ...repaired,
    difference: repaired.difference!,
    notes: notes.filter(({ code }) => !door.notes.some((known) => known.code === code)),
    ...(preview && { preview: preview.bytes, settings: preview.settings }),
  };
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
