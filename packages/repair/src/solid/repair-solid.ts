// Making a solid, and keeping the shape: what the solid would lose or hide too much of stays as it is, and is listed.
import { InputError } from "@hq/complex";
import { checkpoint } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { listed, type Listing } from "../surface/listing.js";
import { mend, unusedVertices } from "../surface/mend.js";
import { keepLargestShell, middleOfShell, removeShell, shellsOf, volumeOf, type Shell } from "../surface/shells.js";
import { Soup } from "../surface/soup.js";
import type { Change, Defect, RepairOptions } from "../types.js";
import { Comparison, MOST_LOST, shareOf, type Original, type Probe } from "../measure/deviation.js";
import type { Offcut } from "../measure/difference.js";
import { closeNestedGaps } from "./nested-gaps.js";
import { defectOf, selfIntersectionsOf } from "./inspection.js";
import { SolidMaker } from "./make-solid.js";
import { settleOpenPieces } from "./open-pieces.js";
import { stitched } from "./stitching.js";
import type { Tolerances } from "./tolerances.js";
import { allowanceFor } from "./self-intersections.js";
import { facesHiding, hiddenAmong } from "../measure/visibility.js";

export interface Repaired {
  readonly comparison: Comparison;
  readonly listing: Listing;
  readonly changes: Change[];
  readonly defects: Defect[];
  readonly volumeBefore: number;
  readonly repeats: Soup["repeats"];
  readonly offcuts?: readonly Offcut[];
}

/** How often the pieces that hide others are set aside, and the rest is tried again. */
const RETRIES = 2;

export function repairSolid(original: Original, tolerances: Tolerances, options: RepairOptions): Repaired {
  const setAside = new Set<number>();
  let trial = trySolid(original, tolerances, options, setAside);
  for (let retry = 0; retry < RETRIES && trial.hiding.length > 0; retry++) {
    for (const face of trial.hiding) setAside.add(face);
    trial = trySolid(original, tolerances, options, setAside);
  }
  const { maker, lost, hidden, dropped, volumeBefore } = trial;
  const sheets = lost.length > 0 ? sheetsOf(original, trial.comparison, lost) : undefined;
  const changeCount = trial.changes.length;
  if (options.largest) maker.keepLargest();
  const severed = maker.removeHandles(allowanceFor(original, "patches"));
  if (sheets && options.largest) keepLargerOf(maker, sheets);
  const isAsTried = !sheets && trial.changes.length === changeCount;
  const listing = isAsTried
    ? trial.listing
    : listed(maker, ...(sheets ? [{ mesh: sheets, shells: shellsOf(sheets) }] : []));
  const comparison = isAsTried ? trial.comparison : new Comparison(original, listing, trial.comparison.hollowWalls);
  const changes = trial.changes.filter((change) => !dropped.get(change)?.some((face) => comparison.survives[face]));
  const defects = [
    ...(sheets ? sheetDefects(sheets, setAside) : []),
    ...(hidden.length > 0 ? [hiddenDefect(hidden)] : []),
    ...(tolerances.spoiledBy ? [roundingDefect(maker, tolerances.spoiledBy)] : []),
    ...severed.map(severedDefect),
    ...selfIntersectionsOf(maker.mesh, maker.inspected.pairs).map(defectOf),
  ];
  return { comparison, listing, changes, defects, volumeBefore, repeats: trial.repeats, offcuts: maker.offcuts };
}

interface Trial extends Omit<Repaired, "defects"> {
  readonly maker: SolidMaker;
  /** The faces of each piece that was dropped. */
  readonly dropped: ReadonlyMap<Change, Int32Array>;
  /** Each of these three is empty if the trial is within its limit. */
  readonly lost: readonly Probe[];
  readonly hidden: readonly Probe[];
  readonly hiding: readonly number[];
}

