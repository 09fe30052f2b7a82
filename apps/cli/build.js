import { build } from "esbuild";
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { licencesOf } from "../../tooling/scripts/licences.js";

const { resolve } = createRequire(import.meta.url);

// Parts that few runs need lie beside hq.js and load on demand, so that no start pays for them.
rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  metafile: true,
  entryPoints: { hq: "src/main.ts", "node-helper": resolve("@hq/basis/node").replace(/node\.js$/, "node-helper.js") },
  outdir: "dist",
  bundle: true,
  splitting: true,
  minifyWhitespace: true,
  minifySyntax: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // The bundled CommonJS libraries call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
  },
});
chmodSync("dist/hq.js", 0o755);
copyFileSync(resolve("highs/runtime"), "dist/highs.wasm");
copyFileSync(resolve("@hq/demo/page"), "dist/page.html");
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licencesOf(Object.keys(metafile.inputs)));
