import { quoted } from "@hq/analysis/internal/datasets";
import type { Label } from "@hq/complex";
import { message } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** What is left of a label without the differences that are often slips. Single letters often differ in case by design. */
function likeness(label: string): string {
  const plain = label.normalize("NFKC").replace(/\.0*$/, "");
  return /\p{L}{2}/u.test(plain) ? plain.toLowerCase() : plain;
}

/** Numbers the labels of a file in order of their first use. Two Unicode spellings of the same letters are one label. */
export class LabelTable {
  private readonly numbers = new Map<string, number>();
  private readonly texts: string[] = [];

  constructor(private readonly source: Source) {}

  numberOf(label: string): number {
    const key = label.normalize();
    if (!this.numbers.has(key)) this.numbers.set(key, this.texts.push(label) - 1);
    return this.numbers.get(key)!;
  }

  /** The labels as numbers if all are plain whole numbers, so that nothing is lost, and otherwise as text. */
  labels(): Label[] {
    if (this.texts.every((text) => /^(0|-?[1-9]\d{0,14})$/.test(text))) return this.texts.map(Number);
    this.noteTwins();
    return this.texts;
  }

  private noteTwins(): void {
    const seen = new Map<string, string>();
    for (const text of this.texts) {
      const key = likeness(text);
      const twin = seen.get(key);
      if (twin !== undefined)
        return this.source.note(
          message(
            "similar-labels",
          )`${quoted(twin)} and ${quoted(text)} count as two vertices; spell them alike if they are one`,
        );
      seen.set(key, text);
    }
  }
}
