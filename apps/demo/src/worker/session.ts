import { InputError, maskComplex, type CellComplex, type Image, type Mask, type WorkOptions } from "@hq/complex";
import { readDataset, readSlices, toComplex, toMask, type Dataset, type ReadOptions, type ReadSettings } from "@hq/io";
import { formatNumber } from "@hq/io/internal";
import { visiblePart } from "./mask-parts.js";
import { place, type Placement } from "./placement.js";
import type { Subject } from "./protocol.js";

interface Read {
  readonly key: string;
  readonly dataset: Dataset;
  readonly notes: string[];
}

export interface Opened extends Read {
  /** What is measured, and the complex that is drawn. For a mask of up to three axes, that need not be all of it. */
  readonly shape: CellComplex | Mask;
  readonly complex: CellComplex;
  /** The complex with all its cells. */
  whole(): CellComplex;
  /** With the scale or level that was chosen. */
  readonly input: ReadSettings;
  readonly placement: Placement;
}

let read: Read | undefined;
let opened: Opened | undefined;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
const keyOf = (id: number, options: object): string =>
  JSON.stringify([
    id,
    Object.entries(options)
      .filter(([, value]) => value !== undefined)
      .sort(),
  ]);

/** What a file holds. The latest is kept. A reader asks only whether there is a scale or a level, not which. */
export async function datasetOf({ file, options }: Subject, work: WorkOptions): Promise<Read> {
  const { rips, level } = options;
  const key = keyOf(file.id, {
    ...options,
    maxDimension: undefined,
    rips: rips !== undefined,
    alpha: options.alpha !== undefined,
    level: level !== undefined,
  });
  if (read?.key === key) return read;
  work.onProgress?.({ phase: "reading", done: 0, total: 0 });
  const notes: string[] = [];
  const reading: ReadOptions = {
    ...options,
    ...work,
    name: file.name,
    onNote: (note) => notes.push(note),
    readRelated(path) {
      const blob = file.related.get(path) ?? file.related.get(path.replace(/.*\//, ""));
      if (!blob) throw new InputError(`${file.name} needs ${path} too; open both files together`);
      return bytesOf(blob);
    },
  };
  const dataset = await (file.name.endsWith("/")
    ? readSlices([...file.related.keys()], reading)
    : readDataset(await bytesOf(file.blob), reading));
  read = { key, dataset, notes };
  return read;
}

/** A file's complex, placed in space. The latest is kept. */
export async function open(subject: Subject, work: WorkOptions): Promise<Opened> {
  const { file, options } = subject;
  const keyFor = (dataset: Dataset, settings: ReadOptions): string => {
    const isBuiltToOrder = dataset.kind === "space" || settings.cliques || settings.rips !== undefined;
    return keyOf(file.id, { ...settings, maxDimension: isBuiltToOrder ? options.maxDimension : undefined });
  };
  if (opened && opened.key === keyFor(opened.dataset, options)) return opened;
  const {
    dataset,
    notes: [...notes],
  } = await datasetOf(subject, work);
  const level =
    options.level ?? (dataset.kind === "image" && !options.label ? middleLevel(dataset.image, notes) : undefined);
  work.onProgress?.({ phase: "building", done: 0, total: 0 });
  const settings = { ...options, ...work, level, name: file.name, onNote: (note: string) => notes.push(note) };
  const built = build(dataset, settings);
  opened = { key: keyFor(dataset, built.input), dataset, notes, ...built, placement: place(built.complex) };
  return opened;
}

function build(dataset: Dataset, options: ReadOptions): Pick<Opened, "shape" | "complex" | "whole" | "input"> {
  if (dataset.kind !== "image" || dataset.image.shape.length > 3) {
    const { complex, input } = toComplex(dataset, options);
    return { shape: complex, complex, whole: () => complex, input };
  }
  const { mask, input } = toMask(dataset.image, options);
  let whole: CellComplex | undefined;
  return { shape: mask, complex: visiblePart(mask), whole: () => (whole ??= maskComplex(mask)), input };
}

/** A first picture serves better than a question, and the level is on show for the user to change. */
function middleLevel({ values }: Image, notes: string[]): number | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) [least, most] = [Math.min(least, values[i]), Math.max(most, values[i])];
  }
  if (!Array.prototype.some.call(values, (value: number) => value > least && value < most)) return undefined;
  const level = Number(formatNumber((least + most) / 2));
  notes.push(`chose the level ${level}: the values run from ${formatNumber(least)} to ${formatNumber(most)}`);
  return level;
}
