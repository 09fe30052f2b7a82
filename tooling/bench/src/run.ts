import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** One run of hq or of a peer. */
export interface Run<Answer = unknown> {
  readonly seconds: number;
  /** The peak resident memory of the whole process. */
  readonly megabytes: number;
  readonly answer: Answer;
}

const UNFINISHED = 3;

const scratch = mkdtempSync(join(tmpdir(), "hq-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const scratchFile = (name: string): string => join(scratch, name);
export const benchFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Times a whole process, under GNU time for its memory. The answer is its standard output. */
export function runProcess(command: string, args: readonly string[]): Run<string> {
  const memory = scratchFile("memory");
  // Through a pipe, the time would include our own gathering and decoding of a long output.
  const output = scratchFile("output");
  const descriptor = openSync(output, "w");
  const start = performance.now();
  const run = spawnSync("/usr/bin/time", ["-f", "%M", "-o", memory, command, ...args], {
    encoding: "utf8",
    stdio: ["ignore", descriptor, "pipe"],
    // With this set, Node parses every certificate before it runs any program, which can take 0.1 s.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(descriptor);
  // A repair that leaves something still gives its result, which lists that.
  if (run.status !== 0 && !(run.status === UNFINISHED && args.includes("--solid")))
    throw new Error(`${command} failed: ${run.error?.message ?? run.stderr.trim().split("\n").at(-1)}`);
  const megabytes = (Number(readFileSync(memory, "utf8").trim().split("\n").at(-1)) * 1024) / 1e6;
  return { seconds, megabytes, answer: readFileSync(output, "utf8") };
}

export function runHqText(...args: string[]): Run<string> {
  return runProcess(process.execPath, [benchFile("node_modules/@hq/cli/dist/hq.js"), ...args]);
}

export function runHq<Answer>(...args: string[]): Run<Answer> {
  const run = runHqText(...args, "--json");
  return { ...run, answer: JSON.parse(run.answer) as Answer };
}

/** Runs a program that times itself, and prints `{ seconds, answer }` as its last line. */
export function runSelfTimed<Answer>(command: string, ...args: string[]): Run<Answer> {
  const run = runProcess(command, args);
  return { ...run, ...(JSON.parse(run.answer.trim().split("\n").at(-1)!) as Omit<Run<Answer>, "megabytes">) };
}

/** Debian's Python packages serve Debian's own interpreter. */
export function runPython<Answer>(peer: string, ...args: string[]): Run<Answer> {
  return runSelfTimed(process.env.HQ_PYTHON ?? "/usr/bin/python3", benchFile("peers/peers.py"), peer, ...args);
}
