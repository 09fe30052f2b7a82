import { checkpoint, fitsSingle, inputError, option } from "@hq/complex/internal";
import { Comparison, Original } from "../measure/deviation.js";
import { addedTo, removedFrom } from "../measure/difference.js";
import { withOwnDigits } from "../solid/digits.js";
import { defectOf, Inspection, selfIntersectionsOf } from "../solid/inspection.js";
import { nestingOf } from "../solid/nesting.js";
import { repairSolid, type Repaired } from "../solid/repair-solid.js";
import { farthestRounding, tolerancesOf } from "../solid/tolerances.js";
import { allowanceFor, IntersectionRemover } from "../solid/self-intersections.js";
import {
  requireSurface,
  requireValid,
  surfaceOf,
  type Change,
  type Defect,
  type Deviation,
  type RepairOptions,
  type Surface,
  type SurfaceLike,
} from "../types.js";
import { closeGaps } from "./gaps.js";
import { cutHandles } from "./handles.js";
import { listed } from "./listing.js";
import { splitBetweenGaps } from "./manifold.js";
import { mend, unusedVertices } from "./mend.js";
import { perturb } from "./moving.js";
import { FaceIndex } from "./face-index.js";
import { middleOfShell, shellsOf, volumeOf } from "./shells.js";
import { Soup } from "./soup.js";

/** An oriented manifold. The input's vertices and polygons that stay come first, in their order. */
export interface RepairedSurface extends Surface {
  readonly changes: readonly Change[];
  /** For each vertex, the input's vertex that it is or was made from, so that it can have that one's colour. */
  readonly vertexOrigins: Int32Array;
  /** The same for each corner, by places in `polygons.items`. A patch's corner has one of a face beside it. */
  readonly cornerOrigins: Int32Array;
  /** The polygons from this one on are new: patches, and the parts of faces that were cut. */
  readonly firstPatch: number;
  /** What lies where the input had nothing, to draw. `repairSurface` always gives this and the next two. */
  readonly added?: Surface;
  /** The same for the input's faces, and the parts of them, that are gone. */
  readonly removed?: Surface;
  readonly deviation?: Deviation;
  /** Where the result crosses itself or is inside out, if it does. With `solid`, this is what could not be mended. */
  readonly remaining?: readonly Defect[];
}

/** Makes polygons an oriented manifold, and then closes gaps, cuts handles and makes a solid, as the options ask. */
export function repairSurface(given: SurfaceLike, options: RepairOptions = {}): RepairedSurface {
  const surface = surfaceOf(given);
  requireSurface(surface);
  requireValid(options);
  if (options.minVoxels !== undefined)
    throw inputError(
      "irrelevant-option",
    )`${option("minVoxels")} is for masks; ${option("largest")} keeps a surface's largest piece`;
  const tolerances = options.solid ? tolerancesOf(surface, options) : undefined;
  const isRounded = (tolerances?.isSingle ?? options.precision === "single") && !fitsSingle(surface.positions);
  const original = new Original(isRounded ? { ...surface, positions: surface.positions.map(Math.fround) } : surface);
  const {
    listing,
    comparison,
    changes,
    defects,
    volumeBefore,
    repeats,
    offcuts = [],
  } = tolerances ? repairSolid(original, tolerances, options) : repairManifold(original, options);
  checkpoint(options, "measuring the change", 0, 1);
  const { polygons, vertexOrigins, cornerOrigins, firstPatch, volume } = listing;
  const keepsDigits = isRounded && options.precision !== "single";
  const measures = comparison.measures();
  const rounding = isRounded && !keepsDigits ? farthestRounding(surface.positions, surface.polygons.items) : 0;
  return {
    positions: keepsDigits ? withOwnDigits(listing, surface.positions) : listing.positions,
    polygons,
    vertexOrigins,
    cornerOrigins,
    firstPatch,
    added: addedTo(listing),
    removed: removedFrom(original, comparison.survives, repeats, offcuts),
    changes,
    deviation: { ...measures, maxDistance: measures.maxDistance + rounding, volumeBefore, volumeAfter: volume },
    ...(defects.length > 0 && { remaining: defects }),
  };
}

/** Crossings that the input had are only listed. Those that a patch makes are removed if that costs little. */
function repairManifold(original: Original, options: RepairOptions): Repaired {
  const changes: Change[] = [];
  checkpoint(options, "mending", 0, 1);
  const soup = new Soup(original.surface, changes);
  const { mesh, parted, droppedVolume } = mend(soup, changes, "manifold", options.largest);
  for (const change of unusedVertices(original.surface)) changes.push(change);
  const volumeBefore = volumeOf([...shellsOf(mesh), { volume: droppedVolume }]);
  const faceIndex = new FaceIndex(mesh);
  perturb(mesh, faceIndex, parted);
  // Each change whose patches cross faces, by its place in the list, with the vertices on them.
  const crossing = new Map<number, readonly number[]>();
  const onChange = (change: Change, crossingAt?: readonly number[]): void => {
    if (crossingAt) crossing.set(changes.length, crossingAt);
    changes.push(change);
  };
  closeGaps(mesh, faceIndex, options, onChange);
  perturb(mesh, faceIndex, splitBetweenGaps(mesh, changes));
  cutHandles(mesh, faceIndex, options, onChange);
  const facesAt = (vertices: readonly number[]): number[] =>
    vertices.flatMap((vertex) => (mesh.leaving[vertex] < 0 ? [] : mesh.facesAt(vertex)));
  const report = (): void => checkpoint(options, "removing crossings", 0, 1);
  new IntersectionRemover(mesh, faceIndex, allowanceFor(original, "patches"), Infinity, report).free(
    facesAt([...crossing.values()].flat()),
  );
  for (const [place, vertices] of crossing)
    if (faceIndex.crossingsOf(facesAt(vertices)) > 0) changes[place] = { ...changes[place], crosses: true };

  report();
  const inspection = new Inspection(mesh, faceIndex);
  const { inverted } = nestingOf(mesh, inspection);
  const defects = selfIntersectionsOf(mesh, inspection.pairs).map(defectOf);
  for (const shell of inverted)
    defects.push({ kind: "inside out", position: middleOfShell(shell), reason: "the shell faces the wrong way" });
  const listing = listed({ mesh, shells: inspection.shells });
  return {
    listing,
    comparison: new Comparison(original, listing),
    changes,
    defects,
    volumeBefore,
    repeats: soup.repeats,
  };
}
