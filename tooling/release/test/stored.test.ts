// stored/vN holds results as the first release of format N wrote them, with their input. Those files never change.
import {
  readComplex,
  readResult,
  RESULT_SCHEMA,
  SCHEMA_VERSION,
  restoreOptions,
  verifyResult,
  writeResult,
} from "@hq/io";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, root } from "./workspace.js";

const stored = join(root, "tooling/release/stored");
const results = readdirSync(stored, { recursive: true }).filter((name) => name.endsWith(".json"));

test("each format version so far has a stored result of each kind", () => {
  const kinds = RESULT_SCHEMA.anyOf.map(({ $ref }) => $ref.split("/").at(-1));
  for (let version = 1; version <= SCHEMA_VERSION; version++)
    expect(results).toEqual(expect.arrayContaining(kinds.map((kind) => join(`v${version}`, `${kind}.json`))));
});

test.each(results)("%s opens whole", async (name) => {
  const bytes = readFileSync(join(stored, name));
  const again = await writeResult(readResult(bytes), "json");
  expect(JSON.parse(Buffer.from(again))).toMatchObject({ ...JSON.parse(bytes), schemaVersion: SCHEMA_VERSION });
});

test("a stored basis still holds for its input", async () => {
  const result = readResult(readFileSync(join(stored, "v1/basis.json")));
  const complex = await readComplex(readFileSync(join(stored, "v1/points.csv")), {
    ...restoreOptions(result),
    name: "points.csv",
  });
  expect(verifyResult(complex, result, { optimal: true })).toBeUndefined();
});

test("a basis that was stored with an STL's seams open still holds for it", () => {
  const [file, result] = ["seam.stl", "basis-open-seam.json"].map((name) => join(stored, "v1", name));
  const hq = (...args) => JSON.parse(execFileSync(process.execPath, [cli, ...args, "--json"], { stdio: "pipe" }));
  expect([JSON.parse(readFileSync(result)).betti, hq("betti", file).betti]).toEqual([
    [1, 1, 0],
    [1, 0, 1],
  ]);
  expect(hq("verify", file, result, "--optimal").holds).toBe(true);
});

test.each([["basis"], ["betti"], ["localize", "--class", "1"], ["persistence", "--cycles", "1"]])(
  "what hq %s prints today fits the schema",
  (...args) => {
    const printed = execFileSync(process.execPath, [
      cli,
      ...args,
      join(stored, "v1/points.csv"),
      "--rips",
      "1.1",
      "--json",
    ]);
    expect(readResult(printed)).toEqual(JSON.parse(printed));
  },
);
