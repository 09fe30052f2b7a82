import {
  Analysis,
  restoreOptions,
  type BasisResult,
  type BasisResultOptions,
  type BettiResult,
  type BuiltComplex,
  type BuiltShape,
  type CompareOptions,
  type ComparisonResult,
  type Dataset,
  type Dimensions,
  type GivenClass,
  type LocalizationResult,
  type PersistenceResult,
  type PersistenceResultOptions,
  type ReadOptions,
  type RepairResult,
  type Result,
  type SealOptions,
  type SealResult,
  type VerificationResult,
} from "@hq/analysis";
import { withFileName, READ_OPTIONS, requireSettings, SETTINGS, settingsOf } from "@hq/analysis/internal/datasets";
import type { VerifyOptions } from "@hq/basis";
import { InputError, type CellComplex, type Message, type NoteListener } from "@hq/complex";
import { knownOptions, note, refuse, requireOptions } from "@hq/complex/internal";
import type { LocalizeOptions } from "@hq/localize";
import { isMaskFormat, type MaskFormat } from "../writers/images/mask-formats.js";
import { writeResult, type ResultFormat } from "../writers/write-result.js";
import type { Repair, RepairResultOptions } from "./repair.js";

/**
 * A shape that is open, with a method for each command. Each gives what that command prints under `--json`.
 * A method also takes the options for reading, which then hold for that call alone.
 */
export interface Shape {
  /** What the file holds. */
  readonly dataset: Dataset;
  /** What was assumed, repaired or left out so far. */
  readonly notes: readonly Message[];
  betti(options?: ReadOptions & Dimensions): Promise<BettiResult>;
  basis(options?: ReadOptions & BasisResultOptions): Promise<BasisResult>;
  persistence(options?: PersistenceResultOptions): Promise<PersistenceResult>;
  localize(given: GivenClass, options?: ReadOptions & LocalizeOptions & Dimensions): Promise<LocalizationResult>;
  /** How a guess, on the same grid, differs from this shape. Options for reading hold for both. */
  compare(guess: Shape, options?: ReadOptions & CompareOptions): Promise<ComparisonResult>;
  /** What `--each-label` prints: a result for each label of a map, with its `label` and any `name`. */
  bettiByLabel(options?: ReadOptions): Promise<BettiResult[]>;
  basisByLabel(options?: ReadOptions & BasisResultOptions): Promise<BasisResult[]>;
  compareByLabel(guess: Shape, options?: ReadOptions & CompareOptions): Promise<ComparisonResult[]>;
  /** Given nothing to remove and no `output`, it lists every defect. */
  repair(options?: RepairResultOptions): Promise<RepairResult>;
  /** The repair's result, with the repaired file. */
  repaired(options?: RepairResultOptions): Promise<Repair>;
  seal(options: ReadOptions & SealOptions): Promise<SealResult>;
  /** The result of sealing, with the sealed complex, which `writeComplex` takes. */
  sealed(options: ReadOptions & SealOptions): Promise<{ complex: CellComplex; result: SealResult }>;
  /** Checks a stored basis. The file is read with that result's settings, but for those that the shape was opened with. */
  verify(result: BasisResult, options?: ReadOptions & VerifyOptions): Promise<VerificationResult>;
  /** One of its results as a file. `svg` plots a barcode or the sizes. An image's format gives a volume in which each hole's voxels hold its row. */
  write(result: Result, format: ShapeFormat): Promise<Uint8Array>;
  /** The same file under other options. It is read again only if a reader would give something else. */
  with(options: ReadOptions): Promise<Shape>;
  /** The complex that is measured, or for an image its mask, for use with the layers below. */
  built(options?: ReadOptions): Promise<BuiltShape>;
  /** The same with every cell listed. */
  listed(options?: ReadOptions): Promise<BuiltComplex>;
}

export type ShapeFormat = ResultFormat | MaskFormat | "svg";

type Reader = (options: ReadOptions) => Promise<Dataset>;

/** What has been read, with the notes of its reader. */
interface Reading {
  readonly dataset: Dataset;
  readonly notes: readonly Message[];
}

export class OpenShape implements Shape {
  readonly dataset: Dataset;
  readonly notes: Message[];
  private readonly analysis: Analysis;

  static async from(read: Reader, given: ReadOptions): Promise<OpenShape> {
    requireSettings(given);
    const notes: Message[] = [];
    const options = knownOptions(given, READ_OPTIONS);
    const dataset = await read(recording(options, notes));
    return new OpenShape(read, options, { dataset, notes });
  }

  private constructor(
    private readonly read: Reader,
    private readonly options: ReadOptions,
    private readonly reading: Reading,
  ) {
    this.dataset = reading.dataset;
    this.notes = [...reading.notes];
    this.analysis = new Analysis(this.dataset, recording(options, this.notes));
  }

  async with(changes: ReadOptions): Promise<OpenShape> {
    requireSettings(changes);
    const options = { ...this.options, ...changes };
    if (readerKey(this.dataset, options) === readerKey(this.dataset, this.options))
      return new OpenShape(this.read, options, this.reading);
    // A note that was heard at the first reading is not told again.
    const told = new Set(this.reading.notes.map((each) => JSON.stringify(each)));
    const again = await OpenShape.from(this.read, { ...options, onNote: undefined });
    for (const each of again.notes) if (!told.has(JSON.stringify(each))) note(options, each);
    return new OpenShape(this.read, options, again.reading);
  }

