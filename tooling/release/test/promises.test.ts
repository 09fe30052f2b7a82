// A snapshot may gain lines. A line that changes or goes breaks someone's program: see CONTRIBUTING.md.
import { RESULT_SCHEMA } from "@hq/io";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { flagsOfCommands, libraries } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "hq-api-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const entries = libraries.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path]) => !path.startsWith("./internal"))
    .map(([path, { types }]) => ({ name: name + path.slice(1).replace("/", "-"), folder, types: join(folder, types) })),
);

test.each(entries)("the public types of $name are those of the snapshot", async ({ name, folder, types }) => {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
        includeForgottenExports: true,
      },
    },
  });
  expect(
    Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) }).errorCount,
  ).toBe(0);
  const [, declarations] = readFileSync(join(scratch, `${name}.api.md`), "utf8").split(/```(?:ts)?/);
  await expect(
    `${declarations
      .replace(/^\s*\/\/.*\n/gm, "\n")
      .replace(/\n+/g, "\n")
      .trim()}\n`,
  ).toMatchFileSnapshot(`../snapshots/${name}.txt`);
});

test("the schema of results is that of the snapshot", async () => {
  await expect(`${JSON.stringify(RESULT_SCHEMA, null, 2)}\n`).toMatchFileSnapshot("../snapshots/result.schema.json");
});

test("the commands and their flags are those of the snapshot", async () => {
  await expect(`${flagsOfCommands().join("\n")}\n`).toMatchFileSnapshot("../snapshots/cli.txt");
});
