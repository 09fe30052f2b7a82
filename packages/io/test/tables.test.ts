import { expect, test } from "vitest";
import { dataset, read } from "./fixtures.js";

const POINTS = [
  [0.5, -1.25, 3],
  [1.5, 2.25, 4],
  [-2.5, 0.75, 5],
  [4.5, 1.5, 7],
  [6.5, 0.25, 8],
];
const lines = (separator, change = (row) => row) =>
  POINTS.map((row, i) => `${change(row, i).join(separator)}\n`).join("");
const commas = (row) => row.map((x) => String(x).replace(".", ","));

test.each(
  Object.entries({
    plain: lines(","),
    "a header": `x,y,z\n${lines(", ")}`,
    "a title, comments and blank rows": `My scan, May\n\n# remark\nx,y,z\n${lines(",")},,\n\n`,
    "a title as wide as the table": `My first scan\nx y z\n${lines("  ")}`,
    "a row of units": `x,y,z\nmm,mm,mm\n${lines(",")}`,
    "a count": `5\n${lines(" ")}`,
    "an index from pandas": `,0,1,2\n${lines(",", (row, i) => [i, ...row])}`,
    "an index from R": `"x" "y" "z"\n${lines(" ", (row, i) => [`"${i + 1}"`, ...row])}`,
    "an index without a header": lines("\t", (row, i) => [i + 1, ...row]),
    "semicolons and decimal commas": `sep=;\r\nx;y;z\r\n${lines(";", commas).replaceAll("\n", "\r\n")}`,
    "blanks and decimal commas": lines(" ", commas),
    "quoted cells": lines(",", (row) => row.map((x) => `"${x}"`)),
    "columns in another order, and colours": `z,red,y,x\n${lines(",", ([x, y, z]) => [z, 255, y, x])}`,
    "UTF-16": Buffer.from(`\ufeffx\ty\tz\n${lines("\t")}`, "utf16le"),
  }),
)("points with %s are the same points", async (_, text) => {
  const { space } = await dataset("P.CSV", text);
  expect([space.points.dimension, [...space.points.values], space.labels]).toEqual([3, POINTS.flat(), undefined]);
});

test("columns are chosen by name or number, and .xyz takes its first three", async () => {
  const text = `a,b,c\n${lines(",")}`;
  for (const columns of [["b", "C"], [2, 3], ["2-3"]])
    expect([...(await dataset("p.csv", text, { columns })).space.points.values]).toEqual(
      POINTS.flatMap((row) => row.slice(1)),
    );
  expect([
    ...(
      await dataset(
        "p.xyz",
        lines(" ", (row) => [...row, 0, 0, 1]),
      )
    ).space.points.values,
  ]).toEqual(POINTS.flat());
  await expect(dataset("p.csv", text, { columns: [0] })).rejects.toThrow("the columns are 1 to 3, named a, b, c");
});

test("points keep their names, and their rows when a repeat is dropped", async () => {
  expect(
    (
      await dataset(
        "p.csv",
        lines(",", (row, i) => [`p ${i}`, ...row]),
      )
    ).space.labels,
  ).toEqual(["p 0", "p 1", "p 2", "p 3", "p 4"]);
  expect(await dataset("p.csv", `${POINTS[0]}\n${lines(",")}`)).toMatchObject({
    space: { labels: [0, 2, 3, 4, 5] },
    notes: expect.stringContaining("1 repeated point"),
  });
});

test.each([
  ["m.txt", "0 1 2 4\n1 0 3 5\n2 3 0 6\n4 5 6 0\n"],
  ["m.csv", ",a,b,c,d\na,0,1,2,4\nb,1,0,3,5\nc,2,3,0,6\nd,4,5,6,0\n"],
  ["m.csv", ",0,1,2,3\n0,0,1,2,4\n1,1,0,3,5\n2,2,3,0,6\n3,4,5,6,0\n"],
  ["m.lower_distance_matrix", "\n1,\n2,3,\n4,5,6,\n"],
  ["m.txt", "1 2 3 4 5 6", "lower-distance"],
  ["m.csv", "0\n1,0\n2,3,0\n4,5,6,0\n"],
  ["m.txt", "1,2,4\n3,5\n6\n", "upper-distance"],
])("%s is one distance matrix (%#)", async (name, text, format?) => {
  expect([...(await dataset(name, text, { format })).space.distances]).toEqual([1, 2, 3, 4, 5, 6]);
});

test("an ambiguous table says what was assumed, and the flag that settles it", async () => {
  expect((await dataset("m.csv", "0,1.5\n1.5,0\n")).notes).toMatch(/as a distance matrix; --format point-cloud/);
  expect((await dataset("m.csv", "2,1.5\n1.5,3\n")).notes).toMatch(/as 2 points.*--format distance/);
  expect(await dataset("g.csv", "0,1\n1,2\n2,0\n")).toMatchObject({
    kind: "complex",
    notes: expect.stringContaining("--format point-cloud"),
  });
});

test("a sparse matrix has only the pairs that it lists", async () => {
  expect(
    await read("s.txt", "0 1 1\n1 0 1\n1 2 1\n2 3 1\n0 3 1\n0 2 5\n", { format: "sparse", rips: 2 }),
  ).toMatchObject({ cells: [4, 4, 0], betti: [1, 1] });
});

