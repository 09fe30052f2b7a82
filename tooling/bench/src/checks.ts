import type { BasisResult } from "@hq/io";
import { ok } from "node:assert";

/** Checks the sum of the sizes against a known optimum, which they may exceed by the tolerance. */
export const sizesSumTo =
  (optimum: number, tolerance = 0) =>
  ({ classes }: BasisResult): void => {
    const sum = classes.reduce((total, { size }) => total + size, 0);
    ok(sum > optimum * (1 - 1e-6) && sum < optimum * (1 + 1e-6 + tolerance), `the sizes sum to ${sum}, not ${optimum}`);
  };
