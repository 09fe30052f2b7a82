import { formatNumber, visiblePart } from "@hq/analysis/internal";
import { finiteRange, READ_OPTIONS, settingsOf } from "@hq/analysis/internal/datasets";
import { InputError, isMask, type CellComplex, type Mask, type Message, type WorkOptions } from "@hq/complex";
import { message } from "@hq/complex/internal";
import { openShape, openSlices, type Dataset, type ReadOptions, type ReadSettings, type Shape } from "@hq/io";
import { place, type Placement } from "./placement.js";
import type { Subject, UserFile } from "./protocol.js";

export interface Opened {
  readonly key: string;
  readonly door: Shape;
  readonly dataset: Dataset;
  /** What is measured, and the complex that is drawn. For a mask of up to three axes, that need not be all of it. */
  readonly shape: CellComplex | Mask;
  readonly complex: CellComplex;
  /** With the scale or level that was chosen. */
  readonly input: ReadSettings;
  readonly notes: readonly Message[];
  readonly placement: Placement;
}

let latest: { id: number; key: string; door: Shape } | undefined;
let opened: Opened | undefined;
let current: WorkOptions = {};

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

function accessTo(file: UserFile): ReadOptions {
  return {
    name: file.name,
    readRelated(path) {
      const blob = file.related.get(path) ?? file.related.get(path.replace(/.*\//, ""));
      if (!blob) throw new InputError(`${file.name} needs ${path} too; open both files together`);
      return bytesOf(blob);
    },
  };
}

export async function openFile(file: UserFile, options: ReadOptions): Promise<Shape> {
  const reading = { ...options, ...accessTo(file) };
  return file.name.endsWith("/")
    ? openSlices([...file.related.keys()], reading)
    : openShape(await bytesOf(file.blob), reading);
}

/** A file under some options. The latest is kept, and other options for the same file start from it. */
export async function doorOf({ file, options }: Subject, work: WorkOptions): Promise<Shape> {
  // A shape outlives the request that opened it, and reports to the one in hand.
  current = work;
  const key = JSON.stringify([file.id, settingsOf(options), options.maxDimension]);
  if (latest?.key === key) return latest.door;
  work.onProgress?.({ phase: "reading", done: 0, total: 0 });
  const reading: ReadOptions = {
    ...Object.fromEntries(READ_OPTIONS.map((name) => [name, undefined])),
    ...options,
    onProgress: (progress) => current.onProgress?.(progress),
  };
  const door = await (latest?.id === file.id
    ? latest.door.with({ ...reading, ...accessTo(file) })
    : openFile(file, reading));
  latest = { id: file.id, key, door };
  return door;
}

/** A file's complex, placed in space. The latest is kept. */
export async function open(subject: Subject, work: WorkOptions): Promise<Opened> {
  const { file, options } = subject;
  current = work;
  const keyFor = ({ kind }: Dataset, settings: ReadSettings): string => {
    const isBuiltToOrder = kind === "space" || settings.cliques || settings.rips !== undefined;
    return JSON.stringify([file.id, settingsOf(settings), isBuiltToOrder && options.maxDimension]);
  };
  if (opened && opened.key === keyFor(opened.dataset, options)) return opened;
  const { door, chosen } = await withLevel(await doorOf(subject, work));
  const { dataset } = door;
  work.onProgress?.({ phase: "building", done: 0, total: 0 });
  const { shape: built, input } = await door.built();
  const shape = isMask(built) && built.shape.length > 3 ? (await door.listed()).complex : built;
  const complex = isMask(shape) ? visiblePart(shape) : shape;
  const notes = [...door.notes, ...chosen];
  opened = {
    key: keyFor(dataset, input),
    door,
    dataset,
    shape,
    complex,
    input,
    notes,
    placement: place(complex, dataset.kind === "complex" && dataset.complex.cells.length > 2, file.bounds),
  };
  return opened;
}

/** For a grey image a first picture serves better than a question, and the level is on show for the user to change. */
async function withLevel(door: Shape): Promise<{ door: Shape; chosen: Message[] }> {
  const { dataset } = door;
  try {
    if (dataset.kind === "image") await door.built();
    return { door, chosen: [] };
  } catch (error) {
    if (dataset.kind !== "image" || (error as InputError).code !== "missing-level") throw error;
    const [least, most] = finiteRange(dataset.image.values);
    const level = Number(formatNumber((least + most) / 2));
    const reason = message(
      "chosen-level",
    )`chose the level ${level}: the values run from ${formatNumber(least)} to ${formatNumber(most)}`;
    return { door: await door.with({ level }), chosen: [reason] };
  }
}
