import type {
  BasisResult,
  ComparisonResult,
  PersistenceResult,
  ReadSettings,
  RepairFormat,
  RepairResult,
} from "@hq/io";
import { gunzip, unpack } from "./packed.js";
import { html } from "./panel/dom.js";
import type { Difference, Repaired, UserFile } from "./worker/protocol.js";

let count = 0;

export function userFile(name: string, blob: Blob, related: ReadonlyMap<string, Blob> = new Map()): UserFile {
  return { id: ++count, name, blob, related };
}

/** Several pictures, or files of DICOM, are the slices of a volume. Of other files, one that can name the rest, or else the first, is the shape. */
export function chosenFile(files: readonly File[]): UserFile {
  const related = new Map(files.map((file) => [file.name, file]));
  const header = files.find(({ name }) => /\.(gltf|nhdr|mhd|gii)$/i.test(name));
  const pictures = files.filter(({ name }) => /\.(png|tiff?|dcm|dicom|ima|\d+)$|^[^.]*$/i.test(name));
  if (!header && pictures.length > 1) return userFile("slices/", new Blob(), related);
  const shape = header ?? files[0];
  return userFile(shape.name, shape, related);
}

interface Embedded {
  readonly name: string;
  readonly file: string;
  readonly related: [string, string][];
}

/** Each array is gzipped, and then in base64. */
type EmbeddedSurface = Record<"positions" | "offsets" | "items", string>;

interface EmbeddedRepair extends Pick<Repaired, "settings" | "notes">, Record<keyof Difference, EmbeddedSurface> {
  /** The settings that give the original shape. */
  readonly input: ReadSettings;
  readonly format: RepairFormat;
  readonly file: string;
}

interface Report {
  readonly file: UserFile;
  readonly guess?: UserFile;
  readonly result: BasisResult | ComparisonResult | PersistenceResult | RepairResult;
  readonly repair?: EmbeddedRepair;
}

/** What the hq command put in this page, if it is a report. */
export function embeddedReport(): Report | undefined {
  const report = JSON.parse(document.getElementById("report")!.textContent) as
    (Embedded & { guess?: Embedded } & Pick<Report, "result" | "repair">) | null;
  const unpacked = ({ name, file, related }: Embedded): UserFile =>
    userFile(name, unpack(file), new Map(related.map(([path, base64]) => [path, unpack(base64)])));
  return report
    ? {
        file: unpacked(report),
        guess: report.guess && unpacked(report.guess),
        result: report.result,
        repair: report.repair,
      }
    : undefined;
}

export async function unpackRepair(result: RepairResult, repair: EmbeddedRepair): Promise<Repaired> {
  const bufferOf = async (packed: string): Promise<ArrayBufferLike> => (await gunzip(unpack(packed))).buffer;
  const surfaceOf = async ({ positions, offsets, items }: EmbeddedSurface): Promise<Difference["added"]> => ({
    positions: new Float64Array(await bufferOf(positions)),
    polygons: { offsets: new Int32Array(await bufferOf(offsets)), items: new Int32Array(await bufferOf(items)) },
  });
  const { settings, notes } = repair;
  const difference = { added: await surfaceOf(repair.added), removed: await surfaceOf(repair.removed) };
  return { result, bytes: await gunzip(unpack(repair.file)), settings, notes, difference };
}

export function derivedName(source: UserFile, role: string, ending: string): string {
  return `${source.name.replace(/(\.[^.]*)?(\.gz)?\/?$/i, "")}-${role}.${ending}`;
}

export function download(source: UserFile, ending: string, content: BlobPart, role = "holes"): void {
  const href = URL.createObjectURL(new Blob([content]));
  html("a", { href, download: derivedName(source, role, ending) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
