import { QUESTIONS, SETTINGS } from "@hq/analysis/app";
import { InputError } from "@hq/complex";
import { blurredNoise, csvText, facetsText, offText, seeded, shuffled, torus, torusWithHandle } from "@hq/testkit";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  basisResult,
  COMPLEX_FORMATS,
  openShape,
  readResults,
  restoreOptions,
  shapeOf,
  writeComplex,
  writeTable,
} from "../src/index.js";
import { bytesOf, npy } from "./fixtures.js";

const open = (name, content, options = {}) => openShape(bytesOf(content), { name, ...options });

const noise = blurredNoise(3, [12, 12, 12], 1);
const middle = [...noise.values].sort((a, b) => a - b)[noise.values.length >> 1];
const grey = Array.from(noise.values, (x) => Math.round(128 + 200 * (x - middle)));
const labelMap = { shape: noise.shape, values: Array.from(noise.values, (x, i) => (x < middle ? 0 : i < 800 ? 1 : 2)) };
const circle = Array.from({ length: 12 }, (_, i) => [Math.cos(i / 1.91), Math.sin(i / 1.91), i % 2 ? 0.1 : 0]);
const grid = Array.from({ length: 144 }, (_, v) => [Math.floor(v / 12), v % 12]).filter(
  (point) => point.some((x) => x % 11 !== 0) && point.some((x) => x < 4 || x > 6),
);
const arcs = ["ab", "ba", "bc", "cb", "ca", "ca"].map(([u, v]) => `<edge source="${u}" target="${v}"/>`).join("");
const nodes = [..."abc"].map((id) => `<node id="${id}"/>`).join("");
const GRAPHML = `<graphml><graph edgedefault="directed">${nodes}${arcs}</graph></graphml>`;
const lengths = "a b 1\nb c 2\nc a 2\nc d 3\nd e 1\ne a 4\na b 5\n";

