import type { BasisResult, ComparisonResult, PersistenceResult } from "@hq/io";
import { unpack } from "./packed.js";
import { html } from "./panel/dom.js";
import type { UserFile } from "./worker/protocol.js";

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

type Reported = BasisResult | ComparisonResult | PersistenceResult;

/** What the hq command put in this page, if it is a report. */
export function embeddedReport(): { file: UserFile; guess?: UserFile; result: Reported } | undefined {
  const report = JSON.parse(document.getElementById("report")!.textContent) as
    (Embedded & { guess?: Embedded; result: Reported }) | null;
  const unpacked = ({ name, file, related }: Embedded): UserFile =>
    userFile(name, unpack(file), new Map(related.map(([path, base64]) => [path, unpack(base64)])));
  return report
    ? { file: unpacked(report), guess: report.guess && unpacked(report.guess), result: report.result }
    : undefined;
}

export function download(source: UserFile, ending: string, content: BlobPart, role = "holes"): void {
  const href = URL.createObjectURL(new Blob([content]));
  html("a", { href, download: `${source.name.replace(/(\.[^.]*)?(\.gz)?\/?$/i, "")}-${role}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
