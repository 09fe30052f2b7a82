import { fromSimplices } from "@hq/complex";
import { Oracle, randomComplex, seeded, Span } from "@hq/testkit";
import { expect, test } from "vitest";
import { sortedOrder } from "../src/sorted-order.js";
import { barcode, lowerStarFiltration } from "../src/index.js";

test.each([0, 1, 2])(
  "in dimension %i, the bars that span an interval number its persistent Betti number",
  (dimension) => {
    for (let seed = 0; seed < 60; seed++) {
      const shape = randomComplex(seed, dimension);
      const random = seeded(seed);
      const values = shape.points.map(() => Math.floor(random() * 4));
      const { bars } = barcode(lowerStarFiltration(fromSimplices(shape.cells), values));
      const oracle = new Oracle(shape, dimension);
      const above = new Oracle(shape, dimension + 1).cells;
      const by = (time) => (cell) => cell.every((v) => values[v] <= time);
      for (let from = 0; from < 4; from++) {
        for (let to = from; to < 4; to++) {
          const seen = new Span(
            above.filter(by(to)).map((cell) => oracle.chain(cell.map((_, i) => cell.toSpliced(i, 1)))),
          );
          const alive = bars.filter((bar) => bar.dimension === dimension && bar.birth <= from && bar.death > to);
          expect(alive).toHaveLength(oracle.cyclesOn(by(from)).filter((cycle) => seen.add(cycle)).length);
        }
      }
    }
  },
);

test("a cell that enters before its face is refused", () => {
  const filtration = { complex: fromSimplices([[0, 1]]), values: [Float64Array.of(0, 2), Float64Array.of(1)] };
  expect(() => barcode(filtration)).toThrow("cell 0 of dimension 1 enters before its face 1");
});

test("the radix sort orders doubles of both signs, and keeps ties in place", () => {
  const random = seeded(3);
  const values = Float64Array.from(
    { length: 9000 },
    (_, i) => [0, -0, Infinity, -Infinity, (random() - 0.5) * 1e9, random() - 0.5][i % 6],
  );
  expect([...sortedOrder(values)]).toEqual([...values.keys()].sort((a, b) => values[a] - values[b] || a - b));
});

test("values that agree in single precision are still sorted, with ties in their own order", () => {
  const random = seeded(2);
  const values = Float64Array.from(
    { length: 9000 },
    (_, i) => [1 + random() * 1e-9, -1e-60 * random(), Infinity, 1e60 * random(), random()][i % 5],
  );
  expect([...sortedOrder(values)]).toEqual([...values.keys()].sort((a, b) => values[a] - values[b] || a - b));
});
