import type { Mask } from "@hq/complex";
import { affineOf, forEachRun, product, rowWords } from "@hq/complex/internal";

/** The bits of a block of 3×3×3 voxels, in the order of `Voxels.block`. */
const ALL = 2 ** 27 - 1;
const bitsWhere = (holds: (x: number, y: number, z: number) => boolean): number =>
  Array.from(
    { length: 27 },
    (_, i) => Number(holds(Math.floor(i / 9) - 1, (Math.floor(i / 3) % 3) - 1, (i % 3) - 1)) << i,
  ).reduce((a, b) => a | b);
const within = (steps: number): number => bitsWhere((x, y, z) => x * x + y * y + z * z <= steps) & ~(1 << 13);
const [SIX, EIGHTEEN, TWENTY_SIX] = [1, 2, 3].map(within);
const [NOT_LOW_Y, NOT_HIGH_Y] = [-1, 1].map((end) => bitsWhere((_, y) => y !== end));
const [NOT_LOW_Z, NOT_HIGH_Z] = [-1, 1].map((end) => bitsWhere((_, _y, z) => z !== end));

const alongX = (bits: number): number => (bits | (bits << 9) | (bits >> 9)) & ALL;
const alongY = (bits: number): number => bits | ((bits & NOT_HIGH_Y) << 3) | ((bits & NOT_LOW_Y) >> 3);
const alongZ = (bits: number): number => bits | ((bits & NOT_HIGH_Z) << 1) | ((bits & NOT_LOW_Z) >> 1);

/** Into how many groups the centre's neighbours of one phase fall: Bertrand's topological number (1994). */
function groupsAround(phase: number, touchAtCorners: boolean): number {
  const members = phase & (touchAtCorners ? TWENTY_SIX : EIGHTEEN);
  let count = 0;
  for (let seeds = members & (touchAtCorners ? TWENTY_SIX : SIX); seeds !== 0; count++) {
    let group = seeds & -seeds;
    for (let before = 0; group !== before;) {
      before = group;
      group =
        members & (touchAtCorners ? alongX(alongY(alongZ(group))) : alongX(group) | alongY(group) | alongZ(group));
    }
    seeds &= ~group;
  }
  return count;
}

/** The layout of a mask at a byte a voxel, with empty voxels all around. A picture is a volume of one slice. */
export class Voxels {
  readonly count: number;
  /** The steps to the 27 voxels of a block. */
  readonly block: Int32Array;
  /** 1 for each voxel of the image, and 0 around it. */
  readonly isInImage: Uint8Array;
  /** The steps across faces, along the image's own axes. */
  readonly faceSteps: readonly number[];
  private readonly strides: readonly number[];

  constructor(readonly mask: Mask) {
    const [depth, height, width] = [1, ...mask.shape].slice(-3).map((size) => size + 2);
    const strides = [height * width, width, 1];
    this.count = depth * height * width;
    this.block = Int32Array.from(
      { length: 27 },
      (_, i) => (Math.floor(i / 9) - 1) * strides[0] + ((Math.floor(i / 3) % 3) - 1) * width + (i % 3) - 1,
    );
    this.strides = strides.slice(-mask.shape.length);
    this.faceSteps = this.strides.flatMap((stride) => [-stride, stride]);
    this.isInImage = new Uint8Array(this.count);
    this.forEachRow((_, start) => this.isInImage.fill(1, start, start + width - 2));
  }

  at(index: readonly number[]): number {
    return index.reduce((voxel, i, axis) => voxel + i * this.strides[axis], this.block[26]);
  }

  /** Where the middle of some voxels lies. */
  middleOf(voxels: ArrayLike<number>): number[] {
    const index = this.strides.map((stride, axis) => {
      let sum = 0;
      for (let i = 0; i < voxels.length; i++)
        sum += Math.floor((voxels[i] - this.block[26]) / stride) % (this.mask.shape[axis] + 2);
      return sum / voxels.length;
    });
    return affineOf(this.mask).map((row) => index.reduce((x, i, axis) => x + i * row[axis], row.at(-1)!));
  }

  /** The steps to the voxels that touch one of the shape (1) or of the background (0). Their rules are opposite. */
  touchingSteps(phase: number): readonly number[] {
    return this.touchAtCorners(phase) ? Array.from(this.block).filter(Boolean) : this.faceSteps;
  }

  /** Whether a voxel can change its phase and leave the topology as it is. */
  isSimple(state: Uint8Array, voxel: number): boolean {
    const { block } = this;
    let bits = 0;
    for (let i = 0; i < 27; i++) bits |= state[voxel + block[i]] << i;
    return groupsAround(bits, this.touchAtCorners(1)) === 1 && groupsAround(~bits, this.touchAtCorners(0)) === 1;
  }

  unpack(mask: Mask): Uint8Array {
    const state = new Uint8Array(this.count);
    const starts: number[] = [];
    this.forEachRow((_, start) => starts.push(start));
    forEachRun(mask, (row, from, to) => state.fill(1, starts[row] + from, starts[row] + to));
    return state;
  }

  pack(state: Uint8Array): Mask {
    const bits = new Int32Array(this.mask.bits.length);
    const width = this.mask.shape.at(-1)!;
    this.forEachRow((word, start) => {
      for (let x = 0; x < width; x++) bits[word + (x >> 5)] |= state[start + x] << (x & 31);
    });
    return { ...this.mask, bits };
  }

  private touchAtCorners(phase: number): boolean {
    return (this.mask.connectivity === "vertex") === (phase === 1);
  }

  /** Visits each row with its first word in a mask, and its first voxel here. */
  private forEachRow(visit: (word: number, start: number) => void): void {
    const { shape } = this.mask;
    const height = shape.at(-2)!;
    for (let row = 0; row < product(shape.slice(0, -1)); row++)
      visit(row * rowWords(this.mask), this.at([Math.floor(row / height), row % height, 0].slice(-shape.length)));
  }
}

/** The groups of touching voxels among those that are marked, which must all lie in the image. It clears the marks. */
export function groupsOf(marks: Uint8Array, steps: readonly number[]): Int32Array[] {
  const members = new Int32Array(marks.reduce((sum, mark) => sum + mark, 0));
  const groups: Int32Array[] = [];
  let end = 0;
  for (let seed = marks.indexOf(1); seed >= 0; seed = marks.indexOf(1, seed)) {
    const start = end;
    marks[seed] = 0;
    members[end++] = seed;
    for (let at = start; at < end; at++) {
      for (let i = 0; i < steps.length; i++) {
        const other = members[at] + steps[i];
        if (marks[other] === 0) continue;
        marks[other] = 0;
        members[end++] = other;
      }
    }
    groups.push(members.subarray(start, end));
  }
  return groups;
}
