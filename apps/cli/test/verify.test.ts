import { offText, ring, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { expectRefusal, file, hq, json } from "./hq.js";

const path = file("torus.off", offText(torus(12, 6)));
const saved = json("basis", path, "--dim", "all");

function verify(change, ...flags) {
  const result = structuredClone(saved);
  change(result, result.classes[1], result.classes[2]);
  return hq(["verify", path, file("result.json", JSON.stringify(result)), ...flags]);
}

test.each(["fast", "sealing", "rank"])("a result of the algorithm %s is proven optimal", (algorithm) => {
  file("saved.json", JSON.stringify(json("basis", path, "--metric", "euclidean", "--algorithm", algorithm)));
  expect(hq(["verify", path, "saved.json", "--optimal"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("No basis is smaller"),
  });
});

test.each([
  ["a missing edge", (_, small) => small.cycle.pop(), "classes[1]: the chain is not closed"],
  ["a repeated edge", (_, small) => small.cycle.push(small.cycle[0]), "lists a cell twice"],
  ["a foreign cell", (_, small) => (small.cycle[0] = [0, 40]), "no cell [0,40]"],
  [
    "a cycle that bounds",
    (_, small) => Object.assign(small, { cycle: ring([0, 6, 7]), size: 99, volume: 3 }),
    "its cycle bounds",
  ],
  ["a class twice", (_, small, large) => Object.assign(large, small), "classes[2]: it is not independent"],
  ["a missing class", (result) => result.classes.splice(2, 1), "dimension 1 needs 2 classes and has 1"],
  ["a missing dimension", (result) => result.classes.pop(), "dimension 2 needs 1 classes and has 0"],
  ["too small a size", (_, small) => small.size--, "leaves its ball"],
  [
    "a moved centre",
    (_, small) => Object.assign(small, { center: (small.center + 36) % 72, position: undefined }),
    "leaves its ball",
  ],
  ["a foreign centre", (_, small) => (small.center = 72), "no vertex 72"],
  ["a wrong position", (_, small) => small.position[0]++, "its position is"],
  ["a wrong volume", (_, small) => small.volume++, "has volume 6, not 7"],
  ["a wrong order", (result, small, large) => result.classes.splice(1, 2, large, small), "out of order"],
  ["a lower bound above its size", (_, small) => small.lowerBound++, "classes[1]: its lower bound"],
  ["a false claim to be optimal", (_, small) => small.lowerBound--, "claims to be optimal"],
  ["wrong Betti numbers", (result) => result.betti[1]++, "betti: the result has 1, 3, 1"],
  ["wrong cell counts", (result) => result.cells[0]++, "cells: the result has 73"],
])("a result with %s fails with status 1", (_, change, fault) => {
  expect(verify(change)).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
});

test("a size that is valid but too large fails only under --optimal", () => {
  const inflate = (_, small) => (small.lowerBound = ++small.size);
  expect(verify(inflate).status).toBe(0);
  expect(verify(inflate, "--optimal")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("classes[1]: it is not optimal: a class of size 3"),
  });
});

test("a file that is no result is bad input", () => {
  expectRefusal(["verify", path, file("cut.json", '{\n"schemaVersion": 1,')], "cut.json:2: this is not JSON");
  expectRefusal(["verify", path, file("counts.json", JSON.stringify(json("betti", path)))], "a result of hq betti");
  expectRefusal(["verify", path, file("later.json", '{"schemaVersion": 2}')], "from a later hq");
  expectRefusal(
    ["verify", path, file("odd.json", JSON.stringify({ ...saved, classes: [{ ...saved.classes[0], size: "big" }] }))],
    "at /classes/0/size",
  );
});

test("a large input is turned away from the paper's algorithms", () => {
  expectRefusal(
    ["basis", file("large.off", offText(torus(150, 60))), "--algorithm", "rank"],
    "the default, --algorithm fast",
  );
});
