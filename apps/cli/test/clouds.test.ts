import { csvText, seeded } from "@hq/testkit";
import { expect, test } from "vitest";
import { expectRefusal, file, hq, json } from "./hq.js";

const ring = Array.from({ length: 12 }, (_, i) => [Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6)]);
const named = file("ring.csv", `name,x,y,r\n${ring.map((point, i) => `p${i},${point},0.5`).join("\n")}\n`);

test("alpha values are radii, and cycles name the rows", () => {
  const loop = json("persistence", named, "--alpha", "--cycles", "1").bars.at(-1);
  expect([loop.birth, loop.death]).toEqual([expect.closeTo(Math.sin(Math.PI / 12), 12), expect.closeTo(1, 12)]);
  expect(loop.vertices.toSorted()).toEqual(ring.map((_, i) => `p${i}`).sort());
  expect(json("persistence", named, "--radii", "r").bars.at(-1).death).toBeCloseTo(Math.sqrt(0.75), 12);
});

test("a chosen radius is stored, so that the result can be verified", () => {
  expect(json("basis", named, "--alpha", "-o", "ring.json")).toMatchObject({
    input: { alpha: 0.28 },
    classes: [{ size: 6 }],
  });
  expect(hq(["verify", named, "ring.json", "--optimal"]).status).toBe(0);
  expectRefusal(["betti", named, "--alpha", "--rips", "1"], "not both");
});

test("a cloud that is too large for Rips gets alpha, and says so; its components need neither", () => {
  const random = seeded(1);
  const large = file("large.csv", csvText(Array.from({ length: 16_000 }, () => [random(), random()])));
  const { stdout, stderr } = hq(["persistence", large, "--json"]);
  expect([JSON.parse(stdout).filtration, stderr]).toEqual(["alpha", expect.stringContaining("hq uses --alpha")]);
  expect(json("persistence", large, "--dim", "0")).toMatchObject({ filtration: "rips", bars: { length: 16_000 } });
  expect(json("persistence", large, "--landmarks", "100").maxShift).toBeLessThan(0.25);
});
