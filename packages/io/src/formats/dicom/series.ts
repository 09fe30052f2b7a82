// A DICOM series as a volume. Its axes run along a row, down a column, and through the slices by their positions.
import type { Dataset } from "@hq/analysis";
import { namingFile, counted, finiteRange, rounded } from "@hq/analysis/internal/datasets";
import {
  checkpoint,
  cross,
  dot,
  message,
  minus,
  norm,
  option,
  plus,
  requireMemory,
  type Vector,
} from "@hq/complex/internal";
import type { NumberArray } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { geometryOf, volumeDataset, voxelCount } from "../../datasets/image.js";
import { framesOf, isDicom, TAG, type DicomFrame } from "./frames.js";
import { pixelsOf } from "./pixels.js";

/** A slice may lie this share of a step from its place, since positions are rounded. */
const STRAY = 0.05;
/** Direction cosines that differ by less than this are the same. */
const TURN = 1e-3;

/** One file: a single slice, or a whole volume in frames. */
export function read(source: Source): Promise<Dataset> {
  const frames = framesOf(source);
  if (frames.length === 0) source.fail("this DICOM file holds no picture");
  if (frames.length === 1)
    source.note(message("one-slice")`this is one slice; give its folder to read the whole series`);
  return volumeOf(source, frames);
}

/** The series among some files of a folder, or undefined if they hold no DICOM picture. */
export async function readSeries(folder: Source, names: readonly string[]): Promise<Dataset | undefined> {
  const frames: DicomFrame[] = [];
  let others = 0;
  for (const name of names) {
    const file = await folder.member(name);
    const own = isDicom(file) || /\.dcm$/i.test(name) ? framesOf(file) : [];
    for (const frame of own) frames.push(frame);
    if (own.length === 0) others++;
  }
  // Some scanners put the picture on which the scan was planned into its series.
  const slices = frames.filter(({ data }) => !data.string(TAG.imageType)?.includes("LOCALIZER"));
  const kept = slices.length > 0 ? slices : frames;
  if (kept.length === 0) return undefined;
  others += frames.length - kept.length;
  if (others > 0)
    folder.note(
      message(
        "stacked-slices",
      )`stacked ${counted(kept.length, "slice")}, and left out ${counted(others, "other file")}`,
    );
  return volumeOf(folder, kept);
}

async function volumeOf(source: Source, frames: readonly DicomFrame[]): Promise<Dataset> {
  requireOneSeries(source, frames);
  const { data, numbers } = frames[0];
  const orientation = numbers(TAG.orientation).length === 6 ? numbers(TAG.orientation) : [1, 0, 0, 0, 1, 0];
  const [across, down] = [orientation.slice(0, 3), orientation.slice(3)];
  const normal = cross(across, down);
  const slices = frames
    .map((frame) => ({ frame, position: positionOf(frame, normal, frames) }))
    .sort((a, b) => dot(a.position, normal) - dot(b.position, normal));
  const positions = slices.map(({ position }) => position);
  const step = slices.length > 1 ? evenStep(source, positions, normal) : normal.map((x) => x * statedStep(numbers));
  // The spacing of the rows comes first.
  const [rowStep = 1, columnStep = rowStep] = numbers(TAG.spacing);
  const steps = [across.map((x) => x * columnStep), down.map((x) => x * rowStep), step];
  const sizes = [data.uint16(TAG.columns) ?? 0, data.uint16(TAG.rows) ?? 0, slices.length];
  const ordered = slices.map(({ frame }) => frame);
  const values = await rescaled(source, ordered, voxelCount(source, sizes));
  return volumeDataset(source, sizes, values, {
    ...geometryOf(positions[0], steps, { axes: "LPS" }),
    spacing: [columnStep, rowStep, Number(Math.hypot(...step).toPrecision(12))],
    unit: numbers(TAG.spacing).length > 0 ? "mm" : undefined,
    arrayOrder: "zyx",
    stored: { format: "dicom" },
  });
}

