import { requireMemory } from "@hq/analysis/app";
import { InputError } from "@hq/complex";
import {
  existsSync,
  fstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { availableMemory } from "./memory.js";
import { endingsOf } from "./options.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
  ERR_FS_FILE_TOO_LARGE: "the file is larger than 2 GiB, which is the limit",
};

function fileError(path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${CAUSES[code] ?? message}`);
}

/** How messages name a file. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The files that were named or read, and the output. Devices and inodes see through links and redirections. */
const inputs = new Set<string>();
let output: string | undefined;

function identityOf(path: string): string | undefined {
  const stats = path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats && `${stats.dev}:${stats.ino}`;
}

function requireNoInput(path: string): void {
  if (inputs.has(identityOf(path)!))
    throw new InputError(`${path}: this is an input, and hq never overwrites one; choose another name`);
}

/** The bytes of a file, or of standard input for "-". */
export async function readBytes(path: string): Promise<Uint8Array> {
  const bytes = await contentOf(path);
  inputs.add(identityOf(path)!);
  if (output !== undefined) requireNoInput(output);
  return bytes;
}

async function contentOf(path: string): Promise<Uint8Array> {
  try {
    if (path === "-") return await (await import("node:stream/consumers")).buffer(process.stdin);
    requireMemory(statSync(path).size, "reading the file", { availableMemory });
    return readFileSync(path);
  } catch (error) {
    throw fileError(nameOf(path), error);
  }
}

/** The names of the files in a folder, or undefined if the path is none. */
export function filesIn(path: string): string[] | undefined {
  try {
    if (path === "-" || !statSync(path).isDirectory()) return undefined;
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map(({ name }) => name);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Checks an output before the work starts, and returns the format that its ending names. */
export function outputFormat<Format extends string>(
  path: string,
  formats: readonly Format[],
  named: readonly string[],
): Format {
  const format = formats.find((name) => path.toLowerCase().endsWith(`.${name}`));
  if (!format) throw new InputError(`${path}: the output must end in ${endingsOf(formats)}`);
  try {
    if (!statSync(dirname(path)).isDirectory()) throw new Error("no such folder");
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error(CAUSES.EISDIR);
    for (const input of named) inputs.add(identityOf(input) ?? "");
  } catch (error) {
    throw fileError(path, error);
  }
  output = path;
  requireNoInput(path);
  return format;
}

/** A path in a new folder that only this user can read. */
export function temporaryPath(name: string): string {
  try {
    return join(mkdtempSync(join(tmpdir(), "hq-")), name);
  } catch (error) {
    throw fileError(tmpdir(), error);
  }
}

/** Writes beside the target and then renames, so that the target is never half written. */
export function writeBytes(path: string, bytes: Uint8Array): void {
  requireNoInput(path);
  const target = existsSync(path) ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  try {
    writeFileSync(temporary, bytes, {
      flag: "wx",
      flush: true,
      mode: statSync(target, { throwIfNoEntry: false })?.mode,
    });
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw fileError(path, error);
  }
}
