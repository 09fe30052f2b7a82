import type { BasisOptions, VerifyOptions } from "@hq/basis";
import { isMask, type CellComplex, type Mask, type Metric, type WorkOptions } from "@hq/complex";
import { countdown, refuse, requireNumber, requireOptions, soleDimension } from "@hq/complex/internal";
import type { LocalizeOptions } from "@hq/localize";
import { DEFAULT_TIME_LIMIT } from "@hq/localize/internal";
import type { Side } from "./compare/compare-images.js";
import type { CompareOptions, ComparisonResult } from "./compare/compare-masks.js";
import { requireDataset, type Dataset } from "./dataset.js";
import { kindsOf } from "./options/entry.js";
import { isBuiltToOrder, QUESTIONS } from "./options/question-table.js";
import { copyOf, Latest, requestFor, requestOf, settingsIn, settingsOf, type Request } from "./options/request.js";
import type { DatasetRepair, DatasetRepairOptions } from "./repair/report.js";
import { basisResult, type BasisResult, type BasisResultOptions } from "./results/basis-result.js";
import { bettiResult, type BettiResult } from "./results/betti-result.js";
import { header, highestDimension, unitOf, type Dimensions } from "./results/fields.js";
import { byLabel } from "./results/label-results.js";
import type { GivenClass, LocalizationResult } from "./results/localization-result.js";
import type { PersistenceResult, PersistenceResultOptions } from "./results/persistence-result.js";
import { restoreOptions } from "./results/restore.js";
import type { SealResult } from "./results/seal-result.js";
import { noteUnevenHops } from "./results/uneven-hops.js";
import type { VerificationResult } from "./results/verify.js";
import type { ReadOptions, ReadSettings } from "./settings.js";
import type { BuiltComplex } from "./shapes/complex-at.js";
import type { DataBarcode } from "./shapes/data-barcode.js";
import { datasetMask } from "./shapes/labels.js";
import { complexOf, everyCellOf } from "./shapes/to-complex.js";

/** What is measured, with the settings that make it from its file. They include a scale or a level that hq chose. */
export interface BuiltShape {
  readonly shape: CellComplex | Mask;
  readonly input: ReadSettings;
  /** Only for a complex that is built up to some dimension, as that of points is: that dimension. */
  readonly maxDimension?: number;
}

/** For points, `maxDimension` is the highest dimension that their complex is built for: by default the highest asked. */
export interface BuildOptions extends WorkOptions {
  readonly maxDimension?: number;
}

/** A `maxDimension` at opening is only the `least` that is built. A call's own takes its place. */
type Call<Question = object> = Request<Question> & { readonly least?: number };

export type SealOptions = BasisOptions & { readonly below: number };

/**
 * A dataset with its settings, and a method for each question. A call's own options hold for that call alone. The latest
 * complex and barcode are kept, so the dataset must not change. The rarer questions load on demand, so that a start does
 * not pay for them.
 */
export class Analysis {
  private readonly options: ReadOptions;
  private readonly shapes = new Latest<BuiltShape & { listed?: CellComplex }>();
  private readonly barcodes = new Latest<DataBarcode>();
  private hasNotedHops = false;

  constructor(
    readonly dataset: Dataset,
    options: ReadOptions = {},
  ) {
    requireDataset(dataset);
    this.options = copyOf(options);
  }

  /** The complex that is measured, or for an image its mask. */
  built(options: BuildOptions = {}): BuiltShape {
    const built = this.build(this.request("built", options));
    return { ...built, input: settingsOf(built.input) };
  }

  /** The same with every cell listed. */
  listed(options: BuildOptions = {}): BuiltComplex {
    const { complex, input } = this.list(this.request("built", options));
    return { complex, input: settingsOf(input) };
  }

  betti(options: BuildOptions & Dimensions = {}): BettiResult {
    const request = this.request("betti", options);
    const { shape, input } = this.build(request, highestDimension(request.question) ?? 2);
    return bettiResult(shape, { ...request.work, input });
  }

  basis(options: BuildOptions & BasisResultOptions = {}): BasisResult {
    const request = this.request("basis", options);
    const { question, work } = request;
    const secondsLeft = countdown(question.timeLimit);
    const { shape, input } = this.build(request, highestDimension(question) ?? 1);
    return this.measured(basisResult(shape, { ...question, ...work, input, timeLimit: secondsLeft() }), request);
  }

  /** One result for each label of a map but 0, or for each that the option `label` names. */
  bettiByLabel(options: WorkOptions = {}): BettiResult[] {
    return byLabel(this.dataset, this.request("betti", options), (mask, input) => bettiResult(mask, { input }));
  }

  basisByLabel(options: BasisResultOptions = {}): BasisResult[] {
    const request = this.request("basis", options);
    const { question, work } = request;
    const secondsLeft = countdown(question.timeLimit);
    return byLabel(this.dataset, request, (mask, input) =>
      this.measured(basisResult(mask, { ...question, ...work, input, timeLimit: secondsLeft() }), request),
    );
  }

  /** This is the truth. */
  async compare(guess: Analysis, options: CompareOptions = {}): Promise<ComparisonResult> {
    const sides = this.sides(guess, options);
    const { compareImages } = await import("./compare/compare-images.js");
    return this.measured(compareImages(sides), sides[0]);
  }

