// The entry of every root npm script. It needs only Node and npm: it fetches the pinned pnpm, installs and builds.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const [task, ...rest] = process.argv.slice(2);
// pnpm runs `prepare` after each install. Only npm's run is wanted: it makes the command for an install from git.
if (task === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

const version = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).packageManager.split("@")[1];
const home = join(root, ".pnpm-tool", version);
const pnpmScript = join(home, "node_modules/pnpm/bin/pnpm.cjs");
const env = {
  ...process.env,
  PATH: join(home, "node_modules/.bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};
// npm hands its own settings down, and those of a global install must not reach the installs below.
for (const name of ["user_agent", "global", "location", "prefix", "omit"]) delete env[`npm_config_${name}`];

/** Runs a script with Node and ends this process if it fails. A quiet step shows its output only then. */
function node(args, { cwd = root, quiet = false } = {}) {
  const step = spawnSync(process.execPath, args, { cwd, env, stdio: quiet ? "pipe" : "inherit", maxBuffer: 2 ** 28 });
  if (step.status === 0) return;
  if (quiet) process.stderr.write(`${step.stdout}${step.stderr}`);
  process.exit(step.status ?? 1);
}

const pnpm = (args, options) => node([pnpmScript, ...args], options);
const turbo = (args, options) => pnpm(["exec", "turbo", "run", ...args], options);
const callersFolder = process.env.INIT_CWD ?? root;
const scoped = (name) => `@hq/${name.replace("@hq/", "")}`;

function build(name) {
  console.error("Building…");
  turbo(["build", `--filter=${name}`], { quiet: true });
}

const tasks = {
  start() {
    build("@hq/cli");
    const args = rest.length ? rest : ["basis", "examples/torus-with-handle.off"];
    node([join(root, "apps/cli/dist/hq.js"), ...args], { cwd: rest.length ? callersFolder : root });
  },
  demo() {
    build("@hq/demo");
    pnpm(["--filter=@hq/demo", "exec", "vite", "preview", "--open", ...rest]);
  },
  /** Package names, and then any flags for vitest. */
  test() {
    const flagsAt = [...rest, "-"].findIndex((arg) => arg.startsWith("-"));
    turbo([
      "test",
      // A third task fills the time that the tests of the page and the command spend waiting.
      "--concurrency=3",
      ...rest.slice(0, flagsAt).map((name) => `--filter=${scoped(name)}`),
      "--",
      ...rest.slice(flagsAt),
    ]);
  },
  watch() {
    if (rest.length === 1) return pnpm(["exec", "turbo", "watch", "test", `--filter=${scoped(rest[0])}`]);
    console.error("Name one package, as in: npm run watch -- basis");
    process.exit(2);
  },
  coverage() {
    turbo(["build", "--filter=./packages/*", "--filter=@hq/testkit"], { quiet: true });
    pnpm(["exec", "vitest", "run", "--config", "tooling/config/coverage.js", ...rest]);
  },
  reference() {
    build("@hq/io");
    pnpm(["exec", "typedoc", "--options", "tooling/config/typedoc.json", ...rest]);
  },
  check() {
    turbo(["typecheck", "--output-logs=errors-only"]);
    pnpm(["exec", "eslint", "--max-warnings=0", "."]);
    pnpm(["exec", "prettier", "--check", "."]);
  },
  tarballs() {
    const folder = rest.length ? resolve(callersFolder, rest[0]) : join(root, "tarballs");
    if (!rest.length) rmSync(folder, { recursive: true, force: true });
    build("@hq/cli");
    pnpm(["--filter=./packages/*", "--filter=@hq/cli", "pack", "--pack-destination", folder], { quiet: true });
    console.error(`The packages are in ${folder}`);
  },
  "test:install": () => pnpm(["--filter=@hq/release", "run", "test:install"]),
  bench() {
    build("@hq/bench");
    node([join(root, "tooling/bench/dist/main.js"), ...rest], { cwd: callersFolder });
  },
  prepare: () => build("@hq/cli"),
  pnpm: () => pnpm(rest),
};

if (!existsSync(pnpmScript)) {
  console.error(`Fetching pnpm ${version}…`);
  const flags = ["--prefix", home, "--global=false", "--no-save", "--ignore-scripts"];
  node([process.env.npm_execpath, "install", ...flags, `pnpm@${version}`], { quiet: true });
}
if (task !== "pnpm") {
  console.error("Installing…");
  pnpm(["install", "--frozen-lockfile", "--prod=false"], { quiet: true });
}
tasks[task]();
