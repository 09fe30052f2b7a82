import type { ImageDataset } from "@hq/analysis";
import { InputError, type Message } from "@hq/complex";
import {
  writeImage,
  type BasisResult,
  type ComparisonResult,
  type Dataset,
  type PersistenceResult,
  type ReadSettings,
  type Repair,
  type RepairFormat,
} from "@hq/io";
import type { Input } from "./input.js";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

/** A browser holds the input as one string, and in base64 more than this would pass its limit. */
const MAX_BYTES = 2 ** 28;
const SLOT = /(?<=<script id="report" type="application\/json">)\s*null\s*/;

/** The viewer's page with a result and its whole input inside, so that it opens offline and can measure again. */
export async function htmlReport(
  input: Input,
  result: BasisResult | ComparisonResult | PersistenceResult,
  guess?: Input,
): Promise<Uint8Array> {
  return page({
    ...(await embedded(input)),
    guess: guess && (await embedded(guess)),
    result: { ...result, input: embeddedSettings(input, result.input) },
  });
}

export interface ReportedRepair extends Repair {
  readonly format: RepairFormat;
  /** The settings under which the input gives the shape that was repaired. */
  readonly input?: ReadSettings;
  readonly notes: readonly Message[];
}

/** The same page with a repair's file and its difference inside too, so that the browser need not repair again. */
export async function htmlRepairReport(input: Input, repair: ReportedRepair): Promise<Uint8Array> {
  const { gzipSync } = await import("node:zlib");
  const { result, bytes, format, settings, notes, difference } = repair;
  const original = await embedded(input);
  let size = original.file.length;
  const packed = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string => {
    const content = gzipSync(new Uint8Array(buffer, byteOffset, byteLength));
    size += content.length;
    if (size > MAX_BYTES)
      throw new InputError(
        `${input.name}: a report holds the input and its repair, and these are over 256 MiB; write .${format}`,
      );
    return content.toString("base64");
  };
  const [added, removed] = [difference!.added, difference!.removed].map(({ positions, polygons }) => ({
    positions: packed(positions),
    offsets: packed(polygons.offsets),
    items: packed(polygons.items),
  }));
  const own = embeddedSettings(input, repair.input) ?? {};
  return page({
    ...original,
    result,
    repair: { input: own, format, file: packed(bytes), settings, notes, added, removed },
  });
}

function page(content: object): Uint8Array {
  // Without a "<", no name or label can end the script element.
  const data = JSON.stringify(content).replaceAll("<", "\\u003c");
  return Buffer.from(readFileSync(new URL("page.html", import.meta.url), "utf8").replace(SLOT, () => data));
}

/** A DICOM series is embedded in another format. */
function embeddedSettings({ dataset }: Input, settings?: ReadSettings): ReadSettings | undefined {
  return settings?.format && isDicom(dataset) ? { ...settings, format: undefined } : settings;
}

const isDicom = (dataset?: Dataset): dataset is ImageDataset =>
  dataset?.kind === "image" && dataset.stored?.format === "dicom";

/** A DICOM header names a person, so a report gets only the voxels and their geometry. */
async function anonymous(input: Input): Promise<Pick<Input, "name" | "bytes" | "related" | "slices">> {
  if (!isDicom(input.dataset)) return input;
  return { name: "series.nrrd", bytes: await writeImage(input.dataset, "nrrd"), related: new Map() };
}

async function embedded(given: Input): Promise<{ name: string; file: string; related: string[][] }> {
  const input = await anonymous(given);
  const { gzipSync } = await import("node:zlib");
  const bytes = input.bytes ?? new Uint8Array(0);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const packed = isGzip ? bytes : gzipSync(bytes);
  if ([...input.related.values()].reduce((sum, { length }) => sum + length, packed.length) > MAX_BYTES)
    throw new InputError(`${input.name}: a report holds its input, and this one is over 256 MiB; write .vtu or .obj`);
  const base64 = (content: Uint8Array): string => Buffer.from(content).toString("base64");
  const related = Array.from(input.related, ([path, content]) => [path, base64(content)]);
  // The page knows a folder of slices by its slash.
  return { name: basename(input.name) + (input.slices ? "/" : ""), file: base64(packed), related };
}
