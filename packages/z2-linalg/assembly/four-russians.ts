// The dense kernel, in AssemblyScript: the Method of Four Russians on 128-bit lanes.
// A matrix is rows of `stride` bytes, a multiple of 16, and column j is bit j % 8 of byte j / 8.

/** The bytes of a row that are handled at once, chosen so that the tables stay in the second-level cache. */
const BLOCK: usize = 128;
/** Eight tables, each with all 256 sums of eight rows. */
const TABLES: usize = 0;
const TABLE: usize = 256 * BLOCK;
/** The addresses of 64 rows to combine, where 0 stands for a row of zeros. */
const SOURCES: usize = 8 * TABLE;

/** The first byte that the caller may use. */
export function start(): usize {
  return SOURCES + 256;
}

function source(bit: u32): usize {
  return load<u32>(SOURCES + 4 * bit);
}

function fillTables(from: usize, width: usize): void {
  for (let bit: u32 = 0; bit < 64; bit++) {
    const table = TABLES + <usize>(bit >> 3) * TABLE;
    const half = BLOCK * <usize>(1 << (bit & 7));
    const row = source(bit);
    for (let at: usize = 0; at < width; at += 16) {
      const lane = row == 0 ? i32x4.splat(0) : v128.load(row + from + at);
      for (let entry = table + at; entry < table + half; entry += BLOCK)
        v128.store(entry + half, v128.xor(v128.load(entry), lane));
    }
  }
}

/** Adds to each of some rows, in one block of columns, the sources that its 64-bit selector picks. */
function addSelected(first: usize, count: usize, stride: usize, selectors: usize, from: usize, width: usize): void {
  fillTables(from, width);
  for (let i: usize = 0; i < count; i++) {
    const picks = selectors + 8 * i;
    if (load<u64>(picks) == 0) continue;
    const row = first + i * stride + from;
    const a = <usize>load<u8>(picks, 0) * BLOCK,
      b = <usize>load<u8>(picks, 1) * BLOCK;
    const c = <usize>load<u8>(picks, 2) * BLOCK,
      d = <usize>load<u8>(picks, 3) * BLOCK;
    const e = <usize>load<u8>(picks, 4) * BLOCK,
      f = <usize>load<u8>(picks, 5) * BLOCK;
    const g = <usize>load<u8>(picks, 6) * BLOCK,
      h = <usize>load<u8>(picks, 7) * BLOCK;
    if (width < BLOCK)
      for (let at: usize = 0; at < width; at += 16) inline.always(addLane(row, a, b, c, d, e, f, g, h, at));
    else {
      // Written out, each lane's place becomes part of its instructions, which saves a fifth of the time.
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 0));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 16));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 32));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 48));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 64));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 80));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 96));
      inline.always(addLane(row, a, b, c, d, e, f, g, h, 112));
    }
  }
}

/** Adds one lane of an entry of each table to a row. */
// prettier-ignore
function addLane(row: usize, a: usize, b: usize, c: usize, d: usize, e: usize, f: usize, g: usize, h: usize, at: usize): void {
  const ab = v128.xor(v128.load(a + at), v128.load(b + at, TABLE));
  const cd = v128.xor(v128.load(c + at, 2 * TABLE), v128.load(d + at, 3 * TABLE));
  const ef = v128.xor(v128.load(e + at, 4 * TABLE), v128.load(f + at, 5 * TABLE));
  const gh = v128.xor(v128.load(g + at, 6 * TABLE), v128.load(h + at, 7 * TABLE));
  v128.store(row + at, v128.xor(v128.load(row + at), v128.xor(v128.xor(ab, cd), v128.xor(ef, gh))));
}

/**
 * Writes a times b. `scratch` has room for a copy of a and for 128 bytes a row.
 * Each block of the product is summed there, where its rows lie side by side in the cache.
 */
