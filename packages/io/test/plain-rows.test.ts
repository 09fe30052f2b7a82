// The fast ways through long files give what the careful ways give, and leave faults to those.
import { seeded, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { readDecimal } from "../src/bytes/numbers.js";
import { dataset, join, pack, read } from "./fixtures.js";

test("a decimal of any length, with or without an exponent, is the double that Number gives", () => {
  const random = seeded(1);
  const value = new Float64Array(1);
  for (let i = 0; i < 3000; i++) {
    const x = (random() - 0.5) * 10 ** Math.floor(40 * random() - 25);
    const texts = [String(x), x.toFixed(i % 30), x.toExponential(i % 20), x.toExponential(6).toUpperCase()];
    for (const text of texts) {
      expect(readDecimal(Buffer.from(` ${text} `), 1, value, 0)).toBe(1 + text.length);
      expect(value[0]).toBe(Number(text));
    }
  }
  for (const text of ["1e", "1e+", "1e999", "e5", "-", ".5"])
    expect(readDecimal(Buffer.from(text), 0, value, 0)).toBe(0);
});

const { points, cells } = torus(40, 30);
const FAN = Array.from({ length: 200 }, (_, i) => i);

/** Each vertex has its height again as a field before its coordinates, and each face a list and a value after its corners. */
function ply(format, faces) {
  const header = `ply\nformat ${format} 1.0\nelement vertex ${points.length}\nproperty double height\nproperty double z\nproperty double x\nproperty double y\nelement face ${faces.length}\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\nproperty short part\nend_header\n`;
  const little = format !== "binary_big_endian";
  const row = (...parts) =>
    format === "ascii"
      ? `${parts.flatMap(([, values]) => values).join(" ")}\n`
      : join(parts.map(([type, values]) => pack(type, values, little)));
  const list = (type, values) => [
    ["Uint8", [values.length]],
    [type, values],
  ];
  return join(
    header,
    points.map(([x, y, z]) => row(["Float64", [2 * z, z, x, y]])),
    faces.map((face) => row(...list("Int32", face), ...list("Float32", [0.5, 0.25]), ["Int16", [7]])),
  );
}

test.each(["ascii", "binary_little_endian", "binary_big_endian"])(
  "a PLY in %s is read whole across blocks, with a long row among them",
  async (format) => {
    const faces = cells.toSpliced(700, 0, FAN);
    const { complex, values } = await dataset("a.ply", ply(format, faces), { values: "height" });
    expect([...complex.points.values].map((x) => x + 0)).toEqual(points.flat().map((x) => x + 0));
    expect([...values].map((x) => x + 0)).toEqual(points.map(([, , z]) => 2 * z + 0));
    expect([...complex.cells[2].vertices.items]).toEqual(faces.flat());
  },
);

test("a fault within a block of a PLY is named with its own line", async () => {
  const faces = cells.with(700, [0, 1, points.length]);
  await expect(read("a.ply", ply("ascii", faces))).rejects.toThrow(
    `a.ply:${12 + points.length + 701}: face uses vertex ${points.length}`,
  );
});

test("an OBJ's corners are read in every form, and a faulty one is still refused", async () => {
  const vertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  const { complex } = await read("a.obj", `${vertices}f 1 2/5 3//7\nf 03/1/1 +2 4\nv 1 1 0\nf -1 -2 1/-1`);
  expect([...complex.cells[2].vertices.items]).toEqual([0, 1, 2, 2, 1, 3, 3, 2, 0]);
  for (const corner of ["0", "4", "3x", "/3", "2.5"])
    await expect(read("a.obj", `${vertices}f 1 2 ${corner}\n`)).rejects.toThrow("a.obj:4");
});

test("a complex shares no list with the stored surface, and its arrays can be handed to a worker", async () => {
  const { complex, surface } = await dataset("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", { keepSurface: true });
  surface.polygons.items.fill(0);
  const { vertices, faces } = complex.cells[2];
  expect([...vertices.items]).toEqual([0, 1, 2]);
  expect(new Set([vertices, faces].flatMap(({ offsets, items }) => [offsets.buffer, items.buffer])).size).toBe(4);
  expect(complex.points.values.buffer.byteLength).toBe(9 * 8);
});
