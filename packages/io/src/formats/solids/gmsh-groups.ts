import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";

/** A physical group of Gmsh. Each dimension numbers its own. */
export interface Group {
  readonly dimension: number;
  readonly number: number;
  name?: string;
  hasElements?: boolean;
}

export class Groups {
  private readonly byDimension = [0, 1, 2, 3].map(() => new Map<number, Group>());

  constructor(private readonly source: Source) {}

  /** A sign on the number only turns the elements over. */
  get(dimension: number, signed: number): Group {
    const number = Math.abs(signed);
    const groups = this.byDimension[dimension] ?? this.source.fail(`a group cannot have the dimension ${dimension}`);
    if (!groups.has(number)) groups.set(number, { dimension, number });
    return groups.get(number)!;
  }

  /** The groups that some names and numbers ask for. A number that several dimensions use means the highest. */
  chosen(labels: readonly (string | number)[]): Set<Group> {
    const groups = this.filled();
    const matching = (label: string): Group[] => {
      const found = [
        groups.filter(({ name }) => name === label),
        groups.filter(({ number }) => String(number) === label).slice(0, 1),
        groups.filter(({ name }) => name?.toLowerCase() === label.toLowerCase()),
      ].find(({ length }) => length > 0);
      const choices = groups.length > 0 ? `the groups are ${describe(groups)}` : "the mesh has none";
      return found ?? this.source.fail(`there is no physical group ${quoted(label)}; ${choices}`);
    };
    return new Set(labels.map(String).flatMap(matching));
  }

  /** Regions that fill one another's holes hide them. Groups of a lower dimension only mark boundaries. */
  noteRegions(dimension: number): void {
    const regions = this.filled().filter((group) => group.dimension === dimension);
    if (regions.length > 1)
      this.source.note(
        message(
          "several-groups",
        )`the physical groups ${describe(regions)} are measured as one shape; ${option("label")} keeps some of them`,
      );
  }

  /** Highest dimension first. */
  private filled(): Group[] {
    return this.byDimension
      .toReversed()
      .flatMap((groups) => [...groups.values()].filter(({ hasElements }) => hasElements));
  }
}

function describe(groups: readonly Group[]): string {
  const names = groups.slice(0, 12).map(({ name, number }) => (name ? `${quoted(name)} (${number})` : number));
  return names.join(", ") + (groups.length > 12 ? " and more" : "");
}
