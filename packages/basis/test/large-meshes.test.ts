// What only a large mesh meets: its vertices in Morton order, and a frontier of many buckets.
import { fromPolygons, fromSimplices, fromTriangles, surfaceTopology } from "@hq/complex";
import { BallSearch, edgeGraph, mortonGraph, range } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";
import { rounded, seeded, shuffled, solidWithCavities, torus, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import { BallProbe } from "../src/fast/ball-probe.js";
import { probeWithin } from "../src/fast/band.js";
import { Quotient } from "../src/fast/quotient.js";
import { optimalBasis, verifyBasis } from "../src/index.js";
import { MeshSolid } from "../src/voids/mesh-solid.js";

/** A rough torus that lacks a few faces, with a long spike and a stray vertex, and with its vertices and faces in no order. */
function scatteredTorus(roughness, gapCount) {
  const random = seeded(1);
  const shape = torus(150, 60);
  const points = [...shape.points.map((point) => point.map((x) => x + roughness * random())), [9, 0, 0], [1e9, 0, 0]];
  const numbers = shuffled([...points.keys()], random);
  const cells = [...shuffled(shape.cells, random).slice(gapCount), ...(gapCount ? [[0, 1, points.length - 2]] : [])];
  const moved = [];
  numbers.forEach((number, v) => (moved[number] = points[v]));
  return fromPolygons(
    cells.map((cell) => cell.map((v) => numbers[v])),
    vertexData({ points: moved }),
  );
}

/** The same edges and lengths without coordinates, which leaves the vertices in their order. */
function withoutPoints(complex, metric) {
  const { edges, lengths } = edgeGraph(complex, metric);
  const weights = new Float64Array(complex.cells[1].count);
  lengths?.forEach((length, arc) => (weights[edges[arc]] = length));
  return { cells: complex.cells, ...(lengths && { weights }) };
}

test.each([
  ["hops", "radius", 0.02, 12],
  ["euclidean", "radius", 0.02, 12],
  ["euclidean", "length", 0.02, 12],
  ["euclidean", "length", 0, 0],
])("in Morton order, %s by %s give the same sizes, and the complex's own vertices", (metric, objective, ...shape) => {
  const complex = scatteredTorus(...shape);
  const plain = withoutPoints(complex, metric);
  expect(mortonGraph(complex, "hops").vertices).not.toEqual(mortonGraph(plain, "hops").vertices);
  const [basis, expected] = [optimalBasis(complex, { metric, objective }), optimalBasis(plain, { objective })];
  expect(rounded(basis.classes.map(({ size }) => size))).toEqual(rounded(expected.classes.map(({ size }) => size)));
  expect(verifyBasis(complex, basis)).toBeUndefined();
});

test("Morton order keeps neighbours near, whatever a stray vertex does to the box", () => {
  const complex = scatteredTorus(0.02, 0);
  const { vertexCount, offsets, targets } = mortonGraph(complex, "hops");
  const jumps = range(vertexCount - 2).map((v) => Math.abs(targets[offsets[v]] - v));
  expect(jumps.sort()[vertexCount >> 1]).toBeLessThan(30);
  expect(surfaceTopology(complex)).toEqual({ manifold: true, oriented: true, closed: true, genus: 1, gaps: 0 });
});

const LENGTHS = {
  alike: (random) => 1 + random(),
  equal: () => 0.1,
  "mostly long": (random) => (random() < 0.015 ? 0.01 * random() : 1 + random()),
  "of many magnitudes": (random) => 1e9 ** random(),
  "tied or zero": (random) => Math.floor(4 * random()),
  "too small to add": (random) => (random() < 0.6 ? 1e20 : 1) * (1 + random()),
};

test.each(Object.keys(LENGTHS))(
  "with lengths that are %s, a probe's buckets give the heap's distances and ball",
  (kind) => {
    const plain = fromSimplices(torus(40, 30).cells);
    for (let seed = 0; seed < 30; seed++) {
      const random = seeded(seed);
      const complex = { ...plain, weights: new Float64Array(plain.cells[1].count).map(() => LENGTHS[kind](random)) };
      const graph = edgeGraph(complex, "weights");
      const quotient = new Quotient(annotate(complex, 1));
      const probe = probeWithin(graph, quotient);
      const { radius, vertices, distances } = probe.run(seed);
      const search = new BallSearch(graph).start(seed);
      const ball = search.grow(radius * (1 - 1e-12)).slice();
      search.grow();
      expect(ball.every((v) => vertices.includes(v))).toBe(true);
      expect(vertices.every((v, i) => Math.abs(distances[i] - search.distance[v]) <= 1e-12 * distances[i])).toBe(true);
      const general = new BallProbe(complex, graph, quotient).run(seed).radius;
      expect(Math.abs(radius - general)).toBeLessThanOrEqual(1e-12 * general);
      expect(quotient.classOf(probe.cycle()).length).toBeGreaterThan(0);
    }
  },
);

test("a probe gives the same cycle whatever it ran before", () => {
  const plain = fromSimplices(torus(40, 30).cells);
  const complex = { ...plain, weights: new Float64Array(plain.cells[1].count).fill(1) };
  const [graph, quotient] = [edgeGraph(complex, "weights"), new Quotient(annotate(complex, 1))];
  const used = probeWithin(graph, quotient);
  for (let center = 0; center < 1200; center += 7) {
    const fresh = probeWithin(graph, quotient);
    expect([...used.run(center).vertices]).toEqual([...fresh.run(center).vertices]);
    expect(used.cycle()).toEqual(fresh.cycle());
  }
});

test("a length that overflows is refused by its first edge, even where there is no class", () => {
  const complex = fromTriangles([0, 0, 0, 1, 0, 0, 0, 1e200, 0], [0, 1, 2]);
  expect(() => optimalBasis(complex, { metric: "euclidean" })).toThrow("edge 1 has length Infinity");
});

test.each(["hops", "euclidean"])(
  "a search toward a few vertices of a solid visits less, and gives their distances in %s",
  (metric) => {
    const shape = solidWithCavities([12, 12, 12], [[6, 6, 6, 2.5]]);
    const complex = fromSimplices(shape.cells, vertexData(shape));
    const graph = edgeGraph(complex, metric);
    const solid = new MeshSolid(complex, complex.points, new BallSearch(graph), [], []);
    const random = seeded(1);
    const visits = { steered: 0, plain: 0 };
    for (let round = 0; round < 10; round++) {
      const vertices = shuffled([...range(graph.vertexCount)], random);
      // As in a search, the wanted vertices and the limit both dwindle.
      for (const [count, limit] of [
        [20, 9],
        [12, 9],
        [12, 7.5],
        [2, 7],
      ]) {
        const wanted = Int32Array.from(vertices.slice(0, count));
        const starts = vertices.slice(100 + count, 103 + count);
        const search = new BallSearch(graph).start(starts);
        visits.plain += search.grow(limit).length;
        visits.steered += solid.measureFrom(starts, limit, wanted).length;
        expect([...wanted].map((v) => solid.distanceOf(v))).toEqual(
          [...wanted].map((v) => (search.distance[v] < limit ? search.distance[v] : Infinity)),
        );
      }
    }
    expect(visits.steered).toBeLessThan(0.9 * visits.plain);
  },
);
