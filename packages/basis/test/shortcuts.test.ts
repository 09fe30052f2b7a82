// Each test here pins one step that the sizes of ordinary shapes happen not to depend on.
import { ComplexBuilder, fromSimplices } from "@hq/complex";
import { annotate } from "@hq/persistence";
import { ClassSweep } from "@hq/persistence/internal";
import { randomComplex, ring, rounded, seeded, solid, torus, vertexData } from "@hq/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { circuits } from "../src/cycles/patches.js";
import * as tightening from "../src/cycles/tighten.js";
import { contextOf } from "../src/fast/fast-search.js";
import { ShortestLoops } from "../src/fast/shortest-loops.js";
import { optimalBasis, verifyBasis } from "../src/index.js";

afterEach(() => vi.restoreAllMocks());

const sizesOf = ({ classes }) => rounded(classes.map(({ size }) => size));

function bandOf(complex, metric, length, detour) {
  const loops = new ShortestLoops(contextOf(complex, annotate(complex, 1), { metric, report() {} }), Infinity);
  const leaders = loops.groupsBelow(length, detour).map(({ leader }) => leader);
  return [...loops.bandBelow(leaders, length, detour).vertices];
}

/** Separate triangles with sides 1, 1 and 1 + i / 100. From the 33rd on, the low word of a class's hash is zero. */
function triangles(count) {
  const builder = new ComplexBuilder(3 * count);
  for (let i = 0; i < count; i++) ring([3 * i, 3 * i + 1, 3 * i + 2]).forEach((edge) => builder.addSimplex(edge));
  return builder.build({ weights: new Float64Array(3 * count).map((_, e) => (e % 3 ? 1 : 1 + e / 300)) });
}

test("sources that share a search still have all their short walks in the band", () => {
  const shape = torus(30, 12, 2, 1);
  const complex = fromSimplices(shape.cells, vertexData(shape));
  const exact = bandOf(complex, "euclidean", 6.3, 0);
  expect(exact.length).toBe(360);
  expect(bandOf(complex, "euclidean", 6.3, 1)).toEqual(expect.arrayContaining(exact));
});

test("with lengths, the probe and the band see both words of a hash", () => {
  const complex = triangles(60);
  const lengths = Array.from({ length: 60 }, (_, i) => 3 + i / 100);
  expect(sizesOf(optimalBasis(complex, { objective: "length" }))).toEqual(rounded(lengths));
  expect(sizesOf(optimalBasis(complex))).toEqual(Array(60).fill(1));
  expect(bandOf(complex, "weights", 4, 0)).toHaveLength(180);
});

test("a cycle that tightening leaves in two parts is cut down to one", () => {
  const hollow = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].toSpliced(i, 1));
  const complex = fromSimplices([...hollow, [0, 4, 5, 6]]);
  const { tighten } = tightening;
  // The faces of the solid tetrahedron bound, so adding them keeps the class.
  vi.spyOn(tightening, "tighten").mockImplementation((...args) => {
    expect(tighten(...args).cells).toHaveLength(4);
    return { dimension: 2, cells: Int32Array.of(0, 1, 2, 3, 4, 5, 6, 7) };
  });
  const [{ cycle }] = optimalBasis(complex, { dimension: 2 }).classes;
  expect([...cycle.cells]).toEqual([0, 1, 2, 3]);
  expect(circuits(complex, cycle)).toHaveLength(1);
});

test("the search by voids gives the sizes of the general search, on meshes with islands and touching voids", () => {
  let classes = 0;
  for (let seed = 0; seed < 16; seed++) {
    const random = seeded(seed);
    const isShell = (x, y, z) => Math.max(...[x, y, z].map((i) => Math.abs(i - 3.5))) === 2;
    const shape = solid([7, 7, 7], (...center) => (seed % 4 === 0 && isShell(...center)) || random() < 0.05);
    const complex = fromSimplices(shape.cells, vertexData(shape));
    const basis = optimalBasis(complex, { dimension: 2 });
    expect(verifyBasis(complex, basis)).toBeUndefined();
    expect(sizesOf(basis)).toEqual(sizesOf(optimalBasis({ cells: complex.cells }, { dimension: 2 })));
    classes += basis.classes.length;
  }
  expect(classes).toBeGreaterThan(50);
});

test("the proof of optimality catches a search whose sweep is late", () => {
  const { add } = ClassSweep.prototype;
  let caught = 0;
  for (let seed = 0; seed < 40; seed++) {
    const shape = randomComplex(seed, 2, 14);
    const complex = fromSimplices(shape.cells, vertexData(shape));
    const right = sizesOf(optimalBasis(complex, { dimension: 2, metric: "euclidean" }));
    // The planted fault hides a class at every third vertex, until the next one comes.
    const fault = vi.spyOn(ClassSweep.prototype, "add").mockImplementation(function (vertex, via) {
      add.call(this, vertex, via);
      return vertex % 3 !== 0 && this.classes.length > 0;
    });
    const basis = optimalBasis(complex, { dimension: 2, metric: "euclidean" });
    fault.mockImplementation(() => expect.unreachable("the proof used the sweep"));
    const isRight = String(sizesOf(basis)) === String(right);
    expect(verifyBasis(complex, basis, { optimal: true }) === undefined).toBe(isRight);
    if (!isRight) caught++;
    fault.mockRestore();
  }
  expect(caught).toBeGreaterThan(3);
});
