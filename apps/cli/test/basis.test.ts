import { examples, facetsText, ring } from "@hq/testkit";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

const disk = example("disk-with-holes.off");

test.each(Object.keys(examples))("examples/%s is what its generator makes", (name) => {
  expect(readFileSync(example(name), "utf8")).toBe(examples[name]());
});

test("the table names its metric, and ranks the large hole first", () => {
  const { stdout, stderr } = hq(["basis", disk]);
  expect(stderr).toBe("");
  expect(stdout).toMatch(
    /Betti numbers: 1, 3, 0 \(1 component, 3 loops, 0 cavities\)[^]*Metric: hops[^]*1 +29 .* 58 edges .*\n +2 +9 .*\n +3 +7 /,
  );
});

test("the table says what it left out, and where else there are classes", () => {
  const { stdout } = hq(["basis", example("torus-with-handle.off"), "--top", "2"]);
  expect(stdout).toContain("2 more left out, of size 2 or less");
  expect(stdout).toContain("--dim 2 measures 1 cavity");
});

test("JSON is ordered by dimension, then by size, and names vertices as the file does", () => {
  const path = file("rings.facets", facetsText({ cells: [...ring([..."abcde"]), ...ring([..."xyz"])] }));
  const result = json("basis", path, "--dim", "all");
  expect(result).toMatchObject({ schemaVersion: 1, cells: [8, 8], betti: [2, 2], metric: "hops" });
  expect(result.classes.map(({ dimension, size, volume }) => [dimension, size, volume])).toEqual([
    [0, 0, 1],
    [0, 0, 1],
    [1, 1, 3],
    [1, 2, 5],
  ]);
  expect(result.classes[2].cycle.flat().sort().join("")).toBe("xxyyzz");
});

test("gzipped standard input gives the same bytes as the file", () => {
  expect(hq(["basis", "-", "--json"], { input: gzipSync(readFileSync(disk)) }).stdout).toBe(
    hq(["basis", disk, "--json"]).stdout,
  );
});

test("hq betti counts", () => {
  expect(json("betti", example("torus-with-tail.off"))).toEqual({
    schemaVersion: 1,
    kind: "betti",
    surface: { manifold: true, oriented: true, closed: true, genus: 1, gaps: 0 },
    cells: [1017, 3051, 2034],
    betti: [1, 2, 1],
  });
});

test("a label cannot steer the terminal", () => {
  const { stdout } = hq(["basis", file("odd\x1b[2J.facets", "a\u009b2J\n"), "--dim", "0"]);
  expect(stdout).toContain("odd\\u001b[2J");
  expect(stdout).toContain("a\\u009b2J");
});

test.each([
  [["basis", "missing.off"], "missing.off: no such file"],
  [["basis", "."], "the folder has no PNG, TIFF or DICOM slices"],
  [
    ["basis", file("bad.off", "OFF\n3 0 0\n0 0 0\n0 x 0\n")],
    'bad.off:4: a coordinate must be a finite number, not "x"',
  ],
  [["basis", disk, "--dim", "one"], "Give a dimension"],
  [["basis", disk, "--metric", "weights"], "needs edge lengths"],
  [["basis", disk, "--metrc", "hops"], "Did you mean --metric?"],
  [["basis"], "missing required argument"],
])("bad input or usage is refused in one line (%#)", expectRefusal);

test("help has examples", () => {
  for (const args of [["--help"], ["basis", "--help"]])
    expect(hq(args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
});

test("a gzipped file that is cut short, or that inflates without end, is refused", () => {
  expectRefusal(["basis", file("cut.off.gz", gzipSync(readFileSync(disk)).subarray(0, 500))], "cut short or damaged");
  const bomb = Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 20))));
  expectRefusal(["basis", file("bomb.off.gz", bomb)], "as no file of this kind does");
});
