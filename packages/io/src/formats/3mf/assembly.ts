// The build of a 3MF as a directed acyclic graph: each object once, with only what is material.
import { counted, quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { IDENTITY, times, type Matrix } from "../../datasets/transforms.js";
import type { Model, ModelObject } from "./model.js";
import type { Models } from "./models.js";
import { NEGATIVE_VOLUME, roleOfComponent, type Volume } from "./slicer-volumes.js";

export interface Assembly extends Pick<ModelObject, "vertices" | "triangles"> {
  /** Whether triangles were left out, so that some vertices may have lost their use. */
  readonly isTrimmed: boolean;
  readonly children: { readonly assembly: Assembly; readonly transform: Matrix }[];
  /** How many objects it unfolds to, and how many vertices and triangles those have. */
  readonly instanceCount: number;
  readonly elementCount: number;
}

/** The work on one object. It yields that on each component which must be done before it goes on. */
type Visit = Generator<Visit, void>;

const OMITTED_TYPES = new Map([
  ["support", "support object"],
  ["solidsupport", "support object"],
  ["other", '"other" object'],
]);

/** Follows the build depth first, with a stack of its own, since components may nest to any depth. */
export class Assembler {
  private readonly assemblies = new Map<ModelObject, Assembly>();
  private readonly unfinished = new Set<ModelObject>();
  /** How many things of each role are no material, and the extensions' elements that were passed over. */
  private readonly omitted = new Map<string, number>();
  private readonly extensions = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly models: Models,
    private readonly volumes: ReadonlyMap<number, readonly Volume[]>,
  ) {}

  /** The whole build, in the root model's unit. */
  assemble(): Assembly {
    const { root } = this.models;
    const stack = [this.visit(root, root.build)];
    while (stack.length > 0) {
      const { value: inner } = stack.at(-1)!.next();
      if (inner) stack.push(inner);
      else stack.pop();
    }
    this.noteOmissions();
    return this.assemblies.get(root.build)!;
  }

  private *visit(model: Model, object: ModelObject, volumes: readonly Volume[] = []): Visit {
    const { vertices } = object;
    const triangles = this.materialTriangles(object, volumes);
    const children: Assembly["children"] = [];
    let instanceCount = 1;
    let elementCount = (vertices.length + triangles.length) / 3;
    for (const name of object.extensions) this.extensions.add(name);
    this.unfinished.add(object);
    for (const [place, reference] of object.components.entries()) {
      const holder = this.models.holderOf(reference, model);
      const child = holder.objects.get(reference.id)!;
      const role = roleOfComponent(volumes, place, child.id) ?? OMITTED_TYPES.get(child.type);
      if (role) {
        this.omit(role);
        continue;
      }
      if (this.unfinished.has(child))
        model.fail(`the components form a cycle: object ${child.id} contains itself`, reference);
      if (!this.assemblies.has(child))
        yield this.visit(holder, child, holder === this.models.root ? this.volumes.get(child.id) : undefined);
      const assembly = this.assemblies.get(child)!;
      const scale = holder.unit.microns / model.unit.microns;
      const transform = scale === 1 ? reference.transform : times(reference.transform, scaling(scale));
      children.push({ assembly, transform });
      instanceCount += assembly.instanceCount;
      elementCount += assembly.elementCount;
    }
    this.unfinished.delete(object);
    const isTrimmed = triangles.length < object.triangles.length;
    this.assemblies.set(object, { vertices, triangles, isTrimmed, children, instanceCount, elementCount });
  }

  private materialTriangles({ id, triangles }: ModelObject, volumes: readonly Volume[]): Int32Array {
    const count = triangles.length / 3;
    // An object of components has no triangles for a range to mean.
    if (volumes.length === 0 || count === 0) return triangles;
    const isOmitted = new Uint8Array(count);
    for (const { role, id: own, range = own === id ? [0, count - 1] : undefined } of volumes) {
      if (!role || !range) continue;
      const [first, last] = range;
      if (!(first >= 0 && first <= last && last < count))
        this.source.fail(
          `the slicer's settings make triangles ${first} to ${last} of object ${id} a ${role}, but it has ${counted(count, "triangle")}`,
        );
      isOmitted.fill(1, first, last + 1);
      this.omit(role);
    }
    return triangles.filter((_, corner) => !isOmitted[Math.floor(corner / 3)]);
  }

  private omit(role: string): void {
    this.omitted.set(role, (this.omitted.get(role) ?? 0) + 1);
  }

  private noteOmissions(): void {
    const { source, omitted, extensions } = this;
    const things = Array.from(omitted, ([role, count]) => counted(count, role)).join(", ");
    const caveat = omitted.has(NEGATIVE_VOLUME) ? "; a negative volume is not subtracted, so what it cuts stays" : "";
    if (things) source.note(message("not-material")`left out what is not the part's material: ${things}${caveat}`);
    const names = Array.from(extensions, quoted).slice(0, 12).join(", ");
    if (names)
      source.note(
        message("unsupported-extension")`left out ${names}, of extensions that hq does not read; only triangles count`,
      );
  }
}

function scaling(factor: number): Matrix {
  return IDENTITY.map((entry, i) => (i < 12 ? factor * entry : entry));
}
