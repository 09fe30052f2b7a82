import { describeChanges } from "@hq/analysis/internal";
import { counted } from "@hq/analysis/internal/datasets";
import type { RepairFormat, RepairResultOptions } from "@hq/io";
import { download, userFile } from "../files.js";
import type { Measured, Question, UserFile } from "../worker/protocol.js";
import { byId, fill, html } from "./dom.js";
import type { Tasks } from "./tasks.js";
import { inControls } from "./wording.js";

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
  private readonly form = byId<HTMLFormElement>("repair-form");
  private original?: Measured;
  private before?: Version;
  private after?: Version & { readonly ending: RepairFormat };

  constructor(
    private readonly tasks: Tasks,
    private readonly measure: (version: Version) => Promise<void>,
  ) {
    this.form.onsubmit = (event) => {
      event.preventDefault();
      void this.run();
    };
    byId("show-before").onclick = () => measure(this.before!);
    byId("show-after").onclick = () => measure(this.after!);
    byId("save-repaired").onclick = () =>
      download(this.before!.file, this.after!.ending, this.after!.file.blob, "repaired");
  }

  /** Whether two files are a shape and its repair, so that the camera should stay. */
  arePair(a: UserFile | undefined, b: UserFile): boolean {
    return (
      [a, b].every((file) => file?.id === this.before?.file.id || file?.id === this.after?.file.id) &&
      this.after !== undefined
    );
  }

  show(measured: Measured): void {
    const { subject, result, traits } = measured;
    const isAfter = subject.file.id === this.after?.file.id;
    byId("show-before").ariaPressed = String(!isAfter);
    byId("show-after").ariaPressed = String(isAfter);
    if (isAfter) return;
    const isSameFile = subject.file.id === this.original?.subject.file.id;
    this.original = measured;
    if (isSameFile) return;
    this.after = undefined;
    byId("repaired").hidden = true;
    const isSurface = result.surface !== undefined && traits.metrics.includes("euclidean");
    byId("repair").hidden = !isSurface && traits.kind !== "image";
    this.field("solid").closest("label")!.hidden = !isSurface;
    const formats = FORMATS[isSurface ? "surface" : "mask"].filter(
      (format) => format !== "png" || result.cells.length === 3,
    );
    fill(this.field("output"), ...formats.map((format) => html("option", { value: format }, `.${format}`)));
  }

  private field(name: string): HTMLInputElement {
    return this.form.elements.namedItem(name) as HTMLInputElement;
  }

  private async run(): Promise<void> {
    const { subject, result, dimension } = this.original!;
    const number = (name: string): number | undefined =>
      this.field(name).value === "" ? undefined : Number(this.field(name).value);
    const { metric } = result;
    const output = this.field("output").value as RepairFormat;
    const options = {
      below: number("below"),
      genus: number("genus"),
      largest: this.field("largest").checked,
      metric,
      output,
      handles: this.field("handles").value as RepairResultOptions["handles"],
      solid: !this.field("solid").closest("label")!.hidden && this.field("solid").checked,
    };
    const found = await this.tasks.run("repair", `Repairing ${subject.file.name}`, "repair", { subject, options });
    if (typeof found === "string") return;
    const { changes, added, removed, unit, before, after } = found.result;
    const one = unit.slice(0, -1);
    byId("repair-text").textContent =
      [
        describeChanges(changes, true).join(", ") || "Nothing needed repair",
        `Added ${counted(added, one)} and removed ${counted(removed, one)}`,
        ...(found.result.remaining ?? []).slice(0, 3).map(({ kind, reason }) => `A ${kind} remains: ${reason}`),
        `Betti numbers ${before.betti.join(", ")} before, and ${after.betti.join(", ")} after`,
        ...found.notes.map((note) => `Note: ${inControls(note)}`),
      ].join(". ") + ".";
    const settings = result.input ?? {};
    const file = userFile(`repaired.${output}`, new Blob([found.bytes as BlobPart]));
    this.before = { file: subject.file, question: { settings, dimension, metric } };
    this.after = { file, ending: output, question: { settings: found.settings, dimension, metric } };
    byId("repaired").hidden = false;
    await this.measure(this.after);
  }
}
