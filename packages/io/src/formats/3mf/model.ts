// One model part of a 3MF: its objects and its build.
import { counted, quoted } from "@hq/analysis/internal/datasets";
import { GrowingArray, message } from "@hq/complex/internal";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { XmlCursor } from "../../bytes/xml-cursor.js";
import { IDENTITY, type Matrix } from "../../datasets/transforms.js";
import { DEFAULT_UNIT, NAMESPACES, UNITS, type Unit } from "./vocabulary.js";

/** A build item or a component: an object, placed. */
export interface Reference {
  readonly id: number;
  /** The part that holds the object, if that is another one. */
  readonly path?: string;
  readonly transform: Matrix;
  /** Where its tag is, for an error. */
  readonly position: number;
}

export class ModelObject {
  /** Three coordinates for each vertex, and three vertices for each triangle. */
  vertices: Float64Array = new Float64Array(0);
  triangles: Int32Array = new Int32Array(0);
  components: readonly Reference[] = [];
  /** The names of the extensions' elements that would add to its shape. */
  readonly extensions: string[] = [];

  constructor(
    readonly id: number,
    readonly type: string,
  ) {}
}

const OBJECT_TYPES = ["model", "surface", "support", "solidsupport", "other"];

/** What each kind of resource holds, in the words of a note. */
const RESOURCES = new Map([
  ["basematerials", "materials"],
  ["compositematerials", "materials"],
  ["multiproperties", "materials"],
  ["colorgroup", "colours"],
  ["texture2d", "textures"],
]);

/** Of these, only production changes a shape, so the others may be passed over. */
const SUPPORTED = [NAMESPACES.core, NAMESPACES.production, NAMESPACES.materials, NAMESPACES.triangleSets];

/** The extensions that hq cannot follow, by a word of their namespaces. */
const EXTENSION_NAMES = new Map([
  ["beamlattice", "beam lattice"],
  ["slice", "slice"],
  ["securecontent", "secure content"],
  ["booleanoperations", "boolean operations"],
  ["displacement", "displacement"],
  ["volumetric", "volumetric"],
  ["implicit", "implicit"],
  ["alternatives", "production alternatives"],
  ["mirroring", "mirroring"],
]);

export class Model {
  readonly unit: Unit;
  readonly objects = new Map<number, ModelObject>();
  /** An object whose components are the items of the build. */
  readonly build = new ModelObject(0, "model");
  /** What it holds beside shapes, in words. */
  readonly unread = new Set<string>();
  private readonly xml: XmlCursor;
  /** That of the root element, since files from before version 1.0 have another than today's. */
  private readonly core: string | undefined;

  constructor(private readonly source: Source) {
    this.xml = new XmlCursor(source, "model");
    this.core = this.xml.namespace;
    this.unit = this.readUnit();
    this.requireKnownExtensions();
    for (const name of this.xml.children()) {
      if (!this.isCore()) continue;
      if (name === "resources") this.readResources();
      else if (name === "build") this.build.components = this.readReferences("item");
      else if (name === "metadata") this.unread.add("metadata");
    }
  }

  fail(reason: string, { position }: Reference): never {
    return this.xml.fail(reason, position);
  }

  private isCore(): boolean {
    return this.xml.namespace === this.core;
  }

  private readUnit(): Unit {
    const given = this.xml.attribute("unit") ?? DEFAULT_UNIT.name;
    const choices = UNITS.map(({ name }) => name).join(", ");
    return UNITS.find(({ name }) => name === given) ?? this.xml.fail(`the unit ${quoted(given)} is none of ${choices}`);
  }

  private requireKnownExtensions(): void {
    for (const prefix of this.xml.attribute("requiredextensions")?.match(/\S+/g) ?? []) {
      const namespace = this.xml.namespaceOf(prefix);
      if (SUPPORTED.includes(namespace)) continue;
      const word = namespace.split("/").find((each) => EXTENSION_NAMES.has(each));
      const name = word ? EXTENSION_NAMES.get(word)! : JSON.stringify(namespace.slice(0, 200));
      this.source.fail(
        message(
          "unsupported-extension",
        )`the model requires the ${name} extension, which hq does not read; export it as plain triangles`,
      );
    }
  }

