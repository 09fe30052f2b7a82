import { CUBES, cubesOf, nestedBoxes, Oracle } from "@hq/testkit";
import { expect, test } from "vitest";
import { cellCounts, chainOf, labelledCells, maskComplex, maskOf, pointAt } from "../src/index.js";
import { excerpt, latticeCell, latticeOf, listedCell } from "../src/internal.js";

const sorted = (cells) => cells.map((cell) => String(cell.toSorted((a, b) => a - b))).sort();

// The widths lie on both sides of a word of 32 bits.
const SHAPES = [[70], [3, 31], [2, 32], [3, 33], [4, 1], [2, 2, 33], [3, 1, 4], [1, 3, 3], [3, 4, 3], [2, 2, 2, 3]];

test.each(["vertex", "face"])(
  "with connectivity %s, a mask has the cells that the definition gives",
  (connectivity) => {
    SHAPES.forEach((shape, seed) => {
      const image = nestedBoxes(seed, shape, 0.2);
      const mask = maskOf(image, Boolean, { connectivity });
      const complex = maskComplex(mask);
      const cubes = cubesOf(image, connectivity);
      expect(cellCounts(mask)).toEqual(cellCounts(complex));
      complex.cells.forEach(({ count }, d) => {
        const all = chainOf(d, [...Array(count).keys()]);
        expect(sorted(labelledCells(complex, all))).toEqual(
          sorted(new Oracle({ cells: cubes.cells }, d, undefined, CUBES).cells),
        );
      });
      complex.labels.forEach((label, v) => expect(pointAt(complex.points, v)).toEqual(cubes.points[label]));

      const lattice = latticeOf(mask);
      const cells = complex.cells.map(({ count }, d) =>
        Array.from({ length: count }, (_, c) => latticeCell(lattice, complex, d, c)),
      );
      for (const layer of cells)
        expect(layer.map((cell) => listedCell(lattice, complex, cell))).toEqual([...layer.keys()]);
      expect(excerpt(lattice, cells.toReversed())).toEqual({ ...complex, listedFrom: undefined });
    });
  },
);

test("a complex that would not fit in memory is refused before it is built", () => {
  const mask = maskOf({ shape: [60, 60, 60], values: new Uint8Array(60 ** 3).fill(1) }, Boolean);
  expect(() => maskComplex(mask, { availableMemory: () => 2e7 })).toThrow(/needs about 89 MB .* 20 MB are free; crop/);
});
