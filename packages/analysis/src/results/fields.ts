import {
  cellCounts,
  chainCells,
  isMask,
  labelledCells,
  labelOf,
  pointAt,
  surfaceTopology,
  type CellComplex,
  type Chain,
  type Label,
  type Mask,
  type Metric,
  type SurfaceTopology,
  type WorkOptions,
} from "@hq/complex";
import {
  chainVertices,
  cycleGeometry,
  edgesInWalkingOrder,
  enclosedInMask,
  enclosedVolume,
  holdsVoxel,
  latticeOf,
  maskBehind,
  requireDimension,
  requireNumbers,
  requireOptions,
  unwrapped,
  voxelsAtPoint,
  wrapsRound,
  type UnitCell,
} from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { Dataset } from "../dataset.js";
import type { OptionTable } from "../options/entry.js";
import { requestOf } from "../options/request.js";
import { fillsCliques, isPeriodic, wantsAlpha, type ReadSettings } from "../settings.js";
import { cellIn } from "../shapes/supercell.js";

export const SCHEMA_VERSION = 1;

/** What every result starts with. `kind` is the command that prints it. */
export interface Header<Kind extends string> {
  readonly schemaVersion: typeof SCHEMA_VERSION;
  readonly kind: Kind;
  /** The settings that the file was read with, if there were any. */
  readonly input?: ReadSettings;
  /** The unit of positions and of Euclidean sizes, if the file states one. */
  readonly lengthUnit?: string;
  /** In one of the results for each label: that label, and its name if the file has one. */
  readonly label?: number;
  readonly name?: string;
}

export interface Counts {
  /** The number of cells of each dimension. */
  readonly cells: readonly number[];
  readonly betti: readonly number[];
  /** Only for a mesh of polygons. */
  readonly surface?: SurfaceTopology;
}

/** Where a cycle lies, if there are coordinates. */
export interface CycleGeometry {
  /** The mean of its points, weighted by length or area. */
  readonly centroid?: readonly number[];
  /** Its least and its greatest coordinates. */
  readonly box?: readonly (readonly number[])[];
  /** Its vertices, each once, and their coordinates. */
  readonly vertices?: readonly Label[];
  readonly positions?: readonly (readonly number[])[];
  /** Where space repeats: the copies of its positions at which it is in one piece, and whether its class goes round the cell. */
  readonly unwrapped?: readonly (readonly number[])[];
  readonly wraps?: boolean;
  /** The volume of the empty space inside a cavity. */
  readonly enclosed?: number;
  /** In a multigraph, the row of each edge of the cycle, from 0. */
  readonly edges?: readonly number[];
}

/** A vertex as its file names it, with its coordinates where there are any. */
export interface Place {
  readonly center: Label;
  readonly position?: readonly number[];
  /** In an image, the indices of a voxel of the shape at that vertex. */
  readonly voxel?: readonly number[];
}

/** The dimensions of homology that are meant, under either name. */
export interface Dimensions {
  readonly dimension?: number;
  readonly dimensions?: readonly number[] | "all";
}

export function dimensionsIn({ dimension, dimensions }: Dimensions): readonly number[] | "all" | undefined {
  if (dimensions !== "all") requireNumbers("the dimensions", dimensions ?? []);
  if (dimension === undefined) return dimensions;
  requireDimension(dimension);
  return dimensions === "all" ? dimensions : [dimension, ...(dimensions ?? [])];
}

export function highestDimension(options: Dimensions): number | undefined {
  const asked = dimensionsIn(options);
  return asked === "all" ? Infinity : asked && Math.max(0, ...asked);
}

export interface ResultOptions extends WorkOptions {
  /** The settings to store with the result, as `toComplex` gives them. */
  readonly input?: ReadSettings;
}

/** The options for the layers below, checked. Those layers would only note again the options that are not theirs. */
export function resultOptions<Options extends ResultOptions>(given: Options, table: OptionTable): Options {
  requireOptions(given);
  const { input, ...options } = given;
  const { question, work } = requestOf<Options>(options, table);
  return { ...question, ...work, input, onNote: undefined };
}

