import { InputError, labelledCells, labelOf, type Label, type Metric } from "@hq/complex";
import {
  chainVertices,
  enclosedInGrid,
  gridOf,
  latticeOf,
  message,
  note,
  option,
  phrase,
  requireNumber,
  requireNumbers,
  voxelNumber,
  voxelsAtPoint,
} from "@hq/complex/internal";
import { barCycles, type BarCycle } from "@hq/localize";
import type { Bar, BarPlaces } from "@hq/persistence";
import { requireDataset, type Dataset } from "../dataset.js";
import { unusedOption } from "../options/entry.js";
import { QUESTIONS } from "../options/question-table.js";
import { requestFor, settingsOf, type Request } from "../options/request.js";
import type { ReadSettings } from "../settings.js";
import type { DataBarcode, FilterOptions, FiltrationKind } from "../shapes/data-barcode.js";
import { toBarcode } from "../shapes/to-barcode.js";
import {
  enclosedBy,
  header,
  highestDimension,
  metricFor,
  placeOf,
  geometryOfCycle,
  type Dimensions,
  type Header,
  type CycleGeometry,
} from "./fields.js";

export interface ResultBar extends CycleGeometry, BarPlaces {
  readonly dimension: number;
  readonly birth: number;
  /** null if the bar never dies. */
  readonly death: number | null;
  /**
   * The rest only for a bar with a cycle: its radius in the complex at birth, and that ball's centre.
   * A cycle that spans components has neither.
   */
  readonly size?: number;
  readonly center?: Label;
  readonly position?: readonly number[];
  readonly voxel?: readonly number[];
  readonly cycle?: readonly (readonly Label[])[];
}

/** What `hq persistence --json` prints. */
export interface PersistenceResult extends Header<"persistence"> {
  /** Under `superlevel` the values fall, so a birth is above its death. */
  readonly filtration: FiltrationKind;
  readonly threshold: number | null;
  /** The metric of the cycles' radii. */
  readonly metric: Metric;
  readonly dimensions: readonly number[];
  /** With landmarks: no birth or death is farther than this from one of all the points, and no longer bar than twice this is lost. */
  readonly maxShift?: number;
  /** True if the values are signed distances from the surface of a mask. */
  readonly distance?: boolean;
  /** By dimension, then longest first. */
  readonly bars: readonly ResultBar[];
}

export interface PersistenceResultOptions extends FilterOptions, Dimensions {
  /** How many of the longest bars above dimension 0 get a cycle, or the places in `bars` of those that do. Default 0. */
  readonly cycles?: number | readonly number[];
  readonly metric?: Metric;
}

type BarcodeRequest = Request<Omit<PersistenceResultOptions, keyof ReadSettings>>;

/** The barcode of what a file holds, as plain data that is ready to store. */
export function persistenceResult(dataset: Dataset, options: PersistenceResultOptions = {}): PersistenceResult {
  requireDataset(dataset);
  const request = settled(requestFor(dataset, "persistence", QUESTIONS.persistence, options));
  return namedBars(toBarcode(dataset, request), request);
}

/** The filtration's end and highest dimension, under one name each. That is `least` or more, unless it is fixed. */
export function settled(request: BarcodeRequest, least?: number): BarcodeRequest {
  const { settings, question, work } = request;
  const { cycles = 0 } = question;
  if (typeof cycles === "number") requireNumber("cycles", cycles, 0);
  else requireNumbers("cycles, unless it is a count,", cycles);
  if (question.metric && cycles === 0)
    note(work, unusedOption("metric", phrase`it measures only the ${option("cycles")} of bars`));
  const ends = { rips: settings.rips, level: question.distance ? undefined : settings.level, alpha: settings.alpha };
  const [name, end] = Object.entries(ends).find(([, value]) => typeof value === "number") ?? [];
  const threshold = question.threshold ?? (end as number | undefined);
  if (name && threshold !== end)
    note(
      work,
      message(
        "unused-option",
      )`the barcode ends at ${option("threshold", threshold)}, and not at ${option(name, end as number)}`,
    );
  const highest = highestDimension(question);
  const maxDimension = question.maxDimension ?? Math.max(highest ?? least ?? 1, least ?? 0);
  if (highest !== undefined && highest > maxDimension)
    note(work, unusedOption("dimension", `the barcode ends at the maxDimension ${maxDimension}`));
  if (maxDimension === Infinity) throw new InputError("a barcode needs its highest dimension as a number");
  return { ...request, question: { ...question, threshold, maxDimension } };
}

