import type { Dataset } from "@hq/analysis";
import type { Source } from "../../bytes/source.js";
import { Mesh } from "../../datasets/mesh.js";
import { ELEMENT_TYPES, type ElementType } from "./gmsh-elements.js";
import { Groups, type Group } from "./gmsh-groups.js";

/** The numbers of a section, text or binary, by the types that Gmsh's manual gives them. */
export interface Numbers {
  int(what: string): number;
  size(what: string): number;
  real(): number;
  fail(reason: string): never;
}

/** The nodes, elements and groups of a Gmsh file, as its sections give them. */
export class GmshMesh {
  readonly groups: Groups;
  /** That of the highest element so far. */
  dimension = -1;
  private readonly mesh: Mesh;
  private readonly tags: number[] = [];
  private readonly vertexOf: (number | undefined)[] = [];
  /** In version 4, the groups of each entity, by its dimension and tag. */
  private readonly entityGroups = new Map<string, Group[]>();
  /** With the option `label`, the elements wait until all groups are known. */
  private readonly waiting: { type: ElementType; nodes: number[]; groups: readonly Group[] }[] = [];

  constructor(private readonly source: Source) {
    this.groups = new Groups(source);
    this.mesh = new Mesh(source);
    this.mesh.labels = this.tags;
  }

  nodeList(numbers: Numbers, count: number, isParametric: boolean): void {
    for (let i = 0; i < count; i++) {
      this.tag(numbers);
      this.position(numbers);
      if (!isParametric) continue;
      const dimension = numbers.int("a node's dimension");
      numbers.int("a node's entity");
      // Only nodes on curves and surfaces have parameters here.
      for (let left = dimension < 3 ? dimension : 0; left > 0; left--) numbers.real();
    }
  }

  elementList(numbers: Numbers, count: number, isBinary: boolean): void {
    const next = (): number => numbers.int("a number of an element");
    for (let done = 0; done < count;) {
      // Text gives each element's type and number of tags after its own number. Binary gives them once for a run.
      if (!isBinary) next();
      const type = typeOf(numbers, next());
      const run = isBinary ? next() : 1;
      const tagCount = next();
      for (let i = 0; i < run; i++, done++) {
        if (isBinary) next();
        const group = tagCount > 0 ? next() : 0;
        for (let j = 1; j < tagCount; j++) next();
        this.element(numbers, type, group === 0 ? [] : [this.groups.get(type.dimension, group)]);
      }
    }
  }

  entities(numbers: Numbers, arePartitioned: boolean): void {
    const list = (intsEach = 1): number[] => {
      const items: number[] = [];
      for (let left = intsEach * numbers.size("a count"); left > 0; left--) items.push(numbers.int("a tag"));
      return items;
    };
    if (arePartitioned) {
      numbers.size("the number of partitions");
      list(2); // the ghost entities
    }
    const counts = [0, 1, 2, 3].map(() => numbers.size("a count of entities"));
    counts.forEach((count, dimension) => {
      for (let i = 0; i < count; i++) {
        const tag = numbers.int("an entity's tag");
        // The seams between partitions name the groups of their parent, which has a higher dimension.
        const parentDimension = arePartitioned ? numbers.int("an entity's parent") : dimension;
        if (arePartitioned) {
          numbers.int("an entity's parent");
          list(); // its partitions
        }
        for (let left = dimension === 0 ? 3 : 6; left > 0; left--) numbers.real();
        this.entityGroups.set(
          `${dimension} ${tag}`,
          list().map((group) => this.groups.get(parentDimension, group)),
        );
        if (dimension > 0) list(); // its boundary
      }
    });
  }

  blocks(numbers: Numbers, areNodes: boolean): void {
    const [blockCount] = [0, 1, 2, 3].map(() => numbers.size("a count"));
    for (let block = 0; block < blockCount; block++) {
      const [dimension, entity, detail] = [0, 1, 2].map(() => numbers.int("a block's header"));
      const count = numbers.size("a block's size");
      if (areNodes) {
        for (let i = 0; i < count; i++) this.tag(numbers);
        for (let i = 0; i < count; i++) this.position(numbers, detail ? dimension : 0);
        continue;
      }
      const groups = this.entityGroups.get(`${dimension} ${entity}`) ?? [];
      for (let i = 0; i < count; i++) {
        numbers.size("an element's tag");
        this.element(numbers, typeOf(numbers, detail), groups);
      }
    }
  }

  finish(): Dataset {
    const { label } = this.source.options;
    if (label) {
      const chosen = this.groups.chosen(label);
      for (const { type, nodes, groups } of this.waiting)
        if (groups.some((group) => chosen.has(group))) this.mesh.addElement(type.kind, nodes, type.corners);
      this.mesh.dropUnusedVertices();
    } else this.groups.noteRegions(this.dimension);
    return this.mesh.finish();
  }

  private tag(numbers: Numbers): void {
    const tag = numbers.size("a node's tag");
    if (this.vertexOf[tag] !== undefined) numbers.fail(`node ${tag} is listed twice`);
    this.vertexOf[tag] = this.tags.push(tag) - 1;
  }

  private position(numbers: Numbers, parameters = 0): void {
    for (let i = 0; i < 3; i++) this.mesh.coordinates.push(numbers.real());
    for (let i = 0; i < parameters; i++) numbers.real();
  }

  private element(numbers: Numbers, type: ElementType, groups: readonly Group[]): void {
    const nodes: number[] = [];
    for (let i = 0; i < type.nodes; i++) {
      const tag = numbers.size("an element's node");
      nodes.push(this.vertexOf[tag] ?? numbers.fail(`an element uses node ${tag}, which the file does not list`));
    }
    this.dimension = Math.max(this.dimension, type.dimension);
    for (const group of groups) group.hasElements = true;
    if (this.source.options.label) this.waiting.push({ type, nodes, groups });
    else this.mesh.addElement(type.kind, nodes, type.corners);
  }
}

function typeOf(numbers: Numbers, type: number): ElementType {
  return ELEMENT_TYPES.get(type) ?? numbers.fail(`element type ${type} is not supported`);
}
