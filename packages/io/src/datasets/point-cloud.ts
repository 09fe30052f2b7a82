import type { Label, Points } from "@hq/complex";
import { range, selectPoints } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";
import type { Dataset } from "./dataset.js";
import { counted } from "../words.js";
import { noteAttributes } from "./attributes.js";
import { chosenColumns } from "./columns.js";
import { welded } from "./weld.js";

export function requireFinite(source: Source, { dimension, values }: Points, labels?: readonly Label[]): void {
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) < 1e150) continue;
    const vertex = Math.floor(i / dimension);
    source.fail(
      `vertex ${labels?.[vertex] ?? vertex} has the coordinate ${values[i]}; coordinates must be numbers below 1e150`,
    );
  }
}

/** Points without their repeats. Those that stay keep their row numbers or labels. */
export function pointCloud(
  source: Source,
  points: Points,
  labels?: readonly Label[],
  elements?: readonly string[],
): Dataset {
  if (points.values.length === 0) source.fail("the file has no points");
  requireFinite(source, points, labels);
  const first = welded(points, source.options.weld ?? 0);
  const kept = first.filter((own, v) => own === v);
  if (kept.length === first.length) return { kind: "space", space: { points, labels }, ...(elements && { elements }) };
  source.note(
    `${counted(first.length - kept.length, "repeated point counts", "repeated points count")} once, under the first one's name`,
  );
  return {
    kind: "space",
    space: { points: selectPoints(points, kept), labels: Array.from(kept, (v) => labels?.[v] ?? v) },
    ...(elements && { elements: Array.from(kept, (v) => elements[v]) }),
  };
}

/** Points from rows of numbers without names. The option `columns` may choose among them. */
export function cloudOfColumns(source: Source, rows: Points): Dataset {
  const columns = chosenColumns(source, rows.dimension);
  if (!columns) {
    noteAttributes(source, rows, Array.from(range(rows.dimension)));
    return pointCloud(source, rows);
  }
  const dimension = columns.length;
  const values = new Float64Array((rows.values.length / rows.dimension) * dimension);
  for (let k = 0; k < values.length; k++)
    values[k] = rows.values[Math.floor(k / dimension) * rows.dimension + columns[k % dimension]];
  return pointCloud(source, { dimension, values });
}
