// A manifold becomes a solid: gaps are closed, small self-intersections replaced, and all else that crosses united.
import { checkpoint, range, type Vector } from "@hq/complex/internal";
import { MOST_LOST } from "../measure/deviation.js";
import { membersOf } from "../space/crossing-pairs.js";
import { closeGaps } from "../surface/gaps.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { cutHandles } from "../surface/handles.js";
import type { Mended } from "../surface/mend.js";
import { coinciding, perturb } from "../surface/moving.js";
import { FaceIndex } from "../surface/face-index.js";
import { middleOfShell, numberShells, removeShell, turnShell, type Shell } from "../surface/shells.js";
import type { Change, RepairOptions } from "../types.js";
import type { Material } from "../union/arrangement.js";
import { contactsOf } from "../union/contacts.js";
import type { UnionOptions } from "../union/unite.js";
import type { Offcut } from "../measure/difference.js";
import { graft } from "./graft.js";
import { Inspection, selfIntersectionsOf, type SelfIntersection } from "./inspection.js";
import { nestingOf } from "./nesting.js";
import { unfitPolygons, type Rebuilt } from "./rebuild.js";
import { Region } from "./region.js";
import type { Tolerances } from "./tolerances.js";
import { surroundingsOf, unitedMesh } from "./uniting.js";
import { knotsOf, IntersectionRemover, type Allowance } from "./self-intersections.js";

/** A self-intersection is small, as in a scan, if its faces span at most this share of the diagonal. */
const SMALL_INTERSECTION = 0.04;
/** Crossings of a shell with itself are united where they are, if those faces and two rings around them are at most this share of all. */
const LOCAL = 0.02;
/** How often a union is taken again because it still crosses, or the places where it touches itself could not be parted. */
const ATTEMPTS = 5;
/** Cutting handles may make crossings, and uniting those may make handles. They take so many turns at most. */
const TURNS = 4;
/** The value of `isPatch` that tells a handle's patch from a gap's. */
const HANDLE_PATCH = 2;

export class SolidMaker {
  readonly offcuts: Offcut[] = [];
  private embedded: readonly Shell[] = [];
  private faceIndex: FaceIndex;
  private inspection?: Inspection;

  /** The mesh is changed, and may be replaced. What is done is added to `changes`. */
  constructor(
    public mesh: HalfEdges,
    private readonly tolerances: Tolerances,
    private readonly allowance: Allowance,
    private readonly options: RepairOptions,
    private readonly changes: Change[],
  ) {
    this.faceIndex = new FaceIndex(mesh);
  }

  /** The mesh as it is now. */
  get inspected(): Inspection {
    this.inspection ??= new Inspection(this.mesh, this.faceIndex);
    return this.inspection;
  }

  get shells(): readonly Shell[] {
    return this.inspected.shells;
  }

  remove(shell: Shell): void {
    this.changes.push(removeShell(this.mesh, shell));
    this.inspection = undefined;
  }

  /** Makes each shell a closed part or hollow. The arguments are those of the mesh when it was mended. */
  close(parted: Mended["parted"], crowded: Mended["crowded"]): void {
    const { mesh, faceIndex, changes } = this;
    const shared = crowded.filter((sides) =>
      sides.every((side) => mesh.face[side] >= 0 && mesh.isReal(mesh.twin[side])),
    );
    mesh.joints = shared.flatMap((sides) => sides.map((side) => [mesh.face[sides[0]], mesh.face[side]]));
    numberShells(mesh);
    // Solids that touch each other stay so, since the union must see that they do.
    const jointed = new Set(mesh.joints.map(([face]) => mesh.shell[face]));
    const shellAt = (vertex: number): number => mesh.shell[mesh.face[mesh.leaving[vertex]]];
    const isFree = (vertex: number): boolean => mesh.leaving[vertex] >= 0 && !jointed.has(shellAt(vertex));
    const pinches = coinciding(mesh, range(mesh.vertexCount).filter(isFree), shellAt);
    // A vertex in the middle of a doubled edge lies on that edge, and on no vertex.
    const middles = parted.filter((vertex) => isFree(vertex) && mesh.distance(vertex, mesh.vertexOrigin[vertex]) > 0);
    perturb(mesh, faceIndex, [...new Set([...pinches, ...middles])]);
    closeGaps(mesh, faceIndex, this.options, (change) => changes.push(change));
    this.replaceSmallIntersections();
    this.turnOutward();
  }

