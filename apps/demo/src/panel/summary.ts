import { describeCells, describeClasses, describeRemaining, describeSurface, holeNoun } from "@hq/analysis/app";
import { rankedClasses } from "@hq/io";
import type { Measured } from "../worker/protocol.js";
import { hasWidths } from "./controls.js";
import { byId, capitalised, fill, html } from "./dom.js";
import { inControls } from "./wording.js";

/** Says what was read and what was measured. */
export function showSummary({ input, result, dimension, notes, traits }: Measured): void {
  const { length } = rankedClasses(result, dimension);
  const others = result.betti.flatMap((count, d) =>
    d > 0 && d !== dimension && count > 0 ? [describeClasses(count, d)] : [],
  );
  document.title = `${input.file.name} · hq`;
  byId("name").textContent = input.file.name;
  byId("cells").textContent = result.cells.map(describeCells).join(", ");
  byId("betti").textContent =
    `Betti numbers: ${result.betti.join(", ")}${result.surface ? `. Surface: ${describeSurface(result.surface)}` : ""}`;
  fill(byId("notes"), ...notes.map((note) => html("li", {}, capitalised(inControls(note)))));
  byId("count").textContent = length === 0 ? `No ${holeNoun(dimension, 2)}` : describeClasses(length, dimension);
  byId("meaning").textContent =
    length === 0
      ? others.length > 0
        ? `Other dimensions have ${others.join(" and ")}.`
        : ""
      : [
          result.objective === "length"
            ? "Size is the length of the loop"
            : "Size is the radius of the smallest ball that holds the hole",
          result.metric === "hops" ? ", counted in edges." : result.lengthUnit ? `, in ${result.lengthUnit}.` : ".",
          hasWidths(result) && result.lengthUnit ? ` Widths are in ${result.lengthUnit}.` : "",
          result.optimal
            ? ""
            : ` These are not proven optimal, but each is within a factor ${1 + result.tolerance} of it.`,
        ].join("");
  const remaining = result.remaining?.find((each) => each.dimension === dimension);
  if (remaining) byId("meaning").append(` ${describeRemaining(remaining, dimension)}`);
  byId<HTMLButtonElement>("save-obj").disabled = !traits.metrics.includes("euclidean") || length === 0;
}
