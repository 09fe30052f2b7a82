import { ComplexBuilder } from "@hq/complex";
import { torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { Analysis } from "../src/index.js";

function datasetOf({ points, cells }, cellsOf = (cell) => [cell]) {
  const builder = new ComplexBuilder(points.length);
  for (const cell of cells.flatMap(cellsOf)) builder.addSimplex(cell);
  return {
    kind: "complex",
    complex: builder.build({ points: { dimension: 3, values: new Float64Array(points.flat()) } }),
  };
}

/** A pipe as CAD exports it: many short edges round each end, and long ones from end to end. */
function pipe(sides) {
  const points = [0, 20].flatMap((z) =>
    Array.from({ length: sides }, (_, i) => [
      Math.cos((2 * Math.PI * i) / sides),
      Math.sin((2 * Math.PI * i) / sides),
      z,
    ]),
  );
  const cells = points.slice(sides).flatMap((_, i) => {
    const next = (i + 1) % sides;
    return [
      [i, next, sides + next],
      [i, sides + next, sides + i],
    ];
  });
  return { points, cells };
}

function notesOf(work) {
  const notes = [];
  work((text, { code }) => code === "uneven-hops" && notes.push(text));
  return notes;
}

const basisNotes = (dataset, metric = "hops") =>
  notesOf((onNote) => new Analysis(dataset, { onNote }).basis({ metric }));

test.each([32, 1000])("hops on a pipe of %i long strips get a note, and lengths get none", (sides) => {
  const dataset = datasetOf(pipe(sides));
  expect(basisNotes(dataset)).toEqual([expect.stringMatching(/very uneven.* is 20 or longer.*euclidean/)]);
  expect(basisNotes(dataset, "euclidean")).toEqual([]);
});

test("a repair gets the note only where it goes by sizes in hops", async () => {
  const countFor = async (options) => {
    const codes = [];
    await new Analysis(datasetOf(pipe(32))).repair({ ...options, onNote: (_, { code }) => codes.push(code) });
    return codes.filter((code) => code === "uneven-hops").length;
  };
  expect(await Promise.all([{ below: 4 }, { genus: 1 }, { genus: 0 }].map(countFor))).toEqual([1, 1, 1]);
  expect(await Promise.all([{}, { solid: true }, { below: 4, metric: "euclidean" }].map(countFor))).toEqual([0, 0, 0]);
});

test("an even mesh gets no note, even with a stray vertex, and nor does an uneven graph", () => {
  const { points, cells } = torus(40, 20);
  expect(basisNotes(datasetOf({ points: points.with(0, [1e4, 0, 0]), cells }))).toEqual([]);
  expect(basisNotes(datasetOf(pipe(32), (cell) => [cell.slice(0, 2), cell.slice(1)]))).toEqual([]);
});
