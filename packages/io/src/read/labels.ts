import type { Label } from "@hq/complex";

/** The labels as numbers if all are plain whole numbers, so that nothing is lost, and otherwise as text. */
export function typedLabels(texts: readonly string[]): Label[] {
  return texts.every((text) => /^(0|-?[1-9]\d{0,14})$/.test(text)) ? texts.map(Number) : [...texts];
}

/** Numbers the labels of a file in order of their first use. */
export class LabelTable {
  private readonly numbers = new Map<string, number>();

  numberOf(label: string): number {
    const known = this.numbers.get(label);
    return known ?? this.numbers.set(label, this.numbers.size).size - 1;
  }

  labels(): Label[] {
    return typedLabels([...this.numbers.keys()]);
  }
}
