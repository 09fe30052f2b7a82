import type { Label } from "@hq/complex";

/** Numbers the labels of a file in order of their first use. Two Unicode spellings of the same letters are one label. */
export class LabelTable {
  private readonly numbers = new Map<string, number>();
  private readonly texts: string[] = [];

  numberOf(label: string): number {
    const key = label.normalize();
    if (!this.numbers.has(key)) this.numbers.set(key, this.texts.push(label) - 1);
    return this.numbers.get(key)!;
  }

  /** The labels as numbers if all are plain whole numbers, so that nothing is lost, and otherwise as text. */
  labels(): Label[] {
    return this.texts.every((text) => /^(0|-?[1-9]\d{0,14})$/.test(text)) ? this.texts.map(Number) : this.texts;
  }
}
