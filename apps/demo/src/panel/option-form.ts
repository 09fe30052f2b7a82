import type { DataKind, OptionEntry, OptionTable } from "@hq/analysis/app";
import { capitalised, html } from "./dom.js";

interface Control {
  readonly entry: OptionEntry;
  readonly label: HTMLElement;
  /** A switch has only the box, and an option whose value may be left to hq has both. */
  readonly box?: HTMLInputElement;
  readonly field?: HTMLInputElement | HTMLSelectElement;
  /** The value on show, which its text may not spell exactly. */
  shown?: unknown;
}

export const suits = ({ data, someFormats }: OptionEntry, kinds: readonly DataKind[]): boolean =>
  !(data || someFormats) || [...(data ?? []), ...(someFormats ?? [])].some((kind) => kinds.includes(kind));

function textOf(value: unknown, { hint }: OptionEntry): string {
  if (Array.isArray(value)) return value.join(", ") || "none";
  return value === undefined || typeof value === "boolean" || value === hint ? "" : String(value);
}

/** The controls of a form, from a table of options. */
export class OptionForm {
  private readonly controls = new Map<string, Control>();

  constructor(form: HTMLFormElement, table: OptionTable, onSubmit: (options: Record<string, unknown>) => void) {
    for (const [name, entry] of Object.entries(table))
      if (entry.label) this.controls.set(name, this.control(name, entry));
    form.prepend(...Array.from(this.controls.values(), ({ label }) => label));
    form.onsubmit = (event) => {
      event.preventDefault();
      onSubmit(Object.fromEntries(Array.from(this.controls, ([name, control]) => [name, valueOf(control)])));
    };
  }

  show(options: object): void {
    for (const [name, control] of this.controls) showIn(control, (options as Record<string, unknown>)[name]);
  }

  /** Hides the other controls, which then give nothing. */
  offer(isOffered: (name: string, entry: OptionEntry) => boolean): void {
    for (const [name, { label, entry }] of this.controls) label.hidden = !isOffered(name, entry);
  }

  private control(name: string, entry: OptionEntry): Control {
    const { type, hint } = entry;
    const choices = type.choices?.filter((choice) => choice !== hint).map((choice) => html("option", {}, choice));
    const field = choices
      ? html("select", { name }, html("option", { value: "" }, hint ?? "automatic"), ...choices)
      : type.parse && html("input", { name, placeholder: hint, "aria-label": entry.label });
    const box =
      type.preset === undefined
        ? undefined
        : html("input", { type: "checkbox", name: field ? `use${capitalised(name)}` : name });
    const oninput = ({ target }: Event): void => {
      const text = field?.value.trim();
      if (box && target === field) box.checked ||= Boolean(text);
      field?.setCustomValidity(text && type.parse!(text) === undefined ? `Give ${type.wanted}.` : "");
      // What is on show may be a level or a scale that hq chose.
      for (const other of text || box?.checked ? (entry.replaces ?? []) : [])
        showIn(this.controls.get(other)!, undefined);
    };
    return { entry, box, field, label: html("label", { oninput }, entry.label, html("span", {}, box, field)) };
  }
}

function showIn(control: Control, value: unknown): void {
  const { entry, box, field } = control;
  control.shown = value;
  if (box) box.checked = value !== undefined && value !== false;
  if (field) field.value = textOf(value, entry);
  field?.setCustomValidity("");
}

/** A control that was not changed gives the very value that it shows. */
function valueOf({ entry, label, box, field, shown }: Control): unknown {
  if (label.hidden || box?.checked === false) return undefined;
  const text = field?.value.trim();
  if (!text) return entry.type.preset;
  return text === textOf(shown, entry) ? shown : entry.type.parse!(text);
}
