import { alphaComplex, alphaFiltration, fromSimplices, landmarks, ripsComplex } from "@hq/complex";
import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import {
  alphaBarcode,
  barcode,
  bettiNumbers,
  imageBarcode,
  ripsBarcode,
  stableRadius,
  stableScale,
} from "../src/index.js";

const cloudOf = (points) => ({ points: { dimension: points[0].length, values: Float64Array.from(points.flat()) } });
const scattered = (seed, count, dimension) => {
  const random = seeded(seed);
  return Array.from({ length: count }, () => Array.from({ length: dimension }, random));
};
const rounded = (bars) =>
  bars
    .filter(({ birth, death }) => death - birth > 1e-9)
    .map(({ dimension, birth, death }) => `${dimension} ${birth.toFixed(7)} ${death.toFixed(7)}`)
    .sort();

/** When some balls first share a point: the least over that point of the largest power, by trying each subset as tight. */
function meeting(points, radii) {
  let least = Infinity;
  for (let subset = 1; subset < 2 ** points.length; subset++) {
    const [origin, ...others] = points.map((_, i) => i).filter((i) => (subset >> i) & 1);
    const power = (x, i) => x.reduce((sum, value, k) => sum + (value - points[i][k]) ** 2, -(radii[i] ** 2));
    let centre = points[origin];
    const axes = [];
    for (const other of others) {
      const way = points[other].map((x, k) => x - points[origin][k]);
      const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
      const axis = axes.reduce(
        (rest, before) => rest.map((x, k) => x - (dot(rest, before) / dot(before, before)) * before[k]),
        way,
      );
      const step = (power(centre, other) - power(centre, origin)) / (2 * dot(axis, way));
      centre = centre.map((x, k) => x + step * axis[k]);
      axes.push(axis);
    }
    least = Math.min(least, Math.max(...points.map((_, i) => power(centre, i))));
  }
  return Math.sign(least) * Math.sqrt(Math.abs(least));
}

test.each([0, 1, 2, 3, 4, 5])("the alpha barcode is that of the Čech complex, with and without radii (%i)", (seed) => {
  const dimension = 2 + (seed % 2);
  const points = scattered(seed, 11, dimension);
  const radii = scattered(seed + 99, 11, 1).map(([x]) => (seed < 2 ? 0 : 0.3 * x));
  const subsets = Array.from({ length: 2 ** 11 }, (_, bits) => [...points.keys()].filter((i) => (bits >> i) & 1));
  const complex = fromSimplices(subsets.filter(({ length }) => length === dimension + 1));
  const values = complex.cells.map(({ count, vertices }, d) =>
    Float64Array.from({ length: count }, (_, i) => {
      const own = Array.from(vertices.items.subarray(i * (d + 1), (i + 1) * (d + 1)));
      return (
        meeting(
          own.map((v) => points[v]),
          own.map((v) => radii[v]),
        ) +
        1e-12 * d
      );
    }),
  );
  const found = alphaBarcode(alphaFiltration(cloudOf(points), { radii }));
  expect(rounded(found.bars).map((bar) => bar.replace("-0.0000000", "0.0000000"))).toEqual(
    rounded(barcode({ complex, values }, { maxDimension: dimension - 1 }).bars),
  );
});

test.each([2, 3])(
  "a periodic box of dimension %i is a torus, whose bars do not depend on where it is cut",
  (dimension) => {
    const points = scattered(dimension, dimension === 2 ? 80 : 400, dimension);
    const periodic = Array(dimension).fill(1);
    const barsOf = (own, sides = periodic) => alphaBarcode(alphaFiltration(cloudOf(own), { periodic: sides })).bars;
    const bars = barsOf(points);
    expect(bars.filter(({ death }) => death === Infinity).map((bar) => bar.dimension)).toEqual(
      dimension === 2 ? [0, 1, 1, 2] : [0, 1, 1, 1, 2, 2, 2, 3],
    );
    expect(rounded(barsOf(points.map((point) => point.map((x, k) => x - 0.37 * k + 5))))).toEqual(rounded(bars));
    const grid = Array.from({ length: 5 ** dimension }, (_, i) =>
      periodic.map((_side, k) => Math.floor(i / 5 ** k) % 5),
    );
    const voids = barsOf(
      grid,
      periodic.map(() => 5),
    ).filter((bar) => bar.dimension === dimension - 1 && bar.death < Infinity);
    expect(voids).toHaveLength(5 ** dimension - 1);
    for (const { death } of voids) expect(death).toBeCloseTo(Math.sqrt(dimension) / 2, 12);
  },
);

