import { unzipSync, type UnzipFileInfo } from "fflate";
import { requireRoom } from "./inflate.js";
import type { Source } from "./source.js";

/** A zip archive, whose entries are inflated only when they are asked for. */
export class ZipArchive {
  /** Each entry's size once inflated, by its name. */
  readonly sizes = new Map<string, number>();

  /** `title` names the archive in an error. */
  constructor(
    private readonly source: Source,
    private readonly title: string,
  ) {
    this.unzip(({ name, originalSize }) => {
      this.sizes.set(name, originalSize);
      return false;
    });
  }

  /** The bytes of some entries, by their names. Each call passes over the whole directory, so ask for many at once. */
  extract(names: readonly string[]): Record<string, Uint8Array> {
    const wanted = new Set(names);
    const size = [...wanted].reduce((sum, name) => sum + this.sizes.get(name)!, 0);
    requireRoom(this.source, size);
    return this.unzip(({ name, originalSize }) => originalSize === this.sizes.get(name) && wanted.delete(name));
  }

  private unzip(filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
    const { source, title } = this;
    return source.attempt(`the ${title} is cut short or damaged`, () => unzipSync(source.bytes, { filter }));
  }
}