  built: Shape["built"] = (options = {}) => this.ask(options, (analysis) => analysis.built(options));
  listed: Shape["listed"] = (options = {}) => this.ask(options, (analysis) => analysis.listed(options));
  betti: Shape["betti"] = (options = {}) => this.ask(options, (analysis) => analysis.betti(options));
  basis: Shape["basis"] = (options = {}) => this.ask(options, (analysis) => analysis.basis(options));
  persistence: Shape["persistence"] = (options = {}) => this.ask(options, (analysis) => analysis.persistence(options));
  localize: Shape["localize"] = (given, options = {}) =>
    this.ask(options, (analysis) => analysis.localize(given, options));
  sealed: Shape["sealed"] = (options) => this.ask(options, (analysis) => analysis.seal(options));
  seal: Shape["seal"] = async (options) => (await this.sealed(options)).result;

  bettiByLabel: Shape["bettiByLabel"] = (options = {}) =>
    this.ask(options, (analysis) => analysis.bettiByLabel(options));
  basisByLabel: Shape["basisByLabel"] = (options = {}) =>
    this.ask(options, (analysis) => analysis.basisByLabel(options));

  // A fault may lie in either file, and names it already.
  compare: Shape["compare"] = async (guess, options = {}) =>
    (await this.under(options)).compare(await OpenShape.own(guess).under(options), options);
  compareByLabel: Shape["compareByLabel"] = async (guess, options = {}) =>
    (await this.under(options)).compareByLabel(await OpenShape.own(guess).under(options), options);

  async verify(result: BasisResult, options: ReadOptions & VerifyOptions = {}): Promise<VerificationResult> {
    requireOptions(options);
    const own = { ...settingsOf(restoreOptions(result)), ...settingsOf(this.options), ...options };
    return this.ask(own, (analysis) => analysis.verify(result, own));
  }

  async repair(options: RepairResultOptions = {}): Promise<RepairResult> {
    requireOptions(options);
    const { solid, output, below, genus, minVoxels } = options;
    const listsAll = !solid && [output, below, genus, minVoxels].every((each) => each === undefined);
    return (await this.repaired(listsAll ? { ...options, genus: 0 } : options)).result;
  }

  async repaired(options: RepairResultOptions = {}): Promise<Repair> {
    requireOptions(options);
    const { repairResult } = await import("./repair.js");
    const own = { ...options, keepSurface: true };
    return this.ask(own, ({ dataset }) => repairResult(dataset, { ...recording(this.options, this.notes), ...own }));
  }

  async write(result: Result, format: ShapeFormat): Promise<Uint8Array> {
    if (format === "svg") {
      if (result?.kind === "basis") return (await import("../writers/plots/sizes-plot.js")).sizesPlot(result);
      if (result?.kind === "persistence") return (await import("../writers/plots/barcode-plot.js")).barcodePlot(result);
      throw new InputError("only a basis or a barcode can be plotted");
    }
    if (isMaskFormat(format)) {
      const { holeVolume } = await import("../writers/images/hole-volume.js");
      return holeVolume(this.dataset, result, format, recording(this.options, this.notes));
    }
    // A result names its cycles' vertices, and only the complex knows the faces of a solid cell.
    const top =
      result?.kind === "basis" ? Math.max(...result.dimensions) : result?.kind === "localize" ? result.dimension : 0;
    const needsComplex = top > 2 && format !== "json" && format !== "csv";
    const built = needsComplex ? await this.built({ ...result.input, maxDimension: top }) : undefined;
    return writeResult(result, format, built?.shape);
  }

  private static own(shape: Shape): OpenShape {
    return shape instanceof OpenShape ? shape : refuse("the guess", "what openShape gave", shape);
  }

  /** The analysis under the settings that a call names. */
  private async under(options: ReadOptions): Promise<Analysis> {
    requireSettings(options);
    const differs = (name: keyof ReadOptions): boolean =>
      name in options && JSON.stringify(options[name]) !== JSON.stringify(this.options[name]);
    if (![...SETTINGS, "keepSurface" as const].some(differs)) return this.analysis;
    const changes = Object.entries(options).filter(([name]) => READ_OPTIONS.includes(name) && name !== "maxDimension");
    return (await this.with(Object.fromEntries(changes))).analysis;
  }

  /** Runs a question, and puts the file's name before any fault in the input. */
  private async ask<T>(options: ReadOptions, question: (analysis: Analysis) => T | Promise<T>): Promise<T> {
    const analysis = await this.under(options);
    try {
      return await question(analysis);
    } catch (error) {
      throw this.options.name === undefined ? error : withFileName(this.options, error);
    }
  }
}

function recording(options: ReadOptions, notes: Message[]): ReadOptions {
  const onNote: NoteListener = (text, data: Message) => {
    notes.push(data);
    options.onNote?.(text, data);
  };
  return { ...options, onNote };
}

/** What a reader heeds. It asks only whether there is a scale, and leaves the choice of voxels to the next layer. */
function readerKey({ kind }: Dataset, options: ReadOptions): string {
  const { rips, alpha, keepSurface } = options;
  const voxels = kind === "image" && { level: undefined, label: undefined, invert: undefined, connectivity: undefined };
  const used = settingsOf({
    ...options,
    ...voxels,
    rips: rips === undefined ? rips : 0,
    alpha: typeof alpha === "number" || alpha,
  });
  return JSON.stringify([used, kind === "complex" && Boolean(keepSurface)]);
}
