import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import { quotient, roundingNoise } from "../src/internal.js";

const random = seeded(5);
const values = Float64Array.from({ length: 300 }, (_, i) => (i === 0 ? 80 : 160 * random() - 80));

test.each([
  ["doubles", (x) => x, 80 * 2 ** -40],
  ["singles", Math.fround, 80 * 2 ** -21],
  ["six digits", (x) => Number(x.toPrecision(6)), 2e-4],
  ["six digits that became singles", (x) => Math.fround(Number(x.toPrecision(6))), 2e-4],
  ["three decimals", (x) => Number(x.toFixed(3)), 2e-3],
  ["round numbers", (x) => Math.round(2 * x) / 2, 80 * 2 ** -21],
  ["round numbers and one that is not", (x, i) => (i === 1 ? 40.0001 : Math.round(x)), 80 * 2 ** -21],
])("the noise of %s follows from their last place", (_, stored, noise) => {
  expect(roundingNoise(values.map(stored)) / noise).toBeCloseTo(1, 9);
});

test("a fraction is rounded as division rounds it, in whatever terms it is given", () => {
  for (let i = 0; i < 2000; i++) {
    const [a, b] = [0, 1].map(() => Math.floor(2 ** 53 * (random() - 0.5)) + 1);
    const factor = BigInt(1 + Math.floor(1e9 * random())) ** 7n;
    expect(quotient(BigInt(a) * factor, BigInt(b) * factor, 0)).toBe(a / b);
  }
  const justPastTie = ((2n ** 53n + 1n) << 100n) + 1n;
  expect(quotient(justPastTie, 1n << 100n, 0)).toBe(2 ** 53 + 2);
});
