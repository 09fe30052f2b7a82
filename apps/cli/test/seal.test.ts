import { facetsText, torus } from "@hq/testkit";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { example, expectRefusal, file, folder, hq, json } from "./hq.js";

test.each(["off", "obj", "ply", "stl", "facets"])(
  "a disk sealed below its large hole is an annulus, as .%s",
  (ending) => {
    const { stdout } = hq(["seal", example("disk-with-holes.off"), "--below", "29", "-o", `annulus.${ending}`]);
    expect(stdout).toMatch(/Sealed 2 loops[^]*before: 1, 3, 0 [^]*after: {2}1, 1, 0 /);
    expect(json("basis", `annulus.${ending}`)).toMatchObject({ betti: [1, 1, 0], classes: [{ size: 29 }] });
    expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  },
);

test("seal says when a cone makes the mesh non-manifold, or changes other classes", () => {
  expect(hq(["seal", example("torus-with-handle.off"), "--below", "3", "-o", "plain.off"]).stdout).toContain(
    "non-manifold: three or more cells now meet at 8 edges",
  );
  const { stdout } = hq([
    "seal",
    file("t.facets", facetsText(torus(4, 4))),
    "--dim",
    "2",
    "--below",
    "9",
    "-o",
    "ball.facets",
  ]);
  expect(stdout).toContain("The cones also removed 2 loops");
});

test("the input is never overwritten, under any name", () => {
  const path = file("mine.facets", "a b\n");
  symlinkSync(path, file("link.facets"));
  for (const output of ["./mine.facets", "link.facets"])
    expectRefusal(["seal", path, "--below", "1", "-o", output], "never overwrites");
  expect(readFileSync(path, "utf8")).toBe("a b\n");
});

test("a format that cannot hold the result is refused", () => {
  expectRefusal(["seal", file("ab.facets", "a b\n"), "--below", "1", "-o", "x.off"], "write .facets");
  expectRefusal(
    ["seal", example("torus-with-tail.off"), "--dim", "2", "--below", "99", "-o", "x.obj"],
    "cannot hold cells of dimension 3",
  );
  expectRefusal(["seal", "ab.facets", "--below", "1", "-o", "nowhere/x.facets"], "no such file or folder");
});
