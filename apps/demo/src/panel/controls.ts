import { QUESTIONS, SETTINGS, type DataKind } from "@hq/analysis/app";
import type { BasisObjective } from "@hq/basis";
import type { Metric } from "@hq/complex";
import { FORMAT_NAMES, type BasisResult, type ReadSettings } from "@hq/io";
import type { Measured, Question } from "../worker/protocol.js";
import { byId, fill, html } from "./dom.js";
import { OptionForm, suits } from "./option-form.js";

const DIMENSIONS = ["0: components", "1: loops", "2: cavities"];
const METRICS: Record<Metric, string> = { hops: "Hops", euclidean: "Euclidean", weights: "Given lengths" };

const format = { ...SETTINGS.format, type: { ...SETTINGS.format.type, choices: FORMAT_NAMES } };

export const hasWidths = ({ classes }: BasisResult): boolean => classes.some(({ width }) => width !== undefined);

/** The controls that make a question: the toolbar, and the form of reading options. */
export class Controls {
  private readonly dimension = byId<HTMLSelectElement>("dimension");
  private readonly metric = byId<HTMLSelectElement>("metric");
  private readonly objective = byId<HTMLSelectElement>("objective");
  private readonly form: OptionForm;

  constructor(
    onToolbar: (change: Partial<Question>) => void,
    onForm: (change: Pick<Question, "settings" | "tolerance" | "width">) => void,
  ) {
    for (const select of [this.dimension, this.metric, this.objective]) {
      select.onchange = () => {
        const dimension = Number(this.dimension.value);
        const objective = dimension === 1 ? (this.objective.value as BasisObjective) : "radius";
        onToolbar({ dimension, objective, metric: this.metric.value as Metric });
      };
    }
    this.form = new OptionForm(byId("options-form"), { ...SETTINGS, format, ...QUESTIONS.basis }, (options) => {
      const { tolerance, width, ...settings } = options as ReadSettings & Pick<Question, "tolerance" | "width">;
      onForm({ settings, tolerance, width });
    });
  }

  show({ result, dimension, traits, input }: Measured, asked: ReadSettings): void {
    const option = (value: string | number, text: string): Node => html("option", { value }, text);
    const top = Math.max(dimension, traits.topDimension);
    fill(this.dimension, ...Array.from({ length: top + 1 }, (_, d) => option(d, DIMENSIONS[d] ?? String(d)))).value =
      String(dimension);
    fill(this.metric, ...traits.metrics.map((metric) => option(metric, METRICS[metric]))).value = result.metric;
    this.objective.value = result.objective;
    this.objective.disabled = dimension !== 1;
    const question = { settings: input.options, tolerance: result.tolerance, width: hasWidths(result) };
    this.showForm("Options", question, asked, traits.kinds);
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
    this.showForm(`Options for ${name}`, question, question.settings);
    byId<HTMLDetailsElement>("options").open = true;
  }

  private showForm(
    title: string,
    { settings, tolerance, width }: Question,
    asked: ReadSettings,
    kinds?: readonly DataKind[],
  ): void {
    const chosen = (["rips", "alpha", "level"] as const)
      .filter((name) => settings[name] !== undefined)
      .map((name) => `${name === "rips" ? "Rips scale" : name === "alpha" ? "alpha radius" : name} ${settings[name]}`);
    byId("options-title").textContent = [title, ...chosen].join(": ");
    const search = { tolerance: tolerance || undefined, width: width || undefined };
    const options: Record<string, unknown> = { ...settings, ...search };
    this.form.show(options, { ...asked, ...search });
    this.form.offer((name, entry) => {
      if (!kinds || options[name] !== undefined) return true;
      return suits(entry, kinds) && !entry.unused?.({ asked: "basis", kinds, options });
    });
  }
}
