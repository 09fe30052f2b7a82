import { describeCells, formatNumber } from "@hq/analysis/app";
import type { Label } from "@hq/complex";
import { rankedClasses, type PersistenceResult } from "@hq/io";
import type { LocalizeObjective } from "@hq/localize";
import { colourOf, themeColour } from "./colours.js";
import { describeBar } from "./panel/diagram.js";
import { byId } from "./panel/dom.js";
import { showSlices } from "./panel/slices.js";
import type { Tasks } from "./panel/tasks.js";
import type { Rig } from "./view/camera.js";
import type { Painted } from "./view/objects.js";
import type { Figure, Measured } from "./worker/protocol.js";

const MAX_NAMED = 12;

/** What the user chose to look at: one class, a sum of classes, or a bar. */
export class Choice {
  rows: readonly number[] = [];
  /** The place of a bar in the diagram. */
  place?: number;
  ball?: Painted;
  private cycle?: { figure: Figure; colour?: string };
  private centre?: Figure;

  constructor(
    private readonly tasks: Tasks,
    private readonly rig: Rig | undefined,
    private readonly onChange: () => void,
  ) {}

  get bold(): Painted[] {
    const ink = themeColour("ink");
    return [this.cycle, this.centre && { figure: this.centre }].flatMap((item) =>
      item ? [{ colour: ink, ...item }] : [],
    );
  }

  clear(): void {
    this.tasks.cancel("choice");
    this.rows = [];
    this.place = this.ball = this.cycle = this.centre = undefined;
    this.say("", "");
    showSlices();
  }

  async chooseRows(shown: Measured, rows: readonly number[]): Promise<void> {
    this.clear();
    this.rows = rows.toSorted((a, b) => a - b);
    if (rows.length > 1) return this.showSum(shown);
    if (rows.length === 0) return this.onChange();
    const { size, center, voxel, cycle, width, girth, wraps } = rankedClasses(shown.result, shown.dimension)[rows[0]];
    const [title, cells] = [
      `Class ${rows[0] + 1}: size ${formatNumber(size)}`,
      describeCells(cycle.length, shown.dimension) + (wraps ? ", and goes round the cell" : ""),
    ];
    this.show({ figure: shown.figures[rows[0]], colour: colourOf(rows[0]) });
    this.say(title, `Its cycle has ${cells}.`);
    if (shown.traits.isVolume) {
      // To resize the view again would wait for its frame, which takes seconds for a scan without a graphics card.
      showSlices([]);
      const slices = await this.tasks.run("choice", "Cutting the slices", "slices", shown.input, cycle);
      if (typeof slices === "string") return;
      showSlices(slices, colourOf(rows[0]));
    }
    if (width !== undefined) {
      const length = (value: number): string => `${formatNumber(value)} ${shown.result.lengthUnit ?? ""}`.trim();
      const figure = shown.balls[rows[0]];
      this.ball = figure && { figure, colour: colourOf(rows[0]) };
      return this.say(
        title,
        `The ball is the largest that it admits, and is ${length(width)} wide.${girth === undefined ? "" : ` Pulled taut, the loop is ${length(girth)} long.`}`,
      );
    }
    if (shown.result.objective !== "radius") return;
    const count = await this.shade(shown, center, size, colourOf(rows[0]));
    const claim = shown.result.optimal ? "the smallest that holds it" : "one that holds it";
    if (count)
      this.say(
        title,
        `The shaded ball is ${claim}: ${describeCells(count, 0)} within ${formatNumber(size)} of ${voxel ? `voxel [${voxel.join(", ")}]` : `vertex ${center}`} (the dot). Its cycle has ${cells}.`,
      );
  }

  async chooseBar({ input, result, dimension }: Measured, place: number, barcode?: PersistenceResult): Promise<void> {
    this.clear();
    this.place = place;
    this.onChange();
    const asked = { input, result, dimension, barcode };
    const found = await this.tasks.run("choice", "Finding the bar's cycle", "bar", asked, place);
    if (typeof found === "string") return;
    const { cycle = [], vertices = [] } = found.bar;
    const names = vertices.slice(0, MAX_NAMED).join(", ") + (vertices.length > MAX_NAMED ? ", …" : "");
    this.show(found);
    this.say(
      `A ${describeBar(found.bar)}`,
      `Its cycle has ${describeCells(cycle.length, found.bar.dimension)}, on the vertices ${names}`,
    );
  }

  private async showSum(shown: Measured): Promise<void> {
    const { input, result, dimension } = shown;
    const rows = this.rows.map((row) => row + 1);
    const objective = byId<HTMLSelectElement>("sum-objective").value as LocalizeObjective;
    const title = `Sum of classes ${rows.join(" + ")}`;
    this.say(title, "");
    const asked = { input, result, dimension };
    const found = await this.tasks.run("choice", `Finding the least ${objective}`, "sum", asked, rows, objective);
    if (typeof found === "string") return;
    const { value, lowerBound, optimal, center, cycle } = found.best;
    const proof =
      value === null
        ? "since the classes lie in separate components"
        : optimal
          ? "proven optimal"
          : `not proven optimal; no cycle is below ${formatNumber(lowerBound)}`;
    this.show(found);
    this.say(
      title,
      `${optimal ? "Least" : "Best"} ${objective} ${formatNumber(value)}, ${proof}. The bold cycle has ${describeCells(cycle.length, dimension)}.`,
    );
    if (center !== undefined && value !== null) await this.shade(shown, center, value, colourOf(5));
  }

  /** Shades a geodesic ball, and gives its number of vertices. */
  private async shade(
    { input, result }: Measured,
    center: Label,
    radius: number,
    colour: string,
  ): Promise<number | undefined> {
    const found = await this.tasks.run("choice", "Shading the ball", "ball", input, center, radius, result.metric);
    if (typeof found === "string") return undefined;
    [this.ball, this.centre] = [{ figure: found.ball, colour }, found.centre];
    this.rig?.visit(found.ball);
    this.onChange();
    return found.vertexCount;
  }

  private show(cycle: { figure: Figure; colour?: string }): void {
    this.cycle = cycle;
    this.rig?.visit(cycle.figure, cycle.figure.facing);
  }

  private say(title: string, text: string): void {
    byId("choice").hidden = title === "";
    byId("sum").hidden = this.rows.length < 2;
    byId("choice-title").textContent = title;
    byId("choice-text").textContent = text;
    if (title) this.onChange();
  }
}
