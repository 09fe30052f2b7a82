// One shape gives one answer through the library, the command and the page, whatever its options.
import { openShape, writeImage } from "@hq/io";
import { blurredNoise, csvText, offText, seeded, torus } from "@hq/testkit";
import { lacksBrowser, launchBrowser, openPage, settled } from "@hq/testkit/browser";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { cli, root } from "./workspace.js";

const folder = mkdtempSync(join(tmpdir(), "hq-ways-"));
afterAll(() => rmSync(folder, { recursive: true }));

const { shape, values } = blurredNoise(2, [10, 10, 10], 1);
const image = { shape, values: Uint8Array.from(values, (x) => 200 * x) };
const grid = Array.from({ length: 100 }, (_, v) => [Math.floor(v / 10) + 0.5, (v % 10) + 0.5 + v / 1e4]);

/** Each file with the options that it needs, and some that it may have. */
const FILES = {
  "points.csv": [
    csvText(grid.filter((point) => point.some((x) => x < 4 || x > 7))),
    { periodic: [10, 10], rips: 1.6 },
    { repeat: [2, 1], columns: ["2", "1"], weld: 0.01 },
  ],
  "grey.nrrd": [
    await writeImage({ kind: "image", image }, "nrrd"),
    { level: 100 },
    { invert: true, spacing: [1, 2, 0.5], connectivity: "face", width: true },
  ],
  "torus.off": [offText(torus(8, 6)), {}, { weld: 0, seams: 0.001, cliques: true, tolerance: 0.5 }],
};

const cases = Object.entries(FILES).flatMap(([name, [content, needed, optional]], i) => {
  const random = seeded(i + 1);
  writeFileSync(join(folder, name), content);
  const halves = [{ ...needed }, { ...needed }];
  for (const [key, value] of Object.entries(optional)) halves[Number(random() < 0.5)][key] = value;
  return halves.map((options) => [name, options]);
});

const byLibrary = async (name, options) => {
  const { width, tolerance, ...settings } = options;
  return (await openShape(readFileSync(join(folder, name)), { name, ...settings })).basis({ width, tolerance });
};

test.each(cases)("the command gives the library's basis of %s under %j", async (name, options) => {
  const flags = Object.entries(options).flatMap(([key, value]) =>
    value === true ? [`--${key}`] : [`--${key}=${value}`],
  );
  const printed = execFileSync(process.execPath, [cli, "basis", join(folder, name), ...flags, "--json"], {
    stdio: "pipe",
  });
  expect(JSON.parse(printed)).toEqual(await byLibrary(name, options));
});

describe.skipIf(lacksBrowser())("the page", () => {
  let browser;
  afterAll(() => browser?.close());

  test.each(cases)("gives it too for %s under %j, and again if the form is sent unchanged", async (name, options) => {
    browser ??= await launchBrowser();
    const { page, faults } = await openPage(browser, join(root, "apps/demo/dist/index.html"));
    onTestFinished(() => page.close());
    await page.setInputFiles("#file", join(folder, name));
    await settled(page);
    await page.click("summary");
    for (const [key, value] of Object.entries(options)) {
      const control = page.locator(`#options-form [name=${key}]`);
      await (value === true
        ? control.check()
        : key === "connectivity"
          ? control.selectOption(value)
          : control.fill(String(value)));
    }
    for (let sent = 0; sent < 2; sent++) {
      await page.click("#options-form button");
      await settled(page);
      const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save-json")]);
      expect(JSON.parse(readFileSync(await download.path()))).toEqual(await byLibrary(name, options));
    }
    expect(faults).toEqual([]);
  });
});
