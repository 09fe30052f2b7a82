import { openShape, shapeOf } from "@hq/io";
import { torus } from "@hq/testkit";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

const open = (name, options = {}) => openShape(readFileSync(example(name)), { name, ...options });
const MESH = "torus-with-handle.off";

test.each([
  [MESH, ["betti"], (shape) => shape.betti()],
  [
    MESH,
    ["basis", "--dim", "1,2", "--metric", "euclidean"],
    (shape) => shape.basis({ dimensions: [1, 2], metric: "euclidean" }),
  ],
  [MESH, ["localize", "--class", "1+2"], (shape) => shape.localize({ rows: [1, 2] })],
  [MESH, ["repair"], (shape) => shape.repair()],
  [MESH, ["repair", "--below", "5"], (shape) => shape.repair({ below: 5 })],
  [MESH, ["seal", "--below", "5", "-o", "sealed.off"], (shape) => shape.seal({ below: 5 })],
  ["linked-circles.csv", ["basis"], (shape) => shape.basis()],
  ["linked-circles.csv", ["betti", "--alpha"], (shape) => shape.betti({ alpha: true })],
  ["linked-circles.csv", ["persistence", "--cycles", "2"], (shape) => shape.persistence({ cycles: 2 })],
  [
    "segmentation.nrrd",
    ["basis", "--connectivity", "face", "--label", "1"],
    (shape) => shape.basis({ connectivity: "face", label: [1] }),
  ],
])("the library, on %s, gives what %j prints", async (name, [command, ...flags], ask) => {
  expect(await ask(await open(name))).toEqual(json(command, example(name), ...flags));
});

test("a result is verified at the scale that it stores, and a wrong one fails", async () => {
  const result = await (await open("linked-circles.csv")).basis();
  const shape = await open("linked-circles.csv");
  const stored = file("stored.json", JSON.stringify(result));
  expect(await shape.verify(result)).toEqual(json("verify", example("linked-circles.csv"), stored));
  expect(await shape.verify(result)).toMatchObject({ holds: true, input: { rips: result.input.rips } });
  expect(await shape.verify({ ...result, classes: result.classes.slice(1) })).toMatchObject({ holds: false });
});

test("a note reaches a program with the option's name, and the terminal with the flag", async () => {
  const notes = [];
  const shape = await open("linked-circles.csv", { onNote: (text, data) => notes.push({ text, ...data }) });
  await shape.basis();
  await shape.basis({ objective: "length" });
  const chosen = notes.filter(({ code }) => code === "chosen-scale");
  expect(chosen).toMatchObject([
    { text: expect.stringMatching(/^chose `rips: [\d.]+`/), remedy: [{ option: "rips" }] },
  ]);
  expect(hq(["basis", example("linked-circles.csv")]).stderr).toMatch(/chose --rips [\d.]+: .* hq persistence/);
});

test("data in memory opens as a file does, and is copied", async () => {
  const { cells, points } = torus(8, 6);
  const values = Uint8Array.of(1, 1, 1, 1, 0, 1, 1, 1, 1);
  const circle = Array.from({ length: 12 }, (_, i) => [Math.cos(i / 1.91), Math.sin(i / 1.91)]);
  const shapes = await Promise.all([
    shapeOf({ positions: points.flat(), indices: cells.flat() }),
    shapeOf({ shape: [3, 3], values, spacing: [1, 2] }),
    shapeOf({ points: circle }, { rips: 0.6 }),
    shapeOf({
      edges: [
        ["a", "b", 1],
        ["b", "c", 2],
        ["c", "a", 4],
      ],
    }),
  ]);
  values.fill(1);
  expect(await Promise.all(shapes.map(async (shape) => (await shape.betti()).betti[1]))).toEqual([2, 1, 1, 1]);
  expect((await shapes[0].repair({ genus: 0 })).after.betti).toEqual([1, 0, 1]);
  expect((await shapes[3].basis({ objective: "length" })).classes[0].size).toBe(7);
  await expect(shapeOf({ points: circle }, { level: 3 })).rejects.toThrow("`level` is for images");
});

test("a name that starts as FreeSurfer's does is not FreeSurfer's if it has another format's ending", () => {
  for (const name of ["lh.clean.glb", "rh.white.msh", "lh.white.json"])
    expectRefusal(["repair", example(MESH), "-o", name], "the output must end in");
  expect(hq(["repair", example(MESH), "-o", "lh.clean"]).status).toBe(0);
});

test("a place at the origin is printed without its rounding", () => {
  for (const args of [["repair"], ["basis", "--dim", "all"]])
    for (const name of ["tube.off", "disk-with-holes.off", MESH])
      expect(hq([...args, example(name), "--top", "all"]).stdout).not.toMatch(/\de-\d/);
});
