import { counted } from "@hq/analysis/app";
import type { RepairResult } from "@hq/io";
import { DIFFERENCE_COLOURS } from "../colours.js";
import type { PaintedHighlight } from "../view/objects.js";
import type { Difference, Highlight } from "../worker/protocol.js";
import { byId, capitalised, fill, html } from "./dom.js";

interface Entry extends PaintedHighlight {
  readonly kind: keyof Difference;
  readonly toggle: HTMLInputElement;
  readonly label: HTMLLabelElement;
}

/** The key to a repair's colours. Each entry is also the switch for its colour. */
export class Legend {
  private entries: Entry[] = [];

  constructor(private readonly onChange: () => void) {}

  describe(result: RepairResult, highlights: Record<keyof Difference, Highlight>): void {
    const kinds = (["added", "removed"] as const).filter((kind) => highlights[kind].triangles.length > 0);
    this.entries = kinds.map((kind) => {
      const colour = DIFFERENCE_COLOURS[kind];
      const toggle = html("input", { id: `show-${kind}`, type: "checkbox", checked: true, onchange: this.onChange });
      // A surface's counts include the faces that were only cut, which get no colour.
      const words = capitalised(kind) + (result.unit === "voxels" ? `: ${counted(result[kind], "voxel")}` : "");
      const label = html("label", {}, toggle, html("span", { class: "rank", style: `--colour: ${colour}` }, words));
      return { kind, highlight: highlights[kind], colour, toggle, label };
    });
    fill(byId("legend"), ...this.entries.map(({ label }) => label));
  }

  /** Lists some kinds of change, and gives those of them that are switched on. */
  offer(kinds: readonly (keyof Difference)[]): PaintedHighlight[] {
    const offered = this.entries.filter(({ kind }) => kinds.includes(kind));
    for (const entry of this.entries) entry.label.hidden = !offered.includes(entry);
    byId("legend").hidden = offered.length === 0;
    return offered.filter(({ toggle }) => toggle.checked);
  }
}
