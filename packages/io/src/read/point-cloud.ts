import type { Label, Points } from "@hq/complex";
import { selectPoints } from "@hq/complex/internal";
import type { Dataset, Source } from "./source.js";
import { counted } from "../words.js";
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
export function pointCloud(source: Source, points: Points, labels?: readonly Label[]): Dataset {
  if (points.values.length === 0) source.fail("the file has no points");
  requireFinite(source, points, labels);
  const first = welded(points, source.options.weld ?? 0);
  const kept = first.filter((own, v) => own === v);
  if (kept.length === first.length) return { kind: "space", space: { points, labels } };
  source.note(
    `${counted(first.length - kept.length, "repeated point counts", "repeated points count")} once, under the first one's name`,
  );
  return {
    kind: "space",
    space: { points: selectPoints(points, kept), labels: Array.from(kept, (v) => labels?.[v] ?? v) },
  };
}
