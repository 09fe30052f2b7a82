import type { Mask } from "@hq/complex";
import { GrowingArray, lowestOne, rootIn, rowWords } from "@hq/complex/internal";

/** The piece that holds everything beyond the image's walls. */
const OUTSIDE = 0;

/** The runs of one slice, row after row. Run i covers starts[i] .. ends[i], and row y has first[y] .. first[y + 1]. */
interface Slice {
  readonly first: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly pieces: Int32Array;
}

/**
 * The connected pieces of a mask of up to three axes, or of the space around it, each as its first voxel.
 * The space that reaches a wall is no piece. Runs of voxels are joined two slices at a time, so memory stays small.
 */
export function piecesOf(mask: Mask, phase: "shape" | "space"): number[] {
  return joinedRuns(mask, phase).firstVoxels();
}

/** The pieces of a mask in the same order, each as its runs: the first voxel and the length of each. */
export function runsOfPieces(mask: Mask): number[][][] {
  const runs: number[][] = [];
  const owners: number[] = [];
  const pieces = joinedRuns(mask, "shape", (first, length, piece) => {
    runs.push([first, length]);
    owners.push(piece);
  });
  const byRoot = new Map<number, number[][]>();
  runs.forEach(
    (run, i) => byRoot.get(pieces.rootOf(owners[i]))?.push(run) ?? byRoot.set(pieces.rootOf(owners[i]), [run]),
  );
  return [...byRoot.values()];
}

function joinedRuns(
  mask: Mask,
  phase: "shape" | "space",
  onRun?: (first: number, length: number, piece: number) => void,
): Pieces {
  const { shape, bits, connectivity } = mask;
  const [depth, height, width] = [1, 1, ...shape].slice(-3);
  const words = rowWords(mask);
  const isSpace = phase === "space";
  // Where the shape's voxels touch at a corner, those of the space need a face, and the other way round.
  const reach = (connectivity === "vertex") !== isSpace ? 1 : 0;
  const pieces = new Pieces();
  const slices = [emptySlice(height, width), emptySlice(depth > 1 ? height : 0, width)];

  for (let z = 0; z < depth; z++) {
    const current = slices[z % 2];
    const previous = slices[1 - (z % 2)];
    const { first, starts, ends } = current;
    for (let y = 0; y < height; y++) {
      const row = z * height + y;
      first[y + 1] = readRuns(bits, row * words, width, isSpace, current, first[y]);
      const isOnWall =
        (shape.length > 2 && (z === 0 || z === depth - 1)) || (shape.length > 1 && (y === 0 || y === height - 1));
      for (let run = first[y]; run < first[y + 1]; run++)
        current.pieces[run] = isSpace && (isOnWall || starts[run] === 0 || ends[run] === width) ? OUTSIDE : -1;
      if (y > 0) pieces.joinRows(current, y, current, y - 1, reach);
      for (let near = Math.max(0, y - reach); z > 0 && near <= Math.min(height - 1, y + reach); near++)
        pieces.joinRows(current, y, previous, near, reach);
      for (let run = first[y]; run < first[y + 1]; run++) {
        if (current.pieces[run] < 0) current.pieces[run] = pieces.open(row * width + starts[run]);
        onRun?.(row * width + starts[run], ends[run] - starts[run], current.pieces[run]);
      }
    }
  }
  return pieces;
}

function emptySlice(height: number, width: number): Slice {
  const most = height * ((width + 1) >> 1);
  return {
    first: new Int32Array(height + 1),
    starts: new Int32Array(most),
    ends: new Int32Array(most),
    pieces: new Int32Array(most),
  };
}

/** Writes a row's runs of ones, or of zeros, from the place `count` on. Returns the next free place. */
function readRuns(
  bits: Int32Array,
  from: number,
  width: number,
  ofZeros: boolean,
  { starts, ends }: Slice,
  count: number,
): number {
  let carry = 0;
  for (let x = 0; x <= width; x += 32) {
    const inRow = width - x >= 32 ? -1 : ~(-1 << (width - x));
    const word = ofZeros ? ~bits[from + (x >> 5)] & inRow : bits[from + (x >> 5)];
    for (let changes = word ^ ((word << 1) | carry); changes !== 0; changes &= changes - 1) {
      const bit = lowestOne(changes);
      if ((word >>> bit) & 1) starts[count] = x + bit;
      else ends[count++] = x + bit;
    }
    carry = word >>> 31;
  }
  return count;
}

/** Union-find that grows, since only a run that touches no earlier one opens a piece. The earliest piece is the root. */
class Pieces {
  private readonly parents = new GrowingArray(Int32Array);
  private readonly voxels = new GrowingArray(Int32Array);

  constructor() {
    this.open(-1);
  }

  open(voxel: number): number {
    this.parents.push(this.parents.length);
    this.voxels.push(voxel);
    return this.parents.length - 1;
  }

  /** Joins each run of a row to the runs of an earlier row that lie within `reach` of it. */
  joinRows(slice: Slice, row: number, earlier: Slice, earlierRow: number, reach: number): void {
    const { starts, ends, pieces } = slice;
    const runEnd = slice.first[row + 1];
    const otherEnd = earlier.first[earlierRow + 1];
    let run = slice.first[row];
    let other = earlier.first[earlierRow];
    while (run < runEnd && other < otherEnd) {
      if (starts[run] < earlier.ends[other] + reach && earlier.starts[other] < ends[run] + reach) {
        const piece = earlier.pieces[other];
        if (piece !== pieces[run]) pieces[run] = pieces[run] < 0 ? piece : this.merge(piece, pieces[run]);
      }
      if (ends[run] < earlier.ends[other]) run++;
      else other++;
    }
  }

  rootOf(piece: number): number {
    return rootIn(this.parents.data, piece);
  }

  firstVoxels(): number[] {
    const parents = this.parents.view();
    const voxels: number[] = [];
    for (let piece = OUTSIDE + 1; piece < parents.length; piece++)
      if (parents[piece] === piece) voxels.push(this.voxels.data[piece]);
    return voxels;
  }

  private merge(a: number, b: number): number {
    const parents = this.parents.data;
    const rootA = rootIn(parents, a);
    const rootB = rootIn(parents, b);
    const root = Math.min(rootA, rootB);
    parents[Math.max(rootA, rootB)] = root;
    return root;
  }
}
