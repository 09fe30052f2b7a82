import type { Dataset, ImageDataset, ReadOptions } from "@hq/analysis";
import { counted, quoted } from "@hq/analysis/internal/datasets";
import type { Message } from "@hq/complex";
import { message, option } from "@hq/complex/internal";
import type { NumberArray } from "../../bytes/binary.js";
import { requireRoom } from "../../bytes/inflate.js";
import type { Source } from "../../bytes/source.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { imageDataset, voxelCount } from "../../datasets/image.js";

type ReadFile = (bytes: Uint8Array, options: ReadOptions) => Promise<Dataset>;

export const isPictureName = (name: string): boolean => /\.(png|tiff?)$/i.test(name);

/** Pictures of one size as a volume. The last axis runs through them, in the order of the numbers in their names. */
export async function stackSlices(source: Source, listed: readonly string[], readFile: ReadFile): Promise<Dataset> {
  const names = sliceNames(source, listed);
  const notes = new Map<string, Message>();
  const readSlice = async (name: string): Promise<ImageDataset> => {
    const file = await source.member(name);
    const { inflate, channel } = source.options;
    const onNote = (text: string, data: Message): void => void notes.set(text, data);
    const slice = await readFile(file.bytes, { name: file.name, inflate, channel, onNote });
    if (slice.kind !== "image" || slice.image.shape.length !== 2)
      source.fail(`${quoted(name)} is not a single picture`);
    return slice;
  };
  source.used.add("channel");
  const first = await readSlice(names[0]);
  const shape = [...first.image.shape, names.length];
  const count = voxelCount(source, shape);
  // The indices of a palette are stacked beside the brightness, as long as every slice has them.
  let stacks = [first.image, ...(first.layers ?? [])].map(({ values }) => {
    requireRoom(source, count * (values as NumberArray).BYTES_PER_ELEMENT);
    return new (values.constructor as new (length: number) => NumberArray)(count);
  });
  for (const [z, name] of names.entries()) {
    const { image, layers = [] } = z === 0 ? first : await readSlice(name);
    if (String(image.shape) !== String(first.image.shape))
      source.fail(
        `${quoted(name)} is ${image.shape.join("×")}, but ${quoted(names[0])} is ${first.image.shape.join("×")}`,
      );
    stacks = [image, ...layers].slice(0, stacks.length).map(({ values }, i) => {
      const holds = values.constructor === stacks[i].constructor || stacks[i] instanceof Float64Array;
      const stack = holds ? stacks[i] : new Float64Array(stacks[i]);
      stack.set(values, z * values.length);
      return stack;
    });
  }
  for (const note of notes.values()) source.note(note);
  const [values, indices] = stacks.map((stack) => lastAxisFastest(stack, [count / names.length, names.length]));
  const spacing = first.image.spacing && [...first.image.spacing, first.stored?.sliceStep ?? 1];
  if (spacing?.[2] === 1 && spacing[0] !== 1 && !source.options.spacing)
    source.note(
      message(
        "no-slice-step",
      )`the slices do not say how far apart they are, so that counts as 1; ${option("spacing")} gives all three steps`,
    );
  const { unit, arrayOrder } = first;
  const dataset = imageDataset(source, shape, values, { spacing, unit, arrayOrder, stored: { format: "picture" } });
  return indices ? { ...dataset, layers: [{ ...dataset.image, values: indices }] } : dataset;
}

function sliceNames(source: Source, listed: readonly string[]): string[] {
  const visible = listed.filter((name) => !name.startsWith("."));
  const names = visible.filter(isPictureName).sort(new Intl.Collator("en", { numeric: true }).compare);
  if (names.length === 0)
    source.fail("the folder has no PNG, TIFF or DICOM slices; if they lie in a folder within it, give that one");
  const others = visible.length - names.length;
  source.note(
    message(
      "stacked-slices",
    )`stacked ${counted(names.length, "slice")}, from ${quoted(names[0])} to ${quoted(names.at(-1)!)}${others > 0 ? `, and left out ${counted(others, "other file")}` : ""}`,
  );
  // Of the numbers in the names, the last that changes counts the slices. Its least step is the usual one.
  const fields = names.map((name) => name.match(/\d+/g)?.map(Number) ?? []);
  const counter = fields[0].findLastIndex((number, i) => fields.some((other) => other[i] !== number));
  const numbers = fields.map((own) => own[counter] ?? 0);
  const step = numbers.slice(1).reduce((least, number, i) => Math.min(least, number - numbers[i]), Infinity);
  const gap = numbers.findIndex((number, i) => i > 0 && number - numbers[i - 1] !== step);
  if (gap > 0)
    source.note(
      message(
        "missing-slices",
      )`the numbers do not run on from ${quoted(names[gap - 1])} to ${quoted(names[gap])}; a slice may be missing`,
    );
  return names;
}
