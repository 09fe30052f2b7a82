// A manifold becomes a solid: its gaps are closed, small tangles replaced, and all else that crosses is united.
import { checkpoint, dot, range } from "@hq/complex/internal";
import { closeGaps } from "../surface/gaps.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { cutHandles } from "../surface/handles.js";
import type { Mended } from "../surface/mend.js";
import { coinciding, drawAside } from "../surface/moving.js";
import { Obstacles } from "../surface/obstacles.js";
import { keepLargestShell, middleOfShell, removeShell, shellsOf, turnShell, type Shell } from "../surface/shells.js";
import type { Change, RepairOptions } from "../types.js";
import type { Material } from "../union/arrangement.js";
import { contactsOf } from "../union/contacts.js";
import { unite } from "../union/unite.js";
import { inspect, tanglesOf, type Inspection } from "./inspection.js";
import { invertedShells } from "./nesting.js";
import { rebuilt, unfitPolygons } from "./rebuild.js";
import type { Tolerances } from "./tolerances.js";
import { Untangler, type Allowance } from "./untangle.js";

/** A tangle is small, as in a scan, if its faces span at most this share of the diagonal. */
const SMALL_TANGLE = 0.04;
/** A speck has at most this share of the squared diagonal for an area. */
const SPECK = 1e-3;
/** How often a union is taken again because the places where it touches itself could not be parted. */
const ATTEMPTS = 5;
/** Cutting handles may make crossings, and uniting those may make handles. They take so many turns at most. */
const TURNS = 4;

export class SolidMaker {
  private obstacles: Obstacles;
  private inspection?: Inspection;

  /** The mesh is changed, and may be replaced. What is done is added to `changes`. */
  constructor(
    public mesh: HalfEdges,
    private readonly tolerances: Tolerances,
    private readonly allowance: Allowance,
    private readonly options: RepairOptions,
    private readonly changes: Change[],
  ) {
    this.obstacles = new Obstacles(mesh);
  }

  /** The mesh as it is now. */
  get inspected(): Inspection {
    this.inspection ??= inspect(this.mesh);
    return this.inspection;
  }

  /** Makes each shell a closed part or hollow. The arguments are those of the mesh when it was mended. */
  close(parted: Mended["parted"], crowded: Mended["crowded"]): void {
    const { mesh, obstacles, changes } = this;
    const shared = crowded.filter((sides) =>
      sides.every((side) => mesh.face[side] >= 0 && mesh.isReal(mesh.twin[side])),
    );
    mesh.joints = shared.flatMap((sides) => sides.map((side) => [mesh.face[sides[0]], mesh.face[side]]));
    shellsOf(mesh);
    // Solids that touch each other stay so, since the union must see that they do.
    const jointed = new Set(mesh.joints.map(([face]) => mesh.shell[face]));
    const shellAt = (vertex: number): number => mesh.shell[mesh.face[mesh.leaving[vertex]]];
    const isFree = (vertex: number): boolean => mesh.leaving[vertex] >= 0 && !jointed.has(shellAt(vertex));
    const pinches = coinciding(mesh, range(mesh.vertexCount).filter(isFree), shellAt);
    // A vertex in the middle of a doubled edge lies on that edge, and on no vertex.
    const middles = parted.filter((vertex) => isFree(vertex) && mesh.distance(vertex, mesh.vertexOrigin[vertex]) > 0);
    drawAside(mesh, obstacles, [...new Set([...pinches, ...middles])]);
    closeGaps(mesh, obstacles, this.options, (change) => changes.push(change));
    this.replaceSmallTangles();
    this.turnOutward();
  }

  /** Each shell counts once wherever it winds, so that a part which is partly inside out stays whole. A hollow counts against. */
  uniteParts(): void {
    const { mesh, tolerances } = this;
    const { shells, triangles, tree, pairs } = this.inspected;
    const material: Material = {
      shellOf: (triangle) => mesh.shell[triangles.faces[triangle]],
      holds: (windings) =>
        [...windings].reduce((sum, [shell, turns]) => sum + (turns === 0 ? 0 : shells[shell].volume < 0 ? -1 : 1), 0) >
        0,
    };
    this.uniteCrossings(shells.length > 1 || pairs.length > 0 ? contactsOf(tree, tolerances.noise) : [], material);
  }

  /** Takes what the options ask for off a solid, and leaves it one. */
  removeHandles(): void {
    const { options, changes } = this;
    for (let turn = 0; turn < TURNS; turn++) {
      const before = changes.length;
      if (options.largest && this.inspected.shells.length > 1) keepLargestShell(this.mesh, changes);
      const crossingAt: number[] = [];
      cutHandles(this.mesh, this.obstacles, options, (change, vertices = []) => {
        changes.push(change);
        for (const vertex of vertices) crossingAt.push(vertex);
      });
      if (changes.length === before) return;
      this.untangler(Infinity).free(crossingAt.flatMap((vertex) => this.mesh.facesAt(vertex)));
      this.inspection = undefined;
      // After the last turn the genus wins, and what crosses is listed.
      if (turn === TURNS - 1 || !this.uniteCrossings([])) return;
    }
  }

