import { alphaFiltration, InputError, landmarks, type AlphaFiltration, type Landmarks } from "@hq/complex";
import { CellTooSmall, inputError, message, note, option, phrase, pointCount } from "@hq/complex/internal";
import { settingsOf, type Request } from "../options/request.js";
import { wantsAlpha, type ReadSettings } from "../settings.js";
import { counted, rounded } from "../words.js";
import { refuseCell, supercellOf, type CloudData, type Supercell } from "./supercell.js";

/** Points or distances, with what the options make of them before any scale. Each part takes long, and is made once. */
export class Cloud {
  private chosen?: Landmarks;
  private balls?: AlphaFiltration;

  readonly supercell: Supercell;

  constructor(
    given: CloudData,
    private readonly request: Request<{ readonly threshold?: number }>,
  ) {
    this.supercell = supercellOf(given, request);
  }

  /** What a result stores of some settings. No cell means that none was used, so a file without one needs no more. */
  stored(settings: ReadSettings): ReadSettings {
    const { data, stored: cell } = this.supercell;
    const periodic = settings.periodic?.length || data.cell ? settings.periodic : undefined;
    return settingsOf({ ...settings, periodic, cell });
  }

  get admitsAlpha(): boolean {
    const { space } = this.supercell.data;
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
    return (wantsAlpha(this.request.settings) ? 1 : 2) * this.sample.radius;
  }

  private findSample(): Landmarks {
    const { data, cell } = this.supercell;
    const { settings, work } = this.request;
    const { landmarks: count, radii } = settings;
    if (count === undefined) return { space: data.space, radius: 0 };
    if (radii !== undefined || cell)
      throw inputError(
        "conflicting-options",
      )`${option("landmarks")} has no proven bound with ${option("radii")} or ${option("periodic")}; leave out one`;
    const sample = landmarks(data.space, count, work);
    this.chosen = sample;
    const proviso = "distances" in data.space ? ", if the distances keep the triangle inequality" : "";
    note(
      work,
      message(
        "landmark-bound",
      )`every point is within ${roundedUp(sample.radius)} of the ${counted(pointCount(sample.space), "landmark")}, so no birth or death moves by more than ${roundedUp(this.maxShift)}${proviso}`,
    );
    return sample;
  }

  private findFiltration(): AlphaFiltration {
    const { supercell } = this;
    const { settings, question, work } = this.request;
    if (settings.rips !== undefined)
      throw inputError(
        "conflicting-options",
      )`give ${option("rips")} or ${option("alpha")}, not both; ${option("radii")} needs ${option("alpha")}`;
    const { space } = this.sample;
    if (!this.admitsAlpha) {
      const found =
        space.points && !("count" in space)
          ? phrase`these have ${space.points.dimension}; ${option("columns")} picks some, and ${option("landmarks")} serves Rips`
          : "these are distances";
      throw inputError("irrelevant-option")`${option("alpha")} is for points in two or three dimensions, and ${found}`;
    }
    if (settings.radii !== undefined && !supercell.data.radii)
      throw new InputError("the option radii must be given when the file is read");
    const radii = settings.radii === undefined ? undefined : supercell.data.radii;
    const { dimension } = space.points!;
    const cell = supercell.cell?.vectors.map((vector) => vector.slice(0, dimension));
    const upTo = question.threshold ?? (typeof settings.alpha === "number" ? settings.alpha : undefined);
    try {
      return alphaFiltration({ points: space.points!, labels: space.labels }, { ...work, radii, cell, upTo });
    } catch (error) {
      if (!(error instanceof CellTooSmall)) throw error;
      if (error.height) refuseCell(supercell, option("alpha", upTo), error.height);
      if (cell!.length < dimension)
        throw inputError("small-cell")`the cell does not repeat along every axis, so ${option("alpha")} needs a radius`;
      return refuseCell(
        supercell,
        phrase`${option("alpha")} without a radius: a Delaunay edge reaches halfway across it`,
        1.99 * supercell.cell!.thinnest,
      );
    }
  }
}

/** A bound must not be rounded down. */
function roundedUp(value: number): number {
  return rounded(value) >= value ? rounded(value) : rounded(value + 10 ** (Math.floor(Math.log10(value)) - 3) / 2);
}
