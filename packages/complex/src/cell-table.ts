import { sameRing, type CellLayer } from "./cell-complex.js";
import { ListsBuilder } from "./lists.js";

function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 15), 0x2c1b3c6d) + 0x9e3779b9;
  x = Math.imul(x ^ (x >>> 13), 0x297a2d39);
  return x ^ (x >>> 16);
}

/** The cells of one dimension while a complex is built, found by their vertices in a flat hash table. */
export class CellTable {
  readonly vertices: ListsBuilder;
  readonly faces: ListsBuilder;
  /** Pairs of (hash, cell + 1), by open addressing. At most three quarters full. */
  private slots: Int32Array;

  constructor(
    private readonly dimension: number,
    expected: number,
  ) {
    this.vertices = new ListsBuilder(expected, expected * (dimension + 1));
    this.faces = dimension === 1 ? this.vertices : new ListsBuilder(expected, expected * (dimension + 1));
    this.slots = new Int32Array(2 << Math.ceil(Math.log2(1.4 * expected + 16)));
  }

  get count(): number {
    return this.vertices.count;
  }

  /** The number of the cell on the first n of these vertices. A new cell is added, and its faces are then due. */
  intern(vertices: Int32Array, n: number): number {
    let hash = 0;
    for (let i = 0; i < n; i++) hash = (hash + scramble(vertices[i])) | 0;
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.matches(slots[slot + 1] - 1, vertices, n)) return slots[slot + 1] - 1;
    }
    for (let i = 0; i < n; i++) this.vertices.push(vertices[i]);
    const cell = this.vertices.close();
    slots[slot] = hash;
    slots[slot + 1] = cell + 1;
    if (8 * cell > 3 * slots.length) this.grow();
    return cell;
  }

  build(): CellLayer {
    const vertices = this.vertices.build();
    return { count: this.count, vertices, faces: this.dimension === 1 ? vertices : this.faces.build() };
  }

  private matches(cell: number, vertices: Int32Array, n: number): boolean {
    const { offsets, items } = this.vertices;
    const start = offsets[cell];
    if (offsets[cell + 1] - start !== n) return false;
    if (this.dimension === 2 && n > 3) return sameRing(items, start, vertices, n);
    for (let i = 0; i < n; i++) {
      let j = 0;
      while (j < n && items[start + j] !== vertices[i]) j++;
      if (j === n) return false;
    }
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = (old[i] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
  }
}
