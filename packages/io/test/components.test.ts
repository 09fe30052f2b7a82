import { voxels } from "@hq/testkit";
import { describe, expect, test } from "vitest";
import { openShape, rankedClasses, readDataset, shapeOf } from "../src/index.js";

const bytesOf = (text) => new TextEncoder().encode(text);
/** Bars along the last axis, two voxels apart. */
const bars = (lengths, labelOf = () => 1) =>
  voxels([2 * lengths.length, 2, 6], (x, y, z) => (y === 0 && z < lengths[x / 2] ? labelOf(x / 2) : 0));
const valuesIn = async ({ bytes, settings }) => [...(await readDataset(bytes, settings)).image.values].map(Number);

describe("minVoxels", () => {
  const labelOf = (bar) => [1, 1, 1, 2, 3][bar];
  const map = bars([5, 2, 3, 2, 4], labelOf);

  test("alone it lists the small components, and no holes", async () => {
    const shape = await shapeOf(voxels([5, 3], (x, y) => (x < 3 ? x !== 1 || y !== 1 : x === 4 && y === 0)));
    const result = await shape.repair({ minVoxels: 2 });
    expect(result).toMatchObject({ minVoxels: 2, changes: [{ kind: "piece", cells: 1 }], after: { betti: [1, 1, 0] } });
    expect([result.genus, shape.notes.filter(({ code }) => code === "unknown-option")]).toEqual([undefined, []]);
  });

  test("each label loses its own specks, and a label that vanishes is named", async () => {
    const shape = await shapeOf(map);
    const repair = await shape.repaired({ eachLabel: true, minVoxels: 3 });
    expect(await valuesIn(repair)).toEqual([...bars([5, 0, 3, 0, 4], labelOf).values]);
    expect(repair.result.changes.map(({ label }) => label)).toEqual([1, 2]);
    expect(repair.result.after.betti).toEqual([3, 0, 0, 0]);
    expect(shape.notes.at(-1).parts.join("")).toBe("1 label has no voxel left: 2");
  });

  test("other labels stay, and the settings open what is left of those that were named", async () => {
    const repair = await (await shapeOf(map, { label: [2, 3] })).repaired({ keepLabels: true, minVoxels: 3 });
    expect(await valuesIn(repair)).toEqual([...bars([5, 2, 3, 0, 4], labelOf).values]);
    expect((await (await openShape(repair.bytes, repair.settings)).betti()).betti).toEqual([1, 0, 0, 0]);
  });

  test.each(["nii.gz", "nrrd", "tif", "npy", "mgz"])("a mask or a map may become empty, as .%s", async (output) => {
    for (const [options, code] of [
      [{ level: 1 }, "empty-output"],
      [{ eachLabel: true }, "lost-labels"],
      [{ keepLabels: true, label: [1, 2, 3] }, "lost-labels"],
    ]) {
      const shape = await shapeOf(map);
      const repair = await shape.repaired({ ...options, minVoxels: 6, genus: 0, output });
      expect(repair.result).toMatchObject({ removed: 16, after: { cells: [0, 0, 0, 0], betti: [0, 0, 0, 0] } });
      expect(new Set(await valuesIn(repair))).toEqual(new Set([0]));
      expect(shape.notes.map((each) => each.code)).toContain(code);
    }
  });

  test("a surface has no voxels", async () => {
    const triangle = await shapeOf({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] });
    await expect(triangle.repair({ minVoxels: 2 })).rejects.toThrow("`minVoxels` is for masks");
  });
});

describe("the table of components", () => {
  const triangles = [2, 4, 1].flatMap((side, z) => [0, 0, z, side, 0, z, 0, side, z]);
  const corners = (side, x) => `${x} 0 0 0\n${x + side} 0 0 0\n${x} ${side} 0 0\n${x} 0 ${side} 0\n`;
  const solids = `MeshVersionFormatted 1\nDimension 3\nVertices\n8\n${corners(6, 0)}${corners(3, 9)}Tetrahedra\n2\n1 2 3 4 0\n5 6 7 8 0\nEnd\n`;
  const points = [0, 10, 10.5, 11, 20, 20.5].map((x, i) => [x, (i % 2) / 2]);
  const lengths = [2, 5, 1, 3];
  const fourAxes = { ...bars(lengths), shape: [4, 2, 2, 6] };
  const edges = ["ab", "cd", "de", "ef", "gh", "hi"].map((ends) => [...ends]);

  test.each([
    ["a mask", () => shapeOf(bars(lengths)), "voxels", [5, 3, 2, 1]],
    ["a mask by faces", () => shapeOf(bars(lengths), { connectivity: "face" }), "voxels", [5, 3, 2, 1]],
    ["a mask of four axes", () => shapeOf(fourAxes), "voxels", [11]],
    ["the same by faces", () => shapeOf(fourAxes, { connectivity: "face" }), "voxels", [11]],
    ["a surface", () => shapeOf({ positions: triangles }), "area", [8, 2, 0.5]],
    ["a solid mesh", () => openShape(bytesOf(solids), { name: "a.mesh" }), "solidVolume", [36, 4.5]],
    ["a network", () => shapeOf({ edges }), "vertexCount", [4, 3, 2]],
    ["a Rips complex", () => shapeOf({ points }, { rips: 1.5 }), "vertexCount", [3, 2, 1]],
    ["an alpha complex", () => shapeOf({ points }, { alpha: 1 }), "vertexCount", [3, 2, 1]],
  ])("%s is ranked in the result, its CSV and localize, and is verified", async (_, open, name, expected) => {
    const shape = await open();
    const result = await shape.basis({ dimension: 0 });
    const rows = rankedClasses(result, 0);
    expect(rows.map((row) => row[name])).toEqual(expected);
    expect(["voxels", "area", "solidVolume", "vertexCount"].find((each) => each in rows[0])).toBe(name);
    const csv = new TextDecoder().decode(await shape.write(result, "csv"));
    const [titles, ...lines] = csv
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    expect(lines.map((line) => Number(line[titles.indexOf(name)]))).toEqual(expected);
    for (const [i, row] of rows.entries())
      expect(await shape.localize({ cycle: row.cycle, dimension: 0 })).toMatchObject({ rows: [i + 1] });

    const verdictWith = (value) =>
      shape.verify({ ...result, classes: result.classes.map((each) => ({ ...each, [name]: value(each) })) });
    expect(await shape.verify(result)).toMatchObject({ holds: true });
    expect(await verdictWith(() => undefined)).toMatchObject({ holds: true });
    expect((await verdictWith((each) => each[name] + 1)).fault).toContain(`its ${name} is ${expected.at(-1)}`);
  });

  test("each label's components are counted in its own box", async () => {
    const shape = await shapeOf(bars([2, 5, 1, 3], (bar) => 1 + (bar >> 1)));
    const tables = (await shape.basisByLabel({ dimension: 0 })).map((result) => rankedClasses(result, 0));
    expect(tables.map((rows) => rows.map(({ voxels, voxel }) => `${voxels} at ${voxel[0]}`))).toEqual([
      ["5 at 2", "2 at 0"],
      ["3 at 6", "1 at 4"],
    ]);
  });
});
