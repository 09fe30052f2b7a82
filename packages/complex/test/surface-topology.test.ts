import { fromPolygons, surfaceTopology } from "@hq/complex";
import { seeded, torus } from "@hq/testkit";
import { expect, test } from "vitest";

const of = (text) => surfaceTopology(fromPolygons(text.split(" ").map((face) => [...face].map(Number))));

test.each([
  ["an open fan whose last face is in its middle", "012 034 023", true, true, 0, 1],
  ["a prism's side and one cap, with five corners", "43210 0165 1276 2387 3498 4059", true, true, 0, 1],
  ["two tetrahedra apart", "021 013 032 123 465 457 476 567", true, true, 0, 0],
  ["a tetrahedron with a flipped face", "012 013 032 123", true, false, 0, 0],
  ["a Möbius strip", "012 123 234 340 401", true, false, null, 1],
  ["two tetrahedra on one vertex", "021 013 032 123 054 046 065 456", false, true, null, null],
  ["a triangle on a tetrahedron's vertex", "021 013 032 123 045", false, true, null, null],
  ["three faces on one edge", "012 103 014", false, true, null, null],
  ["a keyhole polygon", "01203543", false, true, null, null],
])("%s", (_, faces, manifold, oriented, genus, gaps) => {
  expect(of(faces)).toMatchObject({ manifold, oriented, genus, gaps });
});

test("a torus that lost some faces is a manifold exactly if no vertex is twice on a rim", () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const faces = torus(6, 5).cells.filter(() => random() > 0.06);
    const sides = faces.flatMap((face) => face.map((u, i) => [u, face.at(i - 1)]));
    const rimStarts = sides.filter(([u, v]) => !sides.some(([a, b]) => a === v && b === u)).map(([u]) => u);
    const numbers = [...new Set(faces.flat())];
    const complex = fromPolygons(faces.map((face) => face.map((v) => numbers.indexOf(v))));
    const manifold = new Set(rimStarts).size === rimStarts.length;
    expect(surfaceTopology(complex)).toMatchObject({ manifold, oriented: true, closed: rimStarts.length === 0 });
    verdicts.add(manifold);
  }
  expect(verdicts.size).toBe(2);
});
