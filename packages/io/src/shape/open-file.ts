// An open shape: a file's dataset, which is read again where a call's settings need that, and the notes on it.
import { Analysis, restoreOptions, type Dataset, type ReadOptions, type Result } from "@hq/analysis";
import { copyOf, keyOf, openingOptions, settingsIn, settingsOf, withFileName } from "@hq/analysis/internal/datasets";
import { InputError, type Message, type NoteListener } from "@hq/complex";
import { refuse, requireOptions } from "@hq/complex/internal";
import { readsAlike } from "../formats/relevance.js";
import { isMaskFormat } from "../writers/images/mask-formats.js";
import { writeResult } from "../writers/write-result.js";
import type { OpenShape, Shape, ShapeFormat } from "./shape.js";

type Reader = (options: ReadOptions) => Promise<Dataset>;

/** What has been read, under which options, and with what notes. */
interface Reading {
  readonly dataset: Dataset;
  readonly options: ReadOptions;
  readonly notes: readonly Message[];
}

export class OpenFile implements OpenShape {
  readonly dataset: Dataset;
  readonly notes: Message[];
  /** The shape's own reading, and then the latest other one that a call needed. */
  private readonly held: { readonly reading: Reading; readonly analysis: Analysis }[];

  static async from(read: Reader, given: ReadOptions): Promise<OpenFile> {
    requireOptions(given);
    const notes: Message[] = [];
    const heard = openingOptions({ ...given, onNote: recorder(notes, given.onNote) });
    const options = { ...heard, onNote: given.onNote };
    return new OpenFile(read, options, { dataset: await read(heard), options, notes });
  }

  private constructor(
    private readonly read: Reader,
    private readonly options: ReadOptions,
    reading: Reading,
  ) {
    this.dataset = reading.dataset;
    this.notes = [...reading.notes];
    this.held = [{ reading, analysis: this.analysisOf(reading) }];
  }

  async with(changes: ReadOptions): Promise<OpenFile> {
    requireOptions(changes);
    const options = copyOf({ ...this.options, ...changes });
    return new OpenFile(this.read, options, this.heldFor(options)?.reading ?? (await this.readAgain(options)));
  }

  built: Shape["built"] = (options = {}) => this.ask(options, (analysis, own) => analysis.built(own));
  listed: Shape["listed"] = (options = {}) => this.ask(options, (analysis, own) => analysis.listed(own));
  betti: Shape["betti"] = (options = {}) => this.ask(options, (analysis, own) => analysis.betti(own));
  basis: Shape["basis"] = (options = {}) => this.ask(options, (analysis, own) => analysis.basis(own));
  persistence: Shape["persistence"] = (options = {}) => this.ask(options, (analysis, own) => analysis.persistence(own));
  localize: Shape["localize"] = (given, options = {}) =>
    this.ask(options, (analysis, own) => analysis.localize(given, own));
  sealed: Shape["sealed"] = (options) => this.ask(options, (analysis, own) => analysis.seal(own));
  seal: Shape["seal"] = async (options) => (await this.sealed(options)).result;
  bettiByLabel: Shape["bettiByLabel"] = (options = {}) =>
    this.ask(options, (analysis, own) => analysis.bettiByLabel(own));
  basisByLabel: Shape["basisByLabel"] = (options = {}) =>
    this.ask(options, (analysis, own) => analysis.basisByLabel(own));
  compare: Shape["compare"] = (guess, options = {}) =>
    this.ask(options, async (truth, own) => truth.compare(await OpenFile.analysisAs(guess, own), own), false);
  compareByLabel: Shape["compareByLabel"] = (guess, options = {}) =>
    this.ask(options, async (truth, own) => truth.compareByLabel(await OpenFile.analysisAs(guess, own), own), false);

  verify: Shape["verify"] = async (result, options = {}) => {
    requireOptions(options);
    const stored = restoreOptions(result);
    const ownLabel = result.label !== undefined && { label: stored.label, level: undefined, invert: undefined };
    const all = { ...stored, ...settingsOf(this.options), ...ownLabel, ...options };
    return this.ask(all, (analysis, own) => analysis.verify(result, own));
  };

