import {
  ownVertexData,
  requireDimension,
  requireList,
  requireNumbers,
  requireOptions,
  requireVertexData,
} from "./arguments.js";
import type { CellComplex, VertexData } from "./cell-complex.js";
import { CellTable } from "./cell-table.js";
import { vertexLayer } from "./cells.js";
import { InputError, MAX_CELLS, MAX_SIMPLEX_VERTICES, requireChoice } from "./errors.js";
import { oddOnes } from "./lists.js";

/** The solid cells beside the simplex. Their corners are numbered as in VTK and Gmsh. */
export type SolidKind = "pyramid" | "prism" | "hexahedron";

// prettier-ignore
const SOLIDS: Record<SolidKind, { corners: number; faces: number[][] }> = {
  pyramid: { corners: 5, faces: [[0, 3, 2, 1], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]] },
  prism: { corners: 6, faces: [[0, 2, 1], [3, 4, 5], [0, 1, 4, 3], [1, 2, 5, 4], [2, 0, 3, 5]] },
  hexahedron: { corners: 8, faces: [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]] },
};

const SOLID_KINDS = Object.keys(SOLIDS);

/** Whether a ring takes each of its edges an even number of times, so that it encloses nothing. */
function runsOutAndBack(ring: Int32Array): boolean {
  if (ring.length % 2 === 1) return false;
  // Its first edge must be taken again, so one of that edge's ends comes twice.
  if (ring.lastIndexOf(ring[0]) === 0 && ring.lastIndexOf(ring[1]) === 1) return false;
  const places = ring.map((vertex) => ring.indexOf(vertex));
  const edges = places.map((u, i) => Math.min(u, places.at(i - 1)!) * ring.length + Math.max(u, places.at(i - 1)!));
  return oddOnes(edges).length === 0;
}

/** Builds a complex cell by cell. A cell brings all its faces, and a cell given twice counts once. */
export class ComplexBuilder {
  private readonly tables: CellTable[] = [];
  /** The vertices of the cell in hand, for each dimension. */
  private readonly corners: Int32Array[] = Array.from(
    { length: MAX_SIMPLEX_VERTICES },
    () => new Int32Array(MAX_SIMPLEX_VERTICES),
  );
  private cellCount = 0;

  /** `expected` may give a guess at the number of cells of each dimension, which saves time and memory. */
  constructor(
    readonly vertexCount: number,
    private readonly expected: readonly number[] = [],
  ) {
    if (!Number.isInteger(vertexCount) || vertexCount < 0 || vertexCount > MAX_CELLS) {
      throw new InputError(`a complex takes 0 to ${MAX_CELLS} vertices, not ${vertexCount}`);
    }
    requireNumbers("the expected counts", expected);
  }

  /** How many cells of a dimension there are so far. */
  count(dimension: number): number {
    requireDimension(dimension);
    return dimension === 0 ? this.vertexCount : (this.tables[dimension]?.count ?? 0);
  }

  /** Adds the simplex on a set of vertices, and returns its number within its dimension. */
  addSimplex(vertices: ArrayLike<number>): number {
    requireList("the vertices", vertices);
    const distinct = this.corners[0];
    let n = 0;
    for (let i = 0; i < vertices.length; i++) {
      const vertex = this.checked(vertices[i]);
      let j = 0;
      while (j < n && distinct[j] !== vertex) j++;
      if (j < n) continue;
      if (n === MAX_SIMPLEX_VERTICES) {
        throw new InputError(
          `a simplex of ${vertices.length} vertices has too many faces; the limit is ${MAX_SIMPLEX_VERTICES} vertices`,
        );
      }
      distinct[n++] = vertex;
    }
    if (n === 0) throw new InputError("a simplex needs a vertex");
    for (let i = 0; i < n; i++) this.corners[n - 1][i] = distinct[i];
    return n === 1 ? distinct[0] : this.simplex(n - 1);
  }

  /**
   * Adds a polygon as one 2-cell and returns its number. A corner repeated in a row counts once.
   * A polygon that encloses nothing, such as a b a, is left out and gives -1.
   */
  addPolygon(vertices: ArrayLike<number>): number {
    requireList("the vertices", vertices);
    if (vertices.length > this.corners[2].length) this.corners[2] = new Int32Array(vertices.length);
    const ring = this.corners[2];
    let n = 0;
    for (let i = 0; i < vertices.length; i++) {
      const vertex = this.checked(vertices[i]);
      if (n === 0 || ring[n - 1] !== vertex) ring[n++] = vertex;
    }
    while (n > 1 && ring[n - 1] === ring[0]) n--;
    if (n < 3 || (n === 4 && (ring[0] === ring[2] || ring[1] === ring[3]))) return -1;
    if (n > 4 && runsOutAndBack(ring.subarray(0, n))) return -1;
    return this.polygon(n);
  }

