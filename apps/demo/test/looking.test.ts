import { lacksBrowser, pixelsOf, settled } from "@hq/testkit/browser";
import { describe, expect, test } from "vitest";
import { demo, FIRST, FOURTH, row, SECOND, THIRD, tick } from "./page.js";

describe.skipIf(lacksBrowser())("looking at a result", () => {
  test("the page opens on a measured example, and the slider hides its small classes", async () => {
    const { page, text, sizes } = await demo();
    expect([await text("#betti"), await text("#count"), await text(".gap")]).toEqual([
      "Betti numbers: 1, 4, 1. Surface: manifold, oriented, closed, genus 2",
      "4 loops",
      "gap ×6",
    ]);
    expect(await sizes()).toEqual([32, 12, 2, 2]);
    for (const colour of [FIRST, SECOND, FOURTH]) expect(await pixelsOf(page, colour)).toBeGreaterThan(50);
    await page.fill("#slider", "1");
    await settled(page);
    expect([await sizes(), await text("#slider-value")]).toEqual([[32, 12], "12 (2 of 4 shown)"]);
    expect(await pixelsOf(page, FOURTH)).toBe(0);
    expect(await pixelsOf(page, SECOND)).toBeGreaterThan(50);
  });

  test("choosing a class by keyboard flies to it and shades its ball, and Escape goes back", async () => {
    const { page, text, press } = await demo({ reducedMotion: "no-preference" });
    const before = await pixelsOf(page, FOURTH);
    await page.focus(row(3));
    await press("ArrowDown");
    await press("Enter");
    expect(await text("#choice-title")).toBe("Class 4: size 2");
    expect(await text("#choice-text")).toMatch(/the smallest that holds it: \d+ vertices within 2 of/);
    expect(await pixelsOf(page, FOURTH)).toBeGreaterThan(10 * before);
    await press("Escape");
    expect(await page.isVisible("#choice")).toBe(false);
    expect(await pixelsOf(page, FOURTH)).toBeLessThan(2 * before);
    const whole = await pixelsOf(page, FIRST);
    await page.focus("canvas");
    for (let i = 0; i < 4; i++) await press("-");
    expect(await pixelsOf(page, FIRST)).toBeLessThan(0.7 * whole);
  });

  test("the controls switch the metric, the objective and the dimension", async () => {
    const { select, sizes, text } = await demo();
    await select("#objective", "length");
    expect(await sizes()).toEqual([64, 24, 4, 4]);
    await select("#metric", "euclidean");
    expect((await sizes())[0]).toBeCloseTo(2 * Math.PI * 2, 1);
    await select("#dimension", "0");
    expect([await text("#count"), await sizes()]).toEqual(["1 component", [0]]);
  });

  test("an arbitrary basis shows beside the optimal one", async () => {
    const { page, example, select, click, text } = await demo();
    await example("Disk with holes");
    await select("#metric", "hops");
    await click("#compare");
    expect(await text("#own-total")).toBe("90 edges in all");
    expect(parseInt(await text("#baseline-total"))).toBeGreaterThan(90);
    expect(await pixelsOf(page, THIRD, [0.5, 1])).toBeGreaterThan(2 * (await pixelsOf(page, THIRD, [0, 0.5])));
  });

  test("several classes show their sum under each objective", async () => {
    const { example, click, select, text } = await demo();
    await example("Three circles");
    await click(tick(2));
    await click(tick(3));
    expect(await text("#choice-title")).toBe("Sum of classes 2 + 3");
    for (const [objective, value] of [
      ["radius", 11],
      ["volume", 16],
      ["diameter", 22],
    ]) {
      await select("#sum-objective", objective);
      expect(await text("#choice-text")).toContain(`Least ${objective} ${value}, proven optimal`);
    }
  });

  test("cavities are coloured surfaces", async () => {
    const { page, example, sizes, text } = await demo({ colorScheme: "dark" });
    await example("Solid with cavities");
    expect([await text("#count"), await sizes()]).toEqual(["3 cavities", [10, 6, 2]]);
    expect(await pixelsOf(page, FIRST)).toBeGreaterThan(15_000);
  });

  test("a point of the persistence diagram shows its cycle, and the Rips scale can be changed", async () => {
    const { page, example, click, text, option } = await demo();
    await example("Point cloud");
    expect(await text("#count")).toBe("2 loops");
    await click(".point:last-of-type");
    expect(await text("#choice-title")).toBe("A loop born at 0.1125 that dies at 1.369");
    expect(await pixelsOf(page, FIRST)).toBe(0);
    await option("rips", "0.6");
    expect(await text("#betti")).toBe("Betti numbers: 1, 1");
    expect(await text("#options-title")).toContain("Rips scale 0.6");
  });

  test("results download as JSON, OBJ and PNG", async () => {
    const { save } = await demo();
    expect(JSON.parse(await save("json")).classes.map(({ size }) => size)).toEqual([2, 2, 12, 32]);
    expect(String(await save("obj")).match(/^o H1_/gm)).toHaveLength(4);
    const png = await save("png");
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.length).toBeGreaterThan(20_000);
  });

  test("at phone width nothing overflows, and the shape is drawn", async () => {
    const { page, click } = await demo({ viewport: { width: 360, height: 720 } });
    await click(tick(1));
    await click(tick(2));
    await click("summary");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await pixelsOf(page, SECOND)).toBeGreaterThan(50);
  });

  test("without WebGL the list and the charts still work", async () => {
    const { page, example, click, sizes, text } = await demo({
      before: () =>
        (HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
          apply: (target, canvas, args) => (args[0] === "2d" ? target.apply(canvas, args) : null),
        })),
    });
    expect(await page.isVisible("#no-webgl")).toBe(true);
    await example("Point cloud");
    await click(".bar >> nth=1");
    expect([await sizes(), await text("#choice-title")]).toEqual([[35, 18], "Class 2: size 18"]);
    expect(await page.locator(".point").count()).toBeGreaterThan(1);
  });
});
