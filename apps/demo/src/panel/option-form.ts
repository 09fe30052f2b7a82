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
  /** What was asked for, while the value on show is one that hq chose. */
  asked?: { readonly value: unknown };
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

  /** Any of the options that was not `asked` for was chosen. It goes when another changes, to be chosen anew. */
  show(options: object, asked = options): void {
    for (const [name, control] of this.controls) {
      const [shown, value] = [options, asked].map((each) => (each as Record<string, unknown>)[name]);
      showIn(control, shown);
      if (String(shown) !== String(value)) control.asked = { value };
    }
  }

  /** Hides the other controls, which then give nothing. */
  offer(isOffered: (name: string, entry: OptionEntry) => boolean): void {
    for (const [name, { label, field, entry }] of this.controls) {
      label.hidden = !isOffered(name, entry);
      if (field) field.disabled = label.hidden;
    }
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
      this.controls.get(name)!.asked = undefined;
      for (const other of this.controls.values()) if (other.asked) showIn(other, other.asked.value);
      for (const other of text || box?.checked ? (entry.replaces ?? []) : [])
        showIn(this.controls.get(other)!, undefined);
    };
    return { entry, box, field, label: html("label", { oninput }, entry.label, html("span", {}, box, field)) };
  }
}

function showIn(control: Control, value: unknown): void {
  const { entry, box, field } = control;
  [control.shown, control.asked] = [value, undefined];
  if (box) box.checked = value !== undefined && value !== false;
  if (field) field.value = textOf(value, entry);
  field?.setCustomValidity("");
}

/** A control that was not changed gives the very value that it shows, or leaves the choice to hq again. */
function valueOf({ entry, label, box, field, shown, asked }: Control): unknown {
  if (asked) return asked.value;
  if (label.hidden || box?.checked === false) return undefined;
  const text = field?.value.trim();
  if (!text) return entry.type.preset;
  return text === textOf(shown, entry) ? shown : entry.type.parse!(text);
}
