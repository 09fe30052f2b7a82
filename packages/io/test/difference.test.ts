import { offText, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { openShape } from "../src/index.js";
import { bytesOf } from "./fixtures.js";

const repaired = async (content, options) => (await openShape(bytesOf(content))).repaired(options);

/** Each polygon by its corners' coordinates, in no order. */
const facesOf = ({ positions, polygons: { offsets, items } }) =>
  Array.from(offsets.subarray(1), (end, face) =>
    Array.from(items.subarray(offsets[face], end), (v) => positions.subarray(3 * v, 3 * v + 3).join()).sort(),
  );

test("a surface's difference is its patches and the faces that went", async () => {
  const { points: exact, cells } = torus(12, 8);
  const points = exact.map((point) => point.map((x) => Math.round(100 * x)));
  const island = [
    [9, 0, 0],
    [9, 1, 0],
    [9, 0, 1],
  ];
  const text = offText({ points: [...points, ...island], cells: [[96, 97, 98], ...cells.slice(1)] });
  const { difference } = await repaired(text, { genus: 1, largest: true, difference: true });
  expect(facesOf(difference.added)).toEqual([cells[0].map((v) => points[v].join()).sort()]);
  expect(facesOf(difference.removed)).toEqual([island.map(String).sort()]);
  expect(await repaired(text, { genus: 1 })).not.toHaveProperty("difference");
});

test.each([{}, { connectivity: "face" }, { eachLabel: true }])(
  "a filled voxel is a cube in its place (%o)",
  async (options) => {
    const values = Array.from({ length: 27 }, (_, i) => Number(i !== 13));
    const header = "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 3 3 3\nspacings: 1 2 4\nencoding: ascii\n\n";
    const { result, difference } = await repaired(header + values.join(" "), {
      ...options,
      genus: 0,
      difference: true,
    });
    const corners = [...new Set(facesOf(difference.added).flat())].map((corner) => corner.split(",").map(Number));
    const middle = [0, 1, 2].map((k) => corners.reduce((sum, corner) => sum + corner[k] / 8, 0));
    expect([facesOf(difference.added).length, facesOf(difference.removed).length]).toEqual([6, 0]);
    expect(middle).toEqual(result.changes[0].position);
  },
);
