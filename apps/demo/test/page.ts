import { launchBrowser, openPage, settled } from "@hq/testkit/browser";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, expect, onTestFinished } from "vitest";

export const [FIRST, SECOND, THIRD, FOURTH] = ["#d55e00", "#0072b2", "#009e73", "#cc79a7"];

let browser;
afterAll(() => browser?.close());

/** The built page, with short words for what a user does. Its test fails on any console error or outside request. */
export async function demo(options = {}) {
  browser ??= await launchBrowser();
  const { page, faults } = await openPage(
    browser,
    fileURLToPath(new URL("../dist/index.html", import.meta.url)),
    options,
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  const act =
    (action) =>
    async (...args) => {
      await action(...args);
      await settled(page);
    };
  const pick = (files) =>
    page.setInputFiles(
      "#file",
      Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
    );
  return {
    page,
    pick,
    upload: act(pick),
    click: act((selector) => page.click(selector)),
    press: act((key) => page.keyboard.press(key)),
    select: act((selector, value) => page.selectOption(selector, value)),
    example: act((title) => page.getByRole("button", { name: title, exact: true }).click()),
    async option(name, value) {
      if (!(await page.isVisible("#options-form"))) await page.click("summary");
      if (name === "format") await page.selectOption("[name=format]", value);
      else await page.fill(`[name=${name}]`, value);
      await page.click("#options-form button");
      await settled(page);
    },
    text: (selector) => page.textContent(selector),
    sizes: async () => (await page.locator("#classes .size").allTextContents()).map(Number),
    async save(ending) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#save-${ending}`)]);
      return readFileSync(await download.path());
    },
  };
}

export const row = (n) => `#classes li:nth-child(${n}) button`;
export const tick = (n) => `#classes li:nth-child(${n}) input`;
