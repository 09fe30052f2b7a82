// released/ holds what each release promised. Unlike a snapshot, no update rewrites it, and a digest guards it from edits.
import { RESULT_SCHEMA } from "@hq/io";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { flagsOfCommands, root } from "./workspace.js";

const DIGESTS = {
  "0.1.0": "ea783fd41a633616f6bc712bb574cf003f7b282a7a1e18197eb314bf4632bcb3",
  "0.2.0": "4a5e3cb2906230c296ea34eae68bfc662b4289f76446865d8a541a837c968490",
  "0.3.0": "ca1dd61a4e59e567b53b0cb704126344446296a81cf8816920caff8ea3eb3daa",
};

/**
 * For a release, a result less what only later options and kinds of input add to it. An old call never gives that, so no old
 * program meets it.
 */
const KNOWN_OUTCOMES = {
  "0.1.0": `T extends { kind: "repair" | "verify" | "compare" } ? never
    : T extends { filtration: infer F } ? Omit<T, "filtration"> & { filtration: Exclude<F, "alpha"> }
    : T`,
  "0.2.0": `T extends { kind: "verify" | "compare" } ? never
    : T extends Promise<infer P> ? Promise<Known<P>>
    : T extends { result: infer R } ? Omit<T, "result"> & { result: Known<R> }
    : T extends { changes: readonly (infer C)[] } ? Omit<T, "changes"> & { changes: readonly Known<C>[] }
    : T extends { kind: infer K; action: infer A } ? Omit<T, "kind" | "action"> & {
        kind: Exclude<K, "T-junction" | "island" | "crossing" | "inverted shell">;
        action: Exclude<A, "stitched" | "joined">;
      }
    : T extends "3mf" | "mgz" | "mgh" ? never
    : T`,
  "0.3.0": `Exclude<T, "3mf">`,
};

const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

/** A release's declarations as a module. A class has private members, so its name stands for today's class. */
function moduleOf(entry, text) {
  const classes = matches(text, /^export class (\w+)/gm).join(", ");
  const own = text.replace(/'@hq\/([\w-]+)'/g, "'./$1.js'").replace(/^export class /gm, "export class Released");
  return `import { ${classes} } from "${entry}";\nexport { ${classes} };\n${own}`;
}

/** A program that compiles only if today's exports can stand in for those of the release. */
function programOf(version, entry, name, text) {
  const values = matches(text, /^export (?:function|const) (\w+)/gm).map(
    (value) => `declare const ${value}: OnOldInput<typeof now.${value}>; ${value} satisfies typeof then.${value};`,
  );
  const classes = Array.from(text.matchAll(/^export class (\w+)[^]*?^}/gm), ([body, own]) => {
    const statics = `typeof then.Released${own}`;
    return `now.${own}.prototype satisfies then.Released${own};
      now.${own} satisfies ${body.includes("constructor(") ? statics : `Omit<${statics}, "prototype">`};`;
  });
  const types = matches(text, /^export (?:interface|type) (\w+)/gm).map(
    (type) => `({}) as then.${type} satisfies now.${type}; "" as keyof then.${type} satisfies keyof now.${type};`,
  );
  const imports = `import * as now from "${entry}";\nimport type * as then from "./${name}.js";`;
  // A name that an entry only passes on is checked where it is declared, so here it need only be there.
  const passedOn = matches(text, /^export \{ (\w+) \}/gm).map(
    (own) => `import type { ${own} as Passed${own} } from "${entry}";`,
  );
  // A function with no new outcome stays as it is, since `infer` would drop its type parameters and predicates.
  const onOldInput = `type Known<T> = ${KNOWN_OUTCOMES[version] ?? "T"};
    type OnOldInput<F> = F extends (...args: infer A) => infer R
      ? [R] extends [Known<R>] ? F : (...args: A) => Known<R>
            : F extends readonly (infer E extends string)[] ? readonly Known<E>[] : F;`;
  return [imports, ...passedOn, onOldInput, ...new Set(values), ...classes, ...types].join("\n");
}

/** Where today's schema refuses what the old one took, or drops a field that it promised. */
function* narrowings(old, now, path) {
  if (path.endsWith("/required")) {
    if (String(now?.toSorted()) !== String(old.toSorted())) yield path;
  } else if (path.endsWith("/enum") || path.endsWith("/anyOf")) {
    const today = (now ?? []).map((each) => JSON.stringify(each));
    if (!old.every((each) => today.includes(JSON.stringify(each)))) yield path;
  } else if (typeof old === "object") {
    for (const key of Object.keys(old)) yield* narrowings(old[key], now?.[key], `${path}/${key}`);
    if (now?.required && !old.required) yield `${path}/required`;
  } else if (old !== now) yield path;
}

describe.each(Object.entries(DIGESTS))("release %s", (version, digest) => {
  const folder = join(root, "tooling/release/released", version);
  const names = readdirSync(folder).sort();
  const read = (name) => readFileSync(join(folder, name), "utf8").replaceAll("\r", "");

  test("is as it was frozen", () => {
    expect(createHash("sha256").update(names.map(read).join("")).digest("hex")).toBe(digest);
  });

  test("still has its flags", () => {
    expect(flagsOfCommands()).toEqual(expect.arrayContaining(read("cli.txt").trim().split("\n")));
  });

  test("still has its schema", () => {
    const today = JSON.parse(JSON.stringify(RESULT_SCHEMA));
    expect([...narrowings(JSON.parse(read("result.schema.json")), today, "")]).toEqual([]);
  });

  test("still has its types", () => {
    const scratch = mkdtempSync(join(tmpdir(), "hq-released-"));
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    symlinkSync(join(root, "tooling/release/node_modules"), join(scratch, "node_modules"));
    writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
    const programs = names
      .filter((file) => file.endsWith(".txt") && file !== "cli.txt")
      .map((file) => {
        const name = file.replace(".txt", "");
        const entry = `@hq/${name.replace(/-(node|read|app)$/, "/$1")}`;
        writeFileSync(join(scratch, `${name}.d.ts`), moduleOf(entry, read(file)));
        writeFileSync(join(scratch, `uses-${name}.ts`), programOf(version, entry, name, read(file)));
        return join(scratch, `uses-${name}.ts`);
      });
    const settings = { strict: true, module: "nodenext", target: "es2023", types: [], skipLibCheck: true };
    const program = ts.createProgram(programs, ts.convertCompilerOptionsFromJson(settings, scratch).options);
    const faults = ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
    expect(faults.map((fault) => ts.flattenDiagnosticMessageText(fault, "\n"))).toEqual([]);
  });
});
