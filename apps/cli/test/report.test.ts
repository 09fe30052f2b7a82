import { facetsText, ring } from "@hq/testkit";
import { lacksBrowser, launchBrowser, openPage, pixelsOf, settled } from "@hq/testkit/browser";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { example, expectRefusal, file, folder, hq } from "./hq.js";

const view = (BROWSER, ...args) =>
  hq(["view", example("tube.off"), ...args], { env: { ...process.env, BROWSER, TMPDIR: folder } });

test("hq view prints the report's path when there is no browser", () => {
  for (const browser of ["none", file("missing-browser")]) {
    const { status, stdout, stderr } = view(browser);
    expect([status, existsSync(stdout.trim())]).toEqual([0, true]);
    expect(stderr).toContain("No browser was found");
  }
  expectRefusal(["view", example("tube.off"), "-o", "page.txt"], "must end in .html");
});

test("hq view hands the browser the report's address as one argument", () => {
  const browser = file("browser", `#!/bin/sh\nprintf '%s' "$1" > opened\n`);
  chmodSync(browser, 0o755);
  expect(view(browser, "-o", "a $(b); c.html")).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(file("opened"), "utf8")).toBe(pathToFileURL(file("a $(b); c.html")).href);
});

describe.skipIf(lacksBrowser())("a report opened from disk", () => {
  async function report(args, options = {}) {
    expect(hq(["basis", ...args, "-o", "report.html"], options).status).toBe(0);
    const browser = await launchBrowser();
    const { page, faults } = await openPage(browser, file("report.html"));
    onTestFinished(async () => {
      await browser.close();
      expect(faults).toEqual([]);
    });
    return page;
  }

  test("shows the stored result, and can measure again", async () => {
    const page = await report([example("disk-with-holes.off"), "--objective", "length"]);
    expect(await page.textContent("#name")).toBe("disk-with-holes.off");
    expect(await page.locator(".size").allTextContents()).toEqual(["58", "18", "14"]);
    expect(await pixelsOf(page, "#d55e00")).toBeGreaterThan(1000);
    await page.selectOption("#objective", "radius");
    await settled(page);
    expect(await page.locator(".size").allTextContents()).toEqual(["29", "9", "7"]);
  });

  test("holds standard input and the scale that hq chose", async () => {
    const page = await report(["-", "--dim", "1,2"], { input: readFileSync(example("linked-circles.csv")) });
    expect(await page.textContent("#betti")).toMatch(/^Betti numbers: 2, 2, \d+$/);
    expect(await page.textContent("#options-title")).toContain("Rips scale");
  });

  test("keeps labels as text, even ones that would end its script", async () => {
    const labels = ["</script><img>", "<!--<script>", "$&$`"];
    const page = await report([file("odd.edges", facetsText({ cells: ring(labels) }))]);
    expect(labels).toContain((await page.textContent(".centre")).replace(" centre ", ""));
    expect(await page.locator("img").count()).toBe(0);
  });
});