  private readResources(): void {
    for (const name of this.xml.children()) {
      if (name === "object" && this.isCore()) this.readObject();
      else if (RESOURCES.has(name)) this.unread.add(RESOURCES.get(name)!);
    }
  }

  private readObject(): void {
    const { xml } = this;
    const id = xml.number("id");
    const type = xml.attribute("type") ?? "model";
    if (this.objects.has(id)) xml.fail(`two objects have the id ${id}`);
    if (!OBJECT_TYPES.includes(type)) xml.fail(`the type ${quoted(type)} is none of ${OBJECT_TYPES.join(", ")}`);
    if (xml.attribute("name")) this.unread.add("object names");
    const object = new ModelObject(id, type);
    this.objects.set(id, object);
    // The mesh of a sliced object may be no more than its bounding box.
    if (xml.attributeIn(NAMESPACES.slice, "slicestackid")) object.extensions.push("slicestack");
    for (const name of xml.children()) {
      if (!this.isCore()) object.extensions.push(name);
      else if (name === "mesh") this.readMesh(object);
      else if (name === "components") object.components = this.readReferences("component");
    }
  }

  private readMesh(object: ModelObject): void {
    for (const name of this.xml.children()) {
      if (this.xml.namespace === NAMESPACES.triangleSets) this.unread.add("triangle sets");
      else if (!this.isCore()) object.extensions.push(name);
      else if (name === "vertices") object.vertices = this.readVertices();
      else if (name === "triangles") object.triangles = this.readTriangles(object);
    }
  }

  private readVertices(): Float64Array {
    const { xml } = this;
    const coordinates = new GrowingArray(Float64Array);
    for (const name of xml.children()) {
      if (name !== "vertex" || !this.isCore()) continue;
      coordinates.push(xml.number("x"));
      coordinates.push(xml.number("y"));
      coordinates.push(xml.number("z"));
    }
    return coordinates.view();
  }

  private readTriangles({ id, vertices }: ModelObject): Int32Array {
    const { xml } = this;
    const count = vertices.length / 3;
    const corner = (name: string): number => {
      const vertex = xml.number(name);
      if (vertex >>> 0 === vertex && vertex < count) return vertex;
      return xml.fail(`a triangle uses vertex ${vertex}, but object ${id} has ${counted(count, "vertex", "vertices")}`);
    };
    const corners = new GrowingArray(Int32Array);
    let hasProperties = false;
    for (const name of xml.children()) {
      if (name !== "triangle" || !this.isCore()) continue;
      corners.push(corner("v1"));
      corners.push(corner("v2"));
      corners.push(corner("v3"));
      hasProperties ||= xml.attributeCount > 3;
    }
    if (hasProperties) this.unread.add("what is painted on faces");
    return corners.view();
  }

  private readReferences(element: "item" | "component"): Reference[] {
    const { xml } = this;
    const references: Reference[] = [];
    for (const name of xml.children()) {
      if (name !== element || !this.isCore()) continue;
      references.push({
        id: xml.number("objectid"),
        path: xml.attributeIn(NAMESPACES.production, "path"),
        transform: this.readTransform(),
        position: xml.position,
      });
    }
    return references;
  }

  /** 3MF lists the images of the three axes, and then that of the origin. */
  private readTransform(): Matrix {
    const text = this.xml.attribute("transform")?.trim();
    if (!text) return IDENTITY;
    const entries = text.split(/\s+/).map(parseNumber);
    if (entries.length !== 12 || !entries.every(Number.isFinite))
      this.xml.fail(`a transform must be 12 finite numbers, not ${quoted(text)}`);
    return IDENTITY.map((fixed, i) => (i % 4 === 3 ? fixed : entries[i - (i >> 2)]));
  }
}
