import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "rolldown";
import { licencesOf } from "../../tooling/scripts/licences.js";

const { resolve } = createRequire(import.meta.url);

// What most runs need is one file. The rest lies beside it and loads on demand, so that no start pays for it.
const bundle = (input) =>
  build({
    input,
    platform: "node",
    // The JPEG 2000 codec asks for its folder in the way of CommonJS.
    transform: { define: { __dirname: "import.meta.dirname" } },
    // The group below settles what loads at the start, so advice on other ways to do that is of no use.
    onLog: (level, log, handle) => log.code?.startsWith("INEFFECTIVE_") || handle(level, log),
    output: {
      dir: "dist",
      format: "esm",
      codeSplitting: { groups: [{ name: Object.keys(input)[0], tags: ["$initial"] }] },
      minify: { compress: true, mangle: { keepNames: true } },
    },
  });

rmSync("dist", { recursive: true, force: true });
const { output } = await bundle({ hq: "src/main.ts" });
await bundle({ "node-helper": resolve("@hq/basis/node").replace(/node\.js$/, "node-helper.js") });
chmodSync("dist/hq.js", 0o755);
copyFileSync(resolve("highs/runtime"), "dist/highs.wasm");
copyFileSync(resolve("@hq/demo/page"), "dist/page.html");
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licencesOf(output.flatMap(({ moduleIds = [] }) => moduleIds)));
