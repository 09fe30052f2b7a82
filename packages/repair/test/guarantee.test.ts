// The guarantee of a mask's repair, against the brute-force oracle.
import { maskOf } from "@hq/complex";
import { holdsVoxel } from "@hq/complex/internal";
import { CUBES, cubesOf, euclidean, Oracle, seeded, Span, voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairMask } from "../src/index.js";

const COUNT = Number(process.env.HQ_MASKS ?? 500);
const SHAPES = {
  vertex: [
    [6, 6],
    [7, 5],
    [4, 4, 2],
    [4, 3, 3],
  ],
  face: [
    [7, 7],
    [9, 6],
    [5, 5, 2],
    [4, 4, 3],
  ],
};

function oracleOf(image, connectivity, metric = "hops") {
  const shape = cubesOf(image, connectivity);
  return new Oracle(shape, 1, metric === "hops" ? undefined : euclidean(shape.points), CUBES);
}

/** Each radius at which balls carry more classes, with the cycles of all balls up to it. */
function ballsOf(oracle, limit = Infinity) {
  const radii = [...new Set(oracle.distance.flat())]
    .filter((radius) => radius >= 1 && radius < limit - 1e-9)
    .sort((a, b) => a - b);
  const seen = new Span(oracle.boundaries.basis);
  const classes = [];
  for (const radius of limit < Infinity ? radii.slice(-1) : radii) {
    for (const row of oracle.distance) {
      if (classes.length === oracle.generators.length) return classes;
      const cycles = oracle.cyclesOn((cell) => cell.every((v) => row[v] <= radius));
      for (const cycle of cycles) if (seen.add(cycle)) classes.push({ radius, cycle });
    }
  }
  return classes;
}

/** The rank of some cycles of one mask in a larger one, modulo others. */
function rankIn(whole, modulo, cycles) {
  const span = new Span([...whole.boundaries.basis, ...modulo.map((cells) => whole.chain(cells))]);
  return cycles.filter((cells) => span.add(whole.chain(cells))).length;
}

const piecesOf = (oracle) => new Set(oracle.cells.map(([v]) => oracle.distance[v].findIndex(Number.isFinite))).size;

function check(seed, connectivity, metric) {
  const random = seeded(seed);
  const shape = SHAPES[connectivity][seed % 4];
  const density = (connectivity === "face" ? 0.7 : shape.length === 2 ? 0.55 : 0.4) + 0.15 * random();
  const spacing = shape.map(() => (metric === "hops" ? 1 : 1 + Math.floor(3 * random()) / 4));
  const image = { ...voxels(shape, () => random() < density), spacing };
  const input = oracleOf(image, connectivity, metric);
  const count = input.generators.length;
  if (count === 0) return "plain";
  const below = (connectivity === "face" ? 4.5 : 2.5) + Math.floor(3 * random());
  const genus = Math.floor(count * random());
  const options = seed % 8 < 4 ? { below, metric } : { genus, metric };
  const { mask, changes, remaining = [] } = repairMask(maskOf(image, Boolean, { connectivity }), options);

  const now = voxels(shape, (...index) => holdsVoxel(mask, index)).values;
  const merged = (pick) =>
    oracleOf({ ...image, values: now.map((value, i) => pick(value, image.values[i])) }, connectivity, metric);
  const [output, both, either] = [merged((value) => value), merged(Math.min), merged(Math.max)];
  const classes = ballsOf(input, options.below);
  const kept = options.below ? count - classes.length : genus;
  // Classes that tie with the smallest one kept may stand in for it.
  const small = classes.filter(
    ({ radius }) => options.below || radius < (classes[count - genus]?.radius ?? Infinity) - 1e-9,
  );
  const survivors = rankIn(
    either,
    small.map(({ cycle }) => input.cellsOf(cycle)),
    both.generators.map((cycle) => both.cellsOf(cycle)),
  );
  const handles = changes.filter(({ kind }) => kind === "handle");
  const staying = remaining.filter(({ kind }) => kind === "handle").length;
  const facts = { loops: output.generators.length, survivors: Math.min(survivors, kept), listed: handles.length };
  expect(facts, `seed ${seed}`).toEqual({ loops: kept + staying, survivors: kept, listed: count - kept - staying });
  expect(changes.reduce((sum, { cells }) => sum + cells, 0)).toBe(
    now.filter((value, i) => value !== image.values[i]).length,
  );
  expect(piecesOf(output)).toBeLessThanOrEqual(piecesOf(input));
  if (remaining.length > 0) return "partial";
  if (options.below) expect(ballsOf(output, below), `seed ${seed}`).toEqual([]);
  expect(repairMask(mask, options), `seed ${seed}`).toEqual({ mask, changes: [] });
  return kept > 0 && kept < count ? "mixed" : "plain";
}

test.each(["vertex", "face"].flatMap((connectivity) => ["hops", "euclidean"].map((metric) => [connectivity, metric])))(
  "exactly the small loops go from tiny masks that touch by %s, in %s",
  (connectivity, metric) => {
    const outcomes = Array.from({ length: COUNT }, (_, seed) => check(seed, connectivity, metric));
    expect(outcomes.flatMap((outcome, seed) => (outcome === "partial" ? [seed] : []))).toEqual([]);
    expect(outcomes.filter((outcome) => outcome === "mixed").length).toBeGreaterThan(COUNT / 15);
  },
);
