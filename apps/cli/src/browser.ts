import { pathToFileURL } from "node:url";

/** A program that has not failed by now has opened the page, even if it stays. */
const PATIENCE_MS = 1500;

function opener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (BROWSER) return BROWSER === "none" ? undefined : BROWSER;
  if (process.platform === "darwin") return "open";
  if (process.platform === "win32") return "explorer.exe";
  return DISPLAY || WAYLAND_DISPLAY ? "xdg-open" : undefined;
}

/** Opens a file in the user's browser, and tells whether there was one. No shell sees the name. */
export async function openInBrowser(path: string): Promise<boolean> {
  const program = opener();
  if (!program) return false;
  const { spawn } = await import("node:child_process");
  return new Promise((resolve) => {
    const child = spawn(program, [pathToFileURL(path).href], { detached: true, stdio: "ignore" });
    child.on("error", () => resolve(false));
    // Windows Explorer exits with 1 even when it succeeds.
    child.on("exit", (status) => resolve(status === 0 || process.platform === "win32"));
    setTimeout(() => {
      child.unref();
      resolve(true);
    }, PATIENCE_MS).unref();
  });
}