test.each([
  ["g.edges", "# roads\nZürich b 1.5\nb c 2\nc Zu\u0308rich 0\nb Zürich 9\nc c 1\n"],
  ["g.csv", 'source,target,length\n"Zürich",b,1.5\nb,c,2\nc,Zürich,0\n'],
  ["g.csv", "weight;to;from\n1,5;b;Zürich\n2;c;b\n0;Zürich;c\n"],
  ["g.csv", "Zürich,b,1.5\nb,c,2\nc,Zürich,0\n"],
])("%s is one graph with lengths (%#)", async (name, text) => {
  const { complex } = await read(name, text);
  expect([complex.labels, [...complex.weights]]).toEqual([
    ["Zürich", "b", "c"],
    [1.5, 2, 0],
  ]);
  expect(await read(name, text, { cliques: true })).toMatchObject({ cells: [3, 3, 1], betti: [1, 0] });
});

test.each([
  ["p.csv", `x,y,z\n1,NaN,3\n${lines(",")}`, 'p.csv:2: a coordinate must be a finite number, not "NaN"'],
  ["p.csv", `nan,nan,nan\n${lines(",")}`, "p.csv:1: a coordinate must be"],
  ["p.csv", `x,y,z\n,2.5,3\n${lines(",")}`, "p.csv:2: column 1 is empty"],
  ["p.csv", `#DIV/0!,2,3\n${lines(",")}`, "p.csv:1: a coordinate must be"],
  [
    "p.csv",
    "x,y\n1.5,2\n(0.5),1\n(1.5),2\n(2.5),3\n4.5,5\n",
    'p.csv:3: a coordinate must be a finite number, not "(0.5)"',
  ],
  ["p.csv", `${lines(",")}1.5,2`, "p.csv:6: this row has 2 columns, and the others have 3"],
  ["p.csv", "1.234;5,5\n2;3\n4;1\n", "both a point (line 1) and a comma (line 1)"],
  ["p.csv", "x,y,z\n", "no rows of data"],
  ["p.csv", "x,y\n1.5,2\n2,3.5\n2,1\nx,y\n4,1\n", "p.csv:5: a coordinate must be"],
  [
    "m.csv",
    "0,1,2\n1,0,3\n2,4,0\n",
    "m.csv:3: the matrix is not symmetric: row 3, column 2 is 4, but row 2, column 3 is 3",
  ],
  ["m.csv", "0,1,2,4,7\n1,0,3,5,7\n2,3,0,6,7\n4,5,6,0,7\n", "m.csv:4: a distance matrix is square"],
  ["m.lower_distance_matrix", "1\n2 3\n4 5\n", "m.lower_distance_matrix:3: 5 distances do not fill a triangle"],
  ["g.edges", "a b 1\nb c -2\n", "g.edges:2: a length cannot be negative"],
  ["g.edges", "a b\nb c 1\nc d 1\nd e 1\n", "g.edges:1: column 3 is empty"],
  ["g.csv", "from,to,length\na,b,about 2\nb,c,1\nc,a,1\n", "g.csv:2: the length must be a finite number"],
  ["s.sparse_distance_matrix", "0 1 1\n1 0 2\n", "s.sparse_distance_matrix:2: the matrix is not symmetric"],
  ["s.sparse_distance_matrix", "0 4000000000 1\n", "an index is a whole number from 0, below"],
])("%s is refused with its line and cause (%#)", async (name, text, message) => {
  await expect(dataset(name, text)).rejects.toThrow(message);
});

test.each([
  ["Oslo", "OSLO", 1],
  ["Oslo", "Oslo.", 1],
  ["Oslo", "Ｏｓｌｏ", 1],
  ["7", "7.0", 1],
  ["a", "A", 0],
])("the labels %s and %s stay apart, with %i note of a likely slip", async (one, other, count) => {
  const { cells, notes } = await read("g.edges", `${one} p\np q\nq ${other}\n`);
  expect([cells, notes.filter((note) => note.includes("count as two vertices")).length]).toEqual([[4, 3], count]);
});

test("a first edge between two words is no header, even where most labels are numbers", async () => {
  expect(await read("g.edges", "a b\nb 1\n1 2\n2 3\n3 a\n")).toMatchObject({ cells: [5, 5], notes: [] });
  expect(await read("g.edges", "a b\nb c\nc 1\n1 2\n2 3\n3 4\n4 5\n5 a\n")).toMatchObject({ cells: [8, 8], notes: [] });
  expect(await read("g.edges", "u v\nv w\nw u\n")).toMatchObject({ cells: [3, 3], notes: [] });
  expect(await read("g.edges", "start end\nend mid\nmid start\n")).toMatchObject({
    cells: [3, 2],
    notes: [expect.stringContaining("if it is an edge")],
  });
  expect((await read("g.edges", "from to\nstart end\nend mid\nmid start\n")).cells).toEqual([3, 3]);
  expect((await read("g.edges", "from to\na b\n1 2\n2 3\n3 4\n")).cells).toEqual([6, 4]);
  expect((await read("g.edges", "left right\n1 2\n2 3\n3 1\n")).cells).toEqual([3, 3]);
});
