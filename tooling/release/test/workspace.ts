import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const cli = join(root, "apps/cli/dist/hq.js");

export const libraries = readdirSync(join(root, "packages")).map((name) => {
  const folder = join(root, "packages", name);
  return { name, folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
});

export function flagsOfCommands() {
  const help = (...args) => execFileSync(process.execPath, [cli, ...args, "--help"], { encoding: "utf8" });
  const commands = help().match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const flagsOf = (command) => help(command).match(/(?<=^ {2})-\S+( \S+)*/gm);
  return commands.flatMap((command) => flagsOf(command).map((flag) => `hq ${command} ${flag}`)).sort();
}
