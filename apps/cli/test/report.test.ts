import { facetsText, offText, ring } from "@hq/testkit";
import { lacksBrowser, launchBrowser, openPage, pixelsOf, settled } from "@hq/testkit/browser";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { example, expectRefusal, file, folder, hq, json } from "./hq.js";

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

/** Tetrahedra, each by its least corner and its side. One with a negative side faces inward. */
function tetrahedra(...list) {
  const corners = (x, side) => [
    [x, x, x],
    [x + side, x, x],
    [x, x + side, x],
    [x, x, x + side],
  ];
  const faces = [
    [0, 2, 1],
    [0, 1, 3],
    [0, 3, 2],
    [1, 2, 3],
  ];
  return offText({
    points: list.flatMap(([x, side]) => corners(x, side)),
    cells: list.flatMap((_, i) => faces.map((face) => face.map((v) => v + 4 * i))),
  });
}

test("a repair's report holds the result that was printed, and its status says if that is no solid", () => {
  const sheets = offText({
    points: [0, 1].flatMap((z) => [
      [0, 0, z],
      [1, 0, z],
      [0, 1, z],
    ]),
    cells: [
      [0, 1, 2],
      [3, 4, 5],
    ],
  });
  const inputs = [sheets, tetrahedra([0, 10], [1, 10])];
  const statuses = inputs.map((input) => {
    const { status, stdout } = hq(["repair", "-", "--solid", "--json", "-o", "solid.html"], { input });
    const page = readFileSync(file("solid.html"), "utf8");
    const { result } = JSON.parse(/id="report" type="application\/json">(.*?)<\/script>/s.exec(page)[1]);
    expect([result, status]).toEqual([JSON.parse(stdout), result.remaining ? 3 : 0]);
    return status;
  });
  expect(statuses).toEqual([3, 0]);
});

describe.skipIf(lacksBrowser())("a report opened from disk", () => {
  async function report(args, options = {}, command = "basis") {
    expect(hq([command, ...args, "-o", "report.html"], options).status).toBe(0);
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

  test("shows a repair, and gives the file that the command would have written", async () => {
    const args = [
      example("torus-with-handle.off"),
      "--genus",
      "1",
      "--metric",
      "euclidean",
      "--handles",
      "fill",
      "--weld",
    ];
    const { added, removed } = json("repair", ...args, "-o", "direct.off");
    const page = await report(args, {}, "repair");
    expect(await page.textContent("#repair-text")).toContain(`Added ${added} faces and removed ${removed} faces`);
    expect([await page.inputValue("[name=handles]"), await page.inputValue("#metric")]).toEqual(["fill", "euclidean"]);
    expect(await page.textContent("#count")).toBe("2 loops");
    expect(await pixelsOf(page, "#0072b2")).toBeGreaterThan(50);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save-repaired")]);
    expect(readFileSync(await download.path(), "utf8")).toBe(readFileSync(file("direct.off"), "utf8"));
    await page.click("#show-before");
    await settled(page);
    expect(await page.textContent("#count")).toBe("4 loops");
  });

  test("shows a removed piece through the shape around it, and a file's name as text", async () => {
    const page = await report([file("<img src=x>.off", tetrahedra([0, 10], [2.5, -2])), "--largest"], {}, "repair");
    expect(await page.textContent("#legend")).toBe("Removed");
    expect(await pixelsOf(page, "#d55e00")).toBeGreaterThan(1000);
    expect([await page.textContent("#name"), await page.locator("img").count()]).toEqual([
      "<img src=x>-repaired.off",
      0,
    ]);
  });

  test("shows the repair of each label of a map", async () => {
    const map =
      "NRRD0004\ntype: uchar\ndimension: 2\nsizes: 6 3\nencoding: ascii\n\n1 1 1 2 2 2 1 0 1 2 0 2 1 1 1 2 2 2\n";
    const page = await report(
      [file("map.nrrd", map), "--each-label", "--genus", "0", "--handles", "fill"],
      {},
      "repair",
    );
    expect([await page.textContent("#legend"), await page.textContent("#count")]).toEqual([
      "Added: 2 voxels",
      "No loops",
    ]);
    expect(await pixelsOf(page, "#0072b2")).toBeGreaterThan(1000);
  });

  test("shows a map that has lost a label, or all of them", async () => {
    const map = file(
      "specks.nrrd",
      "NRRD0004\ntype: uchar\ndimension: 2\nsizes: 4 2\nencoding: ascii\n\n1 1 0 2 1 1 0 0\n",
    );
    const some = await report([map, "--each-label", "--min-voxels", "2"], {}, "repair");
    expect(await some.textContent("#betti")).toBe("Betti numbers: 1, 0, 0");
    const none = await report([map, "--each-label", "--min-voxels", "9"], {}, "repair");
    expect([await none.textContent("#legend"), await none.isVisible("#show-after")]).toEqual([
      "Removed: 5 voxels",
      false,
    ]);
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
