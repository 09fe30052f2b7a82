import { boundary, chainCells, chainFromLabels, fromSimplices } from "@hq/complex";
import {
  kleinBottle,
  Oracle,
  projectivePlane,
  randomComplex,
  seeded,
  shuffled,
  solidWithCavities,
  Span,
  torus,
} from "@hq/testkit";
import { expect, test } from "vitest";
import { annotate, bettiNumbers, classOf } from "../src/index.js";
import { ClassSweep } from "../src/internal.js";

test("known shapes have their Betti numbers over Z2", () => {
  const betti = ({ cells }) => bettiNumbers(fromSimplices(cells));
  expect([torus(5, 4), kleinBottle(5, 4), projectivePlane(), solidWithCavities()].map(betti)).toEqual([
    [1, 2, 1],
    [1, 2, 1],
    [1, 1, 1],
    [1, 0, 3, 0],
  ]);
});

test.each([0, 1, 2, 3])("in dimension %i, annotations vanish on boundaries and tell all classes apart", (dimension) => {
  for (let seed = 0; seed < 150; seed++) {
    const shape = randomComplex(seed, dimension, 16);
    const oracle = new Oracle(shape, dimension);
    const complex = fromSimplices(shuffled(shape.cells, seeded(seed)));
    const annotation = annotate(complex, dimension);
    const bits = (chain) =>
      classOf(annotation, chainFromLabels(complex, oracle.cellsOf(chain), dimension)).reduce(
        (sum, i) => sum | (1n << BigInt(i)),
        0n,
      );
    expect(annotation.rank).toBe(oracle.generators.length);
    expect(oracle.boundaries.basis.filter((chain) => bits(chain) !== 0n)).toEqual([]);
    expect(new Span(oracle.generators.map(bits)).basis).toHaveLength(annotation.rank);
  }
});

test.each([1, 2, 3])(
  "in dimension %i, a sweep in any order finds just the classes that its vertices carry",
  (dimension) => {
    for (let seed = 0; seed < 100; seed++) {
      const shape = randomComplex(seed, dimension, 14);
      const oracle = new Oracle(shape, dimension);
      const complex = fromSimplices(shape.cells);
      const annotation = annotate(complex, dimension);
      const sweep = new ClassSweep(complex, annotation);
      for (const round of [0, 1]) {
        sweep.reset();
        const present = new Set();
        for (const v of shuffled(
          shape.points.map((_, i) => i),
          seeded(seed + round),
        )) {
          sweep.add(v);
          present.add(v);
          const seen = new Span(oracle.boundaries.basis);
          expect(sweep.classes).toHaveLength(
            oracle.cyclesOn((cell) => cell.every((u) => present.has(u))).filter((cycle) => seen.add(cycle)).length,
          );
          if (sweep.classes.length === 0) continue;
          const cycle = sweep.cycleOf(sweep.classes.at(-1));
          expect(boundary(complex, cycle).cells).toHaveLength(0);
          expect(classOf(annotation, cycle)).toEqual(sweep.classes.at(-1));
          expect(
            chainCells(complex, cycle)
              .flat()
              .filter((u) => !present.has(u)),
          ).toEqual([]);
        }
      }
    }
  },
);