/** A solid of all pieces but those with a face in `setAside`, before any handle is cut. */
function trySolid(
  original: Original,
  tolerances: Tolerances,
  options: RepairOptions,
  setAside: ReadonlySet<number>,
): Trial {
  const { surface } = original;
  const changes: Change[] = [];
  checkpoint(options, "mending", 0, 1);
  const { soup, cornerOrigins } = stitched(surface, tolerances, changes);
  const { mesh, parted, crowded } = mend(soup, changes, "solid");
  for (const change of unusedVertices(surface)) changes.push(change);
  if (cornerOrigins) mesh.cornerOrigin = mesh.cornerOrigin.map((corner) => cornerOrigins[corner]);
  mesh.firstNewFace = surface.polygons.offsets.length - 1;
  mesh.isSingle = tolerances.isSingle;
  for (const shell of setAside.size > 0 ? shellsOf(mesh) : [])
    if (shell.faces.some((face) => setAside.has(face))) removeShell(mesh, shell);
  closeNestedGaps(mesh, tolerances, options, changes);
  const shells = shellsOf(mesh);
  const dropped = settleOpenPieces(mesh, shells, parted, tolerances, changes);
  if (options.largest && shells.length > 1) removeDust(mesh, changes);

  const maker = new SolidMaker(mesh, tolerances, allowanceFor(original, "input"), options, changes);
  maker.close(parted, crowded);
  const parts = maker.inspected;
  const hollowWalls = new Set(parts.shells.flatMap(({ volume, faces }) => (volume < 0 ? [...faces] : [])));
  maker.uniteParts();
  checkpoint(options, "measuring the change", 0, 1);
  const listing = listed(maker);
  const comparison = new Comparison(original, listing, hollowWalls);
  const { lost = [], inside = [] } = comparison.changedShare > MOST_LOST ? comparison.offResult : {};
  const mayHide = shareOf(inside) > MOST_LOST && listing.isPatch.includes(1);
  const beyondLimit = (probes: readonly Probe[]): readonly Probe[] => (shareOf(probes) > MOST_LOST ? probes : []);
  const hidden = beyondLimit(mayHide ? hiddenAmong(original, inside) : []);
  // A union of the whole leaves the mesh of the parts as it was, and one of a region changes it.
  const current = maker.mesh === mesh ? maker.inspected : parts;
  const hiding = hidden.length > 0 ? facesHiding(mesh, current, hidden).filter((face) => face < mesh.firstNewFace) : [];
  const isEmpty = listing.isPatch.length === 0;
  if (isEmpty && lost.length === 0)
    throw new InputError("no face has any area, so there is nothing to make a solid of");
  const sheetFaces = new Set(dropped.values());
  const volumeBefore = volumeOf(shells.filter(({ faces }) => !sheetFaces.has(faces)));
  return {
    maker,
    listing,
    comparison,
    changes,
    dropped,
    volumeBefore,
    repeats: soup.repeats,
    lost: isEmpty ? lost : beyondLimit(lost),
    hidden,
    hiding,
  };
}

/** The largest piece is chosen after the union, since shells that overlap are one. What is too little to matter can go before. */
function removeDust(mesh: HalfEdges, changes: Change[]): void {
  const [largest, ...others] = shellsOf(mesh).sort((a, b) => b.area - a.area);
  if (others.reduce((sum, { area }) => sum + area, 0) > MOST_LOST * largest?.area) return;
  for (const shell of others) changes.push(removeShell(mesh, shell));
}

/** The input's faces that a solid has lost, with those of the same pieces that are gone too, so that no sheet is ragged. */
function sheetsOf({ surface }: Original, { survives }: Comparison, lost: readonly Probe[]): HalfEdges {
  const lostFaces = new Set(lost.map(({ face }) => face));
  const soup = new Soup(surface, [], (face) => survives[face] === 1 && !lostFaces.has(face));
  const { mesh } = mend(soup, [], "solid");
  for (const shell of shellsOf(mesh)) if (!shell.faces.some((face) => lostFaces.has(face))) removeShell(mesh, shell);
  return mesh;
}

function keepLargerOf(maker: SolidMaker, sheets: HalfEdges): void {
  keepLargestShell(sheets, []);
  const [[shell], [sheet]] = [maker.shells, shellsOf(sheets)];
  if (shell?.area >= sheet.area) removeShell(sheets, sheet);
  else if (shell) maker.remove(shell);
}

function sheetDefects(sheets: HalfEdges, setAside: ReadonlySet<number>): Defect[] {
  return shellsOf(sheets)
    .sort((a, b) => b.area - a.area)
    .map((shell) => ({
      kind: "overlap",
      detail: "sheet",
      position: middleOfShell(shell),
      cells: shell.faces.length,
      reason: shell.faces.some((face) => setAside.has(face))
        ? "closing it would hide other faces, so it is left open"
        : "it has no thickness, so it is left as it is",
    }));
}

function hiddenDefect(hidden: readonly Probe[]): Defect {
  return {
    kind: "overlap",
    detail: "lid",
    position: placeOf(hidden.map(({ point }) => point)),
    reason: `it hides ${(100 * shareOf(hidden)).toFixed(1)}% of the input's area, which could be seen before`,
  };
}

function severedDefect(shell: Shell): Defect {
  const reason = "the cut ran through other faces too, and this piece has come off";
  return { kind: "handle", position: middleOfShell(shell), cells: shell.faces.length, reason };
}

function roundingDefect({ mesh }: SolidMaker, distance: number): Defect {
  const harm = Number.isFinite(distance)
    ? `moves its vertices by up to ${Number(distance.toPrecision(2))}`
    : "cannot hold it";
  return {
    kind: "crossing",
    detail: "rounding",
    position: middleOfShell(mesh),
    reason: `it is a solid in double precision only, since single precision ${harm}; move it to the origin, or scale it`,
  };
}
