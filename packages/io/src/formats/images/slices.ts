import type { Dataset, ReadOptions } from "@hq/analysis";
import { counted, quoted } from "@hq/analysis/internal/datasets";
import type { Message } from "@hq/complex";
import { message } from "@hq/complex/internal";
import type { NumberArray } from "../../bytes/binary.js";
import { requireRoom } from "../../bytes/inflate.js";
import type { Source } from "../../bytes/source.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { imageDataset, voxelCount } from "../../datasets/image.js";

type ReadFile = (bytes: Uint8Array, options: ReadOptions) => Promise<Dataset>;

/** Pictures of one size as a volume. The last axis runs through them, in the order of the numbers in their names. */
export async function stackSlices(source: Source, listed: readonly string[], readFile: ReadFile): Promise<Dataset> {
  const names = sliceNames(source, listed);
  const notes = new Map<string, Message>();
  const readSlice = async (name: string): Promise<{ shape: readonly number[]; values: NumberArray }> => {
    const { bytes } = await source.related(name);
    const { inflate } = source.options;
    const path = `${source.name.replace(/\/$/, "")}/${name}`;
    const slice = await readFile(bytes, { name: path, inflate, onNote: (text, data) => notes.set(text, data) });
    if (slice.kind !== "image" || slice.image.shape.length !== 2)
      source.fail(`${quoted(name)} is not a single picture`);
    return { shape: slice.image.shape, values: slice.image.values as NumberArray };
  };
  const first = await readSlice(names[0]);
  const shape = [...first.shape, names.length];
  const count = voxelCount(source, shape);
  requireRoom(source, count * first.values.BYTES_PER_ELEMENT);
  let stack = new (first.values.constructor as new (length: number) => NumberArray)(count);
  for (const [z, name] of names.entries()) {
    const slice = z === 0 ? first : await readSlice(name);
    if (String(slice.shape) !== String(first.shape))
      source.fail(`${quoted(name)} is ${slice.shape.join("×")}, but ${quoted(names[0])} is ${first.shape.join("×")}`);
    if (slice.values.constructor !== stack.constructor && !(stack instanceof Float64Array))
      stack = new Float64Array(stack);
    stack.set(slice.values, z * slice.values.length);
  }
  for (const note of notes.values()) source.note(note);
  return imageDataset(source, shape, lastAxisFastest(stack, [first.values.length, names.length]));
}

function sliceNames(source: Source, listed: readonly string[]): string[] {
  const visible = listed.filter((name) => !name.startsWith("."));
  const names = visible
    .filter((name) => /\.(png|tiff?)$/i.test(name))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  if (names.length === 0)
    source.fail("the folder has no PNG or TIFF slices; if it holds DICOM, convert that to NIfTI with: dcm2niix FOLDER");
  const others = visible.length - names.length;
  source.note(
    message(
      "stacked-slices",
    )`stacked ${counted(names.length, "slice")}, from ${quoted(names[0])} to ${quoted(names.at(-1)!)}${others > 0 ? `, and left out ${counted(others, "other file")}` : ""}`,
  );
  const numbers = names.map((name) => Number(/(\d+)\D*$/.exec(name)?.[1]));
  const step = Math.min(...numbers.slice(1, 4).map((number, i) => number - numbers[i]));
  const gap = numbers.findIndex((number, i) => i > 0 && number - numbers[i - 1] !== step);
  if (gap > 0)
    source.note(
      message(
        "missing-slices",
      )`the numbers do not run on from ${quoted(names[gap - 1])} to ${quoted(names[gap])}; a slice may be missing`,
    );
  return names;
}
