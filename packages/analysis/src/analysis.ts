import type { BasisOptions, VerifyOptions } from "@hq/basis";
import { BASIS_OPTIONS } from "@hq/basis/internal";
import {
  cellCounts,
  isMask,
  maskComplex,
  type CellComplex,
  type Mask,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import {
  command,
  inUnits,
  knownOptions,
  message,
  note,
  refuse,
  requireMemory,
  requireNumber,
  requireOptions,
  soleDimension,
} from "@hq/complex/internal";
import type { LocalizeOptions } from "@hq/localize";
import { DEFAULT_TIME_LIMIT } from "@hq/localize/internal";
import type { Side } from "./compare/compare-images.js";
import type { CompareOptions, ComparisonResult } from "./compare/compare-masks.js";
import { requireDataset, type Dataset } from "./dataset.js";
import { basisResult, type BasisResult, type BasisResultOptions } from "./results/basis-result.js";
import { bettiResult, type BettiResult } from "./results/betti-result.js";
import { header, highestDimension, resultOptions, unitOf, type Dimensions } from "./results/fields.js";
import { byLabel } from "./results/label-results.js";
import type { GivenClass, LocalizationResult } from "./results/localization-result.js";
import type { PersistenceResult, PersistenceResultOptions } from "./results/persistence-result.js";
import { restoreOptions } from "./results/restore.js";
import type { SealResult } from "./results/seal-result.js";
import { noteUnevenHops } from "./results/uneven-hops.js";
import type { VerificationResult } from "./results/verify.js";
import { READ_OPTIONS, requireSettings, settingsOf, type ReadOptions, type ReadSettings } from "./settings.js";
import type { BuiltComplex } from "./shapes/complex-at.js";
import type { DataBarcode } from "./shapes/data-barcode.js";
import { datasetMask } from "./shapes/labels.js";
import { toComplex } from "./shapes/to-complex.js";
import { rounded } from "./words.js";

/** What is measured, with the settings that make it from its file. They include a scale or a level that hq chose. */
export interface BuiltShape {
  readonly shape: CellComplex | Mask;
  readonly input: ReadSettings;
}

/** For points, `maxDimension` is the highest dimension that their complex is built for: by default the highest asked. */
export interface BuildOptions extends WorkOptions {
  readonly maxDimension?: number;
}

export type SealOptions = BasisOptions & { readonly below: number };

/**
 * A dataset under one set of settings, with a method for each question. It keeps the latest complex and barcode, so
 * the dataset must not change. The rarer questions load on demand, so that a start does not pay for them.
 */
export class Analysis {
  private latest?: BuiltShape & { readonly maxDimension?: number; listed?: CellComplex };
  private hasNotedHops = false;
  private barcode?: { readonly key: string; readonly found: DataBarcode };

  constructor(
    readonly dataset: Dataset,
    private readonly options: ReadOptions = {},
  ) {
    requireDataset(dataset);
    requireSettings(options);
  }

  /** The complex that is measured, or for an image its mask. */
  built(options: BuildOptions = {}): BuiltShape {
    const { dataset } = this;
    const own = this.with(options);
    const isBuiltToOrder = dataset.kind === "space" || own.cliques || own.rips !== undefined;
    const maxDimension = isBuiltToOrder ? (own.maxDimension ?? 1) : undefined;
    if (!this.latest || this.latest.maxDimension !== maxDimension) {
      const made = dataset.kind === "image" ? datasetMask(dataset, own) : toComplex(dataset, own);
      this.latest = { shape: "mask" in made ? made.mask : made.complex, input: made.input, maxDimension };
    }
    return this.latest;
  }

  /** The same with every cell listed. */
  listed(options: BuildOptions = {}): BuiltComplex {
    const { shape, input } = this.built(options);
    const complex = (this.latest!.listed ??= isMask(shape) ? everyCellOf(shape, this.with(options)) : shape);
    return { complex, input };
  }

  betti(options: BuildOptions & Dimensions = {}): BettiResult {
    const { shape, input } = this.built(this.upTo(options, highestDimension(options) ?? 2));
    return bettiResult(shape, { ...this.with(options), input });
  }

  basis(options: BuildOptions & BasisResultOptions = {}): BasisResult {
    const start = performance.now();
    const { shape, input } = this.built(this.upTo(options, highestDimension(options) ?? 1));
    return this.measured(
      basisResult(shape, { ...this.with(options), input, timeLimit: secondsLeft(options.timeLimit, start) }),
      options,
    );
  }

  /** One result for each label of a map but 0, or for each that the option `label` names. */
  bettiByLabel(options: WorkOptions = {}): BettiResult[] {
    const own = resultOptions(this.with(options), ["dimension", "dimensions"]);
    return byLabel(this.dataset, own, (mask, input) => bettiResult(mask, { input }));
  }

  basisByLabel(options: BasisResultOptions = {}): BasisResult[] {
    const start = performance.now();
    const own = resultOptions(this.with(options), [...BASIS_OPTIONS, "width"]);
    const results = byLabel(this.dataset, own, (mask, input) =>
      basisResult(mask, { ...own, input, timeLimit: secondsLeft(options.timeLimit, start) }),
    );
    return results.map((result) => this.measured(result, options));
  }

  /** This is the truth. */
  async compare(guess: Analysis, options: CompareOptions = {}): Promise<ComparisonResult> {
    const { compareImages } = await import("./compare/compare-images.js");
    return this.measured(compareImages(this.sides(guess), this.with(options)), options);
  }

  async compareByLabel(guess: Analysis, options: CompareOptions = {}): Promise<ComparisonResult[]> {
    const { compareLabels } = await import("./compare/compare-images.js");
    return compareLabels(this.sides(guess), this.with(options)).map((result) => this.measured(result, options));
  }

  async persistence(options: PersistenceResultOptions = {}): Promise<PersistenceResult> {
    const { barcodeSettings, namedBars, PERSISTENCE_OPTIONS } = await import("./results/persistence-result.js");
    const { toBarcode } = await import("./shapes/to-barcode.js");
    const own = barcodeSettings(knownOptions(this.with(options), [...READ_OPTIONS, ...PERSISTENCE_OPTIONS]));
    const key = JSON.stringify([settingsOf(own), own.threshold, own.superlevel, own.distance, own.maxDimension]);
    if (this.barcode?.key !== key) this.barcode = { key, found: toBarcode(this.dataset, own) };
    return { ...namedBars(this.barcode.found, own), ...unitOf(this.dataset) };
  }

  async localize(
    given: GivenClass,
    options: BuildOptions & LocalizeOptions & Dimensions = {},
  ): Promise<LocalizationResult> {
    const start = performance.now();
    const { localizationResult, withDimension } = await import("./results/localization-result.js");
    const { complex, input } = this.listed(this.upTo(options, dimensionOf(withDimension(given, options))));
    const timeLimit = secondsLeft(options.timeLimit ?? DEFAULT_TIME_LIMIT, start);
    return this.measured(
      await localizationResult(complex, given, { ...this.with(options), input, timeLimit }),
      options,
    );
  }

  async seal(options: BuildOptions & SealOptions): Promise<{ complex: CellComplex; result: SealResult }> {
    const { sealResult } = await import("./results/seal-result.js");
    requireOptions(options);
    requireNumber("below", options.below);
    const { complex, input } = this.listed(this.upTo(options, soleDimension(options) ?? 1));
    return sealResult(complex, options.below, { ...this.with(options), input });
  }

  /** The settings must be those of the result, which `restoreOptions` gives. */
  async verify(result: BasisResult, options: VerifyOptions = {}): Promise<VerificationResult> {
    const { verifyResult } = await import("./results/verify.js");
    const own = resultOptions(this.with(options), ["optimal"]);
    const { complex, input } = this.listed({ ...options, maxDimension: restoreOptions(result).maxDimension });
    const fault = verifyResult(complex, result, own);
    return {
      ...header("verify", input),
      holds: !fault,
      optimal: !fault && options.optimal === true,
      ...(fault && { fault }),
    };
  }

  private sides(guess: Analysis): Side[] {
    if (!(guess instanceof Analysis)) refuse("the guess", "another open shape", guess);
    return [this, guess].map(({ dataset, options }) => ({ dataset, options }));
  }

  /** A result with its file's unit. The first in hops on uneven voxels or edges gets a note. */
  private measured<T extends { readonly metric: Metric }>(result: T, options: WorkOptions): T {
    if (result.metric === "hops" && !this.hasNotedHops) noteUnevenHops(this.dataset, this.with(options));
    this.hasNotedHops ||= result.metric === "hops";
    return { ...result, ...unitOf(this.dataset) };
  }

  private with<Options extends object>(options: Options): Options & ReadOptions {
    requireOptions(options);
    return { ...this.options, ...options };
  }

  private upTo(options: BuildOptions, dimension: number): BuildOptions {
    return { ...options, maxDimension: options.maxDimension ?? Math.max(dimension, this.options.maxDimension ?? 0) };
  }
}

/** What a listed cell and the work on it take together, as measured on a brain. */
const BYTES_PER_CELL = 90;
/** With fewer cells than this, the cost is not worth a word. */
const MANY_CELLS = 1e6;

/** Says what listing a mask will cost, or refuses before any of it is spent. */
function everyCellOf(mask: Mask, options: WorkOptions): CellComplex {
  const count = cellCounts(mask).reduce((a, b) => a + b);
  requireMemory(BYTES_PER_CELL * count, "listing the cells of this image", options);
  if (count > MANY_CELLS)
    note(
      options,
      message(
        "listing-cells",
      )`this lists all ${rounded(count / 1e6)} million cells of the mask, in about ${inUnits(BYTES_PER_CELL * count)}; ${command("basis")} and ${command("repair")} need no list`,
    );
  return maskComplex(mask, options);
}

/** A list of cells does not state its dimension, but in a Rips complex each cell is a simplex. */
function dimensionOf(given: GivenClass): number {
  if ("loop" in given) return 1;
  return given.dimension ?? ("cycle" in given && given.cycle.length > 0 ? given.cycle[0].length - 1 : 1);
}

/** What is left of a time limit. One that is no number stays as it is, to be refused where it is used. */
export function secondsLeft(timeLimit: number | undefined, start: number): number | undefined {
  return typeof timeLimit === "number" && timeLimit > 0
    ? Math.max(0, timeLimit - (performance.now() - start) / 1000)
    : timeLimit;
}
