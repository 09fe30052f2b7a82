import { InputError, layer, type CellComplex, type Image, type Mask } from "@hq/complex";
import { countOnes, requireChoice, rowWords } from "@hq/complex/internal";
import type { RepairOptions } from "@hq/repair";
import type { ReadOptions, ReadSettings } from "../bytes/source.js";
import type { Dataset } from "../datasets/dataset.js";
import { maskValues } from "../datasets/image.js";
import { settingsOf } from "../datasets/settings.js";
import { withOrigins, type StoredSurface } from "../datasets/stored-surface.js";
import { readDataset } from "../formats/read-dataset.js";
import { countsOf, header } from "../results/fields.js";
import type { RepairResult } from "../results/repair-result.js";
import { toMask } from "../shapes/to-mask.js";
import type { SurfaceFormat } from "./surfaces/write-surface.js";
import type { MaskFormat } from "./write-mask.js";
import { requireSettings, requireDataset } from "../datasets/arguments.js";

export type RepairFormat = SurfaceFormat | MaskFormat;

const SURFACE_FORMATS: readonly SurfaceFormat[] = ["ply", "obj", "off", "stl", "gii", "freesurfer"];
const MASK_FORMATS: readonly MaskFormat[] = ["nii", "nii.gz", "nrrd", "tif", "tiff", "png", "npy"];
export const REPAIR_FORMATS: readonly RepairFormat[] = [...SURFACE_FORMATS, ...MASK_FORMATS];

export interface RepairResultOptions extends ReadOptions, RepairOptions {
  /** The format of the bytes. By default `ply` for a surface, and `nrrd` for a mask. */
  readonly output?: RepairFormat;
}

export interface Repair {
  readonly result: RepairResult;
  /** The repaired file. */
  readonly bytes: Uint8Array;
  /** The settings under which that file gives the repaired shape. */
  readonly settings: ReadSettings;
}

type Outcome = Pick<RepairResult, "before" | "after" | "unit" | "total" | "added" | "removed" | "changes"> &
  Omit<Repair, "result"> & { input: ReadSettings };

/** Repairs a surface or a mask, writes it, and counts what was written. Read a surface with `keepSurface`, or it loses its fields. */
export async function repairResult(dataset: Dataset, options: RepairResultOptions = {}): Promise<Repair> {
  requireDataset(dataset);
  requireSettings(options);
  const { metric = "hops", below, genus, largest = false, output } = options;
  if (output !== undefined) requireChoice("output", output, REPAIR_FORMATS);
  if (dataset.kind === "space" || (dataset.kind === "complex" && dataset.complex.cells.length !== 3))
    throw new InputError("only surfaces and masks can be repaired; hq seal cones off the holes of any complex");
  const { bytes, settings, input, ...outcome } = await (dataset.kind === "image"
    ? ofMask(dataset, options)
    : ofSurface(dataset, options));
  const asked = { ...(below !== undefined && { below }), ...(genus !== undefined && { genus }), largest };
  return { result: { ...header("repair", input), metric, ...asked, ...outcome }, bytes, settings };
}

/** What a format drops matters only if that format was asked for. */
const lossListener = ({ output, onNote }: RepairResultOptions): ReadOptions["onNote"] => (output ? onNote : undefined);

function formatAmong<Format extends RepairFormat>(
  formats: readonly Format[],
  output: RepairFormat,
  what: string,
): Format {
  if (formats.includes(output as Format)) return output as Format;
  throw new InputError(`${what} cannot be written as .${output}; write one of ${formats.join(", ")}`);
}

