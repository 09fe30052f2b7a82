// Runs the manual. A `js` block must print what its comments say, and a `console` block what it shows, where … stands
// for any text. An `sh` block is a script that must succeed, unless it installs or builds: install/ tries those.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf, tokensOf } from "./manual.js";
import { cli, libraries, root } from "./workspace.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "apps/cli/README.md",
  "apps/demo/README.md",
  ...libraries.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const isRunnable = ({ lang, text }) => ["js", "console", "sh"].includes(lang) && !/^(npm|sudo) /m.test(text);
const hasParallel = /GNU/.test(spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout ?? "");

function shell() {
  const cwd = mkdtempSync(join(tmpdir(), "hq-manual-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
  symlinkSync(join(root, "tooling/release/node_modules"), join(cwd, "node_modules"));
  mkdirSync(join(cwd, "bin"));
  symlinkSync(cli, join(cwd, "bin/hq"));
  const env = {
    ...process.env,
    PATH: join(cwd, "bin") + delimiter + process.env.PATH,
    HOME: cwd,
    TMPDIR: cwd,
    BROWSER: "none",
    FORCE_COLOR: undefined,
    SLURM_ARRAY_TASK_ID: "1",
  };
  return (command, script = "") => {
    writeFileSync(join(cwd, "sample.mjs"), script);
    const { status, stdout } = spawnSync("bash", ["-eo", "pipefail", "-c", `exec 2>&1\n${command}`], {
      cwd,
      env,
      encoding: "utf8",
    });
    expect(status, `${command}\n${stdout}`).toBe(0);
    return stdout.trimEnd();
  };
}

function expectShown(printed, shown) {
  const pattern = shown
    .trimEnd()
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replaceAll("…", "[^]*");
  if (!new RegExp(`^${pattern}$`).test(printed)) expect(printed).toBe(shown.trimEnd());
}

test.each(pages.filter((page) => blocksOf(join(root, page)).some(isRunnable)))(
  "the samples of %s do what they show",
  (page) => {
    const run = shell();
    for (const { lang, text } of blocksOf(join(root, page)).filter(isRunnable)) {
      if (/\bparallel /.test(text) && !hasParallel && !process.env.HQ_NO_SKIP)
        process.stderr.write("Skipped a recipe that needs GNU parallel.\n");
      else if (lang === "sh") run(text);
      else if (lang === "js")
        expectShown(
          run("node sample.mjs", text),
          Array.from(text.matchAll(/console\.log\(.*; \/\/ (.*)/g), ([, line]) => line).join("\n"),
        );
      else
        for (const [command, ...shown] of text
          .split(/^\$ /m)
          .slice(1)
          .map((step) => step.split("\n")))
          expectShown(run(command), shown.join("\n"));
    }
  },
);

test.each(pages)("the links and the source files that %s names exist", (page) => {
  const tokens = tokensOf(join(root, page));
  const links = tokens
    .filter(({ href }) => href && !href.includes(":"))
    .map(({ href }) => join(dirname(page), href.split("#")[0]));
  const files = tokens
    .filter(({ type, text }) => type === "codespan" && /^(packages|apps|tooling)\/[^*]*$/.test(text))
    .map(({ text }) => text);
  expect([page, ...links, ...files].filter((path) => !existsSync(join(root, path)))).toEqual([]);
});
