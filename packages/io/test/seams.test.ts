import { offText, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { openShape, readComplex, readDataset, restoreOptions } from "../src/index.js";
import { writtenDefects } from "../src/shape/written-solid.js";

const encoded = (text) => new TextEncoder().encode(text);
const stlOf = (triangles) =>
  encoded(
    `solid a\n${triangles
      .map(
        (ring) =>
          `facet normal 0 0 0\nouter loop\n${ring.map((point) => `vertex ${point.join(" ")}\n`).join("")}endloop\nendfacet\n`,
      )
      .join("")}endsolid a\n`,
  );

/** A torus whose first faces have corners that are off by a share, in single precision or in double. */
function seamed(share, round = Math.fround) {
  const { points, cells } = torus(12, 8);
  return cells.map((cell, i) => cell.map((v) => points[v].map((x) => round(x * (1 + (i < 40 ? share : 0))))));
}

const objOf = (triangles) => {
  const corners = [...new Set(triangles.flat().map((point) => point.join(" ")))];
  const faces = triangles.map((ring) => `f ${ring.map((point) => 1 + corners.indexOf(point.join(" "))).join(" ")}`);
  return encoded([...corners.map((corner) => `v ${corner}`), ...faces, ""].join("\n"));
};

test.each([
  ["single precision", seamed(1.5e-7)],
  ["double precision", seamed(1e-15, (x) => x)],
  ["six digits", seamed(2e-6, (x) => Number(x.toPrecision(6)))],
])("an STL's seam of noise in %s is closed, with a note, and the result says so", async (_, triangles) => {
  const shape = await openShape(stlOf(triangles));
  const result = await shape.basis();
  expect([result.betti, shape.notes.map(({ code }) => code)]).toEqual([[1, 2, 1], ["closed-seams"]]);
  expect(result.input.seams).toBeLessThan(1e-4);
  expect((await shape.persistence({ values: "z" })).input.seams).toBe(result.input.seams);
  expect((await shape.repair()).input).toEqual(result.input);
  expect((await (await openShape(stlOf(triangles))).verify(result)).holds).toBe(true);
  expect((await shape.betti({ weld: 0 })).betti).toEqual([1, 2, 1]);
  expect((await shape.betti({ seams: 0 })).betti[2]).toBe(0);
});

test("a result that states no seams is verified with them open", async () => {
  const shape = await openShape(stlOf(seamed(1.5e-7)));
  const { input, ...older } = await shape.basis({ seams: 0 });
  expect([input, older.betti[2], (await shape.verify(older)).holds]).toEqual([{ seams: 0 }, 0, true]);
  expect((await readComplex(stlOf(seamed(1.5e-7)), restoreOptions(older))).cells[0].count).toBe(older.cells[0]);
});

test("a narrow slot stays, and so do closed parts that lie within the noise of each other", async () => {
  const slotted = await openShape(stlOf(seamed(2e-5)));
  expect([(await slotted.betti()).betti[2], slotted.notes]).toEqual([0, []]);
  expect((await slotted.betti({ seams: 1e-3 })).betti).toEqual([1, 2, 1]);
  const whole = seamed(0, (x) => x);
  const beside = whole.map((ring) => ring.map(([x, y, z]) => [x + 8 + 2e-15, y, z]));
  expect((await (await openShape(stlOf([...whole, ...beside]))).betti()).betti).toEqual([2, 4, 2]);
});

test("in a format with indices, a note names a tolerance that closes the seam", async () => {
  const notes = [];
  const shape = await openShape(objOf(seamed(1.5e-7)), { name: "a.obj", onNote: (text) => notes.push(text) });
  expect((await shape.betti()).betti[2]).toBe(0);
  const weld = Number(/weld\D+([\d.e-]+)/.exec(notes[0])[1]);
  expect([(await shape.betti({ weld })).betti, weld < 1e-5]).toEqual([[1, 2, 1], true]);
  expect((await shape.repair({ solid: true })).after.betti).toEqual([1, 2, 1]);
});

test("vertices that a repair parted on a rim are no seam when the STL is read again", async () => {
  const bowtie = [
    [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
    ],
    [
      [0, 0, 0],
      [-1, 0, 0],
      [-1, -1, 0],
    ],
    [
      [900, 0, 0],
      [901, 0, 0],
      [900, 1, 0],
    ],
  ];
  const { result } = await (await openShape(stlOf(bowtie))).repaired({ output: "stl" });
  expect(result.after).toMatchObject({ betti: [3, 0, 0], surface: { manifold: true } });
});

test.each(["stl", "3mf", "gii", "freesurfer"])(
  "shells that only rounding brings together are one solid as %s",
  async (output) => {
    const tetrahedron = (x, way) => [
      [x, 0, 0],
      [x, 1, 0],
      [x, 0, 1],
      [x + way, 0, 0],
    ];
    const faces = [
      [0, 2, 1],
      [0, 1, 3],
      [0, 3, 2],
      [1, 2, 3],
    ];
    const points = [...tetrahedron(1000.0000001, 1), ...tetrahedron(1000, -1)];
    const shape = await openShape(
      encoded(offText({ points, cells: [...faces, ...faces.map((face) => face.map((v) => v + 4))] })),
    );
    expect((await shape.repair({ solid: true })).after.betti).toEqual([1, 0, 1]);
    const { result, bytes } = await shape.repaired({ solid: true, output });
    expect([result.remaining, result.after.betti]).toEqual([undefined, [1, 0, 1]]);
    const { values } = (await readComplex(bytes, { format: output })).points;
    expect(values.map(Math.fround)).toEqual(values);
  },
);

test("a polygon is written as the fan that was checked, and a file that differs from it is no solid", async () => {
  const points = [
    [0, 0, 0],
    [3, 0, 1],
    [3, 3, 0],
    [0, 3, 1],
    [1, 1, -4],
  ];
  const cells = [
    [1, 2, 3, 0],
    [1, 0, 4],
    [2, 1, 4],
    [3, 2, 4],
    [0, 3, 4],
  ];
  const shape = await openShape(encoded(offText({ points, cells })));
  const [polygons, triangles] = await Promise.all(
    ["off", "stl"].map(async (output) => {
      const { result, bytes } = await shape.repaired({ solid: true, output });
      expect([result.changes, result.remaining]).toEqual([[], undefined]);
      return (await readDataset(bytes, { format: output, keepSurface: true })).surface;
    }),
  );
  const closed = { manifold: true, oriented: true, closed: true };
  expect(writtenDefects(polygons, triangles, closed, true)).toEqual([]);
  const other = {
    ...polygons,
    polygons: { ...polygons.polygons, items: Int32Array.of(0, 1, 2, 3, ...cells.slice(1).flat()) },
  };
  expect(writtenDefects(other, triangles, closed, true)).toMatchObject([{ kind: "crossing" }]);
  expect(writtenDefects(polygons, triangles, { ...closed, closed: false }, true)).toMatchObject([
    { reason: expect.stringContaining("closed") },
  ]);
});
