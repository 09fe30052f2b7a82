import type {
  BasisResult,
  BasisResultOptions,
  BettiResult,
  BuiltComplex,
  BuiltShape,
  CompareOptions,
  ComparisonResult,
  Dataset,
  Dimensions,
  GivenClass,
  LocalizationResult,
  PersistenceResult,
  PersistenceResultOptions,
  ReadOptions,
  RepairResult,
  Result,
  SealOptions,
  SealResult,
  VerificationResult,
} from "@hq/analysis";
import type { VerifyOptions } from "@hq/basis";
import type { CellComplex, Message } from "@hq/complex";
import type { LocalizeOptions } from "@hq/localize";
import type { MaskFormat } from "../writers/images/mask-formats.js";
import type { ResultFormat } from "../writers/write-result.js";
import type { Repair, RepairResultOptions } from "./repair-options.js";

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
  /** @deprecated Without `output` this is `defects`, and with one the `result` of `repaired`. */
  repair(options?: RepairResultOptions): Promise<RepairResult>;
  /** The repaired file, with what was changed. Given nothing to remove, it only makes a surface a manifold. */
  repaired(options?: RepairResultOptions): Promise<Repair>;
  /** @deprecated This is the `result` of `sealed`. */
  seal(options: ReadOptions & SealOptions): Promise<SealResult>;
  /** The result of sealing, with the sealed complex, which `writeComplex` takes. */
  sealed(options: ReadOptions & SealOptions): Promise<{ complex: CellComplex; result: SealResult }>;
  /**
   * Checks a stored basis. The file is read with that result's settings, but for those that the shape was opened
   * with. One label's result keeps its label.
   */
  verify(result: BasisResult, options?: ReadOptions & VerifyOptions): Promise<VerificationResult>;
  /** A result as a file. `svg` plots a barcode or the sizes. In an image's format, each hole's voxels hold its row. */
  write(result: Result, format: ShapeFormat): Promise<Uint8Array>;
  /** The same file under other options. It is read again only if a reader would give something else. */
  with(options: ReadOptions): Promise<Shape>;
  /** The complex that is measured, or for an image its mask, for use with the layers below. */
  built(options?: ReadOptions): Promise<BuiltShape>;
  /** The same with every cell listed. */
  listed(options?: ReadOptions): Promise<BuiltComplex>;
}

export type ShapeFormat = ResultFormat | MaskFormat | "svg";

/** What `openShape` gives. Only hq makes one, so it may gain methods. */
export interface OpenShape extends Shape {
  /** What a repair would change, which `hq repair` lists without `-o`. Given nothing to remove, it lists every defect. */
  defects(options?: Omit<RepairResultOptions, "output" | "difference">): Promise<RepairResult>;
  with(options: ReadOptions): Promise<OpenShape>;
}