  private untangler(extent: number): Untangler {
    return new Untangler(this.mesh, this.obstacles, this.allowance, extent, this.report);
  }

  private readonly report = (): void => checkpoint(this.options, "removing crossings", 0, 1);

  private replaceSmallTangles(): void {
    const { mesh } = this;
    const tangles = tanglesOf(mesh, this.inspected.pairs).filter(({ kind }) => kind === "crossing");
    const untangler = this.untangler(SMALL_TANGLE * this.tolerances.diagonal);
    if (!untangler.free(tangles.flatMap(({ pairs }) => pairs.flat()))) return;
    this.inspection = undefined;
    const still = new Set(this.inspected.pairs.flat());
    for (const { position, pairs } of tangles)
      if (!pairs.flat().some((face) => still.has(face)))
        this.changes.push({ kind: "crossing", action: "removed", position, cells: new Set(pairs.flat()).size });
  }

  private turnOutward(): void {
    for (const shell of invertedShells(this.mesh, this.inspected)) {
      const position = middleOfShell(shell);
      turnShell(this.mesh, shell);
      this.changes.push({ kind: "inverted shell", action: "turned", position, cells: shell.faces.length });
      this.inspection = undefined;
    }
  }

  /** Returns whether there was anything to unite. */
  private uniteCrossings(contacts: readonly number[][], material?: Material): boolean {
    const { tolerances } = this;
    const { triangles, pairs } = this.inspected;
    if (pairs.length + contacts.length + unfitPolygons(this.mesh, triangles).size === 0) return false;
    const meetings = [...pairs, ...contacts.map((pair) => pair.map((triangle) => triangles.faces[triangle]))];
    const tangles = tanglesOf(this.mesh, meetings);
    const isKept = this.uniteOnce(new Set(contacts.flat()), tolerances.noise, material);
    for (const { kind, position, pairs: own } of tangles) {
      const faces = [...new Set(own.flat())];
      const isOnlyParted = faces.every((face) => isKept[face]);
      this.changes.push(
        isOnlyParted
          ? { kind: "contact", action: "split", position, cells: 0 }
          : { kind, action: "united", position, cells: faces.length },
      );
    }
    for (let attempt = 1; attempt < ATTEMPTS && this.inspected.pairs.length > 0; attempt++) {
      const crossing = new Set(this.inspected.pairs.flat());
      const { faces } = this.inspected.triangles;
      const thickened = new Set([...faces.keys()].filter((triangle) => crossing.has(faces[triangle])));
      this.uniteOnce(thickened, tolerances.resolution * 4 ** attempt);
    }
    return true;
  }

  /** Returns for each face of the mesh before whether it is still whole. */
  private uniteOnce(thickened: ReadonlySet<number>, thickness: number, material?: Material): Uint8Array {
    const { mesh: old, tolerances, report } = this;
    const { triangles } = this.inspected;
    const boundary = unite(triangles, { material, tolerances, thickened, thickness, report });
    const { mesh, parted, sources, isKept } = rebuilt(old, boundary);
    for (const shell of shellsOf(mesh)) if (this.isDebris(shell, mesh, sources)) removeShell(mesh, shell);
    this.mesh = mesh;
    this.obstacles = new Obstacles(mesh);
    drawAside(
      mesh,
      this.obstacles,
      parted.filter((vertex) => mesh.leaving[vertex] >= 0),
    );
    this.inspection = undefined;
    return isKept;
  }

  /**
   * Whether a shell of a union is one that nobody meant: as thin as the noise, or a speck that only the crossings made,
   * be it a void between them or a pocket that was inside out. `sources` are its faces in the mesh before.
   */
  private isDebris({ faces, area, volume }: Shell, mesh: HalfEdges, sources: Int32Array): boolean {
    if (2 * Math.abs(volume) < this.tolerances.noise * area) return true;
    if (area > SPECK * this.tolerances.diagonal ** 2 || area > this.allowance.area) return false;
    const isVoid = volume < 0 && faces.some((face) => face >= mesh.firstNewFace);
    const isTurned = (face: number): boolean =>
      face < sources.length && dot(mesh.normal(face), this.mesh.normal(sources[face])) < 0;
    const isPocket = 2 * faces.filter(isTurned).length > faces.length;
    if (isPocket) this.allowance.area -= area;
    return isVoid || isPocket;
  }
}
