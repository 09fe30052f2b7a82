import { readComplex } from "@hq/io";
import { bettiNumbers } from "@hq/persistence";
import { lacksBrowser, pixelsOf } from "@hq/testkit/browser";
import { describe, expect, test } from "vitest";
import { demo, FIRST, row, SECOND } from "./page.js";

describe.skipIf(lacksBrowser())("repairing", () => {
  test("a small handle is removed, both versions can be seen, and the repair can be saved", async () => {
    const { page, click, sizes, text, save } = await demo();
    await page.fill("[name=below]", "5");
    await click("#repair-form button");
    expect(await text("#repair-text")).toContain("1 handle cut");
    expect(await sizes()).toHaveLength(2);
    await click("#show-before");
    expect(await sizes()).toEqual([32, 12, 2, 2]);
    expect(bettiNumbers(await readComplex(await save("repaired")))).toEqual([1, 2, 1]);
  });

  test("what was added is drawn in place of the loops, until it is switched off or a loop is chosen", async () => {
    const { page, click, text } = await demo();
    await page.fill("[name=below]", "5");
    await click("#repair-form button");
    expect(await text("#legend")).toBe("Added");
    expect(await pixelsOf(page, SECOND)).toBeGreaterThan(100);
    expect(await pixelsOf(page, FIRST)).toBe(0);
    await click("#show-added");
    expect(await pixelsOf(page, FIRST)).toBeGreaterThan(1000);
    await click(row(1));
    expect(await page.isVisible("#legend")).toBe(false);
  });

  test.each(["nii.gz", "npy"])("removed pixels lie in one place before and after, even in %s", async (format) => {
    const { page, upload, select, click, text } = await demo();
    const header = "NRRD0004\ntype: uchar\ndimension: 2\nsizes: 6 2\nspacings: 3 2\nencoding: ascii\n\n";
    await upload({ "a.nrrd": `${header}1 1 1 0 0 1 1 1 1 0 0 0\n` });
    await page.check("[name=largest]");
    await select("[name=output]", format);
    await click("#repair-form button");
    expect(await text("#legend")).toBe("Removed: 1 voxel");
    const leftHalf = () =>
      page.locator("#canvas").evaluate((canvas) => {
        const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        context.drawImage(canvas, 0, 0);
        return context.getImageData(0, 0, canvas.width / 2, canvas.height).data.reduce((sum, x) => sum + x, 0);
      });
    const after = await leftHalf();
    expect(await pixelsOf(page, FIRST, [0.5, 1])).toBeGreaterThan(1000);
    await click("#show-before");
    expect(await leftHalf()).toBe(after);
    await upload({ "b.nrrd": `${header}1 1 1 0 0 1 1 1 1 0 0 0\n` });
    expect(await page.isVisible("#legend")).toBe(false);
  });

  test("a volume loses its specks, and is saved as a surface", async () => {
    const { page, upload, select, click, text, save } = await demo();
    const header = "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 5 3 2\nencoding: ascii\n\n";
    await upload({ "a.nrrd": header + "1 1 1 0 1 1 0 1 0 0 1 1 1 0 0\n".repeat(2) });
    await page.fill("[name=minVoxels]", "3");
    await select("[name=output]", "stl");
    await click("#repair-form button");
    expect(await text("#repair-text")).toContain(
      "1, 1, 0, 0 after. The download is its surface, with 1 shell and genus 1",
    );
    expect([await text("#legend"), await text("#count")]).toEqual(["Removed: 2 voxels", "1 loop"]);
    expect(bettiNumbers(await readComplex(await save("repaired")))).toEqual([1, 2, 1]);
  });

  test("a mask in a new format is opened by its labels and repaired", async () => {
    const { page, upload, option, click, text } = await demo();
    await upload({
      "a.nrrd": "NRRD0004\ntype: uchar\ndimension: 2\nsizes: 3 3\nencoding: ascii\n\n2 2 2 2 3 2 2 2 0\n",
    });
    await option("label", "2");
    expect(await text("#count")).toBe("1 loop");
    await page.fill("[name=genus]", "0");
    await click("#repair-form button");
    expect(await text("#count")).toBe("No loops");
  });
});
