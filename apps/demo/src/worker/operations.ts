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
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import { chainVolume, cyclesIn, pointCount, range } from "@hq/complex/internal";
import {
  basisResult,
  localizationResult,
  persistenceResult,
  rankedClasses,
  repairResult,
  restoreBasis,
  restoreOptions,
  writeResult,
  type BasisResult,
  type Dataset,
  type LocalizationResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type Repair,
  type RepairResultOptions,
  type ResultBar,
} from "@hq/io";
import { restoreCycle } from "@hq/io/internal";
import type { LocalizeObjective } from "@hq/localize";
import { bettiNumbers, homologyBasis } from "@hq/persistence";
import solver from "highs/runtime?packed";
import { gunzip, unpack } from "../packed.js";
import { figureOfCells, figureOfChain, figureOfSkin } from "./figures.js";
import { ballIn } from "./mask-parts.js";
import type { Figure, Measured, Question, Slice, Subject, Traits, UserFile } from "./protocol.js";
import { sceneOf, skinOf } from "./scene.js";
import { datasetOf, open, type Opened } from "./session.js";
import { slicesThrough } from "./slices.js";

/** Up to these numbers of points, a barcode of dimension 1 or 2 over every scale takes a few seconds. */
const WHOLE_BARCODE_POINTS = [0, 1200, 250];
const QUICK_BARCODE = { points: 5000, voxels: 3_000_000 };

interface Shown {
  readonly subject: Subject;
  readonly result: BasisResult;
  readonly dimension: number;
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
  const { shape, input, notes, placement, key } = opened;
  const dimension = question.dimension ?? firstDimension(shape, work);
  const result = stored ?? basisResult(shape, { ...question, ...work, input, dimensions: [dimension] });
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
    notes,
    result,
    dimension,
    figures: classes.map((each) => figureOfChain(complex, positions, restoreCycle(complex, each))),
    sceneKey: key,
    scene: key === knownScene ? undefined : sceneOf(opened),
  };
}

/** Loops, unless the shape is a solid that has only cavities. */
function firstDimension(shape: CellComplex | Mask, work: WorkOptions): number {
  const betti = bettiNumbers(shape, work);
  return betti.length > 3 && betti[1] === 0 && betti[2] > 0 ? 2 : 1;
}

function traitsOf({ dataset, complex, input }: Opened): Traits {
  const metrics: Metric[] = ["hops"];
  if (complex.points && !input.periodic) metrics.push("euclidean");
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
  const { whole, input, placement } = await open(subject, work);
  const complex = whole();
  const best = await localizationResult(
    complex,
    { rows, dimension },
    {
      ...work,
      input,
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
  const { whole, placement } = await open(subject, work);
  const complex = whole();
  const positions = placement.positionsOf(complex);
  const volumeOf = cellVolumes(complex, dimension, result.metric);
  const cycles = homologyBasis(complex, dimension, work);
  return {
    figures: cycles.map((cycle) => figureOfChain(complex, positions, cycle)),
    volume: cycles.reduce((total, cycle) => total + chainVolume(cycle, volumeOf), 0),
  };
}

/** The barcode goes past the scale or level on show. A large cloud stops at twice that scale. */
function barcodeOptions(dataset: Dataset, { subject, dimension }: Shown): PersistenceResultOptions {
  const { rips = 0, connectivity, label, invert } = subject.options;
  if (dataset.kind === "image")
    return { connectivity, label, invert, superlevel: true, maxDimension: Math.min(2, dataset.image.shape.length - 1) };
  const maxDimension = dimension < 2 ? 1 : 2;
  const { alpha, radii, periodic, landmarks } = subject.options;
  if (alpha !== undefined) return { alpha: true, radii, periodic, landmarks, maxDimension: 2 };
  const isLarge = dataset.kind === "space" && pointCount(dataset.space) > WHOLE_BARCODE_POINTS[maxDimension];
  return { landmarks, maxDimension, threshold: isLarge ? 2 * rips : undefined };
}

async function diagram(shown: Shown, work: WorkOptions): Promise<PersistenceResult> {
  const { dataset } = await datasetOf(shown.subject, work);
  return persistenceResult(dataset, { ...barcodeOptions(dataset, shown), ...work });
}

async function bar(request: Shown & { place: number }, work: WorkOptions): Promise<{ bar: ResultBar; figure: Figure }> {
  const { complex, placement } = await open(request.subject, work);
  const { dataset } = await datasetOf(request.subject, work);
  const found = persistenceResult(dataset, { ...barcodeOptions(dataset, request), ...work, cycles: [request.place] })
    .bars[request.place];
  const { cycle = [], vertices = [], positions } = found;
  // The cycle may use voxels that the level on show leaves out, so coordinates place it where there are any.
  const corners = vertices.flatMap((label, i) => {
    if (positions) return placement.locate(positions[i]);
    const v = findVertex(complex, label);
    return [...placement.positions.subarray(3 * v, 3 * v + 3)];
  });
  const numbers = new Map(vertices.map((label, i) => [label, i]));
  const cells = cycle.map((cell) => cell.map((label) => numbers.get(label)!));
  return { bar: found, figure: figureOfCells(new Float32Array(corners), cells) };
}

async function obj({ subject, result }: Shown, work: WorkOptions): Promise<Uint8Array> {
  return writeResult(result, "obj", (await open(subject, work)).shape);
}

async function repair(
  { subject, options }: { subject: Subject; options: RepairResultOptions },
  work: WorkOptions,
): Promise<Repair & { notes: string[] }> {
  const { dataset } = await datasetOf({ ...subject, options: { ...subject.options, keepSurface: true } }, work);
  const notes: string[] = [];
  const onNote = (note: string): void => void notes.push(note);
  const repaired = await repairResult(dataset, {
    ...subject.options,
    ...options,
    ...work,
    name: subject.file.name,
    onNote,
  });
  return { ...repaired, notes };
}

export const operations = { measure, ball, slices, sum, arbitrary, diagram, bar, obj, repair };
export type Operations = typeof operations;
