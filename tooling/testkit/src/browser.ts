import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser that HQ_CHROMIUM names, or else one on PATH. */
const executablePath =
  process.env.HQ_CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** Whether browser tests must be skipped, which it then says. Under HQ_NO_SKIP they fail instead. */
export function lacksBrowser(): boolean {
  if (executablePath || process.env.HQ_NO_SKIP) return false;
  process.stderr.write("Skipped the browser tests: put chromium on PATH, or give its path in HQ_CHROMIUM.\n");
  return true;
}

export function launchBrowser(): Promise<Browser> {
  if (!executablePath) throw new Error("there is no chromium on PATH, and HQ_CHROMIUM is not set");
  return chromium.launch({
    executablePath,
    // Only the canvas needs the emulated GPU. Composing the whole page on it would take longer than the tests.
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-gpu-compositing", "--disable-quic"],
  });
}

/** Opens a page from disk. `faults` collects its console errors and its requests for anything else. */
export async function openPage(
  browser: Browser,
  path: string,
  { before, ...options }: BrowserContextOptions & { before?: () => void } = {},
): Promise<{ page: Page; faults: string[] }> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    reducedMotion: "reduce",
    offline: true,
    ...options,
  });
  const url = pathToFileURL(path).href;
  const faults: string[] = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on(
    "request",
    (request) =>
      request.url() === url || /^(blob|data):/.test(request.url()) || faults.push(`request for ${request.url()}`),
  );
  page.setDefaultTimeout(90_000);
  if (before) await page.addInitScript(before);
  await page.goto(url);
  await settled(page);
  return { page, faults };
}

/** Waits until no work runs and the picture is drawn. */
export async function settled(page: Page): Promise<void> {
  // A locator would look again only every half second.
  while (await page.evaluate(() => document.querySelector('[aria-busy="true"]') !== null))
    await page.waitForTimeout(25);
}

/** How many of the canvas's pixels have the hue of a colour such as "#d55e00", lit or veiled. */
export function pixelsOf(page: Page, colour: string, [from, to] = [0, 1]): Promise<number> {
  return page.evaluate(
    ({ colour, from, to }) => {
      const canvas = document.querySelector("canvas")!;
      const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
      context.drawImage(canvas, 0, 0);
      const { data } = context.getImageData(from * canvas.width, 0, (to - from) * canvas.width, canvas.height);
      const chroma = (r: number, g: number, b: number): [number, number] => [r - (g + b) / 2, 0.866 * (g - b)];
      const [u, v] = chroma(
        ...([1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) as [number, number, number]),
      );
      let count = 0;
      for (let i = 0; i < data.length; i += 4) {
        const [x, y] = chroma(data[i], data[i + 1], data[i + 2]);
        if (Math.hypot(x, y) > 28 && x * u + y * v > 0.97 * Math.hypot(x, y) * Math.hypot(u, v)) count++;
      }
      return count;
    },
    { colour, from, to },
  );
}
