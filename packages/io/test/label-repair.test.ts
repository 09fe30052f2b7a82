import { voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { openShape, readDataset, repairResult, shapeOf } from "../src/index.js";

// Label 300 is a plate with a pinhole, a hole that label 7 runs through, a void, and a void that holds label 9.
const labelAt = (x, y, z) => {
  if (x === 5 && y === 2) return 7;
  if (z === 2 && y === 5 && (x === 2 || x === 5)) return x === 5 ? 9 : 0;
  return z < 5 && !(x === 2 && y === 2) ? 300 : 0;
};
const { shape, values } = voxels([8, 8, 6], labelAt);
const affine = [
  [0, -0.5, 0, 3],
  [1, 0, 0, 4],
  [0, 0, 2, 5],
];
const map = {
  kind: "image",
  image: { shape, values: Int16Array.from(values), spacing: [1, 0.5, 2] },
  frame: { affine, axes: "RAS" },
  unit: "mm",
  segments: [{ label: 300, name: "plate" }],
};
const fileOf = async (output, dataset = map) => (await repairResult(dataset, { eachLabel: true, output })).bytes;

test.each(["nii", "nii.gz", "nrrd", "mgz", "tif", "npy"])(
  "a label map is repaired within its labels, as .%s",
  async (output) => {
    const name = `map.${output}`;
    const opened = await openShape(await fileOf(output), { name });
    const { result, bytes } = await opened.repaired({ eachLabel: true, genus: 0, output });
    const written = await readDataset(bytes, { name });
    expect({ ...written, image: { ...written.image, values: 0 } }).toEqual({
      ...opened.dataset,
      image: { ...opened.dataset.image, values: 0 },
    });
    expect(written.image.values).toBeInstanceOf(Int16Array);
    const moves = values.flatMap((was, i) =>
      was === written.image.values[i] ? [] : [`${was} ${written.image.values[i]}`],
    );
    expect(new Set(moves)).toEqual(new Set(["0 300", "300 0"]));
    expect(result.changes.map(({ kind, action, label }) => `${kind} ${action} ${label}`).sort()).toEqual([
      "cavity filled 300",
      "handle cut 300",
      "handle filled 300",
    ]);
    expect(result.remaining).toMatchObject([{ kind: "cavity", label: 300, reason: "it holds another label" }]);
    expect([result.after.betti, result.added + result.removed]).toEqual([[3, 0, 1, 0], moves.length]);
  },
);

test.each(["nii", "nrrd", "mgz"])("the geometry and the unit cross into .%s", async (output) => {
  const { frame, unit } = await readDataset(await fileOf(output), { name: `map.${output}` });
  expect([frame.affine.flat().map((x) => x + 0), frame.axes, unit]).toEqual([affine.flat(), "RAS", "mm"]);
});

test("a NIfTI keeps its header to the byte, with its table of labels and an axis of one slice", async () => {
  const slice = { ...map, image: { shape: [3, 3, 1], values: Int16Array.of(5, 5, 5, 5, 0, 5, 5, 5, 6) } };
  const plain = await fileOf("nii", slice);
  const table = Buffer.from(
    '\x60\0\0\0\0\0\0\0<LabelTable><Label Key="5"><![CDATA[left & right]]></Label></LabelTable>'.padEnd(96),
  );
  const file = Buffer.concat([plain.subarray(0, 352), table, plain.subarray(352)]);
  file.writeFloatLE(448, 108);
  file[348] = 1;
  file.writeInt16LE(4, 254);
  const opened = await openShape(file, { name: "slice.nii", label: ["Left & Right"] });
  const { bytes } = await opened.repaired({ keepLabels: true, genus: 0, handles: "fill", output: "nii" });
  expect(Buffer.from(bytes.subarray(0, 448))).toEqual(file.subarray(0, 448));
  expect([...(await readDataset(bytes, { name: "a.nii" })).image.values]).toEqual([5, 5, 5, 5, 5, 5, 5, 5, 6]);
  const alone = await opened.repaired({ genus: 0, output: "nii" });
  expect(opened.notes.at(-1).remedy).toEqual([{ option: "keepLabels" }]);
  expect([alone.bytes.length, alone.bytes[254]]).toEqual([352 + 9, 4]);
});

test("an array is the same array as a TIFF, and back", async () => {
  const array = await shapeOf({ shape: [2, 3, 4], values: Uint8Array.from({ length: 24 }, (_, i) => i % 5) });
  const tiff = await openShape((await array.repaired({ eachLabel: true, output: "tif" })).bytes, { name: "a.tif" });
  expect(tiff.dataset.image.shape).toEqual([4, 3, 2]);
  const { image } = await readDataset((await tiff.repaired({ eachLabel: true, output: "npy" })).bytes, {
    name: "a.npy",
  });
  expect([image.shape, image.values]).toEqual([[2, 3, 4], array.dataset.image.values]);
});
