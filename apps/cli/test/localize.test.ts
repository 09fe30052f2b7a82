import { facetsText, offText, ring, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

const path = file("torus.off", offText(torus(12, 6)));

test("a class may be given as rows, as a loop or as a cycle file", () => {
  const large = json("basis", path).classes[1];
  const expected = { objective: "volume", value: 12, lowerBound: 12, optimal: true, trivial: false, rows: [1] };
  expect(json("localize", path, "--objective", "volume", "--class", "1")).toMatchObject(expected);
  expect(
    json("localize", path, "--objective", "volume", "--loop", [...large.cycle, large.cycle[0]].map(([v]) => v).join()),
  ).toMatchObject(expected);
  expect(
    json("localize", path, "--objective", "volume", "--cycle", file("cycle.json", JSON.stringify(large.cycle))),
  ).toMatchObject(expected);
});

test("a sum of rows is written back as that sum, and the radius has a centre", () => {
  expect(json("localize", path, "--class", "2+1")).toMatchObject({
    objective: "radius",
    rows: [1, 2],
    value: 6,
    center: expect.any(Number),
  });
  expect(hq(["localize", path, "--class", "1+2", "--objective", "diameter"]).stdout).toMatch(
    /Class: 1 \+ 2 .*\nLeast diameter: 6, proven optimal/,
  );
});

test("a cycle that bounds is the trivial class", () => {
  expect(hq(["localize", path, "--loop", "0,6,7"]).stdout).toContain("trivial class");
  expect(json("localize", path, "--class", "1+1")).toMatchObject({ trivial: true, value: 0, rows: [], cycle: [] });
});

test("an infinite size is null in JSON", () => {
  const rings = file("two.facets", facetsText({ cells: [...ring([..."abc"]), ...ring([..."xyz"])] }));
  expect(json("localize", rings, "--class", "1+2")).toMatchObject({ value: null, lowerBound: null, optimal: true });
});

test("with no time, the result is the best so far and is not called optimal", () => {
  const result = json(
    "localize",
    example("torus-with-tail.off"),
    "--class",
    "1+2",
    "--objective",
    "volume",
    "--time-limit",
    "0",
  );
  expect(result.optimal).toBe(false);
  expect(result.lowerBound).toBeLessThan(result.value);
});

test("the integer solver runs from the bundle", () => {
  // Three solid tetrahedra share a face of a hollow one, which rules out a minimum cut.
  const book = file("book.facets", "0 1 2 4\n0 1 2 5\n0 1 2 6\n0 1 3\n0 2 3\n1 2 3\n");
  expect(json("localize", book, "--dim", "2", "--class", "1", "--objective", "volume")).toMatchObject({
    value: 4,
    optimal: true,
  });
});

test("the shortest basis has its loops' lengths as sizes, in walking order", () => {
  const { classes } = json("basis", path, "--objective", "length");
  expect(classes.map(({ size }) => size)).toEqual([6, 12]);
  expect(classes[1].cycle).toEqual(ring(classes[1].cycle.map(([v]) => v)));
});

test.each([
  [["--cycle", file("open.json", "[[0,6],[6,12]]")], "not closed: it is open at vertex 0"],
  [["--cycle", file("flat.json", "[0,6,7]")], "entry 0 is not a cell"],
  [["--loop", "0,6,40"], "no cell [6,40]"],
  [["--loop", "0,6,999"], 'no vertex "999"'],
  [["--class", "3"], "there is no row 3"],
  [["--class", "1", "--loop", "0,6,7"], "cannot be used with"],
  [[], "give the class"],
])("a bad class is refused (%#)", (flags, message) => expectRefusal(["localize", path, ...flags], message));

test("a row is of the table by radius, unless another is named, and the answer says which", () => {
  // One long edge makes a triangle the longer loop, while a ball around its far corner is the smaller.
  const graph = file("two.edges", "a b 1\nb c 1\nc a 30\nc d 2\nd e 2\ne f 2\nf c 2\n");
  const edgesOf = (...args) => json("localize", graph, "--class", "1", ...args).cycle.length;
  expect([edgesOf(), edgesOf("--table", "radius"), edgesOf("--table", "length")]).toEqual([4, 4, 3]);
  expect(hq(["localize", graph, "--class", "1"]).stdout).toContain("by radius; --table length");
});
