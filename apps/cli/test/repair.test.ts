import { offText, torus } from "@hq/testkit";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { example, expectRefusal, file, hq, json } from "./hq.js";

const scan = example("torus-with-handle.off");

test("without an output, the defects are listed with their sizes and places", () => {
  expect(hq(["repair", scan]).stdout).toMatch(
    /2 handles, largest first[^]* 1 +12 +\([^]* 2 +2 +\([^]*Nothing was changed/,
  );
});

test.each(["a.ply", "a.obj", "a.off", "a.stl", "a.3mf", "a.surf.gii", "lh.white"])(
  "%s keeps the large handle alone",
  (name) => {
    expect(json("repair", scan, "--genus", "1", "-o", name).changes).toMatchObject([{ kind: "handle", size: 2 }]);
    expect(json("basis", name)).toMatchObject({
      surface: { closed: true, genus: 1 },
      classes: [{ size: 12 }, { size: 32 }],
    });
  },
);

test("rims whose corners lie on one another are closed so that an STL stays a manifold", () => {
  const { points, cells } = torus(12, 8);
  // Of the six triangles at vertex 20, two go, two keep it, and two get a copy of it.
  const fan = cells.filter((cell) => cell.includes(20));
  const touches = (a, b) => a !== b && a.filter((v) => b.includes(v)).length === 2;
  const around = [fan[0]];
  while (around.length < 6) around.push(fan.find((cell) => !around.includes(cell) && touches(cell, around.at(-1))));
  const copied = around.slice(4).map((cell) => cell.map((v) => (v === 20 ? points.length : v)));
  const split = {
    points: [...points, points[20]],
    cells: [...cells.filter((cell) => !fan.includes(cell)), ...around.slice(1, 3), ...copied],
  };
  const { after } = json("repair", file("split.off", offText(split)), "--genus", "1", "-o", "closed.stl");
  expect(after.surface).toMatchObject({ manifold: true, closed: true, genus: 1 });
});

test("what cannot be repaired or written is refused, and nothing is written", () => {
  expectRefusal(["repair", example("solid-with-cavities.mesh")], "only surfaces and masks");
  expectRefusal(["repair", scan, "-o", "no.nrrd"], "a surface cannot be written as .nrrd");
  expectRefusal(["repair", scan, "-o", "no.txt"], "the output must end in");
  expect(existsSync(file("no.nrrd"))).toBe(false);
});

const organs = example("segmentation.nrrd");

test("--min-voxels alone is a request, and is about components only", () => {
  const listed = (count) => hq(["repair", organs, "--each-label", "--min-voxels", count]).stdout;
  expect(listed("2")).toMatch(/\n1 component:\n.*\n.*removed +1\n\nNothing was changed. -o FILE removes these/);
  expect(listed("1")).toContain("No component has fewer than 1 voxel.");
  const { stdout } = hq(["repair", organs, "--label", "1", "--min-voxels", "2", "-o", "clean.nrrd"]);
  expect(stdout).toMatch(/After: {2}1, 1, 1, 0 .*\n$/);
  expectRefusal(["repair", scan, "--min-voxels", "2"], "--min-voxels is for masks");
});

test("a mask that is written as a surface has its own counts told apart from the surface's", () => {
  expect(hq(["repair", organs, "--label", "1", "-o", "organ.stl"]).stdout).toMatch(
    /After: {2}2, 1, 1, 0 .*\nIts surface: 3 shells, .* closed, genus 1\n.*counts as two loops/,
  );
  expect(json("betti", "organ.stl").betti).toEqual([3, 2, 3]);
});

test("the table of components says what ranks it", () => {
  expect(hq(["basis", organs, "--label", "1", "--dim", "0"]).stdout).toMatch(
    /2 components, largest first, by voxels[^]* 1 +\d{3} +\[.*\n +2 +1 +\[0, 0, 0\]/,
  );
});
