// Compiles the package in the current folder into an empty dist/, so that no stale file is cached or packed.
import { rmSync } from "node:fs";
import { createRequire } from "node:module";

rmSync("dist", { recursive: true, force: true });
// The task `typecheck` checks the types. Doing it here too would only slow every first run.
process.argv.push("--noCheck");
createRequire(import.meta.url)("typescript/lib/tsc.js");
