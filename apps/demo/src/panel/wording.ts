import { worded, type Phrase } from "@hq/analysis/app";
import type { Remedy } from "@hq/complex";

/** An option as the label of its control. One that the page lacks keeps its own name. */
function controlFor({ option, value }: Remedy): string {
  const control = document.querySelector(
    `label :is([name="${option}"], #${option === "maxDimension" ? "dimension" : option})`,
  );
  const label = control?.closest("label")!.firstChild!.textContent!.trim() || option;
  return `“${label}”${value === undefined ? "" : ` ${value}`}`;
}

const PARTS_OF_THE_PAGE: Record<string, string> = {
  persistence: "the persistence diagram",
  basis: "the list of holes",
};

/** A library's message in the page's own terms. */
export function inControls(data: Phrase): string {
  return worded(data, { option: controlFor, command: (name) => PARTS_OF_THE_PAGE[name] ?? `the command hq ${name}` });
}
