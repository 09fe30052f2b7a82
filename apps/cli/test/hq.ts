import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const bundle = fileURLToPath(new URL("../dist/hq.js", import.meta.url));
export const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "hq-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name, content?) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function hq(args, options = {}) {
  return spawnSync(process.execPath, [bundle, ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
}

export function json(...args) {
  const { status, stdout, stderr } = hq([...args, "--json"]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Bad input gets one line on standard error, nothing on standard output, and status 2. */
export function expectRefusal(args, message) {
  const { status, stdout, stderr } = hq(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.replace(/^note: .*\n/gm, "")).toMatch(/^hq: .*\n$/);
  expect(stderr).toContain(message);
}
