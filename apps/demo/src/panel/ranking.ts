import { componentMeasure, describeCells, formatNumber, MEASURE_NAMES } from "@hq/analysis/app";
import type { ResultClass } from "@hq/io";
import { colourOf } from "../colours.js";
import { byId, fill, html } from "./dom.js";
import { sizeChart } from "./size-chart.js";

const PAGE = 100;

interface Listener {
  /** Rows count from 0. `isAdded` toggles the row and keeps the others. */
  choose(row: number, isAdded: boolean): void;
  hide(): void;
}

export const addsToChoice = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;

/** What a row shows in place of its cycle: what a component holds, or a hole's width. */
function lastColumn(found: ResultClass | undefined): { title: string; value: number } | undefined {
  const measure = componentMeasure(found);
  if (measure) return { title: MEASURE_NAMES[measure].title, value: found![measure]! };
  return found?.width === undefined ? undefined : { title: "width", value: found.width };
}

/** The ranked list of classes, with their chart and the slider that hides the small ones. */
export class Ranking {
  /** How many of the classes the slider leaves. */
  shown = 0;
  private classes: readonly ResultClass[] = [];
  private chosen: readonly number[] = [];
  /** The distinct sizes, smallest first. The slider steps through them, so that every step hides something. */
  private stops: number[] = [];
  private listed = PAGE;
  private readonly slider = byId<HTMLInputElement>("slider");
  private readonly list = byId("classes");

  constructor(private readonly listener: Listener) {
    this.slider.oninput = () => {
      this.render();
      listener.hide();
    };
    byId("more").onclick = () => {
      this.listed += 5 * PAGE;
      this.render();
    };
    this.list.onkeydown = (event) => {
      const row = (event.target as Element).closest("li");
      const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
      if (!next) return;
      event.preventDefault();
      next.querySelector("button")!.focus();
    };
  }

  show(classes: readonly ResultClass[]): void {
    [this.classes, this.chosen, this.listed] = [classes, [], PAGE];
    this.stops = [...new Set(classes.map(({ size }) => size))].reverse();
    Object.assign(this.slider, { max: Math.max(0, this.stops.length - 1), value: 0, disabled: this.stops.length < 2 });
    byId("centre-title").textContent = classes[0]?.voxel ? "voxel" : "centre";
    byId("cycle-title").textContent = lastColumn(classes[0])?.title ?? "cycle";
    byId("ranking").hidden = classes.length === 0;
    this.render();
  }

  mark(chosen: readonly number[]): void {
    this.chosen = chosen;
    [...this.list.children].forEach((item, row) => {
      item.querySelector("input")!.checked = chosen.includes(row);
      item.querySelector("button")!.ariaPressed = String(chosen.includes(row));
    });
  }

  private render(): void {
    const { classes, listener } = this;
    const least = this.stops[this.slider.valueAsNumber] ?? 0;
    this.shown = classes.findLastIndex(({ size }) => size >= least) + 1;
    const label = `${formatNumber(least)} (${this.shown} of ${classes.length} shown)`;
    byId("slider-value").textContent = this.slider.ariaValueText = label;
    const sizes = classes.map(({ size }) => size);
    fill(
      byId("chart"),
      classes.length > 0 && sizeChart(sizes, this.shown, (row, event) => listener.choose(row, addsToChoice(event))),
    );
    fill(this.list, ...classes.slice(0, Math.min(this.shown, this.listed)).map((each, row) => this.item(each, row)));
    Object.assign(byId("more"), {
      hidden: this.shown <= this.listed,
      textContent: `List more (${this.shown - this.listed} left)`,
    });
    this.mark(this.chosen);
  }

  private item(found: ResultClass, row: number): HTMLElement {
    const { size, center, voxel, cycle, dimension } = found;
    const last = lastColumn(found);
    const hint = (text: string): Node => html("span", { class: "unseen" }, text);
    return html(
      "li",
      {},
      html(
        "button",
        { type: "button", onclick: (event: MouseEvent) => this.listener.choose(row, addsToChoice(event)) },
        html("span", { class: "rank", style: `--colour: ${colourOf(row)}` }, hint("Class "), String(row + 1)),
        html("span", {}, hint(" size "), html("b", { class: "size" }, formatNumber(size))),
        html("span", { class: "centre" }, hint(" centre "), voxel ? voxel.join(", ") : String(center)),
        last
          ? html("span", {}, hint(` ${last.title} `), formatNumber(last.value))
          : html("span", {}, hint(" cycle of "), describeCells(cycle.length, dimension)),
      ),
      html("input", {
        type: "checkbox",
        "aria-label": `Add class ${row + 1} to the sum`,
        onchange: () => this.listener.choose(row, true),
      }),
    );
  }
}
