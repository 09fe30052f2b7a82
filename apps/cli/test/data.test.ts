import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

const circles = example("linked-circles.csv");
const disk = example("disk-with-holes.off");

test("without a scale, hq basis says which it chose and why, and verify finds it in the result", () => {
  const { stdout, stderr } = hq(["basis", circles, "-o", "circles.json"]);
  expect(stderr).toMatch(/note: chose --rips 0\.12: the barcode .* with 2 holes/);
  expect(stdout).toContain("Betti numbers: 2, 2 ");
  expect(hq(["verify", circles, "circles.json", "--optimal"]).status).toBe(0);
});

test("the longest bars get cycles that name the user's rows", () => {
  const { bars } = json("persistence", circles, "--cycles", "2");
  expect(bars.filter(({ death }) => death === null)).toEqual([
    { dimension: 0, birth: 0, death: null, birthPoints: [0] },
  ]);
  // Rows 0 to 219 are the large circle.
  expect(
    bars.filter(({ cycle }) => cycle).map(({ cycle }) => [...new Set(cycle.flat().map((row) => row < 220))]),
  ).toEqual([[true], [false]]);
});

test("a mesh is filtered by a coordinate, from either end", () => {
  const births = (...flags) =>
    json("persistence", example("torus-with-tail.off"), "--values", "y", ...flags)
      .bars.filter(({ dimension, death }) => dimension === 1 && death === null)
      .map(({ birth }) => birth);
  expect([births(), births("--superlevel")]).toEqual([
    [-2, 2],
    [2, -2],
  ]);
});

test("a graph with lengths is measured by them", () => {
  const path = file("g.edges", "a b 1\nb c 2\nc a 3\nc d 4\nd a 5\n");
  expect(json("basis", path, "--objective", "length")).toMatchObject({
    metric: "weights",
    classes: [{ size: 6 }, { size: 12 }],
  });
  expect(json("persistence", path, "--cliques").bars.filter(({ dimension }) => dimension === 1)).toEqual([]);
});

test("a label never becomes a formula in CSV", () => {
  hq(["basis", file("f.edges", "=1+1 @b\n@b -c\n-c =1+1\n"), "--dim", "all", "-o", "out.csv"]);
  const [header, ...rows] = readFileSync(file("out.csv"), "utf8").trim().split("\n");
  expect(header).toMatch(/^dimension,row,size,/);
  expect(rows[0]).toContain(`"'=1+1"`);
  expect(rows.flatMap((row) => row.split(",")).filter((cell) => /^"?[=@+-]/.test(cell))).toEqual([]);
});

test.each([
  ["obj", [3, 3]],
  ["vtu", [3, 3]],
  ["ply", [3, 3, 90]],
])("cycles written as .%s are three separate loops", (ending, betti) => {
  hq(["basis", disk, "-o", `loops.${ending}`]);
  expect(json("betti", `loops.${ending}`).betti).toEqual(betti);
});

test("a VTU file has each cell's class and size", () => {
  hq(["basis", example("solid-with-cavities.mesh"), "--dim", "2", "-o", "cavities.vtu"]);
  const field = (name) => [
    ...new Set(
      new RegExp(`Name="${name}".*>\\n([^<]*)\\n<`).exec(readFileSync(file("cavities.vtu"), "utf8"))[1].split("\n"),
    ),
  ];
  expect([field("class"), field("size")]).toEqual([
    ["1", "2", "3"],
    ["10", "6", "2"],
  ]);
});

test("several files give one JSON line each, and a bad one does not stop the rest", () => {
  const { status, stdout, stderr } = hq(["betti", disk, "missing.off", example("torus-with-tail.off")]);
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    { file: disk, betti: [1, 3, 0] },
    { file: "missing.off", error: expect.stringContaining("no such file") },
    { betti: [1, 2, 1] },
  ]);
  expect([status, stderr]).toEqual([2, "hq: missing.off: no such file or folder\n"]);
});

test("a result that its file format cannot hold is still printed", () => {
  expect(hq(["basis", file("r.facets", "a b\nb c\nc a\n"), "-o", "r.obj"])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("1 loop"),
    stderr: expect.stringContaining("needs coordinates"),
  });
});

test.each([
  [["basis", circles, "--rips", "9", "--dim", "2"], "give a smaller --rips"],
  [["basis", circles, "-o", circles], "never overwrites"],
  [["basis", disk, "-o", "out.doc"], "the output must end in"],
  [["basis", "--weld", disk], "put --weld after the file"],
  [["persistence", "r.facets"], "needs coordinates, vertex values or edge lengths"],
])("bad use is refused in one line (%#)", expectRefusal);