function requireOneSeries(source: Source, frames: readonly DicomFrame[]): void {
  const seriesOf = ({ data }: DicomFrame): string | undefined => data.string(TAG.series);
  const series = [...new Set(frames.map(seriesOf))].map((id) => frames.filter((frame) => seriesOf(frame) === id));
  const listed = series.map(
    (own) => `number ${own[0].numbers(TAG.seriesNumber)[0] ?? "unknown"} with ${counted(own.length, "slice")}`,
  );
  if (series.length > 1)
    source.fail(
      message(
        "several-series",
      )`the folder holds ${series.length} series (${listed.slice(0, 8).join(", ")}); put one in a folder of its own, or convert all with: dcm2niix FOLDER`,
    );
  const traits: [string, (frame: DicomFrame) => number[]][] = [
    ["size", ({ data }) => [TAG.columns, TAG.rows].map((tag) => data.uint16(tag) ?? 0)],
    ["orientation", ({ numbers }) => numbers(TAG.orientation)],
    ["pixel spacing", ({ numbers }) => numbers(TAG.spacing).map(Math.log)],
  ];
  for (const [name, valuesOf] of traits) {
    const first = valuesOf(frames[0]);
    const odd = frames.find((frame) => valuesOf(frame).some((value, i) => Math.abs(value - first[i]) > TURN));
    odd?.source.fail(`this slice has another ${name} than ${frames[0].source.name}`);
  }
}

const statedStep = (numbers: DicomFrame["numbers"]): number =>
  numbers(TAG.sliceStep)[0] || numbers(TAG.thickness)[0] || 1;

/** An older file of many frames gives the position of the first, and the offsets or the step of the others. */
function positionOf({ source, data, index, numbers }: DicomFrame, normal: Vector, all: readonly DicomFrame[]): Vector {
  const stated = numbers(TAG.position);
  if (stated.length !== 3 && all.some((other) => other.data !== data))
    source.fail("this slice does not state its position, so the series has no order");
  const position = stated.length === 3 ? stated : [0, 0, 0];
  if (data.elements[TAG.perFrame] && stated.length === 3) return position;
  const offsets = numbers(TAG.offsets);
  const offset = index < offsets.length ? offsets[index] - offsets[0] : index * statedStep(numbers);
  return plus(position, normal, offset);
}

function evenStep(source: Source, positions: readonly Vector[], normal: Vector): Vector {
  const step = positions[0].map((first, k) => (positions.at(-1)![k] - first) / (positions.length - 1));
  const length = Math.hypot(...step);
  const gaps = positions.slice(1).map((position, i) => dot(position, normal) - dot(positions[i], normal));
  const [least, most] = finiteRange(gaps);
  if (least <= 1e-3 * length)
    source.fail(
      message(
        "repeated-slices",
      )`several slices lie at one position, as in a series of times or echoes; split it with: dcm2niix FOLDER`,
    );
  if (positions.some((position, i) => norm(minus(position, plus(positions[0], step, i))) > STRAY * length))
    source.fail(
      message(
        "uneven-slices",
      )`the slices' steps are uneven, from ${rounded(least)} to ${rounded(most)} mm, the widest after slice ${gaps.indexOf(most) + 1} of ${positions.length}; if none is missing, resample the series`,
    );
  if (dot(step, normal) < (1 - TURN) * length && !source.options.world)
    source.note(message("tilted-slices")`the gantry was tilted, so lengths are true only with ${option("world")}`);
  return step;
}

/** Each slice has its own slope and intercept. The values stay in sixteen bits as long as those hold them. */
async function rescaled(source: Source, frames: readonly DicomFrame[], count: number): Promise<NumberArray> {
  const made = (Type: Int16ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor): NumberArray => {
    namingFile(source, () => requireMemory(Type.BYTES_PER_ELEMENT * count, "stacking the slices", source.options));
    return new Type(count);
  };
  let values = made(Int16Array);
  const area = count / frames.length;
  for (const [slice, frame] of frames.entries()) {
    checkpoint(source.options, "reading slices", slice, frames.length);
    const pixels = await pixelsOf(frame, area);
    const slope = frame.numbers(TAG.slope)[0] || frame.numbers(TAG.doseScale)[0] || 1;
    const [intercept = 0] = frame.numbers(TAG.intercept);
    for (let i = 0, at = slice * area; i < area; i++, at++) {
      const value = pixels[i] * slope + intercept;
      values[at] = value;
      if (values[at] === value) continue;
      const wider = made((value | 0) === value ? Int32Array : Float64Array);
      wider.set(values);
      wider[at] = value;
      values = wider;
    }
  }
  return values;
}
