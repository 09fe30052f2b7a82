import { InputError } from "@hq/complex";
import { checkpoint, firstAtSamePosition, GrowingArray, ListsBuilder, range, selectPoints } from "@hq/complex/internal";
import { placeOf, positionIn } from "../places.js";
import { crossingFaces, inspect, numberShells, tanglesOf } from "../solid/inspection.js";
import { settleOpenPieces } from "../solid/open-pieces.js";
import { stitched } from "../solid/stitching.js";
import { Untangler } from "../solid/untangle.js";
import {
  requireSurface,
  requireValid,
  surfaceOf,
  type Change,
  type Defect,
  type RepairOptions,
  type Surface,
  type SurfaceLike,
} from "../types.js";
import { glue, refuseTwist } from "./gluing.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import { HandleSearch, lengthOf } from "./handle-search.js";
import { cutHandles, middleOf } from "./handles.js";
import { halfEdgesOf, splitBetweenGaps, splitDoubleEdges, splitVertices } from "./manifold.js";
import { drawAside } from "./moving.js";
import { Obstacles } from "./obstacles.js";
import { attach, planPatch } from "./patch.js";
import { keepLargestPiece } from "./pieces.js";
import { middleOfShell, removeShell, shellsOf, turnShell } from "./shells.js";
import { Soup } from "./soup.js";

/** An oriented manifold. The input's vertices and polygons that stay come first, in their order. */
export interface RepairedSurface extends Surface {
  readonly changes: readonly Change[];
  /** For each vertex, the input's vertex that it is or was made from, so that it can have that one's colour. */
  readonly vertexOrigins: Int32Array;
  /** The same for each corner, by places in `polygons.items`. A patch's corner has one of a face beside it. */
  readonly cornerOrigins: Int32Array;
  /** The polygons from this one on are new. */
  readonly firstPatch: number;
  /** Where the result crosses itself or is inside out, if it does. With `solid`, this is what could not be mended. */
  readonly remaining?: readonly Defect[];
}

/** Without `solid`, a crossing that a repair made may cost this share of the faces, or this many. With it, any may cost the larger share. */
const UNTANGLING = { share: 0.01, faces: 60, solidShare: 0.1 };

/** Makes polygons an oriented manifold, and then closes gaps, cuts handles and makes a solid, as the options ask. */
export function repairSurface(given: SurfaceLike, options: RepairOptions = {}): RepairedSurface {
  const surface = surfaceOf(given);
  requireSurface(surface);
  requireValid(options);
  const { solid } = options;
  const changes: Change[] = [];
  checkpoint(options, "mending", 0, 1);
  const mended = mend(surface, options, changes);
  const { mesh } = mended;
  let { parted } = mended;
  if (solid) parted = settledPieces(mesh, parted, options, changes);
  const obstacles = new Obstacles(mesh);
  drawAside(mesh, obstacles, parted);
  // Each change whose patches cross faces, by its place in the list, with the vertices on them.
  const crossing = new Map<number, readonly number[]>();
  const onChange = (change: Change, crossingAt?: readonly number[]): void => {
    if (crossingAt) crossing.set(changes.length, crossingAt);
    changes.push(change);
  };
  closeGaps(mesh, obstacles, options, onChange);
  drawAside(mesh, obstacles, splitBetweenGaps(mesh, changes));
  const report = (): void => checkpoint(options, "removing crossings", 0, 1);
  const most = UNTANGLING.faces + mesh.faceCount * (solid ? UNTANGLING.solidShare : UNTANGLING.share);
  const untangler = new Untangler(mesh, obstacles, most, report);
  // A patch may shorten another handle's loop, so a search by size is repeated until it finds nothing.
  while (cutHandles(mesh, obstacles, options, onChange) > 0 && options.below);
  const facesAt = (vertices: readonly number[]): number[] =>
    vertices.flatMap((vertex) => (mesh.leaving[vertex] < 0 ? [] : mesh.facesAt(vertex)));
  const left = solid ? untangleSolid(mesh, untangler, options, changes) : undefined;
  if (!solid) untangler.free(facesAt([...crossing.values()].flat()));
  for (const [place, vertices] of crossing)
    if (obstacles.crossingsOf(facesAt(vertices)) > 0) changes[place] = { ...changes[place], crosses: true };

  report();
  const { defects, inverted } = inspect(mesh, left === 0 ? [] : crossingFaces(mesh));
  for (const shell of inverted) {
    const position = middleOfShell(shell);
    if (solid) {
      turnShell(mesh, shell);
      changes.push({ kind: "inverted shell", action: "turned", position, cells: shell.faces.length });
    } else defects.push({ kind: "inside out", position, reason: "the shell faces the wrong way" });
  }
  return { ...listed(mesh, surface), changes, ...(defects.length > 0 && { remaining: defects }) };
}

