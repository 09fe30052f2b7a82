import { book, csvText, facetsText, offText, ring, torus } from "@hq/testkit";
import { lacksBrowser, pixelsOf, settled } from "@hq/testkit/browser";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { demo, FIRST, row, tick } from "./page.js";

describe.skipIf(lacksBrowser())("opening files", () => {
  test("a scale that hq chose is chosen anew when another option changes, and one that was typed stays", async () => {
    const { upload, option, text } = await demo();
    const points = Array.from({ length: 24 }, (_, i) => [Math.cos(i / 3.82), Math.sin(i / 3.82), 5 * (i % 2)]);
    await upload({ "flat.csv": csvText(points.map(([x, y]) => [x, y])) });
    const flat = await text("#options-title");
    await upload({ "deep.csv": csvText(points) });
    expect(await text("#options-title")).not.toBe(flat);
    await option("columns", "");
    await option("columns", "1,2");
    expect(await text("#options-title")).toBe(flat);
    await option("rips", "0.7");
    await option("columns", "1,2,3");
    expect(await text("#options-title")).toContain("Rips scale 0.7");
  });

  test("a file can be picked or dropped", async () => {
    const { page, upload, sizes, text } = await demo();
    await upload({ "ring.off.gz": gzipSync(offText(torus(20, 8))) });
    expect([await text("#cells"), await sizes()]).toEqual(["160 vertices, 480 edges, 320 faces", [10, 4]]);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["a b\nb c\nc d\nd a\n"], "square.edges"));
      return transfer;
    });
    await page.dispatchEvent("canvas", "drop", { dataTransfer });
    await settled(page);
    expect([await text("#name"), await sizes()]).toEqual(["square.edges", [2]]);
    expect(await text("#caption")).toContain("layout");
    expect(await pixelsOf(page, FIRST)).toBeGreaterThan(1000);
  });

  test("a bad file shows the reader's message and keeps the last result, and an option can mend it", async () => {
    const { page, upload, sizes, text, click, option } = await demo();
    await upload({ "bad.off": "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 9\n" });
    expect(await text("#error-text")).toMatch(/^bad\.off:6: face uses vertex 9/);
    await click(row(2));
    expect([await sizes(), await text("#choice-title")]).toEqual([[32, 12, 2, 2], "Class 2: size 12"]);
    await upload({ nameless: "1 2\n2 3\n3 1\n" });
    expect(await text("#error-text")).toContain("cannot tell the format");
    await option("format", "edges");
    expect([await sizes(), await page.isVisible("#error")]).toEqual([[1], false]);
  });

  test("a long run shows progress, can be cancelled, and leaves the page working", async () => {
    const { page, pick, upload, click, sizes, text } = await demo();
    // Every centre of a round torus is as good as the next, so its exact Euclidean search is long.
    await upload({ "round.off": offText(torus(400, 150)) });
    await page.selectOption("#metric", "euclidean");
    await page.getByText(/^Measuring, \d of 2/).waitFor();
    await click("#cancel");
    expect([await page.inputValue("#metric"), await sizes()]).toEqual(["hops", [200, 75]]);
    await click(row(2));
    expect(await text("#choice-text")).toContain("within 75 of");
    await page.selectOption("#metric", "euclidean");
    await pick({ "small.off": offText(torus(8, 4)) });
    await settled(page);
    expect(await sizes()).toEqual([4, 2]);
  });

  test("file names and labels stay text", async () => {
    const { page, upload, click, text } = await demo();
    const labels = [1, 2, 3].map((n) => `<img/src=x/onerror=alert(${n})>`);
    await upload({ "<b>bold.edges": facetsText({ cells: ring(labels) }) });
    await click(row(1));
    expect(await text("#name")).toBe("<b>bold.edges");
    expect(await text("#choice-text")).toContain("<img/src=x");
    expect(await page.locator("img, #name b").count()).toBe(0);
  });

  test("points in high dimension get a projection", async () => {
    const { page, upload, text } = await demo();
    const points = Array.from({ length: 60 }, (_, i) => [0.5, 0.5, 0.5, Math.cos(i / 9.55), Math.sin(i / 9.55)]);
    await upload({ "five.csv": csvText(points).replace(/^[a-z].*\n/, "") });
    expect([await text("#count"), await text("#caption")]).toEqual([
      "1 loop",
      expect.stringContaining("from 5 dimensions"),
    ]);
    expect(await pixelsOf(page, FIRST)).toBeGreaterThan(3000);
  });

  test("an image gets a level that can be changed, and a diagram", async () => {
    const { upload, text, option, click } = await demo();
    const header = "{'descr': '|u1', 'fortran_order': False, 'shape': (5, 9), }".padEnd(117) + "\n";
    const pixels = Buffer.alloc(45, 200).fill(0, 20, 21).fill(150, 24, 25);
    await upload({ "slice.npy": Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, "latin1"), pixels]) });
    expect([await text("#options-title"), await text("#count")]).toEqual(["Options: level 100", "1 loop"]);
    await option("level", "180");
    expect(await text("#count")).toBe("2 loops");
    await click(".point:last-of-type");
    expect([await text("#choice-title"), await text("#choice-text")]).toEqual([
      "A loop born at 200 that dies at 0",
      expect.stringContaining("4 edges"),
    ]);
  });

  test("a volume shows the three slices through a chosen hole", async () => {
    const { page, upload, click } = await demo();
    const voxels = Array(9 * 8 * 7).fill(1);
    voxels[(5 * 8 + 4) * 7 + 2] = 0;
    await upload({
      "a.nrrd": `NRRD0004\ntype: uchar\ndimension: 3\nsizes: 7 8 9\nencoding: ascii\n\n${voxels.join(" ")}`,
    });
    await click(row(1));
    const captions = await page.locator("#slices figcaption").allTextContents();
    expect(captions).toEqual(["Axis 1, slice 2", "Axis 2, slice 4", "Axis 3, slice 5"]);
    // The empty voxel is in the middle, and a kept one lies two further on.
    const blues = await page
      .locator("#slices canvas")
      .evaluateAll((all) =>
        all.map((canvas) => [150, 169].map((x) => canvas.getContext("2d").getImageData(x, 150, 1, 1).data[2])),
      );
    for (const [empty, kept] of blues) expect(kept - empty).toBeGreaterThan(150);
    await click("#clear");
    expect(await page.isVisible("#slices")).toBe(false);
  });

  test("points can be measured by their alpha complex", async () => {
    const { page, example, click, text } = await demo();
    await example("Point cloud");
    await page.click("summary");
    await page.check("[name=useAlpha]");
    await click("#options-form button");
    expect([await text("#options-title"), await text("#count")]).toEqual([expect.stringContaining("alpha"), "2 loops"]);
  });

  test("a .gltf is opened together with its buffer", async () => {
    const { upload, text } = await demo();
    const model = JSON.stringify({
      asset: { version: "2.0" },
      buffers: [{ uri: "data.bin", byteLength: 36 }],
      bufferViews: [{ buffer: 0, byteLength: 36 }],
      accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3" }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
      nodes: [{ mesh: 0 }],
      scenes: [{ nodes: [0] }],
    });
    await upload({ "model.gltf": model });
    expect(await text("#error-text")).toContain("needs data.bin too");
    await upload({ "data.bin": new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer, "model.gltf": model });
    expect([await text("#cells"), await text("#count")]).toEqual(["3 vertices, 3 edges, 1 face", "No loops"]);
  });

  test("the integer solver runs in the page", async () => {
    const { upload, select, click, text } = await demo();
    const { cells } = book();
    await upload({ "books.facets": facetsText({ cells: [...cells, ...cells.map((cell) => cell.map((v) => v + 6))] }) });
    await select("#dimension", "2");
    await click(tick(1));
    await click(tick(2));
    await select("#sum-objective", "volume");
    expect(await text("#choice-text")).toMatch(/^Least volume 8, proven optimal/);
  });
});