async function ofSurface(
  { complex, surface = bareSurface(complex) }: Extract<Dataset, { kind: "complex" }>,
  options: RepairResultOptions,
): Promise<Outcome> {
  const format = formatAmong(SURFACE_FORMATS, options.output ?? "ply", "a surface");
  const { repairSurface } = await import("@hq/repair");
  const repaired = repairSurface(surface, options);
  const { writeSurface } = await import("./surfaces/write-surface.js");
  const bytes = writeSurface(withOrigins(surface, repaired), format, lossListener(options));
  const written = (await readDataset(bytes, { format, inflate: options.inflate })) as { complex: CellComplex };
  const total = surface.polygons.offsets.length - 1;
  return {
    bytes,
    settings: { format },
    input: settingsOf(options),
    before: countsOf(complex, options),
    after: countsOf(written.complex, options),
    unit: "faces",
    total,
    added: repaired.polygons.offsets.length - 1 - repaired.firstPatch,
    removed: total - repaired.firstPatch,
    changes: repaired.changes,
  };
}

function bareSurface(complex: CellComplex): StoredSurface {
  if (complex.points?.dimension !== 3) throw new InputError("a surface needs coordinates in space to be repaired");
  const remarks = { lines: [], states: [] };
  return {
    positions: complex.points.values,
    polygons: layer(complex, 2).vertices,
    positionType: "f8",
    isText: false,
    fields: [],
    remarks,
    unread: [],
  };
}

async function ofMask(
  { image, frame }: Extract<Dataset, { kind: "image" }>,
  options: RepairResultOptions,
): Promise<Outcome> {
  const format = formatAmong(MASK_FORMATS, options.output ?? "nrrd", "a mask");
  const { mask, input } = toMask(image, options);
  const { repairMask } = await import("@hq/repair");
  const repaired = repairMask(mask, options);
  const { kept, empty } = valuesToWrite(image, format, { ...options, onNote: lossListener(options) });
  const { writeMask } = await import("./write-mask.js");
  const values = unpacked(repaired.mask, kept, empty);
  const bytes = writeMask({ shape: mask.shape, spacing: mask.spacing, values, frame }, format, lossListener(options));
  const settings = settingsOf({
    format: format === "npy" ? "image" : format.replace(".gz", ""),
    label: [kept],
    connectivity: options.connectivity,
    world: options.world,
  });
  const written = (await readDataset(bytes, { ...settings, inflate: options.inflate })) as { image: Image };
  const recounted = toMask(written.image, settings).mask;
  const voxelsIn = (word: (before: number, after: number) => number): number =>
    mask.bits.reduce((sum, before, i) => sum + countOnes(word(before, repaired.mask.bits[i])), 0);
  return {
    bytes,
    settings,
    input,
    before: countsOf(mask, options),
    after: countsOf(recounted, options),
    unit: "voxels",
    total: voxelsIn((before) => before),
    added: voxelsIn((before, after) => after & ~before),
    removed: voxelsIn((before, after) => before & ~after),
    changes: repaired.changes,
  };
}

/** A mask of two bytes keeps them, so that only the repairs differ. Any other image becomes a mask. */
function valuesToWrite(
  image: Image,
  format: MaskFormat,
  { invert, label, onNote }: ReadOptions,
): { kept: number; empty: number } {
  const own = maskValues(image.values);
  if (own?.length === 2 && own.every((value) => value === (value & 255))) {
    const isLowKept = Boolean(invert) !== (label?.map(Number).includes(own[0]) ?? false);
    return { kept: own[isLowKept ? 0 : 1], empty: own[isLowKept ? 1 : 0] };
  }
  const kept = /png|tif/.test(format) ? 255 : 1;
  if (!own || invert)
    onNote?.(`the output is a mask, with ${kept} for the shape and 0 elsewhere; it drops the image's own values`);
  return { kept, empty: 0 };
}

function unpacked(mask: Mask, kept: number, empty: number): Uint8Array {
  const width = mask.shape.at(-1)!;
  const words = rowWords(mask);
  const values = new Uint8Array((mask.bits.length / words) * width);
  for (let row = 0; row * words < mask.bits.length; row++)
    for (let x = 0; x < width; x++)
      values[row * width + x] = (mask.bits[row * words + (x >> 5)] >>> (x & 31)) & 1 ? kept : empty;
  return values;
}
