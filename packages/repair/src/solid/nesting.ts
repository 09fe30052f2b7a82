// Which shells are the outsides of parts, and which are the walls of hollows.
import { range } from "@hq/complex/internal";
import { samplesOf } from "../space/sampling.js";
import { Winding } from "../space/winding.js";
import type { HalfEdges } from "../surface/half-edges.js";
import type { Shell } from "../surface/shells.js";
import type { Inspection } from "./inspection.js";

/** A shell that crosses others is tried at so many points, and is within another if at most so many of them are not. */
const SAMPLES = 40;
const STRAYS = 2;

export interface Nesting {
  /** The closed shells that face the wrong way. */
  readonly inverted: Shell[];
  /** The shells that lie within another of their kind and cross no shell. Only their place shows that they need a union. */
  readonly embedded: Shell[];
}

/**
 * A shell directly within a part is a hollow, and one within a hollow is a
 * part again. But one that faces as the outer one does is of its kind if they are an assembly, in which one of the
 * two crosses a shell, or if the outer one was open.
 */
export function nestingOf(mesh: HalfEdges, inspection: Inspection): Nesting {
  const { shells } = inspection;
  const sizeOf = (shell: number): number => Math.abs(shells[shell].volume);
  const closed = range(shells.length)
    .filter((shell) => shells[shell].gaps.length === 0 && sizeOf(shell) > 0)
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  if (closed.length < 2)
    return { inverted: Array.from(closed, (shell) => shells[shell]).filter(({ volume }) => volume < 0), embedded: [] };
  const { triangles, tree, pairs } = inspection;
  const shellOf = (triangle: number): number => mesh.shell[triangles.faces[triangle]];
  const overlaps = new Set(
    pairs.map((pair) => pair.map((face) => mesh.shell[face])).flatMap(([a, b]) => (a === b ? [] : [a, b])),
  );
  // A patch says nothing of where its piece was meant to lie.
  const members = shells.map((): number[] => []);
  const isPatched = new Uint8Array(shells.length);
  triangles.faces.forEach((face, triangle) => {
    if (mesh.isPatch[face]) isPatched[mesh.shell[face]] = 1;
    else members[mesh.shell[face]].push(triangle);
  });
  const winding = new Winding(tree);
  /** 1 for a part and -1 for a hollow. Larger shells come first, so 0 marks one that cannot hold the shell in hand. */
  const signs = new Int8Array(shells.length);
  const [inverted, embedded]: Shell[][] = [[], []];
  for (const shell of closed) {
    const samples = samplesOf(triangles, members[shell], overlaps.has(shell) ? SAMPLES : 1);
    const least = Math.max(1, samples.length - STRAYS);
    const votes = new Map<number, number>();
    let most = 0;
    for (const [tried, { point }] of samples.entries()) {
      if (tried - most > STRAYS) break;
      for (const other of winding.shellsAround(point, shellOf).filter((each) => signs[each] !== 0)) {
        votes.set(other, (votes.get(other) ?? 0) + 1);
        most = Math.max(most, votes.get(other)!);
      }
    }
    const [parent] = [...votes.keys()]
      .filter((other) => votes.get(other)! >= least)
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    const facesAlike = parent !== undefined && shells[shell].volume * shells[parent].volume > 0;
    const isAssembled = facesAlike && (overlaps.has(shell) || overlaps.has(parent) || isPatched[parent] === 1);
    signs[shell] = parent === undefined ? 1 : isAssembled ? signs[parent] : -signs[parent];
    if (signs[shell] * shells[shell].volume < 0) inverted.push(shells[shell]);
    if (isAssembled && !overlaps.has(shell)) embedded.push(shells[shell]);
  }
  return { inverted, embedded };
}
