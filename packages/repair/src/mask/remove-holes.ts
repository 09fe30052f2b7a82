// The removal of a mask's cavities and handles, from the first measurement to the last. docs/mask-repair.md has the method.
import type { Mask } from "@hq/complex";
import type { Box } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { RepairOptions } from "../types.js";
import { Attempt, FAILED_CHECK, type Outcome, type Task } from "./attempt.js";
import { unwantedCavities } from "./cavities.js";
import { Draft, pointOf } from "./draft.js";
import type { HandleRemoval } from "./handle-removal.js";
import { annotatedGrid, holesBelow } from "./holes.js";
import type { Voxels } from "./voxels.js";

/** Up to this size, in edges, a ball around every fill costs less than a second attempt. */
const WATCHED_SIZE = 10;
/** After so many attempts in which a kept loop has shrunk, every fill is watched. */
const MOST_ATTEMPTS = 3;
/** A shrunk loop has others beside it that are nearly as short, so its box is watched with this margin. */
const MARGIN = [3, 3, 3];

export function removeHoles(voxels: Voxels, reserved: Mask | undefined, options: RepairOptions): Outcome {
  const { below = 0, genus = Infinity } = options;
  const { mask } = voxels;
  const cavities = unwantedCavities(voxels, options);
  const hasSurplus = bettiNumbers(mask)[1] > genus;
  // Under `genus`, a filled cavity may take any loop with it, so all are measured.
  const limit = hasSurplus || (genus < Infinity && cavities.length > 0) ? Infinity : below;
  if (cavities.length === 0 && (limit === 0 || bettiNumbers(mask)[1] === 0)) return { changed: [], changes: [] };
  const { handles, annotation } = measuredLoops(voxels, limit, options);
  if (cavities.length + handles.length === 0) return { changed: [], changes: [] };

  // Few fills shrink a kept loop, and the ball that tells grows with the cube of the size. So for a large size no small
  // fill is watched at first. Where the result has a shrunk loop, the repair is done again with the fills around that watched.
  const lengths = mask.spacing.map((length) => (options.metric === "euclidean" ? length : 1));
  const everywhere = [{ lows: mask.shape.map(() => 0), highs: mask.shape }];
  let watched: Box[] = below <= WATCHED_SIZE * Math.min(...lengths) ? everywhere : [];
  for (let count = 1, earlier: HandleRemoval | undefined; ; count++) {
    const task = { cavities, handles, annotation, lengths, watched, hasShrunk: count > 1 };
    const attempt = new Attempt(new Draft(voxels, reserved), task, options);
    earlier = attempt.run(earlier);
    const shrunk = attempt.shrunkLoops();
    if (shrunk.length === 0) return attempt.checked();
    if (watched === everywhere && task.hasShrunk) throw new Error(FAILED_CHECK);
    const boxes = shrunk.map((edges) =>
      voxels.boxAround(
        edges.map((edge) => voxels.indexOf(pointOf(edge))),
        MARGIN,
      ),
    );
    watched = count < MOST_ATTEMPTS && watched !== everywhere ? [...watched, ...boxes] : everywhere;
  }
}

/** The search for the loops below a size and their trials share one annotation. */
function measuredLoops(voxels: Voxels, below: number, options: RepairOptions): Pick<Task, "handles" | "annotation"> {
  const grid = annotatedGrid(voxels.mask, options);
  const handles = Array.from(holesBelow(voxels.mask, 1, below, options, grid), ({ size, position, cycle }) => {
    return { size, position, edges: voxels.edgesOf(cycle) };
  });
  const { dimension, rank, points, vectorOf, vectors } = grid.wholeCuts();
  return { handles, annotation: { dimension, rank, points, vectorOf, vectors } };
}
