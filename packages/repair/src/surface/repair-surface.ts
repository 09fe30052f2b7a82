import { InputError } from "@hq/complex";
import { checkpoint, GrowingArray, ListsBuilder } from "@hq/complex/internal";
import { requireSurface, requireValid, type Change, type RepairOptions, type Surface } from "../types.js";
import { placeOf, positionIn, type Vector } from "../vectors.js";
import { cutAlong, goesAroundTunnel } from "./cut.js";
import { glue, refuseTwist } from "./gluing.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import { HandleSearch, lengthOf } from "./handle-search.js";
import { halfEdgesOf, splitBetweenGaps, splitDoubleEdges, splitVertices } from "./manifold.js";
import { drawAside } from "./moving.js";
import { Obstacles } from "./obstacles.js";
import { attach, planPatch } from "./patch.js";
import { keepLargestPiece } from "./pieces.js";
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
}

/** Makes polygons an oriented manifold, and then closes gaps and cuts handles as the options ask. */
export function repairSurface(surface: Surface, options: RepairOptions = {}): RepairedSurface {
  requireSurface(surface);
  requireValid(options);
  const changes: Change[] = [];
  checkpoint(options, "mending", 0, 1);
  const { mesh, parted } = mend(surface, options, changes);
  const obstacles = new Obstacles(mesh);
  for (const vertex of parted) drawAside(mesh, obstacles, vertex);
  closeGaps(mesh, obstacles, options, changes);
  for (const vertex of splitBetweenGaps(mesh, changes)) drawAside(mesh, obstacles, vertex);
  // A patch may shorten another handle's loop, so a search by size is repeated until it finds nothing.
  while (cutHandles(mesh, obstacles, options, changes) > 0 && options.below);
  return { ...listed(mesh, surface), changes };
}

/** A manifold, and its vertices that still lie on others. */
function mend(surface: Surface, { largest }: RepairOptions, changes: Change[]): { mesh: HalfEdges; parted: number[] } {
  const soup = new Soup(surface, changes);
  if (soup.firstSide.every((side) => side < 0)) throw new InputError("there are no faces to repair");
  const gluing = glue(soup, changes);
  if (largest) keepLargestPiece(soup, gluing, changes);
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
  return { mesh, parted: [...splitVertices(mesh, changes), ...splitDoubleEdges(mesh, gluing.crowded)] };
}

const middleOf = (mesh: HalfEdges, halfEdges: readonly number[]): Vector =>
  placeOf(halfEdges.map((halfEdge) => mesh.position(mesh.from[halfEdge])));

function closeGaps(mesh: HalfEdges, obstacles: Obstacles, options: RepairOptions, changes: Change[]): void {
  const { below = 0, genus, metric } = options;
  const gaps = mesh
    .gaps()
    .map((gap) => ({ gap, size: lengthOf(mesh, mesh.ring(mesh.first[gap]), metric === "euclidean") / 2 }))
    .filter(({ size }) => genus !== undefined || size < below)
    .sort((a, b) => a.size - b.size);
  // Some programs split a vertex where rims meet, and leave both halves in place. Welding would join them again.
  const taken = new Set<string>();
  for (const vertex of new Set(gaps.flatMap(({ gap }) => mesh.corners(gap)))) {
    if (taken.has(String(mesh.position(vertex)))) drawAside(mesh, obstacles, vertex);
    taken.add(String(mesh.position(vertex)));
  }
  gaps.forEach(({ gap, size }, i) => {
    checkpoint(options, "closing gaps", i, gaps.length);
    const position = middleOf(mesh, mesh.ring(mesh.first[gap]));
    const plan = planPatch(mesh, obstacles, gap);
    changes.push({
      kind: "gap",
      action: "filled",
      size,
      position,
      cells: attach(mesh, gap, plan),
      ...(plan.faults > 0 && { crosses: true }),
    });
  });
}

/** Returns how many were cut. */
function cutHandles(mesh: HalfEdges, obstacles: Obstacles, options: RepairOptions, changes: Change[]): number {
  const { below = 0, genus = Infinity, metric } = options;
  if (below === 0 && genus === Infinity) return 0;
  const isEuclidean = metric === "euclidean";
  const search = new HandleSearch(mesh, isEuclidean);
  const total = search.genus;
  // In hops, the ball that holds a loop has half its length for a radius, rounded down.
  const longest = 2 * (isEuclidean ? below : Math.ceil(below));
  for (;;) {
    const loop = search.shortest(search.genus > genus ? Infinity : longest);
    if (!loop) break;
    checkpoint(options, "cutting handles", total - search.genus, total);
    const size = isEuclidean ? loop.length / 2 : Math.floor(loop.length / 2);
    const position = middleOf(mesh, loop.halfEdges);
    const action = goesAroundTunnel(mesh, loop.halfEdges) ? "filled" : "cut";
    const { originals, copies, faceCount, crosses } = cutAlong(mesh, obstacles, loop.halfEdges);
    search.noteCut(originals, copies);
    changes.push({ kind: "handle", action, size, position, cells: faceCount, ...(crosses && { crosses }) });
  }
  return total - search.genus;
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
