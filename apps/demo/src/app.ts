import { describeCells, everySetting, formatNumber } from "@hq/analysis/app";
import { rankedClasses, type BasisResult, type PersistenceResult, type ReadOptions } from "@hq/io";
import { Choice } from "./choice.js";
import { colourOf } from "./colours.js";
import { download } from "./files.js";
import { ComparisonStep } from "./panel/comparison-step.js";
import { Controls, hasWidths } from "./panel/controls.js";
import { diagram } from "./panel/diagram.js";
import { byId, fill, html } from "./panel/dom.js";
import { addsToChoice, Ranking } from "./panel/ranking.js";
import { RepairStep } from "./panel/repair-step.js";
import { showSummary } from "./panel/summary.js";
import { Tasks } from "./panel/tasks.js";
import type { Painted } from "./view/objects.js";
import { Viewer } from "./view/viewer.js";
import type { Measured, Question, Scene, UserFile } from "./worker/protocol.js";

/** The result on show, and all that the user can do to it. It changes only when a new one is complete. */
export class App {
  private shown?: Measured;
  /** What the user asked of it, without the scale, level or metric that hq chose. */
  private asked: Question = { settings: {} };
  private scene?: Scene;
  /** A file that could not be measured. The options form is for it, until another one is shown. */
  private failed?: UserFile;
  private baseline?: Painted[];
  private readonly tasks = new Tasks();
  readonly viewer = Viewer.on(
    byId("canvas"),
    (row, event) => this.comparison.holes || this.choose(row, addsToChoice(event)),
  );
  private readonly choice = new Choice(this.tasks, this.viewer?.rig, () => this.draw());
  private readonly ranking = new Ranking({
    choose: (row, isAdded) => this.choose(row, isAdded),
    hide: () => this.draw(),
  });
  readonly repair = new RepairStep(this.tasks, {
    measure: ({ file, question }) => this.measure(file, question),
    onChange: () => this.draw(),
  });
  readonly comparison = new ComparisonStep(this.tasks, {
    onChange: () => this.draw(),
    visit: (figure) => this.viewer?.rig.visit(figure, figure.facing),
  });
  /** The barcode of a report, and the file that it is of. */
  barcode?: { id: number; result: PersistenceResult };
  private readonly controls = new Controls(
    (change) => this.ask(change),
    (change) => (this.failed ? this.measure(this.failed, change) : this.ask(change)),
  );

  async measure(
    file: UserFile,
    question: Question = { settings: {} },
    stored?: BasisResult,
    asked = question,
  ): Promise<void> {
    this.tasks.showError();
    this.tasks.cancel("choice", "baseline", "repair", "download");
    const knownScene = this.shown?.sceneKey;
    const found = await this.tasks.run(
      "measure",
      `Measuring ${file.name}`,
      "measure",
      file,
      question,
      stored,
      knownScene,
    );
    if (found === "replaced") return;
    this.failed = undefined;
    if (typeof found === "string") void this.offerLabels(file, question.settings, true);
    else void this.offerLabels(file, found.input.options, found.traits.kind === "image");
    if (typeof found !== "string") return this.show(found, asked);
    if (this.shown) this.controls.show(this.shown, this.asked.settings);
    byId<HTMLInputElement>("compare").checked = this.baseline !== undefined;
    if (file.id === this.shown?.input.file.id) return;
    // A cancelled file stays at hand too, since a tolerance or a smaller scale may be all that it needs.
    this.failed = file;
    this.controls.offerAll(file.name, question);
  }

  private async offerLabels(file: UserFile, options: ReadOptions, mayHaveSome: boolean): Promise<void> {
    const labels = mayHaveSome ? await this.tasks.run("labels", "Listing the labels", "labels", { file, options }) : [];
    if (typeof labels === "string") return;
    const choose = (label: number): Promise<void> => {
      const settings = { ...everySetting(options), level: undefined, label: [label] };
      return this.failed ? this.measure(this.failed, { settings }) : this.ask({ settings });
    };
    this.controls.showLabels(labels, options.label, choose);
  }

  /** Asks something else of the file on show. A result that holds the answer already is used again. */
  private async ask(change: Partial<Question>): Promise<void> {
    if (!this.shown) return;
    const { input, result, dimension } = this.shown;
    const { metric, objective, tolerance } = result;
    const question = {
      settings: result.input ?? {},
      dimension,
      metric: change.settings ? this.asked.metric : metric,
      objective,
      tolerance,
      width: hasWidths(result),
      ...change,
    };
    const isKnown =
      !change.settings &&
      question.metric === metric &&
      question.objective === objective &&
      result.dimensions.includes(question.dimension);
    await this.measure(input.file, question, isKnown ? result : undefined, { ...this.asked, ...change });
  }

