import type { ReadOptions, ReadSettings } from "@hq/analysis";
import { quoted, ReadError } from "@hq/analysis/internal/datasets";
import { InputError, type Message } from "@hq/complex";
import { message, note, refuse } from "@hq/complex/internal";

export function requireBytes(bytes: Uint8Array): void {
  if (!ArrayBuffer.isView(bytes) || bytes.length !== bytes.byteLength)
    refuse("the file", "its bytes in a Uint8Array, as readFile or TextEncoder gives them", bytes);
}

/** The same bytes as a plain Uint8Array, whose `slice` copies. That of a Node Buffer does not. */
export function plainView(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A file on its way through a reader. */
export class Source {
  /** Whether some of its text has been found not to be UTF-8. */
  isWindows1252 = false;

  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
    readonly options: ReadOptions,
    /** The options that a reader has used, of those that only some files of a format can. */
    readonly used = new Set<keyof ReadSettings>(),
  ) {}

  with(bytes: Uint8Array): Source {
    return new Source(this.name, bytes, this.options, this.used);
  }

  /** One of those options, which so counts as used. */
  use<Name extends keyof ReadSettings>(name: Name): ReadOptions[Name] {
    this.used.add(name);
    return this.options[name];
  }

  note(data: Message): void {
    note(this.options, data);
  }

  fail(reason: string | Message, line?: number): never {
    throw new ReadError(this.name, line, reason);
  }

  /** Runs a library on the file, and makes whatever it throws a fault of the file. */
  attempt<T>(reason: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      return this.refuseAfter(reason, error);
    }
  }

  refuseAfter(reason: string, error: unknown): never {
    if (error instanceof ReadError) throw error;
    if (error instanceof InputError) return this.fail(message(error.code)`${reason} (${error})`);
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

  /** One of this folder's files, under its own name. */
  async member(name: string): Promise<Source> {
    const { bytes } = await this.related(name);
    return new Source(`${this.name.replace(/\/$/, "")}/${name}`, bytes, this.options);
  }

  /** The first bytes as text, or the first from some place on, to tell formats apart. */
  head(length = 256, from = 0): string {
    return String.fromCharCode(...this.bytes.subarray(from, from + length));
  }
}
