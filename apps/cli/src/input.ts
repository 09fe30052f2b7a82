import { AS_FLAGS, countdown, everySetting, worded, type OptionTable } from "@hq/analysis/app";
import { nodeThreads } from "@hq/basis/node";
import type { Message } from "@hq/complex";
import { openShape, openSlices, type Dataset, type OpenShape, type ReadOptions, type ReadSettings } from "@hq/io";
import { filesIn, nameOf, readBytes } from "./files.js";
import { inflate } from "./inflate.js";
import { availableMemory } from "./memory.js";
import { progressBar, say } from "./terminal/status.js";
import { dirname, join } from "node:path";

/** The parsed flags: the settings, the question's options under their own names, and the command's own. */
export interface Flags extends ReadSettings {
  readonly json?: boolean;
  readonly output?: string;
  readonly top?: number;
  readonly eachFile?: boolean;
  readonly eachLabel?: boolean;
  readonly timeLimit?: number;
  readonly threads?: number;
}

/** A file named on the command line. Its notes go to standard error, under its name if it is one of several. */
export class Input {
  readonly name: string;
  /** What was read, for a report: the file, and those that it names. */
  bytes?: Uint8Array;
  dataset?: Dataset;
  readonly related = new Map<string, Uint8Array>();
  /** The names of its files, if it is a folder. */
  slices?: string[];
  /** A time limit counts from before the file is read. */
  private readonly secondsLeft: () => number | undefined;

  constructor(
    readonly path: string,
    private readonly flags: Flags,
    private readonly isOneOfSeveral = false,
  ) {
    this.name = nameOf(path);
    this.secondsLeft = countdown(flags.timeLimit);
  }

  /** Opens the file with the flags that say how to read it. */
  async open(others: ReadOptions = {}): Promise<OpenShape> {
    const options: ReadOptions = {
      ...everySetting(this.flags),
      ...others,
      name: this.name,
      // The note on an empty mask names its own file, which may be the other one.
      onNote: (_, data: Message) =>
        say(
          `note: ${this.isOneOfSeveral && data.code !== "empty-mask" ? `${this.name}: ` : ""}${worded(data, AS_FLAGS)}`,
        ),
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

  /** The options of a question, as the flags give them. */
  question<Options>(table: OptionTable): Options {
    const given = Object.entries(this.flags).filter(([name]) => name in table);
    const threads = table.threads && nodeThreads(this.flags.threads);
    return { ...Object.fromEntries(given), threads, timeLimit: this.secondsLeft() } as Options;
  }

  private async readRelated(path: string): Promise<Uint8Array> {
    const bytes = await readBytes(join(this.slices ? this.path : dirname(this.path), path));
    this.related.set(path, bytes);
    return bytes;
  }
}
