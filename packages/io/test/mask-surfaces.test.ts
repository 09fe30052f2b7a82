import { maskSurface } from "@hq/repair";
import { voxels } from "@hq/testkit";
import { expect, test, vi } from "vitest";
import { openShape, repairResult, shapeOf } from "../src/index.js";

vi.mock("@hq/repair", { spy: true });

// A block with a tunnel and a cavity, and a speck beside it.
const holds = (x, y, z) => (x < 7 ? !(y === 2 && (x === 2 || (x === 5 && z === 2))) : x === 8 && y + z === 0);
const image = voxels([9, 5, 5], holds);
const mirrored = (origin) => [
  [-2, 0, 0, origin],
  [0, 1, 0, 20],
  [0, 0, 0.5, 30],
];
const scan = (frame) => ({ kind: "image", image: { ...image, spacing: [2, 1, 0.5] }, frame, unit: "µm" });

test.each(["ply", "obj", "off", "stl", "gii", "freesurfer", "3mf"])("a mask keeps its holes as %s", async (output) => {
  const shape = await shapeOf(image);
  const { result, bytes, settings } = await shape.repaired({ output });
  expect(result).toMatchObject({
    unit: "voxels",
    changes: [],
    before: { betti: [2, 1, 1, 0] },
    repairedMask: { betti: [2, 1, 1, 0] },
    after: { betti: [3, 2, 3], surface: { manifold: true, oriented: true, closed: true, genus: 1 } },
  });
  expect(await (await openShape(bytes, settings)).betti()).toMatchObject(result.after);
  const ball = await shape.repair({ output, genus: 0, largest: true });
  expect([ball.repairedMask.betti, ball.after.betti]).toEqual([
    [1, 0, 0, 0],
    [1, 0, 1],
  ]);
});

test("the surface lies on the scan with world, in its unit, and is otherwise said to be a mirror image", async () => {
  const { bytes: file } = await repairResult(scan({ affine: mirrored(10), axes: "RAS" }), { output: "nii" });
  const surfaceWith = async (options) => {
    const shape = await openShape(file, { name: "scan.nii", ...options });
    const { bytes, settings } = await shape.repaired({ output: "3mf", largest: true });
    const { complex, unit } = (await openShape(bytes, settings)).dataset;
    const least = [0, 1, 2].map((k) => Math.min(...complex.points.values.filter((_, i) => i % 3 === k)));
    return { least, unit, isMirrorImage: shape.notes.some(({ code }) => code === "mirror-image") };
  };
  expect(await surfaceWith({})).toEqual({ least: [-1, -0.5, -0.25], unit: "µm", isMirrorImage: true });
  expect(await surfaceWith({ world: true })).toEqual({
    least: [expect.toSatisfy((x) => x > -4 && x < -2), 19.5, 29.75],
    unit: "µm",
    isMirrorImage: false,
  });
});

test("an origin too far for single precision is refused in the formats that are read so, and held by the others", async () => {
  const shape = await shapeOf({ ...image, affine: mirrored(1e9) });
  for (const output of ["stl", "3mf", "gii", "freesurfer"])
    await expect(shape.repaired({ output })).rejects.toThrow("write PLY, OBJ or OFF");
  for (const output of ["ply", "obj", "off"]) expect((await shape.repair({ output })).after.betti).toEqual([3, 2, 3]);
});

test("what one surface cannot hold is refused, with the remedy", async () => {
  const refusal = (data, options) =>
    expect(repairResult({ kind: "image", image: data }, { output: "stl", ...options }));
  await refusal(
    voxels([3, 3], () => 1),
    {},
  ).rejects.toThrow("write it as an image");
  await refusal(image, { eachLabel: true }).rejects.toThrow("give only `label` N");
  await refusal(image, { keepLabels: true, label: [1] }).rejects.toThrow("give only `label` N");
  await refusal(image, { minVoxels: 1000 }).rejects.toThrow("give a lower `minVoxels`");
  await refusal(image, { solid: true }).rejects.toThrow("always a solid");
});

test.each(["vertex", "face"])("a surface that would not fit in memory is refused, by %s", async (connectivity) => {
  const sheet = { kind: "image", image: voxels([1, 200, 200], () => 1) };
  const options = { output: "stl", connectivity, availableMemory: () => 2 ** 25 };
  await expect(repairResult(sheet, options)).rejects.toThrow("writing this surface needs about 49 MB");
});

test("a surface with other holes than the mask's is not handed over", async () => {
  const filled = await (await shapeOf(voxels([9, 5, 5], (x) => x !== 7))).built();
  vi.mocked(maskSurface).mockReturnValueOnce(maskSurface(filled.shape));
  await expect(repairResult(scan(undefined), { output: "stl" })).rejects.toThrow("does not have the mask's holes");
});