test.each([2, 5])(
  "dimension 0 alone, from a spanning tree in dimension %i, has the bars of the whole barcode",
  (dimension) => {
    const cloud = cloudOf(scattered(1, 2100, dimension));
    const threshold = dimension === 2 ? 0.02 : 0.12;
    const components = ripsBarcode(cloud, { threshold }).bars.filter((bar) => bar.dimension === 0);
    expect(ripsBarcode(cloud, { threshold, maxDimension: 0 }).bars).toEqual(components);
  },
);

test("a bar is born and dies at the points or the voxels that give its values", () => {
  const points = scattered(3, 40, 2);
  const code = ripsBarcode(cloudOf(points));
  const length = ([u, v]) => Math.hypot(...points[u].map((x, k) => x - points[v][k]));
  code.bars.forEach(({ dimension, birth, death }, place) => {
    const { birthPoints, deathPoints } = code.placesAt(place);
    if (dimension > 0) expect(length(birthPoints)).toBeCloseTo(birth, 12);
    if (death < Infinity) expect(length(deathPoints)).toBeCloseTo(death, 12);
  });
  const values = scattered(4, 120, 1).flat();
  const image = imageBarcode({ shape: [4, 5, 6], values });
  const valueAt = (voxel) => (voxel ? values[30 * voxel[0] + 6 * voxel[1] + voxel[2]] : Infinity);
  expect(
    image.bars
      .map((_, place) => image.placesAt(place))
      .map(({ birthVoxel, deathVoxel }) => [valueAt(birthVoxel), valueAt(deathVoxel)]),
  ).toEqual(image.bars.map(({ birth, death }) => [birth, death]));
});

const TAU = 2 * Math.PI;
// prettier-ignore
const SHAPES = {
  circle: [[1, 1, 0], 100, (a) => [Math.cos(a), Math.sin(a), 0], 0.08],
  eight: [[1, 2, 0], 160, (a, b) => [Math.sign(b - Math.PI) + Math.cos(a), Math.sin(a)], 0.06],
  sphere: [[1, 0, 1], 150, (a, b) => { const z = b / Math.PI - 1; return [Math.sqrt(1 - z * z) * Math.cos(a), Math.sqrt(1 - z * z) * Math.sin(a), z]; }, 0.04],
  torus: [[1, 2, 1], 1500, (a, b) => [(2 + Math.cos(b)) * Math.cos(a), (2 + Math.cos(b)) * Math.sin(a), Math.sin(b)], 0.04],
  blob: [[1, 0, 0], 120, () => [0, 0, 0], 1],
};

function noisy(seed, count, place, sigma) {
  const random = seeded(seed);
  const gaussian = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(TAU * random());
  return Array.from({ length: count }, () => place(TAU * random(), TAU * random()).map((x) => x + sigma * gaussian()));
}

const choosers = {
  alpha(cloud) {
    const filtration = alphaFiltration(cloud);
    const choice = stableRadius(filtration);
    return { choice, complex: alphaComplex(filtration, choice.scale) };
  },
  rips(cloud) {
    const choice = stableScale(cloud, { maxDimension: 2 });
    return { choice, complex: ripsComplex(cloud, choice.scale, { maxDimension: 2 }) };
  },
};
const trials = Object.keys(SHAPES)
  .flatMap((name) => [
    [name, "alpha"],
    [name, "rips"],
  ])
  .filter(([name, kind]) => name + kind !== "torusrips");

test.each(trials)("the scale for a noisy %s under %s shows its own holes, or warns, 19 times in 20", (name, kind) => {
  const [betti, count, place, sigma] = SHAPES[name];
  const outcomes = Array.from({ length: 20 }, (_, seed) => {
    const { choice, complex } = choosers[kind](cloudOf(noisy(seed, count, place, sigma)));
    return {
      isRight: String([...bettiNumbers(complex), 0].slice(0, 3)) === String(betti),
      warns: choice.noise > 0 || choice.other !== undefined,
    };
  });
  expect(outcomes.filter(({ isRight, warns }) => isRight || warns).length).toBeGreaterThanOrEqual(19);
  if (name !== "blob") expect(outcomes.filter(({ isRight }) => isRight).length).toBeGreaterThanOrEqual(17);
});

