import type { BasisResult } from "@hq/io";
import { html } from "./panel/dom.js";
import { unpack } from "./packed.js";
import type { UserFile } from "./worker/protocol.js";

let count = 0;

export function userFile(name: string, blob: Blob, related: ReadonlyMap<string, Blob> = new Map()): UserFile {
  return { id: ++count, name, blob, related };
}

/** Of several files, a .gltf or else the first is the shape, and it may name the others. */
export function chosenFile(files: readonly File[]): UserFile {
  const shape = files.find(({ name }) => /\.gltf$/i.test(name)) ?? files[0];
  return userFile(shape.name, shape, new Map(files.map((file) => [file.name, file])));
}

/** What the hq command put in this page, if it is a report. */
export function embeddedReport(): { file: UserFile; result: BasisResult } | undefined {
  const report = JSON.parse(document.getElementById("report")!.textContent) as {
    name: string;
    file: string;
    related: [string, string][];
    result: BasisResult;
  } | null;
  if (!report) return undefined;
  const related = new Map(report.related.map(([path, base64]) => [path, unpack(base64)]));
  return { file: userFile(report.name, unpack(report.file), related), result: report.result };
}

export function download(source: UserFile, ending: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  html("a", { href, download: `${source.name.replace(/(\.[^.]*)?(\.gz)?$/i, "")}-holes.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
