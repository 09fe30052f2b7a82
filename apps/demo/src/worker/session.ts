// The file in hand, which is all that the worker keeps between requests.
import { everySetting, finiteRange, formatNumber, visiblePart } from "@hq/analysis/app";
import { InputError, isMask, type CellComplex, type Mask, type Message, type Progress } from "@hq/complex";
import { openShape, openSlices, type ReadOptions, type ReadSettings, type Shape } from "@hq/io";
import { place, type Placement } from "./placement.js";
import type { Reply, Input, UserFile } from "./protocol.js";

export interface Opened {
  readonly key: string;
  readonly shape: Shape;
  /** What is measured, and the complex that is drawn. For a mask of up to three axes, that need not be all of it. */
  readonly built: CellComplex | Mask;
  readonly complex: CellComplex;
  /** With the scale or level that was chosen. */
  readonly settings: ReadSettings;
  /** Only if the complex depends on it. */
  readonly maxDimension?: number;
  readonly notes: readonly Message[];
  readonly placement: Placement;
}

/** It answers to the settings that were asked for, and to those with what was chosen. */
let latest: { id: number; keys: string[]; shape: Shape; opened?: Opened } | undefined;

const FRAME_MS = 100;
let reported = { phase: "", at: 0 };

export function onProgress(progress: Progress): void {
  if (progress.phase === reported.phase && performance.now() < reported.at + FRAME_MS) return;
  reported = { phase: progress.phase, at: performance.now() };
  postMessage({ progress } satisfies Reply);
}

const keyOf = ({ id }: UserFile, settings: ReadSettings): string => JSON.stringify([id, everySetting(settings)]);
const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export async function openFile({ name, blob, related }: UserFile, options: ReadOptions): Promise<Shape> {
  const readRelated = (path: string): Promise<Uint8Array> => {
    const other = related.get(path) ?? related.get(path.replace(/.*\//, ""));
    if (!other) throw new InputError(`${name} needs ${path} too; open both files together`);
    return bytesOf(other);
  };
  const reading = { ...options, name, readRelated, onProgress };
  return name.endsWith("/") ? openSlices([...related.keys()], reading) : openShape(await bytesOf(blob), reading);
}

/** A file under some options. Other options for the same file start from the latest. */
export async function shapeOf({ file, options }: Input): Promise<Shape> {
  const key = keyOf(file, options);
  if (latest?.keys.includes(key)) return latest.shape;
  onProgress({ phase: "reading", done: 0, total: 0 });
  const all = { ...everySetting(options), maxDimension: options.maxDimension };
  const shape = await (latest?.id === file.id ? latest.shape.with(all) : openFile(file, options));
  latest = { id: file.id, keys: [key], shape };
  return shape;
}

/** A file's complex, placed in space. */
export async function open(input: Input): Promise<Opened> {
  const { file, options } = input;
  const top = latest?.opened?.maxDimension;
  if (top !== undefined && top !== options.maxDimension) latest!.keys = [];
  const asked = await shapeOf(input);
  if (latest!.opened) return latest!.opened;
  onProgress({ phase: "building", done: 0, total: 0 });
  const { shape, chosen } = await withLevel(asked);
  const { dataset } = shape;
  const { shape: made, input: settings, maxDimension } = await shape.built({ maxDimension: options.maxDimension });
  const built = isMask(made) && made.shape.length > 3 ? (await shape.listed()).complex : made;
  const complex = isMask(built) ? visiblePart(built) : built;
  const placement = place(complex, dataset.kind === "complex" && dataset.complex.cells.length > 2, file.bounds);
  const key = keyOf(file, settings);
  const notes = [...shape.notes, ...chosen];
  const opened = { key: `${key} ${maxDimension}`, shape, built, complex, settings, maxDimension, notes, placement };
  latest = { id: file.id, keys: [...latest!.keys, key], shape, opened };
  return opened;
}

/** For a grey image a first picture serves better than a question, and the level is on show for the user to change. */
async function withLevel(shape: Shape): Promise<{ shape: Shape; chosen: Message[] }> {
  const { dataset } = shape;
  try {
    if (dataset.kind === "image") await shape.built();
    return { shape, chosen: [] };
  } catch (error) {
    if (dataset.kind !== "image" || (error as InputError).code !== "missing-level") throw error;
    const [least, most] = finiteRange(dataset.image.values);
    const level = Number(formatNumber((least + most) / 2));
    const text = `chose the level ${level}: the values run from ${formatNumber(least)} to ${formatNumber(most)}`;
    return { shape: await shape.with({ level }), chosen: [{ code: "chosen-level", parts: [text], remedy: [] }] };
  }
}