  /** Each shell counts once wherever it winds, so that a part which is partly inside out stays whole. A hollow counts against. */
  uniteParts(): void {
    const { mesh, tolerances, inspected, shells, embedded } = this;
    const findContacts = (): number[][] => contactsOf(inspected.tree, tolerances.noise);
    const contacts = shells.length > 1 ? findContacts() : undefined;
    if (embedded.length === 0 && !contacts?.length && (this.isSound || this.uniteLocally())) return this.uniteRest();
    for (const shell of embedded)
      this.changes.push({
        kind: "crossing",
        detail: "overlap",
        action: "joined",
        position: middleOfShell(shell),
        cells: shell.faces.length,
      });
    const signOf = (shell: number): number => (shells[shell].volume < 0 ? -1 : 1);
    this.uniteAll(contacts ?? findContacts(), {
      shellOf: (triangle) => mesh.shell[inspected.triangles.faces[triangle]],
      holds: (windings) => [...windings].reduce((sum, [shell, turns]) => sum + (turns && signOf(shell)), 0) > 0,
    });
  }

  /** Keeps the outside of the part that has the most area. */
  keepLargest(): void {
    const rank = ({ area, volume }: Shell): number => (volume > 0 ? area : 0);
    for (const shell of this.shells.toSorted((a, b) => rank(b) - rank(a)).slice(1)) this.remove(shell);
  }

  /** Removes the handles that the options name, and leaves a solid. Returns the large pieces that this cut off. */
  removeHandles(allowance: Allowance): Shell[] {
    const { options, changes } = this;
    const severed: Shell[] = [];
    for (let turn = 1; turn <= TURNS; turn++) {
      const [changeCount, firstPatch] = [changes.length, this.mesh.faceCount];
      cutHandles(this.mesh, this.faceIndex, options, (change) => changes.push(change));
      if (changes.length === changeCount) break;
      this.remover(allowance, Infinity).free(membersOf(this.faceIndex.crossingPairs()));
      this.inspection = undefined;
      // After the last turn the genus wins, and what crosses is listed.
      if (turn === TURNS || this.isSound) break;
      this.mesh.isPatch.fill(HANDLE_PATCH, firstPatch, this.mesh.faceCount);
      const shellCount = this.shells.length;
      this.uniteLocally();
      this.uniteRest();
      severed.push(...this.removeChips(this.shells.length - shellCount));
    }
    return severed;
  }

  /** A patch that runs through other faces cuts those too. Of the shells at the patches, the smallest are taken for the new ones. */
  private removeChips(count: number): Shell[] {
    const { mesh, options } = this;
    const area = this.shells.reduce((sum, shell) => sum + shell.area, 0);
    const chips = this.shells
      .filter(({ faces }) => faces.some((face) => mesh.isPatch[face] === HANDLE_PATCH))
      .sort((a, b) => a.area - b.area)
      .slice(0, Math.max(0, count));
    const isKept = (chip: Shell): boolean => chip.volume > 0 && chip.area > MOST_LOST * area && !options.largest;
    for (const chip of chips) if (!isKept(chip)) this.remove(chip);
    return chips.filter(isKept);
  }

  private readonly report = (): void => checkpoint(this.options, "removing crossings", 0, 1);

  private readonly onOffcut = (face: number, points: Vector[]): void => {
    const { isPatch, cornerOrigin, first } = this.mesh;
    if (!isPatch[face]) this.offcuts.push({ corner: cornerOrigin[first[face]], points });
  };

  private remover(allowance: Allowance, extent: number): IntersectionRemover {
    return new IntersectionRemover(this.mesh, this.faceIndex, allowance, extent, this.report);
  }

  private replaceSmallIntersections(): void {
    const { mesh, shells, inspected } = this;
    const own =
      shells.length > 1 ? inspected.pairs.filter(([a, b]) => mesh.shell[a] === mesh.shell[b]) : inspected.pairs;
    const intersections = selfIntersectionsOf(mesh, own);
    const remover = this.remover(this.allowance, SMALL_INTERSECTION * this.tolerances.diagonal);
    if (!remover.free(membersOf(own))) return;
    this.inspection = undefined;
    const still = membersOf(this.inspected.pairs);
    for (const { position, faces } of intersections)
      if (!faces.some((face) => still.has(face)))
        this.changes.push({ kind: "crossing", action: "removed", position, cells: faces.length });
  }

