import { seeded } from "@hq/testkit";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parseNumber } from "../src/bytes/numbers.js";
import { Scanner } from "../src/bytes/scanner.js";
import { Source } from "../src/bytes/source.js";
import { bytesOf, meshes, read, shape } from "./fixtures.js";

const TORUS = { cells: [12, 36, 24], betti: [1, 2, 1], notes: [] };

describe.each(Object.entries(meshes))("%s", (name, content) => {
  test("is the torus, plain or gzipped under an upper-case name", async () => {
    const { complex, ...seen } = await read(name, content);
    expect(seen).toEqual(TORUS);
    if (complex.points) expect([...complex.points.values.slice(0, 3)]).toEqual(shape.points[0]);
    expect(await read(`${name}.gz`.toUpperCase(), gzipSync(content))).toMatchObject(TORUS);
  });

  if (!name.endsWith("facets"))
    test("is known by its first bytes", async () => {
      expect(await read("standard input", content)).toMatchObject(TORUS);
    });

  if (typeof content === "string")
    test("reads the same however its text was saved", async () => {
      const utf16 = Buffer.from(`\ufeff${content}`, "utf16le");
      const saved = [
        `\ufeff${content}`,
        utf16,
        Buffer.from(utf16).swap16(),
        content.trimEnd(),
        ...["\r\n", "\r", " \n\n", " # remark\n"].map((end) => content.replaceAll("\n", end)),
        content.replaceAll(" ", "\t"),
      ];
      for (const variant of saved) expect(await read(name, variant)).toMatchObject(TORUS);
    });

  if (!/facets|obj/.test(name))
    test("is refused when cut short", async () => {
      await expect(read(name, bytesOf(content).subarray(0, -40))).rejects.toThrow(
        /ends|fewer values|cut short|not a word/,
      );
    });
});

test.each([
  [
    "a.off",
    "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 9000\n",
    "a.off:6: face uses vertex 9000, but the file has 3 vertices",
  ],
  ["a.off", "OFF\n3 1 0\n0 0 0\n1 NaN 0\n", 'a.off:4: a coordinate must be a finite number, not "NaN"'],
  ["a.off", "OFF\n4000000000 1 0\n", "a.off:2: the file claims 4000000000 vertices"],
  ["a.off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n3 0 2 1\n", "a.off:7: the data goes on"],
  ["a.obj", "v 0 0 0\nf 1 2 3\nv 1 0 0\n", "a.obj:2: face uses vertex 3, but the file has 2 vertices"],
  ["a.obj", "v 0 0 0\nf 0 1 1\n", "a.obj:2: a vertex index counts from 1"],
  ["a.facets", `1 2\n${[...Array(60).keys()].join(" ")}\n`, "a.facets:2: a facet of 60 vertices"],
  ["a.off", "", "a.off: the file is empty"],
  ["a.odd", "hello", "a.odd: cannot tell the format; name it with `format`"],
  ["a.off.gz", gzipSync(meshes["t.off"]).subarray(0, 50), "a.off.gz: the gzip data is cut short or damaged"],
])("%s is refused with its place and cause (%#)", async (name, content, message) => {
  await expect(read(name, content)).rejects.toThrow(message);
});

test("repeated and degenerate faces change nothing, and earn notes", async () => {
  const { notes, ...seen } = await read("t.obj", `${meshes["t.obj"]}f 5 4 1\nf 1 1 8\n`);
  expect(seen).toMatchObject({ cells: TORUS.cells, betti: TORUS.betti });
  expect(notes).toEqual([expect.stringContaining("1 degenerate face"), "1 repeated face counts once"]);
});

test("a vertex that no face uses is a component, and earns a note", async () => {
  expect(await read("t.obj", `${meshes["t.obj"]}v 9 9 9\n`)).toMatchObject({
    betti: [2, 2, 1],
    notes: [expect.stringContaining("1 vertex is in no face")],
  });
});

test("labels stay as written", async () => {
  expect((await read("a.facets", "10 2\n")).complex.labels).toEqual([10, 2]);
  expect((await read("a.facets", "007 7 __proto__\n")).complex.labels).toEqual(["007", "7", "__proto__"]);
  expect((await read("a.facets", Buffer.from("caf\xe9 \x80\n", "latin1"))).complex.labels).toEqual(["café", "€"]);
});

test("numbers read from bytes are exactly those that Number() gives", () => {
  const random = seeded(5);
  const texts = Array.from({ length: 5000 }, (_, i) =>
    ((random() - 0.5) * 10 ** ((i % 30) - 15))[["toFixed", "toExponential"][i % 2]](i % 19),
  );
  const scanner = new Scanner(new Source("n", bytesOf(texts.join(" ")), {}));
  expect(texts.map(() => scanner.number("n"))).toEqual(texts.map(Number));
  expect(["1,5", "\u22122", "1D3", "0x10", ""].map(parseNumber)).toEqual([1.5, -2, 1000, NaN, NaN]);
});

test("a file longer than V8's longest string opens", async () => {
  const bytes = Buffer.alloc(2 ** 29 + 4096, " ");
  bytes.write(meshes["t.off"], 2 ** 29);
  expect(await read("huge.off", bytes)).toMatchObject(TORUS);
});
