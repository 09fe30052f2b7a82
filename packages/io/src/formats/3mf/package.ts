// The container of a 3MF: a zip archive of parts, by the Open Packaging Conventions.
import { quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { percentDecoded } from "../../bytes/encoding.js";
import { Source } from "../../bytes/source.js";
import { parseXml } from "../../bytes/xml.js";
import { ZipArchive } from "../../bytes/zip.js";
import { MODEL_PART, MODEL_RELATIONSHIP, RELATIONSHIPS_PART } from "./vocabulary.js";

/** One spelling for all the names of a part, which may differ in case, in percent-encoding and by a leading slash. */
export function partKey(name: string): string {
  const path = name.replaceAll("\\", "/").replace(/^\.?\//, "");
  // Slicers name parts after users' objects, with any % left as it is.
  return percentDecoded(path).toLowerCase();
}

export class Package {
  private readonly archive: ZipArchive;
  /** The archive's name for each part, by its key. */
  private readonly entries = new Map<string, string>();

  constructor(private readonly source: Source) {
    this.archive = new ZipArchive(source, "3MF archive");
    for (const name of this.archive.sizes.keys()) this.entries.set(partKey(name), name);
  }

  has(name: string): boolean {
    return this.entries.has(partKey(name));
  }

  /** Some parts that the package has. An error in one names the file and then the part. */
  parts(names: readonly string[]): Source[] {
    const { source } = this;
    const entries = names.map((name) => this.entries.get(partKey(name))!);
    const files = this.archive.extract(entries);
    return entries.map((entry) => new Source(`${source.name}/${entry}`, files[entry], source.options));
  }

  /** The name of the part that holds the build. */
  rootModel(): string {
    const source: Source = this.source;
    // Scripts that write a 3MF by hand may leave the relationships out.
    if (!this.has(RELATIONSHIPS_PART) && this.has(MODEL_PART)) return MODEL_PART;
    if (!this.has(RELATIONSHIPS_PART)) source.fail(`the archive has no ${RELATIONSHIPS_PART}, so it is no 3MF`);
    const [part] = this.parts([RELATIONSHIPS_PART]);
    const relationships = parseXml(part, "Relationships").children("Relationship");
    if (relationships.some((each) => each.attribute("Type")?.endsWith("/keystore")))
      source.fail(message("unsupported-extension")`the 3MF is encrypted (secure content); export it without that`);
    const target = relationships.find((each) => each.attribute("Type") === MODEL_RELATIONSHIP)?.attribute("Target");
    if (target === undefined) source.fail(`${RELATIONSHIPS_PART} names no 3D model, so the archive is no 3MF`);
    if (!this.has(target)) source.fail(`${RELATIONSHIPS_PART} names the model ${quoted(target)}, which is missing`);
    return target;
  }
}
