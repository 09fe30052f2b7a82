import type { Dataset, StoredSurface } from "@hq/analysis";
import { counted, selectFields, wantsAlpha } from "@hq/analysis/internal/datasets";
import type { CellComplex, Label, Lists, Points } from "@hq/complex";
import {
  GrowingArray,
  inverse,
  listAt,
  ListsBuilder,
  maximalCells,
  message,
  option,
  placesWhere,
  range,
  renumberItems,
  selectPoints,
  welded,
} from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";
import { Extras } from "./extras.js";
import { KINDS, layersOfCells, POLYGON, type CellKind } from "./mesh-cells.js";
import { pointCloud, requireFinite } from "./point-cloud.js";
import { noteSeams, seamsOf } from "./seams.js";

export type { CellKind };

/** A complex, with the numbers of faces that were left out of it. */
interface Built {
  readonly complex: CellComplex;
  readonly kept?: Int32Array;
  readonly flat: number;
  readonly repeated: number;
}

/** A mesh as its file lists it. Every mesh reader fills one, so that all formats are repaired and noted alike. */
export class Mesh {
  readonly coordinates = new GrowingArray(Float64Array);
  /** Coordinates for each vertex. With 0, the vertices are only labels. */
  dimension = 3;
  labels?: Label[];
  /** The vertex field that the option `values` names. */
  values?: Float64Array;
  /** True for a format that has no shared vertices. */
  isSoup = false;
  /** Push a cell's vertices here, then call `close`. */
  readonly cells = new ListsBuilder();
  private readonly kinds = new GrowingArray(Uint8Array);
  private readonly innerNodes = new GrowingArray(Int32Array);
  /** For each polyhedron, its polygons' sizes. Its list of vertices runs through them in turn. */
  private readonly polyhedra = new Map<number, number[]>();

  /** Only if the surface is to be kept. */
  readonly extras?: Extras;

  constructor(private readonly source: Source) {
    if (source.options.keepSurface) this.extras = new Extras();
  }

  get vertexCount(): number {
    return this.labels?.length ?? this.coordinates.length / this.dimension;
  }

  /** The name of the vertex field that is asked for. x, y and z name coordinates. */
  get askedField(): string | undefined {
    const { values } = this.source.options;
    return /^[xyz]?$/.test(values ?? "") ? undefined : values;
  }

  /** The number of the next corner of a cell. */
  get cornerCount(): number {
    return this.cells.offsets[this.cells.count];
  }

  /** Makes room for the counts in a header. They may be wrong, so no more is taken than the file has bytes for. */
  reserve(vertexCount: number, cellCount: number, cornerCount = 3 * cellCount): void {
    const possible = (count: number): number => Math.min(count, this.source.bytes.length >> 1);
    this.coordinates.reserve(possible(this.dimension * vertexCount));
    this.cells.reserve(possible(cellCount), possible(cornerCount));
    this.kinds.reserve(possible(cellCount));
  }

  close(kind: CellKind): void {
    this.cells.close();
    this.kinds.push(kind === "polygon" ? POLYGON : KINDS.indexOf(kind));
  }

  add(kind: CellKind, vertices: ArrayLike<number>): void {
    for (let i = 0; i < vertices.length; i++) this.cells.push(vertices[i]);
    this.close(kind);
  }

  addVertices(coordinates: ArrayLike<number>): void {
    this.coordinates.append(coordinates);
  }

  /** Adds triangles by their corners, three for each, once the vertices are there. */
  addTriangles(corners: ArrayLike<number>): void {
    for (let i = 0; i < corners.length; i += 3)
      this.addElement("polygon", [corners[i], corners[i + 1], corners[i + 2]], 3);
  }

  /** Adds a line through some vertices, as its edges. */
  addPath(vertices: ArrayLike<number>): void {
    for (let i = 1; i < vertices.length; i++) this.add("simplex", [vertices[i - 1], vertices[i]]);
  }

