import { readComplex } from "@hq/io";
import { bettiNumbers } from "@hq/persistence";
import { lacksBrowser } from "@hq/testkit/browser";
import { describe, expect, test } from "vitest";
import { demo } from "./page.js";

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
