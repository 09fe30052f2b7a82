// Each test is a new user: an empty folder outside the checkout, npm, and no pnpm on PATH.
import { book, dicomSeries, facetsText, offText, torus } from "@hq/testkit";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { blocksOf } from "../test/manual.js";
import { libraries, root } from "../test/workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "hq-install-"));
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|execpath|command|config_(user_agent|.*prefix))|pnpm|node_path|init_cwd)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const tarball = (name) =>
  join(
    scratch,
    readdirSync(scratch).find((file) => new RegExp(`^hq-${name}-\\d.*tgz$`).test(file)),
  );

function project(name, ...specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...specs);
  return folder;
}

const installed = (folder) => readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));

function layersUpTo(name) {
  const { dependencies = {} } = libraries.find((library) => library.name === name).manifest;
  const below = Object.keys(dependencies).filter((each) => each.startsWith("@hq/"));
  return [...new Set([name, ...below.flatMap((each) => layersUpTo(each.slice(4)))])];
}

beforeAll(() => run(root, "npm", "run", "tarballs", "--", scratch));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each([...libraries.map(({ name }) => name), "cli"])(
  "the tarball of %s has its README and licence, and publint agrees",
  async (name) => {
    const { messages } = await publint({
      strict: true,
      level: "warning",
      pack: { tarball: new Uint8Array(readFileSync(tarball(name))).buffer },
    });
    expect(messages).toEqual([]);
    const tops = new Set(run(scratch, "tar", "tzf", tarball(name)).match(/(?<=^package\/)[^/\n]+/gm));
    tops.delete("CHANGELOG.md");
    expect([...tops].sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  },
);

test.each(libraries)(
  "$name installs, and its README's first sample type-checks, runs and bundles",
  async ({ name, folder: source }) => {
    const folder = project(name, ...layersUpTo(name).map(tarball));
    if (name === "z2-linalg")
      expect([installed(folder), readdirSync(join(folder, "node_modules/@hq"))]).toEqual([["@hq"], [name]]);
    const sample = blocksOf(join(source, "README.md")).find(({ lang }) => lang === "js").text;
    for (const file of ["main.js", "typed.ts"]) writeFileSync(join(folder, file), sample);
    for (const [module, resolution] of [
      ["nodenext", "nodenext"],
      ["esnext", "bundler"],
    ]) {
      const flags = [
        "--noEmit",
        "--strict",
        "--target",
        "es2022",
        "--module",
        module,
        "--moduleResolution",
        resolution,
      ];
      run(folder, process.execPath, join(root, "node_modules/typescript/bin/tsc"), ...flags, "typed.ts");
    }
    const printed = run(folder, process.execPath, "main.js");
    expect(printed).not.toBe("");
    await build({
      root: folder,
      configFile: false,
      logLevel: "error",
      build: {
        modulePreload: false,
        rolldownOptions: { input: join(folder, "main.js"), output: { entryFileNames: "main.js" } },
      },
    });
    expect(run(folder, process.execPath, "dist/main.js")).toBe(printed);
  },
);

function expectEveryCommand(folder) {
  const hq = (...args) => run(folder, join(folder, "node_modules/.bin/hq"), ...args);
  cpSync(join(root, "examples"), folder, { recursive: true });
  expect(hq("betti", "tube.off")).toContain("Betti numbers: 1, 1, 0");
  expect(hq("basis", "torus-with-handle.off", "-o", "holes.json")).toContain("4 loops");
  expect(hq("verify", "torus-with-handle.off", "holes.json")).toMatch(/^OK/);
  expect(hq("seal", "torus-with-handle.off", "--below", "3", "-o", "sealed.ply")).toContain("Sealed 2 loops");
  expect(hq("persistence", "linked-circles.csv", "--cycles", "1")).toContain("Bar 1: ");
  expect(readFileSync(hq("view", "tube.off", "--no-open", "-o", "tube.html").trim(), "utf8")).toContain(
    '{"name":"tube.off"',
  );

  mkdirSync(join(folder, "series"));
  for (const [name, bytes] of Object.entries(dicomSeries())) writeFileSync(join(folder, "series", name), bytes);
  hq("repair", "series", "--level", "300", "--genus", "1", "-o", "kept.nii.gz");
  hq("repair", "kept.nii.gz", "--genus", "0", "-o", "repaired.nii.gz");
  expect(JSON.parse(hq("compare", "kept.nii.gz", "repaired.nii.gz", "--json")).missed.slice(0, 2)).toEqual([0, 1]);

  // This search is long enough to start helper threads, and no minimum cut serves this complex.
  writeFileSync(join(folder, "round.off"), offText(torus(150, 60)));
  const [one, two] = ["1", "2"].map((count) =>
    hq("basis", "round.off", "--metric", "euclidean", "--threads", count, "--json"),
  );
  expect(two).toBe(one);
  writeFileSync(join(folder, "book.facets"), facetsText(book()));
  expect(hq("localize", "book.facets", "--dim", "2", "--class", "1", "--objective", "volume")).toContain(
    "Least volume: 4",
  );
}

test("the packed command installs alone and runs everything", () => {
  const folder = project("cli", tarball("cli"));
  expect(installed(folder)).toEqual(["@hq"]);
  expectEveryCommand(folder);
});

test.skipIf(!existsSync(join(root, ".git")))("an install from git gives the command of the last commit", () => {
  expectEveryCommand(project("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`));
});
