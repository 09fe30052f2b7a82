import { InputError, type CellComplex, type Mask } from "@hq/complex";
import {
  readDataset,
  ReadError,
  readSlices,
  toComplex,
  toMask,
  type BuiltComplex,
  type Dataset,
  type ReadOptions,
  type ReadSettings,
} from "@hq/io";
import { dirname, join } from "node:path";
import { filesIn, nameOf, readBytes } from "./files.js";
import { inflate } from "./inflate.js";
import { availableMemory } from "./memory.js";
import { progressBar, say } from "./terminal/status.js";

/** A file named on the command line. Its notes go to standard error, under its name if it is one of several. */
export class Input {
  readonly name: string;
  /** What was read, for a report: the file, and those that it names. */
  bytes?: Uint8Array;
  readonly related = new Map<string, Uint8Array>();
  /** The names of its files, if it is a folder. */
  slices?: string[];

  constructor(
    readonly path: string,
    private readonly isOneOfSeveral = false,
  ) {
    this.name = nameOf(path);
  }

  /** The command's flags, with all that the libraries need to know of this file and this terminal. */
  options<Flags extends object>(flags: Flags): Flags & ReadOptions {
    return {
      ...flags,
      name: this.name,
      onNote: (note: string) => say(`note: ${this.isOneOfSeveral ? `${this.name}: ` : ""}${note}`),
      onProgress: progressBar(),
      availableMemory,
      inflate,
      readRelated: (path: string) => this.readRelated(path),
    };
  }

  private async readRelated(path: string): Promise<Uint8Array> {
    const bytes = await readBytes(join(this.slices ? this.path : dirname(this.path), path));
    this.related.set(path, bytes);
    return bytes;
  }

  async dataset(flags: ReadOptions): Promise<Dataset> {
    const options = this.options(flags);
    options.onProgress?.({ phase: "reading", done: 0, total: 1 });
    this.slices = filesIn(this.path);
    if (this.slices) return readSlices(this.slices, options);
    this.bytes = await readBytes(this.path);
    return readDataset(this.bytes, options);
  }

  async complex(flags: ReadOptions, maxDimension?: number): Promise<BuiltComplex> {
    return toComplex(await this.dataset(flags), this.options({ ...flags, maxDimension }));
  }

  /** The same for counting and measuring, where an image stays a mask. */
  async shape(flags: ReadOptions, maxDimension?: number): Promise<{ shape: CellComplex | Mask; input: ReadSettings }> {
    const dataset = await this.dataset(flags);
    const options = this.options({ ...flags, maxDimension });
    if (dataset.kind === "image") {
      const { mask, input } = toMask(dataset.image, options);
      return { shape: mask, input };
    }
    const { complex, input } = toComplex(dataset, options);
    return { shape: complex, input };
  }

  /** Puts the file's name before a fault that does not have it yet. */
  blame(error: unknown): unknown {
    return error instanceof InputError && !(error instanceof ReadError) && !error.message.startsWith(`${this.name}:`)
      ? new InputError(`${this.name}: ${error.withFlags}`)
      : error;
  }
}