  private show(measured: Measured, asked: Question): void {
    const before = this.shown;
    const isSameFile = before?.input.file.id === measured.input.file.id;
    const isOtherVersion = !isSameFile && this.repair.arePair(before?.input.file, measured.input.file);
    const keepsCamera = isOtherVersion || (isSameFile && !measured.scene && this.choice.bold.length === 0);
    [this.shown, this.asked, this.baseline] = [measured, asked, undefined];
    this.scene = measured.scene ?? this.scene!;
    this.choice.clear();
    showSummary(measured);
    this.controls.show(measured, asked.settings);
    this.repair.show(measured);
    this.comparison.show(measured);
    this.ranking.show(rankedClasses(measured.result, measured.dimension));
    for (const button of byId("gallery").children)
      button.ariaPressed = String(button.getAttribute("name") === measured.input.file.name);
    byId("caption").textContent = this.scene.caption ?? "";
    this.viewer?.setScene(this.scene, measured.dimension > 1 ? 0.25 : 0.55, keepsCamera);
    void this.compare();
    this.offerDiagram(measured);
  }

  choose(row: number, isAdded: boolean): void {
    const { rows } = this.choice;
    if (!isAdded) byId("window").scrollIntoView({ block: "nearest" }); // on a phone the list is below the view
    const others = rows.filter((each) => each !== row);
    if (rows.includes(row) && others.length === 0) this.reset();
    else void this.choice.chooseRows(this.shown!, !isAdded ? [row] : rows.includes(row) ? others : [...rows, row]);
  }

  /** Looks at the same classes again, as when the objective of their sum has changed. */
  chooseAgain(): void {
    void this.choice.chooseRows(this.shown!, this.choice.rows);
  }

  reset(): void {
    this.choice.clear();
    this.viewer?.rig.home();
    this.draw();
  }

  /** Shows an arbitrary basis beside the optimal one, or puts it away, as the toggle says. */
  async compare(): Promise<void> {
    const toggle = byId<HTMLInputElement>("compare");
    this.tasks.cancel("baseline");
    this.baseline = undefined;
    this.draw();
    if (!toggle.checked || !this.shown) return;
    const { input, result, dimension } = this.shown;
    const request = { input, result, dimension };
    const found = await this.tasks.run("baseline", "Finding an arbitrary basis", "arbitrary", request);
    if (found === "failed" || found === "cancelled") toggle.checked = false;
    if (typeof found === "string") return;
    const total = (volume: number): string =>
      result.metric === "hops" ? `${describeCells(volume, dimension)} in all` : `${formatNumber(volume)} in all`;
    byId("own-total").textContent = total(
      rankedClasses(result, dimension).reduce((sum, { volume }) => sum + volume, 0),
    );
    byId("own-name").textContent = result.optimal ? "Optimal basis" : "Nearly optimal basis";
    byId("baseline-total").textContent = total(found.volume);
    this.baseline = found.figures.map((figure, i) => ({ figure, colour: colourOf(i) }));
    this.draw();
  }

  private offerDiagram({ input, result, dimension, traits }: Measured): void {
    this.tasks.cancel("diagram");
    const barcode = this.barcode?.id === input.file.id ? this.barcode.result : undefined;
    byId("persistence").hidden = traits.kind === "complex" && !barcode;
    if (byId("persistence").hidden) return;
    const compute = async (): Promise<void> => {
      const request = { input, result, dimension, barcode };
      const found = await this.tasks.run("diagram", "Computing the persistence diagram", "diagram", request);
      if (typeof found === "string") return;
      const { rips, alpha, level, label } = input.options;
      const now = barcode?.distance ? 0 : (rips ?? alpha ?? level ?? (label && 1));
      const choose = (place: number): unknown => this.choice.chooseBar(this.shown!, place, barcode);
      fill(byId("diagram"), ...diagram(found, now === undefined ? undefined : Number(now), choose));
      if (barcode) byId("persistence").scrollIntoView({ block: "nearest" });
    };
    fill(byId("diagram"), html("button", { type: "button", onclick: compute }, "Compute the diagram"));
    if (barcode || !traits.isLarge) void compute();
  }

  async save(ending: "json" | "obj" | "png"): Promise<void> {
    if (!this.shown) return;
    const { input, result, dimension } = this.shown;
    if (ending === "json") return download(input.file, ending, `${JSON.stringify(result)}\n`);
    const content =
      ending === "png"
        ? await this.viewer?.snapshot()
        : await this.tasks.run("download", "Writing the cycles", "obj", { input, result, dimension });
    if (content && typeof content !== "string") download(input.file, ending, content as BlobPart);
  }

  draw(): void {
    const { rows, place, bold, ball } = this.choice;
    this.ranking.mark(rows);
    for (const point of document.querySelectorAll<SVGElement>(".point"))
      point.ariaPressed = String(point.dataset.place === String(place));
    byId("halves").hidden = !this.baseline;
    const figures = place === undefined ? (this.shown?.figures ?? []) : [];
    const cycles = figures
      .map((figure, row) => ({ figure, row, colour: colourOf(row) }))
      .filter(({ row }) => row < this.ranking.shown || rows.includes(row));
    const isOverview = rows.length === 0 && place === undefined;
    const unmatched = isOverview ? this.comparison.holes : undefined;
    // Cycles have the same palette as a repair's changes, so the two are never drawn together.
    const highlights = this.repair.offerHighlights(isOverview && !unmatched && !this.baseline);
    const others = unmatched ?? (highlights.length > 0 ? [] : cycles);
    this.viewer?.draw({ cycles: others, bold, ball, baseline: this.baseline, highlights });
  }
}