  /** Adds a solid cell and returns its number. Corners may coincide, as in a collapsed hexahedron. A flat one gives -1. */
  addSolid(kind: SolidKind, vertices: ArrayLike<number>): number {
    requireChoice("kind", kind, SOLID_KINDS);
    requireList("the vertices", vertices);
    const { corners, faces } = SOLIDS[kind];
    if (vertices.length !== corners) throw new InputError(`a ${kind} has ${corners} corners, not ${vertices.length}`);
    return this.addPolyhedron(
      faces.map((face) => face.map((corner) => vertices[corner])),
      vertices,
    );
  }

  /** Adds the 3-cell that these polygons enclose. `vertices` may give the order in which the cell lists its own. */
  addPolyhedron(polygons: readonly (readonly number[])[], vertices?: ArrayLike<number>): number {
    requireList("the polygons", polygons);
    if (vertices !== undefined) requireNumbers("the vertices", vertices);
    const faces = oddOnes(polygons.map((polygon) => this.addPolygon(polygon)).filter((face) => face >= 0));
    if (faces.length === 0) return -1;
    const { offsets, items } = this.table(2).faces;
    const edges = [...faces].flatMap((face) => Array.from(items.subarray(offsets[face], offsets[face + 1])));
    if (oddOnes(edges).length > 0) throw new InputError("the faces of a solid cell do not close up");
    const distinct = Int32Array.from(new Set(Array.from(vertices ?? polygons.flat())));
    const table = this.table(3);
    const cell = table.intern(distinct, distinct.length);
    if (cell < table.faces.count) return cell;
    for (const face of faces) table.faces.push(face);
    return this.close(table);
  }

  build(data: VertexData & Pick<CellComplex, "weights" | "truncated"> = {}): CellComplex {
    requireOptions(data);
    requireVertexData(data, this.vertexCount);
    const { weights } = data;
    if (weights !== undefined) requireNumbers("the weights", weights);
    if (weights && weights.length !== this.count(1))
      throw new InputError(`${this.count(1)} edges have ${weights.length} weights`);
    const cells = [vertexLayer(this.vertexCount)];
    for (let d = 1; this.count(d) > 0; d++) cells.push(this.tables[d].build());
    return { ...data, cells, ...ownVertexData(data), ...(weights && { weights: new Float64Array(weights) }) };
  }

  private checked(vertex: number): number {
    if (vertex >>> 0 === vertex && vertex < this.vertexCount) return vertex;
    throw new InputError(`a cell uses vertex ${vertex}, but there are ${this.vertexCount} vertices`);
  }

  private table(dimension: number): CellTable {
    return (this.tables[dimension] ??= new CellTable(
      dimension,
      this.vertexCount,
      Math.ceil(this.expected[dimension] ?? 16),
    ));
  }

  private close(table: CellTable): number {
    if (++this.cellCount > MAX_CELLS)
      throw new InputError(`the complex has more than ${MAX_CELLS} cells, which is the limit`);
    return table.faces.close();
  }

  private edge(u: number, v: number): number {
    return this.table(1).internEdge(u, v);
  }

  private polygon(n: number): number {
    const ring = this.corners[2];
    const table = this.table(2);
    const cell = table.intern(ring, n);
    if (cell < table.faces.count) return cell;
    if (n <= 4) {
      for (let i = 0; i < n; i++) table.faces.push(this.edge(ring[i], ring[i + 1 < n ? i + 1 : 0]));
    } else {
      // A keyhole polygon runs along its bridge twice, which cancels over Z2.
      const edges = Array.from({ length: n }, (_, i) => this.edge(ring[i], ring[(i + 1) % n]));
      for (const edge of oddOnes(edges)) table.faces.push(edge);
    }
    return this.close(table);
  }

  /** Adds the simplex in `corners[dimension]`. The recursion is as deep as the dimension. */
  private simplex(dimension: number): number {
    const vertices = this.corners[dimension];
    if (dimension === 1) return this.edge(vertices[0], vertices[1]);
    if (dimension === 2) return this.polygon(3);
    const table = this.table(dimension);
    const cell = table.intern(vertices, dimension + 1);
    if (cell < table.faces.count) return cell;
    const face = this.corners[dimension - 1];
    for (let omitted = 0; omitted <= dimension; omitted++) {
      for (let i = 0; i < dimension; i++) face[i] = vertices[i < omitted ? i : i + 1];
      table.faces.push(this.simplex(dimension - 1));
    }
    return this.close(table);
  }
}