  private turnOutward(): void {
    const { inverted, embedded } = nestingOf(this.mesh, this.inspected);
    this.embedded = embedded;
    for (const shell of inverted) {
      const position = middleOfShell(shell);
      turnShell(this.mesh, shell);
      this.changes.push({ kind: "inverted shell", action: "turned", position, cells: shell.faces.length });
      this.inspection = undefined;
    }
  }

  /** A few crossings in a large scan need no union of the whole. Returns whether they were united. */
  private uniteLocally(): boolean {
    const { mesh, faceIndex, tolerances, onOffcut, report } = this;
    const { pairs } = this.inspected;
    const most = LOCAL * mesh.faceCount;
    if (pairs.length === 0 || pairs.length > most || pairs.some(([a, b]) => mesh.shell[a] !== mesh.shell[b]))
      return false;
    const region = new Region(mesh, pairs.flat()).widen("vertices").widen("vertices");
    if (region.faces.size > most || !region.close(0)) return false;
    const surroundings = surroundingsOf(mesh, faceIndex, knotsOf(mesh, region.faces), tolerances);
    const intersections = selfIntersectionsOf(mesh, pairs);
    const triangles = mesh.triangles([...region.faces].sort((a, b) => a - b));
    const made = unitedMesh(
      mesh,
      triangles,
      { crossing: membersOf(pairs), tolerances, surroundings, onOffcut, report },
      this.allowance,
    );
    const parted = graft(mesh, faceIndex, region, made);
    if (!parted) return false;
    mesh.joints = [];
    perturb(mesh, faceIndex, parted);
    this.inspection = undefined;
    this.noteUnion(intersections, made);
    return true;
  }

  private get isSound(): boolean {
    const { mesh, inspected } = this;
    return inspected.pairs.length === 0 && unfitPolygons(mesh, () => inspected.triangles).size === 0;
  }

  private uniteRest(): void {
    if (!this.isSound) this.uniteAll([]);
  }

  /** `contacts` are pairs of triangles. */
  private uniteAll(contacts: readonly number[][], material?: Material): void {
    const { mesh, tolerances, inspected } = this;
    const touching = contacts.map((pair) => pair.map((triangle) => inspected.triangles.faces[triangle]));
    const intersections = selfIntersectionsOf(mesh, [...inspected.pairs, ...touching]);
    this.noteUnion(
      intersections,
      this.replaceByUnion({ material, thickened: membersOf(contacts), thickness: tolerances.noise }),
    );
    for (let attempt = 1; attempt < ATTEMPTS && !this.isSound; attempt++) {
      const crossing = membersOf(this.inspected.pairs);
      const { faces } = this.inspected.triangles;
      const thickened = new Set(range(faces.length).filter((triangle) => crossing.has(faces[triangle])));
      this.replaceByUnion({ thickened, thickness: tolerances.resolution * 4 ** attempt });
    }
  }

  private replaceByUnion(options: Pick<UnionOptions, "material" | "thickened" | "thickness">): Rebuilt {
    const { tolerances, onOffcut, report } = this;
    const crossing = membersOf(this.inspected.pairs);
    const made = unitedMesh(
      this.mesh,
      this.inspected.triangles,
      { ...options, crossing, tolerances, onOffcut, report },
      this.allowance,
    );
    const { mesh, parted } = made;
    this.mesh = mesh;
    this.faceIndex = new FaceIndex(mesh);
    this.inspection = undefined;
    perturb(
      mesh,
      this.faceIndex,
      parted.filter((vertex) => mesh.leaving[vertex] >= 0),
    );
    return made;
  }

  /** Where no face was cut, the faces only touched, at an edge or a vertex. */
  private noteUnion(intersections: readonly SelfIntersection[], { isKept }: Rebuilt): void {
    for (const { kind, position, faces } of intersections) {
      this.changes.push(
        faces.every((face) => isKept[face])
          ? { kind: "non-manifold vertex", detail: "contact", action: "split", position, cells: 0 }
          : {
              kind: "crossing",
              detail: kind === "overlap" ? kind : "self-overlap",
              action: "joined",
              position,
              cells: faces.length,
            },
      );
    }
  }
}