  /** Adds a triangle strip, with every triangle turned the same way. */
  addStrip(vertices: ArrayLike<number>): void {
    for (let i = 2; i < vertices.length; i++)
      this.add("polygon", [vertices[i - 2 + (i & 1)], vertices[i - 1 - (i & 1)], vertices[i]]);
  }

  /** The complaint about a vertex number, or undefined if it is good. */
  faultIn(vertex: number, user = "face"): string | undefined {
    if (vertex >>> 0 === vertex && vertex < this.vertexCount) return undefined;
    return `${user} uses vertex ${vertex}, but the file has ${counted(this.vertexCount, "vertex", "vertices")}`;
  }

  /** Adds an element of any order by its corners, which come first. Its other nodes go unless some cell uses them. */
  addElement(kind: CellKind, nodes: ArrayLike<number>, corners: number): void {
    for (let i = 0; i < nodes.length; i++) {
      if (this.faultIn(nodes[i])) this.source.fail(this.faultIn(nodes[i], `cell ${this.cells.count}`)!);
      if (i < corners) this.cells.push(nodes[i]);
      else this.innerNodes.push(nodes[i]);
    }
    if (nodes.length < corners)
      this.source.fail(`cell ${this.cells.count} needs ${corners} vertices and has ${nodes.length}`);
    this.close(kind);
  }

  /** Lets each vertex go unless some cell uses it. */
  dropUnusedVertices(): void {
    for (let v = 0; v < this.vertexCount; v++) this.innerNodes.push(v);
  }

  /** Adds a solid cell by its polygons. */
  addPolyhedron(polygons: number[][]): void {
    const sizes = polygons.map(({ length }) => length);
    const corners = polygons.flat();
    this.polyhedra.set(this.cells.count, sizes);
    this.addElement("simplex", corners, corners.length);
  }

  finish(): Dataset {
    const { source, dimension, labels } = this;
    if (this.vertexCount === 0) source.fail("the file has no vertices");
    const points = dimension ? { dimension, values: this.coordinates.view() } : undefined;
    if (points) requireFinite(source, points, labels);
    if (points && (this.cells.count === 0 || source.options.rips !== undefined || wantsAlpha(source.options))) {
      const asked = option(wantsAlpha(source.options) ? "alpha" : "rips");
      if (this.cells.count > 0)
        source.note(message("faces-ignored")`${asked} uses the vertices as points, and leaves out the faces`);
      return pointCloud(source, points, labels);
    }
    let built = this.build(points, points && this.renumber(points));
    const [weld, asked] = points ? [source.use("weld"), source.use("seams")] : [];
    // A format with indices says itself which corners are one.
    const seams = asked !== undefined || this.isSoup ? seamsOf(built.complex, asked) : undefined;
    if (seams) {
      const staying = this.join(seams.firsts).map((v) => built.kept?.[v] ?? v);
      built = this.build(points, staying);
      source.note(
        message(
          "closed-seams",
        )`closed seams by joining ${counted(seams.count, "vertex", "vertices")} within ${seams.tolerance}; ${option("seams", 0)} leaves them open`,
      );
    }
    const { complex, kept, flat, repeated } = built;
    const values = kept && this.values ? Float64Array.from(kept, (v) => this.values![v]) : this.values;
    const unused = maximalCells(complex, 0).length;
    // A repair lists these faults itself.
    if (flat > 0 && !this.extras)
      source.note(message("degenerate-faces")`left out ${counted(flat, "degenerate face")} without an inside`);
    if (repeated > 0 && !this.extras)
      source.note(message("repeated-faces")`${counted(repeated, "repeated face counts", "repeated faces count")} once`);
    if (unused > 0 && !this.extras)
      source.note(
        message(
          "unused-vertices",
        )`${counted(unused, "vertex is", "vertices are")} in no face or edge; each such vertex counts as a component`,
      );
    if (weld === undefined && !this.isSoup) noteSeams(source, complex);
    const surface = this.extras && points && dimension <= 3 && this.surface(this.extras, complex.points!, kept);
    return { kind: "complex", complex, values, ...(seams && { seams: seams.tolerance }), ...(surface && { surface }) };
  }