/** The settings are copied, so that a result shares nothing with what is kept. */
export function header<Kind extends string>(kind: Kind, input: ReadSettings = {}): Header<Kind> {
  return {
    schemaVersion: SCHEMA_VERSION,
    kind,
    ...(Object.keys(input).length > 0 && { input: structuredClone(input) }),
  };
}

export function countsOf(complex: CellComplex | Mask, options: ResultOptions): Counts {
  const isMesh =
    !isMask(complex) && !maskBehind(complex) && !isFlag(complex, options.input) && !wantsAlpha(options.input ?? {});
  const surface = isMesh ? surfaceTopology(complex) : undefined;
  return { cells: cellCounts(complex), betti: bettiNumbers(complex, options), ...(surface && { surface }) };
}

/** The same as `fillsCliques`, for a complex that may come without its settings. */
export const isFlag = ({ truncated }: CellComplex, input: ReadSettings = {}): boolean =>
  Boolean(truncated) || fillsCliques(input);

export function geometryOfCycle(
  complex: CellComplex,
  cycle: Chain,
  enclosed: number | undefined,
  input: ReadSettings = {},
): CycleGeometry {
  const { points } = complex;
  const rows = input.multigraph && cycle.dimension === 1 ? { edges: edgesInWalkingOrder(complex, cycle) } : {};
  if (!points) return rows;
  const vertices = Array.from(chainVertices(complex, cycle).sort());
  const cell = cellIn(input, points.dimension);
  return {
    ...rows,
    ...(cell ? inCell(complex, cycle, cell, vertices) : cycleGeometry(complex, cycle)),
    ...(!cell && enclosed !== undefined && { enclosed }),
    vertices: vertices.map((v) => labelOf(complex, v)),
    positions: vertices.map((v) => pointAt(points, v)),
  };
}

/** A cycle may leave the cell by one side and come back by the other, so it has no middle there. */
function inCell(complex: CellComplex, cycle: Chain, cell: UnitCell, vertices: readonly number[]): CycleGeometry {
  const simplices = chainCells(complex, cycle);
  const places = unwrapped(complex.points!, cell, simplices);
  return { unwrapped: vertices.map((v) => places.get(v)!), wraps: wrapsRound(complex.points!, cell, simplices) };
}

/** The empty volume inside a cycle of a shape, if it is a cavity in space. `complex` holds the cycle's cells. */
export function enclosedBy(
  shape: CellComplex | Mask,
  complex: CellComplex,
  cycle: Chain,
  input?: ReadSettings,
): number | undefined {
  if (cycle.dimension !== 2 || isFlag(complex, input)) return undefined;
  const mask = isMask(shape) ? shape : maskBehind(shape);
  if (!mask) return enclosedVolume(complex, cycle);
  return mask.shape.length === 3 ? enclosedInMask(mask, labelledCells(complex, cycle)) : undefined;
}

/** `shape` is what the complex is a part of. */
export function placeOf(complex: CellComplex, vertex: number, shape: CellComplex | Mask = complex): Place {
  const center = labelOf(complex, vertex);
  const mask = isMask(shape) ? shape : maskBehind(shape);
  const voxel = mask && voxelsAtPoint(latticeOf(mask), center).find((index) => holdsVoxel(mask, index));
  return { center, ...(complex.points && { position: pointAt(complex.points, vertex) }), ...(voxel && { voxel }) };
}

/** Where space repeats, the edges' weights are their Euclidean lengths. Their ends' coordinates would measure across the cell. */
export function metricFor(metric: Metric | undefined, input: ReadSettings = {}): Metric | undefined {
  return metric === "euclidean" && isPeriodic(input) ? "weights" : metric;
}

export const unitOf = ({ unit }: Dataset): { lengthUnit?: string } => (unit ? { lengthUnit: unit } : {});
