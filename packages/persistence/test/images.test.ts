import { maskComplex, maskOf } from "@hq/complex";
import { blurredNoise, nestedBoxes, seeded } from "@hq/testkit";
import { describe, expect, test } from "vitest";
import { barcode, bettiNumbers, imageBarcode, imageFiltration } from "../src/index.js";
import { sortedOrder } from "../src/sorted-order.js";

const SHAPES = [[40], [9, 34], [12, 11], [7, 8, 9], [3, 4, 35], [5, 1, 6], [1, 6, 6], [6, 6, 1], [3, 3, 3, 3]];

describe.each(["vertex", "face"])("with connectivity %s", (connectivity) => {
  test("a mask has the Betti numbers of its listed complex", () => {
    const totals = [0, 0, 0];
    for (let seed = 0; seed < 360; seed++) {
      const image = nestedBoxes(seed, SHAPES[seed % SHAPES.length], [0, 0.02, 0.1, 0.3, 0.5][seed % 5]);
      const mask = maskOf(image, Boolean, { connectivity });
      // A copy knows nothing of the mask, and so is counted cell by cell.
      const betti = bettiNumbers({ ...maskComplex(mask) });
      expect(bettiNumbers(mask), `seed ${seed}`).toEqual(betti);
      totals.forEach((_, d) => (totals[d] += betti[d] ?? 0));
    }
    expect(Math.min(...totals)).toBeGreaterThan(25);
  });

  test("an image has the barcode of its listed filtration, with ties, thresholds and voxels that never enter", () => {
    const totals = [0, 0, 0];
    for (let seed = 0; seed < 360; seed++) {
      const random = seeded(seed);
      const grey = blurredNoise(seed, SHAPES[seed % SHAPES.length], seed % 2);
      const levels = [1e9, 12, 4, 2][seed % 4];
      const values = grey.values.map((value) =>
        seed % 5 === 0 && random() < 0.1 ? Infinity : Math.floor(value * levels),
      );
      const options = {
        connectivity,
        threshold: seed % 7 < 2 ? levels * 0.55 : undefined,
        maxDimension: seed % 11 < 2 ? seed % 11 : undefined,
      };
      const { bars } = barcode(imageFiltration({ ...grey, values }, options), options);
      expect(imageBarcode({ ...grey, values }, options).bars, `seed ${seed}`).toEqual(bars);
      for (const { dimension } of bars) totals[dimension]++;
    }
    expect(Math.min(...totals.slice(0, 3))).toBeGreaterThan(50);
  });
});

test("the radix sort equals a comparison sort, in single and double precision", () => {
  const random = seeded(1);
  for (const round of [Math.fround, (x) => x, Math.round]) {
    const values = Array.from({ length: 5000 }, () => round((random() - 0.5) * 10 ** (4 * random())));
    values.push(0, -0, 0, Infinity, -Infinity);
    const expected = [...values.keys()].sort((a, b) => values[a] - values[b] || a - b);
    expect([...sortedOrder(values)]).toEqual(expected);
  }
});