  /** The polygons, without the cells that are only lines or points. `kept` gives the old numbers of the vertices. */
  private surface(extras: Extras, { dimension, values }: Points, kept?: Int32Array): StoredSurface {
    const cells = this.cells.build();
    const sizeOf = (cell: number): number => cells.offsets[cell + 1] - cells.offsets[cell];
    const cornersOf = (cell: number): number[] => Array.from(range(sizeOf(cell)), (i) => cells.offsets[cell] + i);
    const faces = range(this.cells.count).filter((cell) => sizeOf(cell) >= 3);
    // The complex may hold these very lists.
    let polygons: Lists = { offsets: cells.offsets.slice(), items: cells.items.slice() };
    if (faces.length < this.cells.count) {
      extras.unread.add("lines");
      const builder = new ListsBuilder();
      for (const face of faces) builder.add(listAt(cells, face));
      polygons = builder.build();
    }
    const fields = selectFields(extras.fields, {
      vertex: () => kept ?? range(this.vertexCount),
      face: () => faces,
      corner: () => Int32Array.from(Array.from(faces, cornersOf).flat()),
    });
    const positions =
      dimension === 3
        ? values
        : new Float64Array((3 * values.length) / dimension).map((_, i) =>
            i % 3 < dimension ? values[Math.floor(i / 3) * dimension + (i % 3)] : 0,
          );
    const { positionType, isText, remarks, unread } = extras;
    return { positions, polygons, positionType, isText, fields, remarks, unread: [...unread] };
  }

  /** Welds, drops inner nodes, and numbers the cells' vertices anew. Returns the old numbers, unless all stay. */
  private renumber(points: Points): Int32Array | undefined {
    const { weld } = this.source.options;
    const isWelded = weld !== undefined || this.isSoup;
    if (!isWelded && this.innerNodes.length === 0) return undefined;
    const first = isWelded ? welded(points, weld ?? 0) : range(this.vertexCount);
    const kept = this.join(first, this.innerNodes.view());
    if (weld !== undefined)
      this.source.note(
        message("welded")`${option("weld")} left ${kept.length} of ${counted(first.length, "vertex", "vertices")}`,
      );
    return kept;
  }

  /** Puts the `first` of each vertex in its place, and returns the old numbers of those that stay. Those `dropped` stay only if used. */
  private join(first: Int32Array, dropped: Iterable<number> = []): Int32Array {
    const { items } = this.cells.build();
    const stays = new Uint8Array(first.length);
    for (let v = 0; v < first.length; v++) stays[v] = +(first[v] === v);
    for (const node of dropped) stays[node] = 0;
    renumberItems(items, first);
    for (let i = 0; i < items.length; i++) stays[items[i]] = 1;
    const kept = placesWhere(stays.length, (v) => stays[v] === 1);
    renumberItems(items, inverse(kept, first.length));
    return kept;
  }

  /** `kept` gives the file's numbers of the vertices, unless all stay. */
  private build(points?: Points, kept?: Int32Array): Built {
    const listed = { lists: this.cells.build(), kinds: this.kinds.view(), polyhedra: this.polyhedra };
    const { cells, flat, repeated } = layersOfCells(this.source, listed, kept?.length ?? this.vertexCount);
    const labels = kept && !this.isSoup ? Array.from(kept, (v) => this.labels?.[v] ?? v) : this.labels;
    const complex = { points: points && (kept ? selectPoints(points, kept) : trimmed(points)), labels, cells };
    return { complex, kept, flat, repeated };
  }
}

/** The same points in a buffer with no room to spare, since callers may pass that on. */
function trimmed({ dimension, values }: Points): Points {
  return { dimension, values: values.byteLength === values.buffer.byteLength ? values : values.slice() };
}