  repaired: OpenShape["repaired"] = async (options = {}) => {
    requireOptions(options);
    return this.ask({ ...options, keepSurface: true }, async ({ dataset }, own) => {
      const { repairResult } = await import("./repair.js");
      return repairResult(dataset, { ...this.options, ...own });
    });
  };

  defects: OpenShape["defects"] = async (options = {}) => {
    requireOptions(options);
    const { solid, below, genus, minVoxels } = options;
    const listsAll = !solid && (below ?? genus ?? minVoxels) === undefined;
    return (await this.repaired(listsAll ? { ...options, genus: 0 } : options)).result;
  };

  repair: Shape["repair"] = async (options = {}) =>
    options?.output === undefined ? this.defects(options) : (await this.repaired(options)).result;

  async write(result: Result, format: ShapeFormat): Promise<Uint8Array> {
    if (format === "svg") {
      if (result?.kind === "basis") return (await import("../writers/plots/sizes-plot.js")).sizesPlot(result);
      if (result?.kind === "persistence") return (await import("../writers/plots/barcode-plot.js")).barcodePlot(result);
      throw new InputError("only a basis or a barcode can be plotted");
    }
    const settings: ReadOptions = { ...result?.input };
    if (isMaskFormat(format)) {
      const { holeVolume } = await import("../writers/images/hole-volume.js");
      return this.ask(settings, ({ dataset }, own) => holeVolume(dataset, result, format, own), false);
    }
    // A result names its cycles' vertices, and only the complex knows the faces of a solid cell.
    const top =
      result?.kind === "basis" ? Math.max(...result.dimensions) : result?.kind === "localize" ? result.dimension : 0;
    const needsComplex = top > 2 && format !== "json" && format !== "csv";
    const built = needsComplex ? await this.built({ ...settings, maxDimension: top }) : undefined;
    return writeResult(result, format, built?.shape);
  }

  /** A guess takes the settings of the truth's call, and keeps its own name and listeners. */
  private static analysisAs(guess: Shape, options: ReadOptions): Promise<Analysis> {
    if (!(guess instanceof OpenFile)) refuse("the guess", "what openShape gave", guess);
    return guess.ask(settingsIn(options), (analysis) => analysis);
  }

  /** Runs a question on the reading that suits a call. With `namesFile`, a fault in the input names the file. */
  private async ask<Options extends ReadOptions, T>(
    given: Options,
    question: (analysis: Analysis, own: Options) => T | Promise<T>,
    namesFile = true,
  ): Promise<T> {
    const checked = copyOf(given);
    const { onNote, name } = { ...this.options, ...given };
    const own = { ...given, ...checked, onNote: recorder(this.notes, onNote) };
    const options = copyOf({ ...this.options, ...own });
    let held = this.heldFor(options);
    if (!held) {
      const reading = await this.readAgain(options);
      held = { reading, analysis: this.analysisOf(reading) };
      this.held[1] = held;
    }
    try {
      return await question(held.analysis, own);
    } catch (error) {
      throw namesFile && name !== undefined ? withFileName({ name }, error) : error;
    }
  }

  private heldFor(options: ReadOptions): OpenFile["held"][number] | undefined {
    return this.held.find(({ reading }) => readsAlike(reading.dataset, reading.options, options));
  }

  private analysisOf({ dataset }: Reading): Analysis {
    return new Analysis(dataset, { ...this.options, onNote: recorder(this.notes, this.options.onNote) });
  }

  /** A note that was heard at the first reading is not told again. */
  private async readAgain(options: ReadOptions): Promise<Reading> {
    const told = this.held[0].reading.notes.map(keyOf);
    const notes: Message[] = [];
    const onNote = recorder(notes, (text, data) => told.includes(keyOf(data)) || options.onNote?.(text, data));
    return { dataset: await this.read({ ...options, onNote }), options, notes };
  }
}

/** Lists each different note once, and passes all of them on. */
function recorder(notes: Message[], listener?: NoteListener): NoteListener {
  return (text, data: Message) => {
    const key = keyOf(data);
    if (!notes.some((each) => each.code === data.code && keyOf(each) === key)) notes.push(data);
    listener?.(text, data);
  };
}