/** Those of some vertices that lie where an earlier one does. */
function coinciding(mesh: HalfEdges, vertices: Int32Array | readonly number[]): number[] {
  const firsts = firstAtSamePosition(selectPoints({ dimension: 3, values: mesh.positions }, vertices));
  return Array.from(vertices).filter((_, i) => firsts[i] !== i);
}

function keepLargestShell(mesh: HalfEdges, changes: Change[]): void {
  for (const shell of shellsOf(mesh)
    .sort((a, b) => b.area - a.area)
    .slice(1))
    changes.push(removeShell(mesh, shell));
}

/** Joins or drops a solid's lesser pieces. Returns the vertices that are left and lie on others. */
function settledPieces(
  mesh: HalfEdges,
  parted: readonly number[],
  { largest }: RepairOptions,
  changes: Change[],
): number[] {
  settleOpenPieces(mesh, parted, changes);
  if (largest) keepLargestShell(mesh, changes);
  const used = range(mesh.vertexCount).filter((vertex) => mesh.leaving[vertex] >= 0);

  // A vertex in the middle of a doubled edge lies on that edge, and on no vertex.
  const isMiddle = (vertex: number): boolean =>
    mesh.leaving[vertex] >= 0 && mesh.distance(vertex, mesh.vertexOrigin[vertex]) > 0;
  return [...new Set([...coinciding(mesh, used), ...parted.filter(isMiddle)])];
}

/** Returns how many faces still cross, or undefined if there are other shells, which a patch may have come to meet. */
function untangleSolid(
  mesh: HalfEdges,
  untangler: Untangler,
  options: RepairOptions,
  changes: Change[],
): number | undefined {
  const isAlone = numberShells(mesh).length === 1;
  const pairs = crossingFaces(mesh).filter(([a, b]) => mesh.shell[a] === mesh.shell[b]);
  const tangles = tanglesOf(mesh, pairs);
  let left = untangler.free(pairs.flat());
  if (left.length > 0) {
    const before = new HandleSearch(mesh, false).genus;
    const position = placeOf(mesh.corners(left[0]).map((vertex) => mesh.position(vertex)));
    left = untangler.force(left);
    if (options.largest) keepLargestShell(mesh, changes);
    for (let lost = before - new HandleSearch(mesh, false).genus; lost > 0; lost--)
      changes.push({ kind: "handle", action: "cut", position, cells: 0 });
  }
  const still = new Set(left);
  for (const { position, pairs: own } of tangles)
    if (!own.some(([face]) => still.has(face)))
      changes.push({ kind: "crossing", action: "removed", position, cells: new Set(own.flat()).size });
  return isAlone ? left.length : undefined;
}

