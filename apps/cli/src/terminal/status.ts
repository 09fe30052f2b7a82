import { InputError, type Progress } from "@hq/complex";
import { once } from "node:events";
import { printable } from "./text.js";

const QUIET_MS = 400;
const FRAME_MS = 100;
const SLOW_MS = 5000;
const BAR_WIDTH = 20;

let barIsShown = false;

function clearProgress(): void {
  if (barIsShown) process.stderr.write("\r\x1b[K");
  barIsShown = false;
}

/** Writes one line to standard error. */
export function say(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}

/** Draws a bar on a terminal once the work has lasted a moment, and nothing anywhere else. A slow search gets the advice. */
export function progressBar(advice?: string): ((progress: Progress) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  let due = QUIET_MS;
  let searchStart = Infinity;
  return ({ phase, done, total }) => {
    const now = performance.now();
    if (now < due) return;
    due = now + FRAME_MS;
    if (phase === "measuring") searchStart = Math.min(searchStart, now);
    const hint = advice && now - searchStart > SLOW_MS ? `  ${advice}` : "";
    const filled = Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done) / (total || 1)));
    const line = `${phase} ${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${done}/${total} ${Math.floor(now / 1000)}s${hint}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    barIsShown = true;
  };
}

/** Waits for a slow reader, so that the pieces do not pile up in memory. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  clearProgress();
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

/** Writes lines to standard output. */
export function print(lines: readonly string[]): void {
  clearProgress();
  process.stdout.write(`${lines.join("\n")}\n`);
}

/** Reports a failure in one line, sets the exit status, and returns the message. */
export function sayError(error: unknown): string {
  const isOutOfMemory =
    error instanceof RangeError && /allocation failed|Invalid (typed array|string) length/.test(error.message);
  const message =
    error instanceof InputError
      ? error.withFlags
      : isOutOfMemory
        ? "there is not enough memory for this input"
        : `unexpected failure: ${String(error)}`;
  say(`hq: ${message}`);
  process.exitCode = 2;
  return message;
}
