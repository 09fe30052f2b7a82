import { InputError, type Connectivity, type WorkOptions } from "@hq/complex";
import { withOptionNames } from "@hq/complex/internal";
import { quoted } from "../words.js";

/** A fault in a file. The message gives the file, the line where there is one, and the cause. */
export class ReadError extends InputError {
  override name = "ReadError";
  readonly reason: string;

  constructor(
    readonly file: string,
    readonly line: number | undefined,
    reason: string,
  ) {
    const place = `${file}${line === undefined ? "" : `:${line}`}`;
    super(`${place}: ${reason}`);
    this.reason = withOptionNames(reason);
    this.message = `${place}: ${this.reason}`;
  }
}

/** How to read a file and make a complex of it. A result stores these, so that it can be checked later. */
export interface ReadSettings {
  /** The format, where neither the name nor the first bytes tell it. */
  readonly format?: string;
  /** A table's columns to use, by name or by number from 1. "2-4" is a range. */
  readonly columns?: readonly (string | number)[];
  /** Joins a mesh's vertices that are at most this far apart. 0 joins equal positions. */
  readonly weld?: number;
  /** The scale of the Rips complex of points or distances. By default it is chosen from the barcode. */
  readonly rips?: number;
  /** The radius of the alpha complex of points in two or three dimensions. With `true` it is chosen from the barcode. */
  readonly alpha?: number | boolean;
  /** Gives each point a ball of its own: the column of their radii, or `vdw` for atoms. It implies `alpha`. */
  readonly radii?: string;
  /** The sides of a box that repeats. It implies `alpha`. */
  readonly periodic?: readonly number[];
  /** Uses only this many points, each in turn the farthest from those before. */
  readonly landmarks?: number;
  /** Keeps a graph's parallel edges and self-loops. Its edges are then numbered as the file lists them, from 0. */
  readonly multigraph?: boolean;
  /** Fills the cliques of a graph. */
  readonly cliques?: boolean;
  /** Keeps the voxels of this value or more. A mask with two values needs none. */
  readonly level?: number;
  /** Keeps the voxels that have one of these values, or the elements of these Gmsh physical groups, by name or number. */
  readonly label?: readonly (string | number)[];
  /** Keeps the other voxels. */
  readonly invert?: boolean;
  /** Places the voxels by the file's own origin and orientation, in the scanner's coordinates. */
  readonly world?: boolean;
  /** The sizes of a file of raw voxels, whose last axis runs fastest. */
  readonly shape?: readonly number[];
  /** The type of raw voxels, as NumPy names it: uint8 (the default), int16, float32, or >u2 for big-endian. */
  readonly dtype?: string;
  /** The size of a voxel along each axis, in place of the file's. */
  readonly spacing?: readonly number[];
  readonly connectivity?: Connectivity;
  /** The coordinate (x, y or z) or vertex field that filters a mesh. */
  readonly values?: string;
}

export interface ReadOptions extends ReadSettings, WorkOptions {
  /** The file's name. Its ending picks the format, and errors quote it. */
  readonly name?: string;
  /** The highest dimension of homology that a Rips or clique complex is built for. Default 1. */
  readonly maxDimension?: number;
  /** Also keeps a surface as its file lists it, with its colours and other fields, for `repairResult`. */
  readonly keepSurface?: boolean;
  /** Hears what was assumed, repaired or left out. */
  readonly onNote?: (note: string) => void;
  /** Gives the bytes of a file that this one names by a relative path, such as the buffer of a .gltf. */
  readonly readRelated?: (path: string) => Promise<Uint8Array>;
  /**
   * Inflates gzip or zlib data in one call, as Node's `unzipSync` does three times as fast as the web's streams.
   * It throws a RangeError if there are more than `limit` bytes.
   */
  readonly inflate?: (bytes: Uint8Array, limit: number) => Uint8Array;
}

/** Runs work on what a file holds, and puts the file's name before any fault in the input. */
export function blamingFile<T>({ name = "input" }: ReadOptions, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && !(error instanceof ReadError)
      ? new ReadError(name, undefined, error.withFlags)
      : error;
  }
}

/** The same bytes as a plain Uint8Array, whose `slice` copies. That of a Node Buffer does not. */
export function plainView(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A file on its way through a reader. */
export class Source {
  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
    readonly options: ReadOptions,
  ) {}

  with(bytes: Uint8Array): Source {
    return new Source(this.name, bytes, this.options);
  }

  note(text: string): void {
    this.options.onNote?.(text);
  }

  fail(reason: string, line?: number): never {
    throw new ReadError(this.name, line, reason);
  }

  /** Runs a library on the file, and makes whatever it throws a fault of the file. */
  attempt<T>(reason: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      return this.blame(reason, error);
    }
  }

  blame(reason: string, error: unknown): never {
    if (error instanceof ReadError) throw error;
    return this.fail(
      `${reason} (${error instanceof Error ? error.message.replace(/\s+/g, " ").slice(0, 200) : String(error)})`,
    );
  }

  /** A file that this one names. It must lie in this one's folder, so that a file cannot make hq read just any other. */
  async related(path: string): Promise<Source> {
    if (/^([a-z][\w+.-]*:|[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(path))
      this.fail(`${quoted(path)} must lie in this file's own folder`);
    if (!this.options.readRelated) this.fail(`the file needs ${quoted(path)} too`);
    return this.with(plainView(await this.options.readRelated(path)));
  }

  /** The first bytes as text, to tell formats apart. */
  head(length = 256): string {
    return String.fromCharCode(...this.bytes.subarray(0, length));
  }
}
