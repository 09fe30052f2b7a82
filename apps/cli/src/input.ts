import { settingsOf } from "@hq/analysis/internal/datasets";
import type { Message } from "@hq/complex";
import { AS_FLAGS, worded } from "@hq/complex/internal";
import { openShape, openSlices, type Dataset, type ReadOptions, type Shape } from "@hq/io";
import { filesIn, nameOf, readBytes } from "./files.js";
import { inflate } from "./inflate.js";
import { availableMemory } from "./memory.js";
import { progressBar, say } from "./terminal/status.js";
import { dirname, join } from "node:path";

/** A file named on the command line. Its notes go to standard error, under its name if it is one of several. */
export class Input {
  readonly name: string;
  /** What was read, for a report: the file, and those that it names. */
  bytes?: Uint8Array;
  dataset?: Dataset;
  readonly related = new Map<string, Uint8Array>();
  /** The names of its files, if it is a folder. */
  slices?: string[];

  constructor(
    readonly path: string,
    private readonly isOneOfSeveral = false,
  ) {
    this.name = nameOf(path);
  }

  /** Opens the file with the flags that say how to read it. */
  async open(flags: ReadOptions): Promise<Shape> {
    const options: ReadOptions = {
      ...settingsOf(flags),
      keepSurface: flags.keepSurface,
      name: this.name,
      onNote: (_, data: Message) =>
        say(`note: ${this.isOneOfSeveral ? `${this.name}: ` : ""}${worded(data, AS_FLAGS)}`),
      onProgress: progressBar(),
      availableMemory,
      inflate,
      readRelated: (path) => this.readRelated(path),
    };
    options.onProgress?.({ phase: "reading", done: 0, total: 1 });
    this.slices = filesIn(this.path);
    this.bytes = this.slices ? undefined : await readBytes(this.path);
    const shape = await (this.slices ? openSlices(this.slices, options) : openShape(this.bytes!, options));
    this.dataset = shape.dataset;
    return shape;
  }

  private async readRelated(path: string): Promise<Uint8Array> {
    const bytes = await readBytes(join(this.slices ? this.path : dirname(this.path), path));
    this.related.set(path, bytes);
    return bytes;
  }
}
