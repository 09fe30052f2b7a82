import { QUESTIONS } from "@hq/analysis/app";
import type { RepairFormat, RepairResultOptions } from "@hq/io";
import { derivedName, download, userFile } from "../files.js";
import type { PaintedHighlight } from "../view/objects.js";
import type { Measured, Question, Repaired, UserFile } from "../worker/protocol.js";
import { byId, fill, html } from "./dom.js";
import { Legend } from "./legend.js";
import { OptionForm, suits } from "./option-form.js";
import { repairSummary } from "./repair-summary.js";
import type { Tasks } from "./tasks.js";

const FORMATS: Record<"surface" | "mask", RepairFormat[]> = {
  surface: ["ply", "obj", "off", "stl", "3mf", "gii"],
  mask: ["nii.gz", "nrrd", "tif", "npy", "mgz", "png"],
};

/** A file with the question that shows it. */
interface Version {
  readonly file: UserFile;
  readonly question: Question;
}

/** The Repair step. The repaired file is measured like any other, and two buttons switch between it and its original. */
export class RepairStep {
  private readonly form = new OptionForm(byId("repair-form"), QUESTIONS.repair, (options) => this.run(options));
  private readonly output = byId<HTMLSelectElement>("repair-output");
  private original?: Measured;
  private before?: Version;
  private after?: Version & { readonly ending: RepairFormat; readonly bytes: Uint8Array };
  private readonly legend = new Legend(() => this.listener.onChange());
  /** The scenes of both versions as they were repaired, and the one on show. Other options make another shape of a file. */
  private scenes: { before?: string; after?: string; shown?: string } = {};

  constructor(
    private readonly tasks: Tasks,
    private readonly listener: { measure(version: Version): Promise<void>; onChange(): void },
  ) {
    byId("show-before").onclick = () => listener.measure(this.before!);
    byId("show-after").onclick = () => listener.measure(this.after!);
    byId("save-repaired").onclick = () =>
      download(this.before!.file, this.after!.ending, this.after!.bytes as BlobPart, "repaired");
  }

  /** Updates the legend, and gives the changes to draw: on the original what it loses, and on its repair the new faces too. */
  offerHighlights(isWanted: boolean): PaintedHighlight[] {
    const { before, after, shown } = this.scenes;
    if (!isWanted || !this.after) return this.legend.offer([]);
    return this.legend.offer(shown === after ? ["added", "removed"] : shown === before ? ["removed"] : []);
  }

  /** Whether two files are a shape and its repair, so that the camera should stay. */
  arePair(a: UserFile | undefined, b: UserFile): boolean {
    return (
      [a, b].every((file) => file?.id === this.before?.file.id || file?.id === this.after?.file.id) &&
      this.after !== undefined
    );
  }

  show(measured: Measured): void {
    const { input, result, traits } = measured;
    const isAfter = input.file.id === this.after?.file.id;
    byId("show-before").ariaPressed = String(!isAfter);
    byId("show-after").ariaPressed = String(isAfter);
    this.scenes.shown = measured.sceneKey;
    if (isAfter) {
      this.scenes.after ??= measured.sceneKey;
      return;
    }
    const isSameFile = input.file.id === this.original?.input.file.id;
    this.original = measured;
    if (isSameFile) return;
    this.after = undefined;
    byId("repaired").hidden = true;
    const isSurface = result.surface !== undefined && traits.metrics.includes("euclidean");
    byId("repair").hidden = !isSurface && traits.kind !== "image";
    this.form.offer((_, entry) => suits(entry, traits.kinds));
    const imageFormats = traits.isVolume ? [...FORMATS.mask, ...FORMATS.surface] : FORMATS.mask;
    const formats = (isSurface ? FORMATS.surface : imageFormats).filter(
      (format) => format !== "png" || result.cells.length === 3,
    );
    fill(this.output, ...formats.map((format) => html("option", { value: format }, `.${format}`)));
  }

  /** Shows the repair that a report holds. It is not made again, so it is the very one that the command printed. */
  async showStored(repaired: Repaired, format: RepairFormat): Promise<void> {
    if (!this.original) return;
    this.form.show(repaired.result);
    if (Object.values(FORMATS).flat().includes(format)) this.output.value = format;
    // It is what the report is about, and at the top its buttons stay put when the lists change.
    byId("repair").parentElement!.prepend(byId("repair"));
    await this.present(this.original, repaired, format);
  }

  private async run(asked: RepairResultOptions): Promise<void> {
    const original = this.original!;
    const { input, result } = original;
    const output = this.output.value as RepairFormat;
    const options = { ...asked, metric: result.metric, output };
    const found = await this.tasks.run("repair", `Repairing ${input.file.name}`, "repair", input, options);
    if (typeof found !== "string") await this.present(original, found, output);
  }

  private async present(original: Measured, repaired: Repaired, ending: RepairFormat): Promise<void> {
    const { input, dimension, bounds, sceneKey } = original;
    const { result, bytes, preview, difference, notes } = repaired;
    const highlights = await this.tasks.run("repair", "Drawing the changes", "highlights", input, difference);
    if (typeof highlights === "string") return;
    const ownNotes = notes.filter(({ code }) => !original.notes.some((shown) => shown.code === code));
    byId("repair-text").textContent = repairSummary(result, ownNotes);
    this.legend.describe(result, highlights);
    const { metric } = result;
    const name = derivedName(input.file, "repaired", ending);
    const file = { ...userFile(name, new Blob([(preview ?? bytes) as BlobPart])), bounds };
    this.before = { file: input.file, question: { settings: original.result.input ?? {}, dimension, metric } };
    this.after = { file, ending, bytes, question: { settings: repaired.settings, dimension, metric } };
    this.scenes = { before: sceneKey, shown: sceneKey };
    byId("repaired").hidden = false;
    // An empty mask can be saved, but there is nothing in it to measure.
    const isEmpty = result.after.cells[0] === 0;
    byId("show-after").hidden = isEmpty;
    this.listener.onChange();
    await this.listener.measure(isEmpty ? this.before : this.after);
  }
}
