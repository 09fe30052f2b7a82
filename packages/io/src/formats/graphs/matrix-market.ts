import type { Dataset } from "@hq/analysis";
import { GrowingArray, message, range } from "@hq/complex/internal";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { Graph, MAX_NUMBERED_VERTICES } from "../../datasets/graph.js";

const BANNER = /^%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(\S+)\s+(\S+)/i;

/** A square Matrix Market matrix as a graph, whose vertices are its rows, from 1. Each entry but zero is an edge. */
export function read(source: Source): Dataset {
  const scanner: Scanner = scanText(source);
  scanner.seek();
  const banner = BANNER.exec(scanner.restOfLine().toLowerCase());
  if (!banner) scanner.fail("a Matrix Market file starts with %%MatrixMarket matrix coordinate, or array", 0);
  const [, layout, field, symmetry] = banner;
  while (scanner.seek() && scanner.peek()[0] === "%") scanner.skipLine();
  const size = scanner.natural("the number of rows");
  const columns = scanner.natural("the number of columns");
  if (size !== columns) scanner.fail(`a graph's matrix is square, and this one is ${size}×${columns}`);
  if (size === 0 || size > MAX_NUMBERED_VERTICES)
    scanner.fail(`a matrix has 1 to ${MAX_NUMBERED_VERTICES} rows, not ${size}`);

  const ends = new GrowingArray(Int32Array);
  const entries = new GrowingArray(Float64Array);
  for (const [row, column] of layout === "array" ? densePlaces(scanner, size, symmetry) : listedPlaces(scanner, size)) {
    const real = field === "pattern" ? 1 : scanner.number("an entry");
    const entry = field === "complex" ? Math.hypot(real, scanner.number("an entry's imaginary part")) : real;
    if (entry === 0) continue;
    ends.push(row);
    ends.push(column);
    entries.push(entry);
  }
  scanner.skipLine();
  if (scanner.seek()) scanner.fail("the entries go on past their count");

  const values = entries.view();
  const hasNegatives = values.some((entry) => entry < 0);
  if (hasNegatives)
    source.note(
      message("negative-entries")`some entries are negative, so they are not lengths; each makes an edge of one hop`,
    );
  const hasLengths = !hasNegatives && values.some((entry) => entry !== 1);
  const graph = new Graph(source);
  values.forEach((entry, i) => graph.add(ends.data[2 * i], ends.data[2 * i + 1], hasLengths ? entry : undefined));
  return graph.finish(size, { labels: Array.from(range(size), (v) => v + 1) });
}

/** Moves to each entry in turn, and gives its row and column, from 0. */
function* listedPlaces(scanner: Scanner, size: number): Generator<number[]> {
  const count = scanner.count("entries");
  const index = (): number => {
    const given = scanner.natural("an entry's row or column");
    return given >= 1 && given <= size
      ? given - 1
      : scanner.fail(`rows and columns run from 1 to ${size}, so ${given} is none`);
  };
  for (let i = 0; i < count; i++) {
    scanner.skipLine();
    scanner.seekItem(i, count, "entries");
    yield [index(), index()];
  }
}

/** A dense matrix goes by columns. With a symmetry it has only its lower triangle, and with a skew one no diagonal. */
function* densePlaces(scanner: Scanner, size: number, symmetry: string): Generator<number[]> {
  for (let column = 0; column < size; column++) {
    const first = symmetry === "general" ? 0 : symmetry.startsWith("skew") ? column + 1 : column;
    for (let row = first; row < size; row++) {
      if (!scanner.seek()) scanner.fail(`the file ends before row ${row + 1} of column ${column + 1}`);
      yield [row, column];
    }
  }
}
