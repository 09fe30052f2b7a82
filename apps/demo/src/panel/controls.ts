import type { BasisObjective } from "@hq/basis";
import type { Connectivity, Metric } from "@hq/complex";
import { FORMAT_NAMES, type BasisResult, type ReadSettings } from "@hq/io";
import type { Measured, Question, Traits } from "../worker/protocol.js";
import { byId, fill, html } from "./dom.js";

const DIMENSIONS = ["0: components", "1: loops", "2: cavities"];
const METRICS: Record<Metric, string> = { hops: "Hops", euclidean: "Euclidean", weights: "Given lengths" };

type Field = keyof ReadSettings | "tolerance" | "useAlpha" | "width";

export const hasWidths = ({ classes }: BasisResult): boolean => classes.some(({ width }) => width !== undefined);

/** The options that can change what is made of a file. */
function fieldsFor({ kind, metrics, isGraph }: Traits): Field[] {
  if (kind === "image")
    return ["level", "label", "invert", "world", "spacing", "connectivity", "channel", "frame", "width"];
  if (kind === "space")
    return ["rips", "useAlpha", "alpha", "radii", "periodic", "repeat", "without", "landmarks", "columns"];
  if (isGraph)
    return metrics.includes("weights")
      ? ["cliques", "multigraph", "rips", "columns"]
      : ["cliques", "multigraph", "columns"];
  return metrics.includes("euclidean") ? ["weld", "label"] : [];
}

/** The controls that make a question: the toolbar, and the form of reading options. */
export class Controls {
  private readonly dimension = byId<HTMLSelectElement>("dimension");
  private readonly metric = byId<HTMLSelectElement>("metric");
  private readonly objective = byId<HTMLSelectElement>("objective");
  private readonly form = byId<HTMLFormElement>("options-form");

  constructor(
    onToolbar: (change: Partial<Question>) => void,
    onForm: (change: Pick<Question, "settings" | "tolerance" | "width">) => void,
  ) {
    this.input("format").append(...FORMAT_NAMES.map((name) => html("option", {}, name)));
    for (const select of [this.dimension, this.metric, this.objective]) {
      select.onchange = () => {
        const dimension = Number(this.dimension.value);
        const objective = dimension === 1 ? (this.objective.value as BasisObjective) : "radius";
        onToolbar({ dimension, objective, metric: this.metric.value as Metric });
      };
    }
    this.form.onsubmit = (event) => {
      event.preventDefault();
      onForm(this.readForm());
    };
  }

  show({ result, dimension, traits, subject }: Measured): void {
    const option = (value: string | number, text: string): Node => html("option", { value }, text);
    const top = Math.max(dimension, traits.topDimension);
    fill(this.dimension, ...Array.from({ length: top + 1 }, (_, d) => option(d, DIMENSIONS[d] ?? String(d)))).value =
      String(dimension);
    fill(this.metric, ...traits.metrics.map((metric) => option(metric, METRICS[metric]))).value = result.metric;
    this.objective.value = result.objective;
    this.objective.disabled = dimension !== 1;
    this.showForm(
      "Options",
      { settings: subject.options, tolerance: result.tolerance, width: hasWidths(result) },
      fieldsFor(traits),
    );
  }

  /** Offers a map's labels by name. */
  showLabels(
    labels: readonly { label: number; name?: string }[],
    asked: ReadSettings["label"],
    onChoose: (label: number) => void,
  ): void {
    const select = byId<HTMLSelectElement>("label-choice");
    const own =
      asked?.length === 1
        ? labels.find(({ label, name }) => [String(label), name].includes(String(asked[0])))
        : undefined;
    const options = labels.map(({ label, name }) =>
      html("option", { value: label }, name ? `${name} (${label})` : String(label)),
    );
    fill(select, html("option", { value: "", disabled: true }, "choose one"), ...options).value = String(
      own?.label ?? "",
    );
    select.closest("label")!.hidden = labels.length === 0;
    select.onchange = () => onChoose(Number(select.value));
  }

  /** A file that failed may need any option, such as its format. */
  offerAll(name: string, question: Question): void {
    this.showForm(`Options for ${name}`, question);
    byId<HTMLDetailsElement>("options").open = true;
  }

  private showForm(title: string, { settings, tolerance, width }: Question, fields?: Field[]): void {
    const values: Partial<Record<string, unknown>> = {
      ...settings,
      useAlpha: settings.alpha !== undefined || undefined,
      tolerance: tolerance || undefined,
      width: width || undefined,
    };
    const chosen = (["rips", "alpha", "level"] as const)
      .filter((name) => settings[name] !== undefined)
      .map((name) => `${name === "rips" ? "Rips scale" : name === "alpha" ? "alpha radius" : name} ${settings[name]}`);
    byId("options-title").textContent = [title, ...chosen].join(": ");
    for (const input of this.form.querySelectorAll<HTMLInputElement>("[name]")) {
      const value = values[input.name];
      if (input.type === "checkbox") input.checked = value === true;
      else input.value = Array.isArray(value) && value.length === 0 ? "none" : String(value ?? "");
      const applies = !fields || value !== undefined || ["format", "tolerance", ...fields].includes(input.name);
      input.closest("label")!.hidden = !applies;
    }
  }

  private input(name: Field): HTMLInputElement {
    return this.form.elements.namedItem(name) as HTMLInputElement;
  }

  private readForm(): Pick<Question, "settings" | "tolerance" | "width"> {
    const text = (name: Field): string | undefined => this.input(name).value.trim() || undefined;
    const number = (name: Field): number | undefined => (text(name) === undefined ? undefined : Number(text(name)));
    const list = (name: Field): string[] | undefined => text(name)?.split(/\s*,\s*/);
    const usesAlpha =
      this.input("useAlpha").checked || Boolean(text("radii") || (text("periodic") ?? "none") !== "none");
    return {
      tolerance: number("tolerance"),
      width: this.input("width").checked,
      settings: {
        format: text("format"),
        columns: list("columns"),
        weld: number("weld"),
        // The scale on show may be one that hq chose, and the alpha complex takes its place.
        rips: usesAlpha ? undefined : number("rips"),
        alpha: usesAlpha ? (number("alpha") ?? true) : undefined,
        radii: text("radii"),
        periodic: text("periodic") === "none" ? [] : list("periodic")?.map(Number),
        repeat: list("repeat")?.map(Number),
        without: list("without"),
        landmarks: number("landmarks"),
        multigraph: this.input("multigraph").checked || undefined,
        cliques: this.input("cliques").checked || undefined,
        // The level on show may be one that hq chose, and labels take its place.
        level: text("label") ? undefined : number("level"),
        label: list("label"),
        invert: this.input("invert").checked || undefined,
        world: this.input("world").checked || undefined,
        values: text("values"),
        shape: list("shape")?.map(Number),
        dtype: text("dtype"),
        channel: number("channel"),
        frame: number("frame"),
        spacing: list("spacing")?.map(Number),
        connectivity: text("connectivity") as Connectivity | undefined,
      },
    };
  }
}
