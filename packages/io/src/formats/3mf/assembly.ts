// The build of a 3MF as a directed acyclic graph: each object once, with only what is material.
import { counted, quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { IDENTITY, times, type Matrix } from "../../datasets/transforms.js";
import type { Model, ModelObject, Reference } from "./model.js";
import type { Models } from "./models.js";
import { NEGATIVE_VOLUME, roleOfComponent, type Volume } from "./slicer-volumes.js";

export interface Assembly extends Pick<ModelObject, "vertices" | "triangles"> {
  /** Whether triangles were left out, so that some vertices may have lost their use. */
  readonly isTrimmed: boolean;
  readonly children: { readonly assembly: Assembly; readonly transform: Matrix }[];
  /** How many objects it unfolds to, and how many vertices and triangles those have. */
  instanceCount: number;
  elementCount: number;
}

/** An object whose components are being followed. */
interface Visit {
  readonly model: Model;
  readonly references: readonly Reference[];
  readonly volumes: readonly Volume[];
  readonly assembly: Assembly;
  next: number;
}

const OMITTED_TYPES = new Map([
  ["support", "support object"],
  ["solidsupport", "support object"],
  ["other", '"other" object'],
]);

/** Follows the build depth first, with a stack of its own, since components may nest to any depth. */
export class Assembler {
  private readonly assemblies = new Map<ModelObject, Assembly>();
  private readonly stack: Visit[] = [];
  private readonly unfinished = new Set<Assembly>();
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
    const whole = this.enter(root, root.build, []);
    while (this.stack.length > 0) {
      const visit = this.stack.at(-1)!;
      if (visit.next < visit.references.length) this.follow(visit, visit.next++);
      else this.leave();
    }
    this.noteOmissions();
    return whole;
  }

  private enter(model: Model, object: ModelObject, volumes: readonly Volume[]): Assembly {
    const { vertices, components } = object;
    const triangles = this.materialTriangles(object, volumes);
    const assembly: Assembly = {
      vertices,
      triangles,
      isTrimmed: triangles.length < object.triangles.length,
      children: [],
      instanceCount: 1,
      elementCount: (vertices.length + triangles.length) / 3,
    };
    this.stack.push({ model, references: components, volumes, assembly, next: 0 });
    this.unfinished.add(assembly);
    return assembly;
  }

  private follow(visit: Visit, place: number): void {
    const reference = visit.references[place];
    const holder = this.models.holderOf(reference, visit.model);
    const object = holder.objects.get(reference.id)!;
    const role = roleOfComponent(visit.volumes, place, object.id) ?? OMITTED_TYPES.get(object.type);
    if (role) return this.omit(role);
    let assembly = this.assemblies.get(object);
    if (assembly && this.unfinished.has(assembly))
      visit.model.fail(`the components form a cycle: object ${object.id} contains itself`, reference);
    if (!assembly) {
      const volumes = holder === this.models.root ? this.volumes.get(object.id) : undefined;
      assembly = this.enter(holder, object, volumes ?? []);
      this.assemblies.set(object, assembly);
      for (const name of object.extensions) this.extensions.add(name);
    }
    const scale = holder.unit.microns / visit.model.unit.microns;
    const transform = scale === 1 ? reference.transform : times(reference.transform, scaling(scale));
    visit.assembly.children.push({ assembly, transform });
  }

  private leave(): void {
    const { assembly } = this.stack.pop()!;
    this.unfinished.delete(assembly);
    for (const { assembly: child } of assembly.children) {
      assembly.instanceCount += child.instanceCount;
      assembly.elementCount += child.elementCount;
    }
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
