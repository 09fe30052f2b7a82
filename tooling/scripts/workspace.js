// The entry of every root npm script. It needs only Node and npm: it fetches the pinned pnpm, installs and builds.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const [task, ...rest] = process.argv.slice(2);
const version = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).packageManager.split("@")[1];
const home = join(root, ".pnpm-tool", version);
const pnpmScript = join(home, "node_modules/pnpm/bin/pnpm.cjs");
const env = {
  ...process.env,
  PATH: join(home, "node_modules/.bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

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

function build(name) {
  console.error("Building…");
  turbo(["build", `--filter=${name}`], { quiet: true });
}

const tasks = {
  start() {
    build("@hq/cli");
    const args = rest.length ? rest : ["basis", join(root, "examples/disk-with-holes.off")];
    node([join(root, "apps/cli/dist/hq.js"), ...args], { cwd: callersFolder });
  },
  test: () => turbo(["test", "--concurrency=2", ...rest.map((name) => `--filter=@hq/${name.replace("@hq/", "")}`)]),
  check() {
    turbo(["typecheck", "--output-logs=errors-only"]);
    pnpm(["exec", "eslint", "--max-warnings=0", "."]);
    pnpm(["exec", "prettier", "--check", "."]);
  },
  bench() {
    build("@hq/bench");
    node([join(root, "tooling/bench/dist/main.js"), ...rest]);
  },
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
