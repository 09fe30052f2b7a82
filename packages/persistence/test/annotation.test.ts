import { boundary, chainCells, chainFromLabels, cubicalComplex, fromSimplices, geodesicBall } from "@hq/complex";
import {
  kleinBottle,
  Oracle,
  projectivePlane,
  randomComplex,
  seeded,
  shuffled,
  solid,
  solidWithCavities,
  Span,
  torus,
} from "@hq/testkit";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import { expect, test } from "vitest";
import { annotate, bettiNumbers, classOf, homologyBasis } from "../src/index.js";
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

test("passing over plain vertices changes no class, on cubes and on tetrahedra", () => {
  let classes = 0;
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed);
    const complex =
      seed % 2
        ? cubicalComplex({ shape: [6, 6, 5], values: Array.from({ length: 180 }, random) }, (value) => value > 0.25)
        : fromSimplices(solid([5, 5, 5], () => random() < 0.2).cells);
    const annotation = annotate(complex, 2);
    const [quick, full] = [0, 1].map(() => new ClassSweep(complex, annotation));
    full.links = undefined;
    for (const center of [0, 77, 140]) {
      const { vertices } = geodesicBall(complex, center, Infinity);
      const order = center === 0 ? shuffled([...vertices], random) : vertices;
      const [births, expected] = [quick, full].map(
        (sweep) => (sweep.reset(), Array.from(order, (v) => (sweep.add(v), sweep.classes.length))),
      );
      expect(births).toEqual(expected);
      for (const vector of full.classes) expect(classOf(annotation, quick.cycleOf(vector))).toEqual(vector);
      classes += full.classes.length;
    }
  }
  expect(classes).toBeGreaterThan(100);
});

test.each([0, 1, 2, 3])(
  "in dimension %i, homologyBasis gives as many independent cycles as there are holes",
  (dimension) => {
    for (let seed = 0; seed < 60; seed++) {
      const complex = fromSimplices(randomComplex(seed, dimension, 16).cells);
      const annotation = annotate(complex, dimension);
      const cycles = homologyBasis(complex, dimension);
      const span = new ColumnReducer();
      for (const cycle of cycles) {
        expect(boundary(complex, cycle).cells).toHaveLength(0);
        span.add(classOf(annotation, cycle));
      }
      expect([cycles.length, span.rank]).toEqual([annotation.rank, annotation.rank]);
    }
  },
);
