import { ComplexBuilder, InputError, type Label, type Points, type SolidKind } from "@hq/complex";
import { GrowingArray, ListsBuilder, maximalCells } from "@hq/complex/internal";
import { counted, type Content, type Source } from "./source.js";
import { firstAtSamePosition, selectPoints } from "./weld.js";

export type CellKind = "simplex" | "polygon" | SolidKind;

const KINDS: readonly CellKind[] = ["simplex", "polygon", "pyramid", "prism", "hexahedron"];

/** A mesh as its file lists it. Every mesh reader fills one, so that all formats are repaired and noted alike. */
export class Mesh {
  readonly coordinates = new GrowingArray(Float64Array);
  /** Coordinates for each vertex. With 0, the vertices are only labels. */
  dimension = 3;
  labels?: Label[];
  /** True for a format that has no shared vertices. */
  isSoup = false;
  /** Push a cell's vertices here, then call `close`. */
  readonly cells = new ListsBuilder();
  private readonly kinds = new GrowingArray(Int32Array);

  constructor(private readonly source: Source) {}

  get vertexCount(): number {
    return this.labels?.length ?? this.coordinates.length / this.dimension;
  }

  close(kind: CellKind): void {
    this.cells.close();
    this.kinds.push(kind === "polygon" ? 1 : KINDS.indexOf(kind));
  }

  add(kind: CellKind, vertices: ArrayLike<number>): void {
    for (let i = 0; i < vertices.length; i++) this.cells.push(vertices[i]);
    this.close(kind);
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

  finish(): Content {
    const { source, labels } = this;
    if (this.vertexCount === 0) source.fail("the file has no vertices");
    let points: Points | undefined = this.dimension
      ? { dimension: this.dimension, values: this.coordinates.view() }
      : undefined;
    const bad = points?.values.findIndex((x) => !Number.isFinite(x)) ?? -1;
    if (bad >= 0)
      source.fail(
        `vertex ${labels?.[Math.floor(bad / this.dimension)] ?? Math.floor(bad / this.dimension)} has the coordinate ${points!.values[bad]}`,
      );
    if (points && this.isSoup) points = selectPoints(points, this.merge(firstAtSamePosition(points)));
    const complex = this.build(points ? points.values.length / points.dimension : this.vertexCount).build({
      points,
      labels,
    });
    const unused = maximalCells(complex, 0).length;
    if (unused > 0)
      source.note(
        `${counted(unused, "vertex is", "vertices are")} in no face or edge; each such vertex counts as a component`,
      );
    return { kind: "complex", complex };
  }

  /** Puts for each vertex of a cell the first of its group, and numbers those anew. Returns their old numbers. */
  private merge(first: Int32Array): Int32Array {
    const kept = first.filter((own, v) => own === v);
    const numbers = new Int32Array(first.length);
    kept.forEach((v, number) => (numbers[v] = number));
    const { items } = this.cells.build();
    for (let i = 0; i < items.length; i++) items[i] = numbers[first[items[i]]];
    return kept;
  }

  private build(vertexCount: number): ComplexBuilder {
    const { offsets, items } = this.cells.build();
    const { count } = this.cells;
    const kinds = this.kinds.data;
    const solid = kinds[count - 1] !== 1 && offsets[count] - offsets[count - 1] >= 4;
    const builder = new ComplexBuilder(
      vertexCount,
      solid ? [0, 1.3 * count, 2.15 * count, count] : [0, 0.51 * items.length, count],
    );
    const lists: Int32Array[] = [];
    let flat = 0;
    let repeated = 0;
    for (let cell = 0; cell < count; cell++) {
      const n = offsets[cell + 1] - offsets[cell];
      const vertices = (lists[n] ??= new Int32Array(n));
      for (let i = 0; i < n; i++) vertices[i] = items[offsets[cell] + i];
      const kind = KINDS[kinds[cell]];
      try {
        if (kind === "polygon" && n >= 3) {
          const before = builder.count(2);
          const number = builder.addPolygon(vertices);
          if (number < 0) flat++;
          else if (number < before) repeated++;
        } else if (kind === "simplex" || kind === "polygon") {
          if (n > 0) builder.addSimplex(vertices);
          else flat++;
        } else if (builder.addSolid(kind, vertices) < 0) flat++;
      } catch (error) {
        if (error instanceof InputError) this.source.fail(`cell ${cell}: ${error.message}`);
        throw error;
      }
    }
    if (flat > 0) this.source.note(`left out ${counted(flat, "degenerate face")} with too few distinct corners`);
    if (repeated > 0) this.source.note(`${counted(repeated, "repeated face counts", "repeated faces count")} once`);
    return builder;
  }
}