describe("an option that is given is used or named", () => {
  // Each file with the settings that it needs.
  const FILES = {
    "torus.off": [offText(torus(8, 6))],
    "torus.facets": [facetsText(torus(4, 4))],
    "roads.edges": [lengths],
    "streets.graphml": [GRAPHML],
    "circle.csv": [csvText(circle), { rips: 0.7 }],
    "circle.off": [offText({ points: circle, cells: [] }), { rips: 0.7 }],
    "circle.lower_distance_matrix": [
      circle.map((p, i) => circle.slice(0, i).map((q) => Math.hypot(...p.map((x, k) => x - q[k])))).join("\n"),
      { rips: 0.7 },
    ],
    "grey.npy": [npy(noise.shape, grey), { level: 128 }],
    "labels.npy": [npy(labelMap.shape, labelMap.values), { label: [1] }],
  };
  // Values that change a result wherever they are used.
  // prettier-ignore
  const VALUES = {
    columns: [2, 1], values: "x", level: 140, label: [2], invert: true, world: true, spacing: [1, 2, 3], connectivity: "face",
    channel: 1, frame: 1, shape: [2, 2], dtype: "int16", rips: 2.5, alpha: 0.3, radii: "vdw", periodic: [9], repeat: [2],
    without: ["water"], landmarks: 5, weld: 0.8, multigraph: true, cliques: true, dimension: 0, dimensions: [0], width: true,
    metric: "euclidean", objective: "length", below: 0.9, tolerance: 0.5, force: true, threshold: 0.5, cycles: 1,
    superlevel: true, distance: true, genus: 0, handles: "fill", solid: true, minVoxels: 900, keepLabels: true, eachLabel: true,
  };
  // These choose how the same answer is found or read, or act only on faults that these files lack.
  const UNSEEN = ["format", "seams", "largest", "algorithm", "threads", "timeLimit", "optimal"];
  const ASKED = { betti: "betti", basis: "basis", persistence: "persistence", repair: "repaired" };

  test("each flag is tried", () => {
    const flags = [SETTINGS, ...Object.values(QUESTIONS)].flatMap(Object.entries).filter(([, { help }]) => help);
    expect(flags.map(([name]) => name).filter((name) => !(name in VALUES) && !UNSEEN.includes(name))).toEqual([]);
  });

  async function outcome(file, question, options) {
    const [content, needed] = FILES[file];
    const shape = await open(file, content, needed);
    const named = [];
    const onNote = (_, { remedy }) => named.push(...remedy.map(({ option }) => option));
    try {
      const answer = await shape[ASKED[question]]({ ...options, onNote });
      // What only repeats the options shows no use of them.
      const echoes = ["input", "threshold", "handles", "settings"];
      // A setting is also used if it changes what is counted, though not the counts. A repair takes the file as it is.
      const built = question === "repair" || (await shape.built(options)).shape;
      return {
        named,
        text: JSON.stringify([answer, built], (key, value) => (echoes.includes(key) ? undefined : value)),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { named, text: error.message, isRefused: true };
    }
  }

  test.each(Object.keys(FILES).flatMap((file) => Object.keys(ASKED).map((question) => [question, file])))(
    "%s of %s",
    async (question, file) => {
      const plain = await outcome(file, question, {});
      const ignored = [];
      const names = Object.keys(VALUES).filter((name) => name in SETTINGS || name in QUESTIONS[question]);
      for (const name of plain.isRefused ? [] : names) {
        const { named, text } = await outcome(file, question, { [name]: VALUES[name] });
        if (text === plain.text && !named.includes(name)) ignored.push(name);
      }
      // A level or a label implies it.
      expect(ignored.filter((name) => name !== "superlevel" || !file.endsWith(".npy"))).toEqual([]);
    },
  );

  test("one that is used gets no note", async () => {
    const shape = await open("torus.off", FILES["torus.off"][0]);
    await shape.persistence({ values: "x", cycles: 1, metric: "euclidean", threshold: 9 });
    await shape.basis({ algorithm: "rank", force: true, seed: 2 });
    await shape.repaired({ genus: 0, handles: "cut" });
    await shape.betti({ cliques: true, dimension: 1 });
    expect(shape.notes).toEqual([]);
  });

  test("one that is not used is not stored", async () => {
    const shape = await shapeOf(labelMap);
    expect(await shape.persistence({ label: [1], threshold: 77 })).toEqual(await shape.persistence({ label: [1] }));
    expect(shape.notes).toMatchObject([
      { code: "unused-option", remedy: [{ option: "threshold" }, { option: "label" }] },
    ]);
  });
});

test.each([1, 2, 3])("a mesh has the same holes in every format, and in memory (%i)", async (seed) => {
  const random = seeded(seed);
  const { points, cells } = torus(7, 5);
  const positions = points.flat().map((x) => Math.fround(x + 0.1 * random()));
  const source = await shapeOf({ positions, indices: shuffled(cells, random).slice(3).flat() });
  const sizesOf = async (shape, metric) => (await shape.basis({ metric })).classes.map(({ size }) => size.toFixed(9));
  for (const format of COMPLEX_FORMATS) {
    const shape = await open(`a.${format}`, writeComplex((await source.listed()).complex, format));
    for (const metric of format === "facets" ? ["hops"] : ["hops", "euclidean"])
      expect(await sizesOf(shape, metric)).toEqual(await sizesOf(source, metric));
  }
});

describe("a call's options hold for that call alone", () => {
  test.each([1, 2, 3, 4])("so any order of calls gives what a fresh shape gives (%i)", async (seed) => {
    const random = seeded(seed);
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const [name, content, choices] = [
      ["a.npy", npy(labelMap.shape, labelMap.values), { label: [[1], [2]], spacing: [[2]], connectivity: ["face"] }],
      ["a.off", offText(torus(8, 6)), { rips: [1.2, 1.6], weld: [0.8], values: ["x"], maxDimension: [1, 2] }],
    ][seed % 2];
    const opening = choices.label && { label: [1, 2] };
    const shape = await open(name, content, opening);
    for (let call = 0; call < 12; call++) {
      const given = Object.entries(choices).filter(([key]) => key !== "values" && random() < 0.5);
      const options = Object.fromEntries(given.map(([key, values]) => [key, pick(values)]));
      const question = pick(["betti", "basis", "persistence"]);
      const { maxDimension, ...settings } = options;
      const fresh = await open(name, content, { ...opening, ...settings });
      expect(await shape[question](options)).toEqual(await fresh[question]({ maxDimension }));
    }
  });

  test.each([
    ["mesh", () => open("a.off", offText(torus(8, 6)))],
    ["picture", () => shapeOf(blurredNoise(1, [16, 16], 1))],
  ])("a signal that is aborted later does not end the next call on a %s", async (_, make) => {
    const [shape, controller] = [await make(), new AbortController()];
    await shape.persistence({ signal: controller.signal });
    controller.abort();
    expect(await shape.persistence({ cycles: 2 })).toEqual(await (await make()).persistence({ cycles: 2 }));
  });

  test("the shape lists a call's notes, whoever hears them", async () => {
    const heard = [];
    const shape = await open("a.off", offText(torus(8, 6)));
    for (let call = 0; call < 2; call++) await shape.betti({ rips: 1, onNote: (_, { code }) => heard.push(code) });
    await shape.basis({ colour: "red" });
    expect([heard, shape.notes.map(({ code }) => code)]).toEqual([
      ["faces-ignored"],
      ["faces-ignored", "unknown-option"],
    ]);
  });

  test("an array that the caller changes changes neither the shape nor its results", async () => {
    const label = [1];
    const shape = await shapeOf(labelMap, { label });
    const first = await shape.betti();
    const kept = structuredClone(first);
    label[0] = 2;
    expect([first, await shape.betti()]).toEqual([kept, kept]);
    expect(await shape.betti({ label })).toEqual(await (await shapeOf(labelMap)).betti({ label: [2] }));
    first.input.label.push(2);
    for (const { input } of [await shape.built(), await shape.listed()]) input.label.push(2);
    expect(await shape.betti()).toEqual(kept);
  });

  test("nor does one that changes while the file is read again", async () => {
    const dimensions = [1];
    const result = (await shapeOf(labelMap, { label: [1] })).basis({ dimensions, spacing: [2] });
    dimensions[0] = 2;
    expect((await result).dimensions).toEqual([1]);
  });

  test.each([
    [{ dimension: 1 }, 2, []],
    [{ maxDimension: undefined }, 1, []],
    [{ maxDimension: 1, dimension: 2 }, 1, ["unused-option"]],
  ])("a dimension at opening is the least, unless a call has its own: %j", async (options, top, codes) => {
    const shape = await shapeOf({ points: circle }, { maxDimension: 2, rips: 2 });
    expect((await shape.persistence(options)).dimensions.at(-1)).toBe(top);
    expect(shape.notes.map(({ code }) => code)).toEqual(codes);
    expect((await shape.built({ maxDimension: undefined })).maxDimension).toBe(1);
  });

  test("a setting for other data is named and not stored, but a repair repeats its handles", async () => {
    const shape = await shapeOf(labelMap, { label: [1] });
    expect((await shape.betti({ cliques: true })).input).toEqual({ label: [1] });
    expect((await shape.repaired({ handles: "cut", keepLabels: true })).result.handles).toBe("cut");
    await shape.built({ dimension: 2 });
    expect(shape.notes.map(({ code }) => code)).toEqual(["unused-option", "unused-option", "unknown-option"]);
  });

  test("a dimension at opening hides none that a call asks for", async () => {
    const shape = await shapeOf({ points: circle }, { maxDimension: 1 });
    expect((await shape.persistence({ dimension: 2 })).dimensions).toEqual([0, 1, 2]);
    expect((await shape.persistence()).dimensions).toEqual([0, 1]);
  });

  test("a result is written with its own spacing, or else with the shape's", async () => {
    const shape = await shapeOf(labelMap, { label: [1] });
    const written = await open("a.nrrd", await shape.write(await shape.basis({ spacing: [1, 2, 3] }), "nrrd"));
    expect(written.dataset.image.spacing).toEqual([1, 2, 3]);
    const bare = basisResult((await shape.built()).shape);
    const spaced = await (await shape.with({ spacing: [5] })).write(bare, "nrrd");
    expect((await open("a.nrrd", spaced)).dataset.image.spacing).toEqual([5, 5, 5]);
  });
});

test("points in a box are sealed by the sizes that their basis lists", async () => {
  const shape = await shapeOf({ points: grid }, { periodic: [12, 12], rips: 1.6 });
  const { classes } = await shape.basis({ metric: "euclidean" });
  const { result } = await shape.sealed({ metric: "euclidean", below: 5 });
  expect([result.sealed, classes.filter(({ size }) => size < 5).length, classes.length]).toEqual([1, 1, 3]);
});

test("defects lists all that could go, and the older name still does both jobs", async () => {
  const shape = await open("a.off", offText(torusWithHandle()));
  const listed = await shape.defects();
  expect([listed.changes.length, (await shape.repaired()).result.changes.length]).toEqual([2, 0]);
  expect(await shape.defects({ below: 5 })).toEqual((await shape.repaired({ below: 5 })).result);
  expect([await shape.repair(), await shape.repair({ output: "ply" })]).toEqual([
    listed,
    (await shape.repaired()).result,
  ]);
});

describe("verify", () => {
  const hollow = { shape: [9, 9, 9], values: blurredNoise(5, [9, 9, 9], 0).values.map((x) => Number(x > 0.5)) };

  test("takes each label's result, from a shape that was opened with several", async () => {
    const shape = await shapeOf(labelMap, { label: [1, 2] });
    const results = await shape.basisByLabel({ dimensions: "all", width: true });
    const lines = results.map((result) => JSON.stringify(result)).join("\n");
    const verdicts = await Promise.all(readResults(bytesOf(lines)).map((result) => shape.verify(result)));
    expect(verdicts).toMatchObject([1, 2].map((label) => ({ label, holds: true, unchecked: ["taut"] })));
    expect(() => readResults(bytesOf(`${lines}\n{"schemaVersion":1}`), { name: "a" })).toThrow(/^a:3: /);
  });

  test("finds any measure that was changed", async () => {
    const shape = await shapeOf(hollow, { connectivity: "vertex", level: 1 });
    const result = await shape.basis({ dimensions: "all", width: true });
    const moved = (value) => (Array.isArray(value) ? value.with(0, moved(value[0])) : value + 1);
    const tried = new Set();
    for (const [i, found] of result.classes.entries()) {
      for (const name of Object.keys(found).filter((name) => !tried.has(name) && name !== "size")) {
        tried.add(name);
        const classes = result.classes.with(i, { ...found, [name]: moved(found[name]) });
        expect((await shape.verify({ ...result, classes })).holds, name).toBe(false);
      }
    }
    expect([...tried]).toEqual(
      expect.arrayContaining(["centroid", "box", "enclosed", "width", "girth", "taut", "voxel"]),
    );
    expect((await shape.verify(result)).holds).toBe(true);
    expect((await shape.verify({ ...result, lengthUnit: "mm" })).fault).toMatch(/^lengthUnit/);
  });

  test("finds a wrong genus, and a loop that is wrongly said to wrap", async () => {
    const mesh = await open("a.off", offText(torus(8, 6)));
    const result = await mesh.basis();
    expect((await mesh.verify({ ...result, surface: { ...result.surface, genus: 2 } })).fault).toMatch(/genus is 1/);
    const box = await shapeOf({ points: grid }, { periodic: [12], rips: 1.6 });
    const { classes, ...rest } = await box.basis();
    expect((await box.verify({ ...rest, classes })).holds).toBe(true);
    expect((await box.verify({ ...rest, classes: classes.with(0, { ...classes[0], wraps: true }) })).fault).toMatch(
      /wraps/,
    );
  });

  test("reads GraphML as it was read for the result, with an arc's way back or without", async () => {
    const today = await (await open("a.graphml", GRAPHML, { multigraph: true })).basis();
    const earlier = await (
      await open("a.graphml", GRAPHML.replace('"directed"', '"undirected"'), { multigraph: true })
    ).basis();
    expect([today.betti, earlier.betti]).toEqual([
      [1, 2],
      [1, 4],
    ]);
    for (const result of [today, earlier])
      for (const options of [{}, restoreOptions(result)])
        expect((await (await open("a.graphml", GRAPHML, options)).verify(result)).holds).toBe(true);
  });
});

test("a table of labels has each one's largest width", async () => {
  const results = await (await shapeOf(labelMap)).basisByLabel({ width: true });
  const [names, ...rows] = Buffer.from(await writeTable(results))
    .toString()
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows.map((row) => Number(row[names.indexOf("largestWidth1")]))).toEqual(
    results.map(({ classes }) => Math.max(...classes.map(({ width }) => width))),
  );
});

test("raw voxels are inflated if they are gzipped, and not if they only start like that", async () => {
  const values = Uint8Array.from({ length: 400 }, (_, i) => [0x1f, 0x8b, 8][i] ?? 0);
  for (const bytes of [values, gzipSync(values)]) {
    const { dataset } = await openShape(bytes, { name: "a.raw", shape: [20, 20] });
    expect(dataset.image.values.reduce((a, b) => a + b, 0)).toBe(0x1f + 0x8b + 8);
  }
});

test("verify holds a label's result to its label, and a picture has no seams", async () => {
  const shape = await shapeOf({ shape: [1, 4], values: [1, 0, 2, 2] });
  const [result] = await shape.basisByLabel();
  expect(await shape.verify(result)).toMatchObject({ holds: true });
  expect((await shape.verify(result)).input).toEqual({ label: [1] });
  expect((await shape.verify({ ...result, label: 2 })).fault).toMatch(/^label: /);
});

test("a built mesh keeps the values that its barcode will use", async () => {
  const shape = await open("a.off", offText(torus(8, 6)), { values: "x" });
  expect([(await shape.built()).input, shape.notes]).toEqual([{ values: "x" }, []]);
});
