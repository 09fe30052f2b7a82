import { build } from "esbuild";
import { chmodSync, copyFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/hq.js",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // The bundled CommonJS libraries call require() for Node's own modules.
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
  },
});
chmodSync("dist/hq.js", 0o755);

// Large parts that few runs need stay beside the bundle, so that no start pays for them.
const { resolve } = createRequire(import.meta.url);
copyFileSync(resolve("highs/runtime"), "dist/highs.wasm");