/** A manifold, and its vertices that still lie on others. */
function mend(
  surface: Surface,
  { largest, solid }: RepairOptions,
  changes: Change[],
): { mesh: HalfEdges; parted: number[] } {
  const faults: Change[] = [];
  let soup = new Soup(surface, faults);
  const sewn = solid ? stitched(soup, changes) : undefined;
  if (sewn) soup = new Soup(sewn, changes);
  else for (const fault of faults) changes.push(fault);
  if (soup.firstSide.every((side) => side < 0)) throw new InputError("there are no faces to repair");
  const gluing = glue(soup, changes, solid);
  if (largest && !solid) keepLargestPiece(soup, gluing, changes);
  for (const [piece, side] of gluing.twists) if (soup.firstSide[piece] >= 0) refuseTwist(soup, side);
  gluing.isTurned.forEach((isTurned, face) => {
    if (isTurned && soup.firstSide[face] >= 0)
      changes.push({ kind: "flipped face", action: "turned", position: placeOf(soup.ringOf(face)), cells: 1 });
  });
  const isUsed = new Uint8Array(surface.positions.length / 3);
  for (let i = 0; i < surface.polygons.items.length; i++) isUsed[surface.polygons.items[i]] = 1;
  isUsed.forEach((used, vertex) => {
    if (!used)
      changes.push({
        kind: "unused vertex",
        action: "removed",
        position: positionIn(surface.positions, vertex),
        cells: 0,
      });
  });
  const mesh = halfEdgesOf(soup, gluing);
  if (sewn) mesh.cornerOrigin = mesh.cornerOrigin.map((corner) => sewn.cornerOrigins[corner]);
  return { mesh, parted: [...splitVertices(mesh, changes), ...splitDoubleEdges(mesh, gluing.crowded)] };
}

function closeGaps(
  mesh: HalfEdges,
  obstacles: Obstacles,
  options: RepairOptions,
  onChange: (change: Change, crossingAt?: readonly number[]) => void,
): void {
  const { below = 0, genus, metric, solid } = options;
  const gaps = mesh
    .gaps()
    .map((gap) => ({ gap, size: lengthOf(mesh, mesh.ring(mesh.first[gap]), metric === "euclidean") / 2 }))
    .filter(({ size }) => solid || genus !== undefined || size < below)
    .sort((a, b) => a.size - b.size);
  // Some programs split a vertex where rims meet, and leave both halves in place. Welding would join them again.
  const onRims = [...new Set(gaps.flatMap(({ gap }) => mesh.corners(gap)))];
  drawAside(mesh, obstacles, coinciding(mesh, onRims));
  gaps.forEach(({ gap, size }, i) => {
    checkpoint(options, "closing gaps", i, gaps.length);
    const ring = mesh.ring(mesh.first[gap]);
    const [position, vertices] = [middleOf(mesh, ring), mesh.corners(gap)];
    const plan = planPatch(mesh, obstacles, ring, { isFaired: true });
    onChange(
      { kind: "gap", action: "filled", size, position, cells: attach(mesh, gap, plan) },
      plan.faults > 0 ? vertices : undefined,
    );
  });
}

function listed(mesh: HalfEdges, input: Surface): Omit<RepairedSurface, "changes"> {
  const numbers = new Int32Array(mesh.vertexCount);
  const positions = new Float64Array(3 * mesh.vertexCount);
  const vertexOrigins = new GrowingArray(Int32Array, mesh.vertexCount);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    if (mesh.leaving[vertex] < 0) continue;
    numbers[vertex] = vertexOrigins.length;
    for (let k = 0; k < 3; k++) positions[3 * numbers[vertex] + k] = mesh.positions[3 * vertex + k];
    vertexOrigins.push(mesh.vertexOrigin[vertex]);
  }
  const polygons = new ListsBuilder(mesh.faceCount, mesh.halfEdgeCount);
  const cornerOrigins = new GrowingArray(Int32Array, mesh.halfEdgeCount);
  let firstPatch = 0;
  for (let face = 0; face < mesh.faceCount; face++) {
    if (mesh.kind[face] !== FACE.real) continue;
    let halfEdge = mesh.first[face];
    do {
      polygons.push(numbers[mesh.from[halfEdge]]);
      cornerOrigins.push(mesh.cornerOrigin[halfEdge]);
      halfEdge = mesh.next[halfEdge];
    } while (halfEdge !== mesh.first[face]);
    polygons.close();
    if (face < input.polygons.offsets.length - 1) firstPatch++;
  }
  return {
    positions: positions.subarray(0, 3 * vertexOrigins.length),
    polygons: polygons.build(),
    vertexOrigins: vertexOrigins.view(),
    cornerOrigins: cornerOrigins.view(),
    firstPatch,
  };
}
