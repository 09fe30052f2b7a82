import { describeClasses, formatNumber, holeNoun } from "@hq/analysis/app";
import type { ComparisonResult } from "@hq/io";
import { chosenFile } from "../files.js";
import type { Painted } from "../view/objects.js";
import type { Figure, Measured, Sphere, UserFile } from "../worker/protocol.js";
import { byId, fill, html } from "./dom.js";
import type { Tasks } from "./tasks.js";
import { inControls } from "./wording.js";

const COLOURS = { missed: "#d55e00", spurious: "#0072b2" };
const MOST_LISTED = 300;

/** The comparison of the mask on show, as the truth, with a guess. */
export class ComparisonStep {
  /** The unmatched holes, while there is a guess. */
  holes?: (Painted & { row: number })[];
  private truth?: Measured;
  private guess?: UserFile;

  constructor(
    private readonly tasks: Tasks,
    private readonly listener: { onChange(): void; visit(place: Sphere & Partial<Figure>): void },
  ) {
    const picker = byId<HTMLInputElement>("guess");
    byId("open-guess").onclick = () => picker.click();
    byId("close-guess").onclick = () => this.close();
    picker.onchange = () => {
      if (picker.files?.length) void this.run(chosenFile([...picker.files]));
      picker.value = "";
    };
  }

  /** Another label or metric of the same truth is compared again. */
  show(measured: Measured): void {
    const guess = this.truth?.input.file.id === measured.input.file.id ? this.guess : undefined;
    this.truth = measured;
    byId("comparison").hidden = measured.traits.kind !== "image";
    this.close();
    if (guess) void this.run(guess);
  }

  async run(guess: UserFile, stored?: ComparisonResult): Promise<void> {
    if (!this.truth) return;
    const { input, result: basis } = this.truth;
    const found = await this.tasks.run(
      "comparison",
      `Comparing ${guess.name}`,
      "comparison",
      input,
      guess,
      basis.metric,
      stored,
    );
    if (typeof found === "string") return;
    const { result, figures, notes } = found;
    this.guess = guess;
    this.holes = figures.map((figure, row) => ({ figure, row, colour: COLOURS[result.holes[row].kind] }));
    const tally = (counts: readonly number[]): string =>
      counts.flatMap((count, d) => (count > 0 ? [describeClasses(count, d)] : [])).join(", ") || "none";
    const line = (title: string, counts: readonly number[], colour = "inherit"): Node =>
      html("span", { style: "display: block" }, html("b", { style: `color: ${colour}` }, title), ` ${tally(counts)}`);
    fill(
      byId("comparison-text"),
      guess.name,
      line("Matched:", result.matched),
      line("Missed:", result.missed, COLOURS.missed),
      line("Spurious:", result.spurious, COLOURS.spurious),
      ...notes.map((note) => `Note: ${inControls(note)}. `),
    );
    const items = result.holes.slice(0, MOST_LISTED).map(({ kind, dimension, size, voxel }, row) => {
      const rank = html("span", { class: "rank", style: `--colour: ${COLOURS[kind]}` }, String(row + 1));
      const words = `${kind} ${holeNoun(dimension)}, size ${formatNumber(size)}, at [${voxel.join(", ")}]`;
      const onclick = (): void => this.listener.visit(figures[row]);
      return html("li", {}, html("button", { type: "button", onclick }, rank, words));
    });
    fill(byId("unmatched"), ...items);
    byId("close-guess").hidden = false;
    byId("comparison").scrollIntoView({ block: "nearest" });
    // A spurious hole may lie well outside the truth, whose picture fills the unit ball.
    const radius = figures.reduce((most, { center, radius }) => Math.max(most, Math.hypot(...center) + radius), 1);
    if (radius > 1.1) this.listener.visit({ center: [0, 0, 0], radius });
    this.listener.onChange();
  }

  private close(): void {
    this.tasks.cancel("comparison");
    this.holes = this.guess = undefined;
    fill(byId("unmatched"));
    fill(byId("comparison-text"), "The shape on show is the truth.");
    byId("close-guess").hidden = true;
    this.listener.onChange();
  }
}
