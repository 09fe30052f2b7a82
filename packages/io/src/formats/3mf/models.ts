// The production extension lets a model use objects that lie in other parts of the package.
import { quoted } from "@hq/analysis/internal/datasets";
import { Model, type Reference } from "./model.js";
import { partKey, type Package } from "./package.js";

/** The root model, and every other that it leads to. */
export class Models {
  readonly root: Model;
  readonly byKey = new Map<string, Model>();

  constructor(private readonly parts: Package) {
    [this.root] = this.load([parts.rootModel()]);
    let latest = [this.root];
    while (latest.length > 0) latest = this.load(latest.flatMap((model) => this.pathsIn(model)));
  }

  /** The model that holds the object which a reference in `from` means. */
  holderOf(reference: Reference, from: Model): Model {
    const { id, path } = reference;
    const holder = path ? this.byKey.get(partKey(path)) : from;
    if (!holder) from.fail(`object ${id} should be in the part ${quoted(path!)}, which is missing`, reference);
    if (!holder.objects.has(id)) from.fail(`there is no object ${id}${path ? ` in ${quoted(path)}` : ""}`, reference);
    return holder;
  }

  /** Only the root model's build counts. */
  private pathsIn(model: Model): string[] {
    const objects = [...(model === this.root ? [model.build] : []), ...model.objects.values()];
    const references = objects.flatMap(({ components }) => components);
    return references.flatMap(({ path }) => (path && this.parts.has(path) ? [path] : []));
  }

  /** Reads those of some parts that are new. */
  private load(paths: readonly string[]): Model[] {
    const distinct = new Map(paths.map((path) => [partKey(path), path]));
    const fresh = [...distinct].filter(([key]) => !this.byKey.has(key));
    const models = this.parts.parts(fresh.map(([, path]) => path)).map((part) => new Model(part));
    fresh.forEach(([key], i) => this.byKey.set(key, models[i]));
    return models;
  }
}
