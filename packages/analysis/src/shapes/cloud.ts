import { alphaFiltration, InputError, landmarks, type AlphaFiltration, type Landmarks } from "@hq/complex";
import { CellTooSmall, message, note, option, phrase, pointCount } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import { settingsOf, wantsAlpha, type ReadOptions, type ReadSettings } from "../settings.js";
import { counted, rounded } from "../words.js";
import { Crystal } from "./crystal.js";

export type CloudData = Extract<Dataset, { kind: "space" }>;

/** Points or distances, with what the options make of them before any scale. Each part takes long, and is made once. */
export class Cloud {
  private chosen?: Landmarks;
  private balls?: AlphaFiltration;

  readonly crystal: Crystal;
  readonly data: CloudData;

  constructor(
    given: CloudData,
    private readonly options: ReadOptions & { readonly threshold?: number },
  ) {
    this.crystal = new Crystal(given, options);
    this.data = this.crystal.data;
  }

  /** What a result stores of some options. No cell means that none was used, so a file without one needs no more. */
  settings(options: ReadOptions): ReadSettings {
    const periodic = options.periodic?.length || this.data.cell ? options.periodic : undefined;
    return settingsOf({ ...options, periodic, cell: this.crystal.stored });
  }

  get admitsAlpha(): boolean {
    const { space } = this.data;
    return !("count" in space) && (space.points.dimension === 2 || space.points.dimension === 3);
  }

  /** The points that are used: all, or the landmarks. */
  get sample(): Landmarks {
    return (this.chosen ??= this.findSample());
  }

  get filtration(): AlphaFiltration {
    return (this.balls ??= this.findFiltration());
  }

  /** How far the landmarks may move a birth or a death. */
  get maxShift(): number {
    return (wantsAlpha(this.options) ? 1 : 2) * this.sample.radius;
  }

  private findSample(): Landmarks {
    const { data, options } = this;
    const { landmarks: count, radii } = options;
    if (count === undefined) return { space: data.space, radius: 0 };
    if (radii !== undefined || this.crystal.cell)
      throw new InputError(
        message(
          "conflicting-options",
        )`${option("landmarks")} has no proven bound with ${option("radii")} or ${option("periodic")}; leave out one`,
      );
    const sample = landmarks(data.space, count, options);
    this.chosen = sample;
    const proviso = "distances" in data.space ? ", if the distances keep the triangle inequality" : "";
    note(
      options,
      message(
        "landmark-bound",
      )`every point is within ${roundedUp(sample.radius)} of the ${counted(pointCount(sample.space), "landmark")}, so no birth or death moves by more than ${roundedUp(this.maxShift)}${proviso}`,
    );
    return sample;
  }

  private findFiltration(): AlphaFiltration {
    const { data, options } = this;
    if (options.rips !== undefined)
      throw new InputError(
        message(
          "conflicting-options",
        )`give ${option("rips")} or ${option("alpha")}, not both; ${option("radii")} needs ${option("alpha")}`,
      );
    const { space } = this.sample;
    if (!this.admitsAlpha) {
      const found =
        space.points && !("count" in space)
          ? phrase`these have ${space.points.dimension}; ${option("columns")} picks some, and ${option("landmarks")} serves Rips`
          : "these are distances";
      throw new InputError(
        message("irrelevant-option")`${option("alpha")} is for points in two or three dimensions, and ${found}`,
      );
    }
    if (options.radii !== undefined && !data.radii)
      throw new InputError("the option radii must be given when the file is read");
    const radii = options.radii === undefined ? undefined : data.radii;
    const { crystal } = this;
    const { dimension } = space.points!;
    const cell = crystal.cell?.vectors.map((vector) => vector.slice(0, dimension));
    const upTo = options.threshold ?? (typeof options.alpha === "number" ? options.alpha : undefined);
    try {
      return alphaFiltration(
        { points: space.points!, labels: space.labels },
        { ...options, radii, periodic: undefined, cell, upTo },
      );
    } catch (error) {
      if (!(error instanceof CellTooSmall)) throw error;
      if (error.height) crystal.refuse(phrase`${option("alpha", upTo)}`, error.height);
      if (cell!.length < dimension)
        throw new InputError(
          message("small-cell")`the cell does not repeat along every axis, so ${option("alpha")} needs a radius`,
        );
      return crystal.refuse(
        phrase`${option("alpha")} without a radius: a Delaunay edge reaches halfway across it`,
        1.99 * crystal.cell!.thinnest,
      );
    }
  }
}

/** A bound must not be rounded down. */
function roundedUp(value: number): number {
  return rounded(value) >= value ? rounded(value) : rounded(value + 10 ** (Math.floor(Math.log10(value)) - 3) / 2);
}