test("a tiny clean ring does not hide a large noisy one, and its own scale is named", () => {
  const tiny = Array.from({ length: 60 }, (_, i) => [
    5 + 0.02 * Math.cos((TAU * i) / 60),
    0.02 * Math.sin((TAU * i) / 60),
    0,
  ]);
  const { scale, other } = stableScale(cloudOf([...noisy(1, 150, SHAPES.circle[2], 0.1), ...tiny]));
  expect(scale).toBeGreaterThan(0.2);
  expect(other.scale).toBeLessThan(0.03);
});

test("landmarks move the longest bar by no more than their bound", () => {
  const cloud = cloudOf(noisy(2, 300, SHAPES.circle[2], 0.05));
  const { space, radius } = landmarks(cloud, 25);
  const [whole, sample] = [cloud, space].map((each) => ripsBarcode(each).bars.find(({ dimension }) => dimension === 1));
  expect(Math.max(Math.abs(whole.birth - sample.birth), Math.abs(whole.death - sample.death))).toBeLessThanOrEqual(
    2 * radius,
  );
});

/** Whole numbers are exact, so their bars are the reference for the same points as a file rounds them. */
test.each(["grid", "plane", "turned", "weighted", "periodic"])(
  "rounded points have the bars of exact ones: %s",
  (kind) => {
    for (let seed = 1; seed <= (kind === "periodic" ? 6 : 60); seed++) {
      const side = kind === "periodic" ? 9 : 6;
      const drawn = scattered(seed * 7919, kind === "periodic" ? 500 : 4 + (seed % 40), 3).map((point) =>
        point.map((x) => Math.floor(side * x)),
      );
      const whole = kind === "plane" ? drawn.map(([x, y]) => [x, y, x + 2 * y]) : drawn;
      const turned = ([x, y, z]) => [z, 0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y];
      const inFile = whole.map((point) => (kind === "turned" ? turned(turned(point)) : point).map((x) => (x + 3) / 10));
      const barsOf = (points, unit) => {
        const radii = kind === "weighted" ? whole.map(([x]) => ((1 + (x % 2)) * unit) / 4) : undefined;
        const periodic = kind === "periodic" ? [9, 9, 9].map((length) => length * unit) : undefined;
        const squared = (value) => (value * Math.abs(value)) / unit ** 2 + Math.SQRT2;
        const { bars } = alphaBarcode(alphaFiltration(cloudOf(points), { radii, periodic }), { maxDimension: 2 });
        return rounded(
          bars.map(({ dimension, birth, death }) => ({ dimension, birth: squared(birth), death: squared(death) })),
        );
      };
      expect(barsOf(inFile, 0.1), `seed ${seed}`).toEqual(barsOf(whole, 1));
    }
  },
);

test("a skew cell has the bars of the box that it describes, and so has a slab up to a radius", () => {
  const cloud = cloudOf(scattered(5, 300, 2));
  const barsOf = (options, threshold) => rounded(alphaBarcode(alphaFiltration(cloud, options), { threshold }).bars);
  expect(
    barsOf({
      cell: [
        [1, 0],
        [1, 1],
      ],
    }),
  ).toEqual(barsOf({ periodic: [1, 1] }));
  const lasting = (bars) => bars.filter((bar) => bar.endsWith("Infinity")).map((bar) => bar[0]);
  const strip = barsOf({ cell: [[1, 0]], upTo: 0.2 }, 0.2);
  expect([lasting(strip), strip]).toEqual([["0", "1"], barsOf({ periodic: [1, 3], upTo: 0.2 }, 0.2)]);
});

test("the chosen scale lies clear of distances that only rounding tells apart", () => {
  const sites = Array.from({ length: 64 }, (_, i) => [i % 8, i >> 3]);
  const cloud = cloudOf(
    sites.map(([x, y]) => [0.31 * x - 0.9507 * y, 0.9507 * x + 0.31 * y].map((value) => Number(value.toFixed(3)))),
  );
  for (const choice of [stableScale(cloud), stableRadius(alphaFiltration(cloud))]) expect(choice.holes).toBe(49);
});
