import { blurredNoise, voxels } from "@hq/testkit";
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundle, example, expectRefusal, file, hq, json } from "./hq.js";

function npy(name, shape, bytes) {
  const header = `{'descr': '|u1', 'fortran_order': False, 'shape': (${shape}), }`.padEnd(117) + "\n";
  return file(name, Buffer.concat([Buffer.from("\x93NUMPY\x01\x00\x76\x00" + header, "latin1"), bytes]));
}

const foam = npy(
  "foam.npy",
  [14, 14, 14],
  Uint8Array.from(blurredNoise(1, [14, 14, 14], 1).values, (value) => +(value > 0.47)),
);

test("--below gives a partial basis, which says so and passes hq verify", () => {
  const whole = json("basis", foam, "--dim", "1,2");
  const result = json("basis", foam, "--dim", "1,2", "--below", "4");
  const isSmall = ({ size }) => size < 4;
  expect(whole.partial).toBeUndefined();
  expect(result.classes.map(({ size }) => size)).toEqual(whole.classes.filter(isSmall).map(({ size }) => size));
  const count = whole.classes.filter((each) => each.dimension === 1 && !isSmall(each)).length;
  expect(result.partial).toBe(true);
  expect(result.remaining[0]).toEqual({ dimension: 1, count, atLeast: 4, reason: "below" });
  expect(hq(["basis", foam, "--below", "4"]).stdout).toContain(
    `The basis is partial. ${count} more loops remain, of size 4 or more.`,
  );
  const check = (claim) => hq(["verify", foam, file("claim.json", JSON.stringify(claim)), "--optimal"]);
  expect(check(result)).toMatchObject({ status: 0, stdout: expect.stringContaining("The basis is partial") });
  expect(check({ ...result, partial: undefined })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("not complete"),
  });
});

test("--time-limit 0 still counts the holes", () => {
  const { classes, remaining } = json("basis", example("torus-with-handle.off"), "--time-limit", "0");
  expect({ classes, remaining }).toEqual({
    classes: [],
    remaining: [{ dimension: 1, count: 4, atLeast: 0, reason: "timeLimit" }],
  });
});

test("hq localize and the written cycles agree with the table of an image", () => {
  const largest = json("basis", foam).classes.at(-1);
  expect(json("localize", foam, "--class", "1").value).toBe(largest.size);
  expect(hq(["basis", foam, "-o", "loops.obj"]).status).toBe(0);
  expect(readFileSync(file("loops.obj"), "utf8")).toContain(`v ${largest.position.join(" ")}\n`);
});

test("an image that is too large for the memory at hand is refused, with what to change", () => {
  const large = npy(
    "large.npy",
    [160, 160, 160],
    new Uint8Array(160 ** 3).map((_, i) => +(i % 7 > 0)),
  );
  const { status, stderr } = hq(["persistence", large], { env: { ...process.env, HQ_MEMORY_MB: "100" } });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/160×160×160 needs about 99 MB of memory.*crop or downsample/),
  ]);
  expectRefusal(["basis", foam, "--below", "-1"], "a number from 0");
});

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

test.skipIf(!hasScript && !process.env.HQ_NO_SKIP)("Ctrl-C in a terminal prints what is proven", async () => {
  // The paper's algorithm would take hours here, so the search is sure to be running when its bar shows.
  const env = { ...process.env, TERM: "xterm", NODE: process.execPath, HQ: bundle, FILE: example("tube.off") };
  const terminal = spawn("script", ["-qec", 'exec "$NODE" "$HQ" basis "$FILE" --algorithm rank --force', "/dev/null"], {
    env,
  });
  let screen = "";
  terminal.stdout.on("data", (chunk) => {
    if (!screen.includes("measuring") && (screen + chunk).includes("measuring")) terminal.stdin.write("\x03");
    screen += chunk;
  });
  expect(await new Promise((resolve) => terminal.on("close", resolve))).toBe(130);
  expect(screen).toContain("The basis is partial: the search was interrupted.");
});

test("a handle that cannot be filled is cut, and the report says why", () => {
  const label = (x, y, z) => (x === 3 && y === 3 ? 2 : Number(z === 1 && (x % 6 === 0 || y % 6 === 0)));
  const map = npy("threaded.npy", [7, 7, 3], Uint8Array.from(voxels([7, 7, 3], label).values));
  const flags = ["repair", map, "--each-label", "--genus", "0", "--handles", "fill"];
  for (const output of [[], ["-o", "cut.npy"]])
    expect(hq([...flags, ...output]).stdout).toMatch(/^1 handle cut instead: .*another label's voxels\.$/m);
  expect(json(...flags).changes).toMatchObject([{ label: 1, action: "cut", reason: expect.any(String) }]);
});

test("of two labels that are repaired together, a plug gets the one that it touches", () => {
  const plates = (hasPinhole) =>
    voxels([3, 3, 7], (x, y, z) => (z === 0 ? 1 : z === 6 && !(hasPinhole && x === 1 && y === 1) ? 2 : 0));
  const map = npy("plates.npy", [3, 3, 7], Uint8Array.from(plates(true).values));
  json("repair", map, "--label", "1,2", "--keep-labels", "--below", "5", "-o", "plugged.npy");
  expect([...readFileSync(file("plugged.npy")).subarray(-63)]).toEqual([...plates(false).values]);
});
