import type { Dataset } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import type { Label, Points } from "@hq/complex";
import { message, option, range, selectPoints, welded } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";
import { noteAttributes } from "./attributes.js";
import { chosenColumns } from "./columns.js";
import { radiusColumn, vanDerWaalsRadii } from "./radii.js";

export function requireFinite(source: Source, { dimension, values }: Points, labels?: readonly Label[]): void {
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) < 1e150) continue;
    const vertex = Math.floor(i / dimension);
    source.fail(
      `vertex ${labels?.[vertex] ?? vertex} has the coordinate ${values[i]}; coordinates must be numbers below 1e150`,
    );
  }
}

/** What a file may tell of each point beside its place. */
export type Traits = Pick<Extract<Dataset, { kind: "space" }>, "elements" | "radii" | "cell" | "unit">;

/** Points without their repeats. Those that stay keep their row numbers or labels, and the largest of their radii. */
export function pointCloud(source: Source, points: Points, labels?: readonly Label[], traits: Traits = {}): Dataset {
  if (points.values.length === 0) source.fail("the file has no points");
  requireFinite(source, points, labels);
  const { elements, cell, unit } = traits;
  const about = { ...(cell && { cell }), ...(unit && { unit }) };
  const radii = source.options.radii === "vdw" ? vanDerWaalsRadii(source, elements) : traits.radii;
  if (source.options.radii !== undefined && !radii)
    source.fail(message("bad-option")`${option("radii")} names a column of a table, or is vdw for atoms`);
  const negative = radii?.findIndex((radius) => !(radius >= 0)) ?? -1;
  if (negative >= 0)
    source.fail(
      `point ${labels?.[negative] ?? negative} has the radius ${radii![negative]}, and a radius is a number from 0`,
    );
  const first = welded(points, source.use("weld") ?? 0);
  const kept = first.filter((own, v) => own === v);
  if (kept.length === first.length)
    return {
      kind: "space",
      space: { points, labels },
      ...(elements && { elements }),
      ...(radii && { radii }),
      ...about,
    };
  source.note(
    message(
      "repeated-points",
    )`${counted(first.length - kept.length, "repeated point counts", "repeated points count")} once, under the first one's name`,
  );
  radii?.forEach((radius, v) => (radii[first[v]] = Math.max(radius, radii[first[v]])));
  return {
    kind: "space",
    space: { points: selectPoints(points, kept), labels: Array.from(kept, (v) => labels?.[v] ?? v) },
    ...(elements && { elements: Array.from(kept, (v) => elements[v]) }),
    ...(radii && { radii: Float64Array.from(kept, (v) => radii[v]) }),
    ...about,
  };
}

function selectColumns({ dimension: width, values }: Points, columns: readonly number[]): Points {
  const dimension = columns.length;
  const chosen = new Float64Array((values.length / width) * dimension);
  for (let k = 0; k < chosen.length; k++)
    chosen[k] = values[Math.floor(k / dimension) * width + columns[k % dimension]];
  return { dimension, values: chosen };
}

/** Points from rows of numbers without names. The options `columns` and `radii` may choose among them. */
export function cloudOfColumns(source: Source, rows: Points): Dataset {
  const chosen = chosenColumns(source, rows.dimension);
  const radius = radiusColumn(source, rows.dimension);
  const columns = chosen ?? Array.from(range(rows.dimension)).filter((column) => column !== radius);
  const points = chosen || radius !== undefined ? selectColumns(rows, columns) : rows;
  if (!chosen) noteAttributes(source, points, columns);
  return pointCloud(source, points, undefined, {
    radii: radius === undefined ? undefined : selectColumns(rows, [radius]).values,
  });
}