export function multiply(
  a: usize,
  aStride: usize,
  rows: usize,
  inner: usize,
  b: usize,
  stride: usize,
  product: usize,
  scratch: usize,
): void {
  const words = (inner + 63) >> 6;
  const sums = scratch + rows * aStride;
  for (let i: usize = 0; i < rows; i++) {
    for (let w: usize = 0; w < words; w++) store<u64>(scratch + 8 * (w * rows + i), load<u64>(a + i * aStride + 8 * w));
  }
  for (let from: usize = 0; from < stride; from += BLOCK) {
    const width = min(BLOCK, stride - from);
    memory.fill(sums, 0, rows * BLOCK);
    for (let w: usize = 0; w < words; w++) {
      for (let bit: usize = 0; bit < 64; bit++) {
        store<u32>(SOURCES + 4 * bit, w * 64 + bit < inner ? b + (w * 64 + bit) * stride + from : 0);
      }
      addSelected(sums, rows, BLOCK, scratch + 8 * w * rows, 0, width);
    }
    for (let i: usize = 0; i < rows; i++) memory.copy(product + i * stride + from, sums + i * BLOCK, width);
  }
}

function addRow(target: usize, row: usize, from: usize, to: usize): void {
  for (let at = from; at < to; at += 16) v128.store(target + at, v128.xor(v128.load(target + at), v128.load(row + at)));
}

function swapRows(a: usize, b: usize, from: usize, to: usize): void {
  for (let at = from; at < to; at += 16) {
    const lane = v128.load(a + at);
    v128.store(a + at, v128.load(b + at));
    v128.store(b + at, lane);
  }
}

/** Finds the pivots among the 64 columns at byte `word`, and moves their rows, reduced and in order, to `first`. */
function findPivots(first: usize, end: usize, stride: usize, word: usize): u64 {
  const from = word & ~15;
  let pivots: u64 = 0;
  let next = first;
  memory.fill(SOURCES, 0, 256);
  for (let row = first; row < end && pivots != ~(<u64>0); row += stride) {
    const picks = load<u64>(row + word) & pivots;
    let rest = load<u64>(row + word);
    for (let left = picks; left != 0; left &= left - 1) rest ^= load<u64>(source(<u32>ctz(left)) + word);
    if (rest == 0) continue;
    swapRows(row, next, from, stride);
    for (let left = picks; left != 0; left &= left - 1) addRow(next, source(<u32>ctz(left)), from, stride);
    const pivot = ctz(rest);
    for (let other = first; other < next; other += stride)
      if ((load<u64>(other + word) >> pivot) & 1) addRow(other, next, from, stride);
    store<u32>(SOURCES + 4 * <usize>pivot, next);
    pivots |= (<u64>1) << pivot;
    next += stride;
  }
  for (let left = pivots, place = first; left != 0; left &= left - 1, place += stride) {
    const row = source(<u32>ctz(left));
    store<u32>(SOURCES + 4 * <usize>ctz(load<u64>(place + word)), row);
    store<u32>(SOURCES + 4 * <usize>ctz(left), place);
    swapRows(row, place, from, stride);
  }
  return pivots;
}

/** Brings a matrix to echelon form in place, and returns its rank. `selectors` has room for 8 bytes a row. */
export function eliminate(matrix: usize, rows: usize, stride: usize, reduced: bool, selectors: usize): usize {
  let rank: usize = 0;
  for (let word: usize = 0; word < stride && rank < rows; word += 8) {
    const pivots = findPivots(matrix + rank * stride, matrix + rows * stride, stride, word);
    if (pivots == 0) continue;
    const after = rank + <usize>popcnt(pivots);
    const top: usize = reduced ? 0 : after;
    for (let i = top; i < rows; i++) {
      store<u64>(selectors + 8 * i, i >= rank && i < after ? 0 : load<u64>(matrix + i * stride + word) & pivots);
    }
    for (let from = word & ~15; from < stride; from += BLOCK) {
      addSelected(matrix + top * stride, rows - top, stride, selectors + 8 * top, from, min(BLOCK, stride - from));
    }
    rank = after;
  }
  return rank;
}
