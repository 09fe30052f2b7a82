import { InputError, type CellComplex } from "@hq/complex";

/** A fault in a file. The message gives the file, the line where there is one, and the cause. */
export class ReadError extends InputError {
  override name = "ReadError";

  constructor(
    readonly file: string,
    readonly line: number | undefined,
    readonly reason: string,
  ) {
    super(`${file}${line === undefined ? "" : `:${line}`}: ${reason}`);
  }
}

export interface ReadOptions {
  /** The file's name. Its ending picks the format, and errors quote it. */
  readonly name?: string;
  /** The format, where neither the name nor the first bytes tell it. */
  readonly format?: string;
  /** Hears what was assumed, repaired or left out. */
  readonly onNote?: (note: string) => void;
}

/** What a file holds. */
export type Content = { readonly kind: "complex"; readonly complex: CellComplex };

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

  /** The first bytes as text, to tell formats apart. */
  head(length = 256): string {
    return String.fromCharCode(...this.bytes.subarray(0, length));
  }
}

/** A count with its noun, such as "1 face" or "1,200 faces". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** A user's text, short and quoted, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
