import { checkpoint } from "@hq/complex/internal";
import type { RepairOptions } from "../types.js";
import type { HalfEdges } from "./half-edges.js";
import { lengthOf } from "./handle-search.js";
import { middleOf, type ChangeListener } from "./handles.js";
import { coinciding, perturb, shortBeside } from "./moving.js";
import type { FaceIndex } from "./face-index.js";
import { attach, planPatch, type Plan } from "./patch.js";

/** Closes the gaps that the options name, smallest first. */
export function closeGaps(
  mesh: HalfEdges,
  faceIndex: FaceIndex,
  options: RepairOptions,
  onChange: ChangeListener,
): void {
  const { below = 0, genus, metric, solid } = options;
  const gaps = mesh
    .gaps()
    .map((gap) => ({ gap, size: lengthOf(mesh, mesh.ring(mesh.first[gap]), metric === "euclidean") / 2 }))
    .filter(({ size }) => solid || genus !== undefined || size < below)
    .sort((a, b) => a.size - b.size);
  // Some programs split a vertex where rims meet, and leave both halves in place. Welding would join them again.
  if (!solid) perturb(mesh, faceIndex, coinciding(mesh, [...new Set(gaps.flatMap(({ gap }) => mesh.corners(gap)))]));
  gaps.forEach(({ gap, size }, i) => {
    checkpoint(options, "closing gaps", i, gaps.length);
    const ring = mesh.ring(mesh.first[gap]);
    const [position, vertices] = [middleOf(mesh, ring), mesh.corners(gap)];
    const planned = (): Plan => planPatch(mesh, faceIndex, ring, { isFaired: true, confine: shortBeside(mesh.box) });
    const plan = solid ? faceIndex.withinShell(gap, planned) : planned();
    onChange(
      { kind: "gap", action: "filled", size, position, cells: attach(mesh, [gap], plan) },
      plan.faults > 0 ? vertices : undefined,
    );
  });
}