export function namedBars(filtered: DataBarcode, { settings, question, work }: BarcodeRequest): PersistenceResult {
  const { cycles = 0 } = question;
  const { code, filtration, maxShift, threshold = question.threshold } = filtered;
  const input = { ...settings, ...filtered.input };
  const metric = metricFor(question.metric, input) ?? filtered.metric;
  const length = ({ birth, death }: Bar): number => death - birth;
  const chosen =
    typeof cycles === "number"
      ? (cycles > 0 ? code.bars : [])
          .filter(({ dimension }) => dimension > 0)
          .sort((a, b) => length(b) - length(a) || 0)
          .slice(0, cycles)
      : cycles.map((place) => {
          if (!code.bars[place]) throw new InputError(`the barcode has no bar at place ${place}`);
          return code.bars[place];
        });
  const found = new Map(barCycles(code, chosen, { ...work, metric }).map((cycle, i) => [chosen[i], cycle]));
  const sign = filtration === "superlevel" ? -1 : 1;
  const { image } = filtered;
  const lattice = image && latticeOf(gridOf(image, settings.connectivity));
  const valueAt = (index: readonly number[]): number => image!.values[voxelNumber(image!, index)];
  const enclosedAtBirth = ({ dimension, birth }: Bar, { complex, cycle }: BarCycle): number | undefined => {
    if (dimension !== 2 || !image) return filtration !== "rips" ? enclosedBy(complex, complex, cycle) : undefined;
    if (image.shape.length !== 3) return undefined;
    return enclosedInGrid(lattice!, labelledCells(complex, cycle), (index) => valueAt(index) > birth);
  };
  const bars = code.bars.map((bar, place): ResultBar => {
    const { dimension } = bar;
    const birth = sign * bar.birth + 0;
    const death = bar.death < Infinity ? sign * bar.death + 0 : null;
    // There may be millions of bars, and spreading objects for each would take longer than finding them.
    const { birthPoints, deathPoints, birthVoxel, deathVoxel } = code.placesAt!(place);
    let named: ResultBar;
    if (birthVoxel)
      named = deathVoxel
        ? { dimension, birth, death, birthVoxel, deathVoxel }
        : { dimension, birth, death, birthVoxel };
    else
      named = deathPoints
        ? { dimension, birth, death, birthPoints, deathPoints }
        : { dimension, birth, death, birthPoints };
    const cycle = found.size > 0 && found.get(bar);
    if (!cycle) return named;
    const fields = cycleFields(cycle, enclosedAtBirth(bar, cycle), input);
    const voxel =
      lattice &&
      fields.center !== undefined &&
      voxelsAtPoint(lattice, fields.center).find((index) => valueAt(index) <= bar.birth);
    return { ...named, ...fields, ...(voxel && { voxel }) };
  });
  const dimensions = Array.from({ length: question.maxDimension! + 1 }, (_, d) => d);
  return {
    ...header("persistence", settingsOf({ ...input, alpha: settings.alpha ?? (filtration === "alpha" || undefined) })),
    filtration,
    threshold: threshold ?? null,
    metric,
    dimensions,
    ...(maxShift !== undefined && { maxShift }),
    ...(question.distance && { distance: true }),
    bars,
  };
}

function cycleFields(
  { complex, cycle, size, center }: BarCycle,
  enclosed: number | undefined,
  input: ReadSettings,
): Partial<ResultBar> {
  return {
    ...(size < Infinity && { size, ...placeOf(complex, center) }),
    cycle: labelledCells(complex, cycle),
    vertices: Array.from(chainVertices(complex, cycle).sort(), (v) => labelOf(complex, v)),
    // The complex at birth numbers its edges anew, so they name no rows.
    ...geometryOfCycle(complex, cycle, enclosed, { ...input, multigraph: false }),
  };
}
