// Shapes for the tests of solids, and checks of a solid that share no code with the repair.
import { expect } from "vitest";
import { repairSurface } from "../src/index.js";
import { shapeOf, skinOf, surfaceOf, topologyOf } from "./inspect.js";

const minus = (a, b) => a.map((x, k) => x - b[k]);
const det = ([a, b, c]) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

export const inFans = ({ points, cells }) => ({
  points,
  cells: cells.flatMap((ring) => ring.slice(2).map((v, i) => [ring[0], ring[i + 1], v])),
});

export function volumeOf(surface) {
  const { points, cells } = inFans(shapeOf(surface));
  return cells.reduce((sum, cell) => sum + det(cell.map((v) => minus(points[v], points[0]))) / 6, 0);
}

/** Whether a side of one triangle passes through the inside of another. Their corners are whole numbers. */
function pierces(first, second) {
  const sideOf = (a, ...others) => Math.sign(Number(det(others.map((point) => minus(point, a)))));
  const heights = first.map((point) => sideOf(...second, point));
  return first.some(
    (p, i) =>
      heights[i] * heights.at(i - 1) < 0 &&
      Math.abs(second.reduce((sum, a, j) => sum + sideOf(p, first.at(i - 1), a, second.at(j - 1)), 0)) === 3,
  );
}

/** The pairs of triangles that pass through each other, exactly and by brute force. */
export function crossingsIn(surface) {
  const { points, cells } = inFans(shapeOf(surface));
  const whole = points.map((point) => point.map((x) => BigInt(Math.round(x * 2 ** 120))));
  const [lows, highs] = [Math.min, Math.max].map((pick) =>
    cells.map((cell) => [0, 1, 2].map((k) => pick(...cell.map((v) => points[v][k])))),
  );
  const corners = cells.map((cell) => cell.map((v) => whole[v]));
  let count = 0;
  for (let s = 0; s < cells.length; s++)
    for (let t = 0; t < s; t++)
      if (lows[s].every((low, k) => low <= highs[t][k] && lows[t][k] <= highs[s][k]))
        count += Number(pierces(corners[s], corners[t]) || pierces(corners[t], corners[s]));
  return count;
}

/** Repairs a shape, and expects a solid with some of `genus` and `pieces`. */
export function expectSolid(shape, topology = {}, options = {}) {
  const repaired = repairSurface(surfaceOf(shape), { solid: true, ...options });
  expect([repaired.remaining, crossingsIn(repaired), volumeOf(repaired) > 0]).toEqual([undefined, 0, true]);
  expect(topologyOf(inFans(shapeOf(repaired)))).toMatchObject({ gaps: 0, ...topology });
  return repaired;
}

export const kindsOf = ({ changes }) => [...new Set(changes.map(({ kind, detail = kind }) => detail))].sort();

export const moved = ({ points, cells }, move) => ({ points: points.map(move), cells });
export const reversed = ({ points, cells }) => ({ points, cells: cells.map((cell) => cell.toReversed()) });
export const outward = (shape) => (volumeOf(surfaceOf(shape)) > 0 ? shape : reversed(shape));

export const together = (...shapes) =>
  shapes.reduce((a, b) => ({
    points: [...a.points, ...b.points],
    cells: [...a.cells, ...b.cells.map((cell) => cell.map((v) => v + a.points.length))],
  }));

/** A box from its least corner to its greatest, with so many squares along each side. */
export const box = (low, high, steps = [1, 1, 1]) =>
  moved(
    skinOf(steps, () => true),
    (point) => point.map((x, k) => low[k] + (x * (high[k] - low[k])) / steps[k]),
  );

export const ball = (steps = 6) =>
  inFans(
    moved(box([-1, -1, -1], [1, 1, 1], [steps, steps, steps]), (point) => point.map((x) => x / Math.hypot(...point))),
  );

/** Turned about each axis by an angle. */
export const turned = (shape, angles) =>
  moved(shape, (start) =>
    angles.reduce((point, angle, x) => {
      const y = (x + 1) % 3;
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      return point.with(x, cosine * point[x] - sine * point[y]).with(y, sine * point[x] + cosine * point[y]);
    }, start),
  );

/** As an STL gives it: corners at one position are one vertex. */
export function welded({ points, cells }) {
  const keys = points.map(String);
  return { points, cells: cells.map((cell) => cell.map((v) => keys.indexOf(keys[v]))) };
}
