import { cross, minus, unit, type Vector } from "@hq/complex/internal";
import type { Drawing, DrawnCell } from "./drawing.js";

/** A tube's radius, as a share of the mean edge of its loop. */
const THICKNESS = 0.12;

/** Draws each edge as a thin tube of triangles, since many readers of PLY ignore or refuse edges. */
export function withTubes({ points: given, cells, groups }: Drawing): Drawing {
  const points = [...given];
  const totals = groups!.map(() => ({ length: 0, count: 0 }));
  const along = ({ vertices: [u, v] }: DrawnCell): Vector => minus(given[v], given[u]);
  for (const cell of cells.filter(({ dimension }) => dimension === 1)) {
    totals[cell.group!].length += Math.hypot(...along(cell));
    totals[cell.group!].count++;
  }
  const tube = (cell: DrawnCell): DrawnCell[] => {
    const radius = (THICKNESS * totals[cell.group!].length) / totals[cell.group!].count;
    const axis = unit(along(cell));
    const across = unit(cross(axis, Math.abs(axis[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
    const spokes = [across, cross(axis, across)];
    const [a, b] = cell.vertices.map((end) =>
      [1, -1].flatMap((sign) =>
        spokes.map((spoke) => points.push(given[end].map((x, i) => x + sign * radius * spoke[i])) - 1),
      ),
    );
    // Each end closes on the loop's own vertex, which so stays in the file.
    return [0, 1, 2, 3]
      .flatMap((i) => {
        const j = (i + 1) % 4;
        return [
          [a[i], a[j], b[j]],
          [a[i], b[j], b[i]],
          [cell.vertices[0], a[j], a[i]],
          [cell.vertices[1], b[i], b[j]],
        ];
      })
      .map((vertices) => ({ dimension: 2, vertices, group: cell.group }));
  };
  return { points, cells: cells.flatMap((cell) => (cell.dimension === 1 ? tube(cell) : [cell])), groups };
}