  async compareByLabel(guess: Analysis, options: CompareOptions = {}): Promise<ComparisonResult[]> {
    const sides = this.sides(guess, options);
    const { compareLabels } = await import("./compare/compare-images.js");
    return compareLabels(sides).map((result) => this.measured(result, sides[0]));
  }

  async persistence(options: PersistenceResultOptions = {}): Promise<PersistenceResult> {
    const asked = this.request("persistence", options);
    const { namedBars, settled } = await import("./results/persistence-result.js");
    const { toBarcode } = await import("./shapes/to-barcode.js");
    const request = settled(asked, asked.least);
    const { threshold, superlevel, distance, maxDimension } = request.question;
    const filtering = { ...request, question: { threshold, superlevel, distance, maxDimension } };
    const barcode = this.barcodes.of(filtering, (own) => toBarcode(this.dataset, own));
    return { ...namedBars(barcode, request), ...unitOf(this.dataset) };
  }

  async localize(
    given: GivenClass,
    options: BuildOptions & LocalizeOptions & Dimensions = {},
  ): Promise<LocalizationResult> {
    const request = this.request("localize", options);
    const { question, work } = request;
    const secondsLeft = countdown(question.timeLimit ?? DEFAULT_TIME_LIMIT);
    const { dimensionOf, localizationResult } = await import("./results/localization-result.js");
    const { complex, input } = this.list(request, dimensionOf(given, question));
    const result = await localizationResult(complex, given, { ...question, ...work, input, timeLimit: secondsLeft() });
    return this.measured(result, request);
  }

  /** Repairs a surface or a mask. `repairResult` of `@hq/io` also writes it, and counts what it wrote. */
  async repair(options: DatasetRepairOptions = {}): Promise<DatasetRepair> {
    const request = this.request("repair", options);
    const { repairDataset } = await import("./repair/repair-dataset.js");
    return repairDataset(this.dataset, request);
  }

  async seal(options: BuildOptions & SealOptions): Promise<{ complex: CellComplex; result: SealResult }> {
    const request = this.request("seal", options);
    const { question, work } = request;
    requireNumber("below", question.below);
    const { sealResult } = await import("./results/seal-result.js");
    const { complex, input } = this.list(request, soleDimension(question) ?? 1);
    const sealed = sealResult(complex, question.below, { ...question, ...work, input });
    return { complex: sealed.complex, result: this.measured(sealed.result, request) };
  }

  /** The settings must be those of the result, which `restoreOptions` gives. */
  async verify(result: BasisResult, options: VerifyOptions = {}): Promise<VerificationResult> {
    const request = this.request("verify", options);
    const { question, work } = request;
    const { headerFault, verifyResult } = await import("./results/verify.js");
    const { maxDimension } = restoreOptions(result);
    const { complex, input } = this.list({ ...request, question: { maxDimension } });
    const { label } = result;
    const fault = headerFault(this.dataset, result) ?? verifyResult(complex, result, { ...question, ...work });
    return {
      ...header("verify", input),
      ...(label !== undefined && { label }),
      holds: !fault,
      optimal: !fault && question.optimal === true,
      ...(fault && { fault }),
      ...(result.classes.some(({ taut }) => taut) && { unchecked: ["taut"] }),
    };
  }

  private merged(options: object): ReadOptions {
    requireOptions(options);
    return { ...this.options, maxDimension: undefined, ...options };
  }

  private request<Question extends object>(asked: keyof typeof QUESTIONS | "built", options: Question): Call<Question> {
    const table = asked === "built" ? {} : QUESTIONS[asked];
    const request = requestFor<Question>(this.dataset, asked, table, this.merged(options));
    return "maxDimension" in options ? request : { ...request, least: this.options.maxDimension };
  }

  private sides(guess: Analysis, options: CompareOptions): Side[] {
    if (!(guess instanceof Analysis)) refuse("the guess", "another open shape", guess);
    return [
      { dataset: this.dataset, ...this.request("compare", options) },
      { dataset: guess.dataset, ...requestOf(guess.merged(settingsIn(options))) },
    ];
  }

  private build(
    { settings, question, work, least }: Call,
    dimension = least ?? 1,
  ): BuiltShape & { listed?: CellComplex } {
    const { dataset } = this;
    const top = question.maxDimension ?? Math.max(dimension, least ?? 0);
    const maxDimension = isBuiltToOrder({ kinds: kindsOf(dataset), options: { ...settings } }) ? top : undefined;
    return this.shapes.of({ settings, question: { maxDimension }, work }, (request) => {
      const made = dataset.kind === "image" ? datasetMask(dataset, request) : complexOf(dataset, request);
      return { shape: "mask" in made ? made.mask : made.complex, input: made.input, maxDimension };
    });
  }

  private list(request: Call, dimension?: number): BuiltComplex {
    const built = this.build(request, dimension);
    built.listed ??= isMask(built.shape) ? everyCellOf(built.shape, request.work) : built.shape;
    return { complex: built.listed, input: built.input };
  }

  /** A result with its file's unit. The first in hops on uneven voxels or edges gets a note. */
  private measured<T extends { readonly metric: Metric }>(result: T, { work }: Request): T {
    if (result.metric === "hops" && !this.hasNotedHops) noteUnevenHops(this.dataset, work);
    this.hasNotedHops ||= result.metric === "hops";
    return { ...result, ...unitOf(this.dataset) };
  }
}
