import { readDataset } from "@hq/io";
import { dicomSeries, PRIVATE_TEXT, voxels } from "@hq/testkit";
import { lacksBrowser, launchBrowser, openPage, settled } from "@hq/testkit/browser";
import { mkdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

function nrrd(name, { shape, values }) {
  const header = `NRRD0004\ntype: uchar\ndimension: 3\nsizes: ${shape.toReversed().join(" ")}\nencoding: raw\n\n`;
  return file(name, Buffer.concat([Buffer.from(header), Buffer.from(values)]));
}

/** Two slabs, with the labels 1 and 2, that have a tunnel at each of some places. */
const slabs = (...tunnels) => voxels([3, 7, 12], (_, y, x) => (y === 3 && tunnels.includes(x) ? 0 : x < 6 ? 1 : 2));
for (const name of ["truths", "guesses", "series"]) mkdirSync(file(name));
const truth = nrrd("truths/a.nrrd", slabs(1, 3, 8));
const guess = nrrd("guesses/a.nrrd", slabs(1, 8, 10));
for (const [name, bytes] of Object.entries(dicomSeries())) file(`series/${name}`, bytes);

async function pageOf(...args) {
  expect(hq([...args, "-o", "report.html"]).status).toBe(0);
  const browser = await launchBrowser();
  const { page, faults } = await openPage(browser, file("report.html"));
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  await settled(page);
  return page;
}

test("each label of each pair of files is a row of one table", () => {
  expect(hq(["compare", "truths", "guesses", "--each-label", "-o", "table.csv"]).status).toBe(0);
  const [names, ...lines] = readFileSync(file("table.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const rows = lines.map((line) =>
    ["label", "matched1", "missed1", "spurious1"].map((name) => line[names.indexOf(name)]).join(),
  );
  expect(rows).toEqual(["1,1,1,0", "2,1,0,1"]);
  expectRefusal(
    [
      "compare",
      truth,
      nrrd(
        "small.nrrd",
        voxels([2, 2, 2], () => 1),
      ),
      "--label",
      "1",
    ],
    "small.nrrd",
  );
});

test("a volume marks the voxels round each unmatched hole with its row", async () => {
  const { holes } = json("compare", truth, guess, "--label", "1,2", "-o", "errors.nii.gz");
  const { image } = await readDataset(readFileSync(file("errors.nii.gz")));
  expect([image.shape, holes.map(({ kind }) => kind).sort()]).toEqual([
    [12, 7, 3],
    ["missed", "spurious"],
  ]);
  holes.forEach(({ kind }, row) => {
    const columns = [...image.values.keys()].filter((i) => image.values[i] === row + 1).map((i) => Math.floor(i / 21));
    expect([Math.min(...columns), Math.max(...columns)]).toEqual(kind === "missed" ? [2, 4] : [9, 11]);
  });
});

test.skipIf(lacksBrowser())("a report compares again for another label", async () => {
  const page = await pageOf("compare", truth, guess, "--label", "1");
  await expect
    .poll(() => page.textContent("#comparison-text"), { timeout: 30_000 })
    .toMatch(/Missed: 1 loopSpurious: none/);
  await page.selectOption("#label-choice select, select#label-choice", "2");
  await expect
    .poll(() => page.textContent("#comparison-text"), { timeout: 30_000 })
    .toMatch(/Missed: noneSpurious: 1 loop/);
});

test.skipIf(lacksBrowser())("a report of a DICOM series has its voxels and none of its header", async () => {
  const page = await pageOf("basis", "series", "--level", "300", "--metric", "euclidean");
  expect(await page.textContent("#betti")).toContain("1, 1, 0");
  const report = JSON.parse(await page.textContent("#report"));
  expect(report.related).toEqual([]);
  const inside = Buffer.from(report.file, "base64");
  expect(gunzipSync(inside).toString("latin1")).toMatch(/^NRRD/);
  expect(`${JSON.stringify(report)}${gunzipSync(inside)}`).not.toContain(PRIVATE_TEXT);
});

test("plots are SVG, with a mark for each bar", () => {
  const { bars } = json("persistence", example("linked-circles.csv"), "-o", "bars.svg");
  json("basis", example("disk-with-holes.off"), "-o", "sizes.svg");
  const [barcode, sizes] = ["bars.svg", "sizes.svg"].map((name) => readFileSync(file(name), "utf8"));
  for (const plot of [barcode, sizes])
    expect([/^(<\?xml.*\n)?<svg /.test(plot), /NaN|undefined|Infinity/.test(plot)]).toEqual([true, false]);
  expect(barcode).toContain(`${bars.filter(({ dimension }) => dimension === 1).length} `);
  expect(sizes).toContain("3 loops");
});

test("a solid that cannot be finished is written, explained, and has a status of its own", () => {
  const corners = [0, 0.2].flatMap((at) =>
    [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((point) => `v ${point.map((x) => x + at).join(" ")}\n`),
  );
  const faces = [0, 4].flatMap((first) =>
    [
      [1, 3, 2],
      [1, 2, 4],
      [1, 4, 3],
      [2, 3, 4],
    ].map((face) => `f ${face.map((v) => v + first).join(" ")}\n`),
  );
  file("two.obj", [...corners, ...faces].join(""));
  expect(json("repair", "two.obj", "--solid", "-o", "two.stl").after.betti).toEqual([1, 0, 1]);
  file("two.obj", [...corners, ...faces, "v 3 0 0\nv 4 0 0\nv 3 1 0\nf 9 10 11\n"].join(""));
  const { status, stdout } = hq(["repair", "two.obj", "--solid", "-o", "two.stl"]);
  expect([status, json("betti", "two.stl").betti]).toEqual([3, [2, 0, 1]]);
  expect(stdout).toContain("sheet at (3.5, 0.5, 0): it has no thickness");
  expect(hq(["repair", "two.obj", "--solid", "--largest", "-o", "one.stl"]).status).toBe(0);
});
