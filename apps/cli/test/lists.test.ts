import { writeImage } from "@hq/io";
import { blurredNoise, offText, torus } from "@hq/testkit";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

const [A, B] = ["a.off", "b.off"];
file(A, offText(torus(8, 6)));
file(B, offText(torus(9, 5)));

const linesOf = (text) => text.trim().split("\n");

function written(args, name) {
  hq([...args, "-o", name]);
  return linesOf(readFileSync(file(name), "utf8"));
}

test.each([["betti"], ["basis"], ["persistence"], ["localize", "--class", "1"]])(
  "hq %s gives one file the lines that it has among many",
  (...command) => {
    const many = linesOf(hq([...command, A, B]).stdout);
    expect(linesOf(hq([...command, A, "--each-file"]).stdout)).toEqual([many[0]]);
    expect(written([...command, A], "one.jsonl")).toEqual([many[0]]);
  },
);

test("a table has the same columns for one file as for many, and without --each-file a row for each class", () => {
  const many = written(["basis", A, B], "many.csv");
  expect(written(["basis", A, "--each-file"], "one.csv")).toEqual(many.slice(0, 2));
  expect(written(["basis", A], "classes.csv")[0]).toMatch(/^dimension,row,size/);
});

test("a list of one file that fails has that file's row", () => {
  const { status, stdout } = hq(["betti", "absent.off", "--each-file"]);
  expect([status, JSON.parse(stdout)]).toEqual([
    2,
    { file: "absent.off", error: expect.stringContaining("no such file") },
  ]);
});

test("verify reads a line for each label, and names the label that fails", () => {
  const map = example("segmentation.nrrd");
  const lines = written(["basis", map, "--each-label", "--width"], "labels.jsonl");
  expect(hq(["verify", map, "labels.jsonl"]).stdout).toMatch(/^OK: label 1: .*\nOK: label 2: .*\n.*taut.*not checked/);
  file("wrong.jsonl", [lines[0].replace(/"width":/, '"width":1'), lines[1]].join("\n"));
  const stdout = expect.stringMatching(/^FAILED: wrong.jsonl: label 1: .*its width .*\nOK: label 2: .*\n$/);
  expect(hq(["verify", map, "wrong.jsonl"])).toMatchObject({ status: 1, stdout });
});

test("verify takes its own file's line of a list", () => {
  written(["basis", A, "absent.off", B], "files.jsonl");
  expect([json("verify", B, "files.jsonl").holds, json("verify", file(A), "files.jsonl").holds]).toEqual([true, true]);
  expectRefusal(["verify", example("tube.off"), "files.jsonl"], "no result is about");
});

test("verify tells two files of one name apart, by any path", () => {
  mkdirSync(file("other"));
  file(`other/${A}`, offText(torus(5, 5)));
  written(["basis", A, `other/${A}`], "twins.jsonl");
  for (const path of [`./${A}`, file(`other/${A}`)]) expect(json("verify", path, "twins.jsonl").holds).toBe(true);
});

test("pictures are paired if they are named, and a truth with no guess is noted", async () => {
  const picture = (middle, format) =>
    writeImage(
      { kind: "image", image: { shape: [3, 3], values: Uint8Array.of(1, 1, 1, 1, middle, 1, 1, 1, 1) } },
      format,
    );
  for (const name of ["truths", "guesses", "volumes"]) mkdirSync(file(name));
  for (const [path, middle] of [
    ["truths/a", 0],
    ["truths/b", 1],
    ["guesses/a", 1],
    ["guesses/b", 1],
  ])
    file(`${path}.png`, await picture(middle, "png"));
  const rows = linesOf(hq(["compare", "truths", "guesses/a.png", "guesses/b.png", "--level", "1"]).stdout);
  expect(rows.map((row) => JSON.parse(row).missed[1])).toEqual([1, 0]);
  const { stdout, stderr } = hq([
    "compare",
    "truths",
    "guesses/a.png",
    file("z.png", await picture(1, "png")),
    "--level",
    "1",
  ]);
  expect(linesOf(stdout).map((row) => JSON.parse(row).error)).toEqual([
    undefined,
    expect.stringContaining("no such file"),
  ]);
  expect(stderr).toContain("such as truths/b.png");

  for (const name of ["volumes/a", "volumes/b", "a", "b"]) file(`${name}.nrrd`, await picture(0, "nrrd"));
  expect(hq(["compare", "volumes", "a.nrrd"]).stderr).toContain(
    "no guess was given for 1 truth, such as volumes/b.nrrd",
  );
  expect(hq(["compare", "volumes", "a.nrrd", "b.nrrd"]).stderr).not.toContain("no guess");
});

test("the table of labels shows their widths", () => {
  const [columns] = written(
    ["basis", example("segmentation.nrrd"), "absent.nrrd", "--each-label", "--width"],
    "widths.csv",
  );
  expect(columns).toMatch(/,error,largestWidth1$/);
  const { stdout } = hq(["basis", example("segmentation.nrrd"), "--each-label", "--width"]);
  expect(stdout).toMatch(/largest loop width.*\n +1 .* \d+ +[\d.]+\n/);
});

test("no file that was read is replaced, under any name", async () => {
  mkdirSync(file("slices"));
  const { shape, values } = blurredNoise(1, [9, 9], 0);
  const slice = await writeImage(
    { kind: "image", image: { shape, values: Uint8Array.from(values, Math.round) } },
    "tif",
  );
  for (const name of ["1.tif", "2.tif"]) file(`slices/${name}`, slice);
  symlinkSync(file("slices/2.tif"), file("link.tif"));
  for (const output of ["slices/2.tif", "link.tif"])
    expectRefusal(["repair", "slices", "-o", output], "never overwrites");
  expect(readFileSync(file("slices/2.tif"))).toEqual(Buffer.from(slice));
  expect(hq(["repair", "slices", "-o", "stack.tif"]).status).toBe(0);

  // In a list, a file that fails does not end the run.
  file("voxels.csv", "\x01\x00\x01\x01");
  file("a.nhdr", "NRRD0004\ntype: uint8\ndimension: 2\nsizes: 2 2\nencoding: raw\ndata file: voxels.csv\n");
  expect(hq(["betti", "a.nhdr", A, "-o", "voxels.csv"]).status).toBe(2);
  expect(readFileSync(file("voxels.csv"))).toHaveLength(4);
});

test("a flag that can have no effect is named, and no other is", () => {
  const notesOf = (...args) => hq(args).stderr.match(/--\S+(?= has no effect)/g);
  expect(notesOf("basis", A, "--values", "x", "--force", "--top", "3", "--json")).toEqual([
    "--top",
    "--values",
    "--force",
  ]);
  expect(notesOf("repair", A, "--cliques", "--top", "3")).toEqual(["--cliques"]);
  expect(notesOf("betti", A, "--dim", "1")).toEqual(["--dim"]);
  for (const command of ["betti", "basis", "persistence", "repair"]) expect(notesOf(command, A)).toBeNull();
});

test("help starts with the flags that most people need", () => {
  const [first, ...others] = hq(["basis", "--help"]).stdout.split("Options:")[1].split("\n\n");
  expect(first.match(/(?<=^ {2})-\S+/gm)).toHaveLength(10);
  expect(others.map((group) => group.split(":")[0])).toEqual(expect.arrayContaining(["The search", "Images"]));
});
