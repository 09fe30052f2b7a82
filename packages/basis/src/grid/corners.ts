import { GrowingArray, linkSteps, lowestOne, type Kinds, type Lattice } from "@hq/complex/internal";

/**
 * Peels the corners off a complex on a lattice of up to three axes, until none is left. What stays is its core.
 *
 * A corner is a vertex whose edges lie along different axes and span a cell. That cell collapses away from it, so the
 * homology stays. A walk through the corner turns there, and can pass the opposite vertex of that square instead. So
 * every class keeps its shortest loop, whatever the length of each axis's edges.
 *
 * `kinds` and `links` are changed in place. `onPeel` hears of each corner, with the links that it has then.
 */
export function peelCorners(
  lattice: Lattice,
  kinds: Kinds,
  links: Uint8Array,
  onPeel?: (point: number, links: number) => void,
): void {
  const steps = linkSteps(lattice);
  const { axesOf, anchorOf, pieces } = cornerTables(lattice);
  const stack = new GrowingArray(Int32Array);
  for (let start = 0; start < kinds.length; start++) {
    if (axesOf[links[start]] === 0) continue;
    stack.push(start);
    while (stack.length > 0) {
      const point = stack.data[--stack.length];
      const own = links[point];
      const axes = axesOf[own];
      if (axes === 0 || !((kinds[point + anchorOf[own]] >> axes) & 1)) continue;
      onPeel?.(point, own);
      const cells = pieces[own];
      for (let i = 0; i < cells.length; i += 2) kinds[point + cells[i]] &= cells[i + 1];
      for (let rest = own; rest !== 0; rest &= rest - 1) {
        const link = lowestOne(rest);
        const neighbour = point + steps[link];
        links[neighbour] &= ~(1 << (link ^ 1));
        // The scan will come to the later points by itself.
        if (neighbour < start && axesOf[links[neighbour]] !== 0) stack.push(neighbour);
      }
      links[point] = 0;
    }
  }
}

interface CornerTables {
  /** The axes of the edges, or 0 if two are opposite. */
  readonly axesOf: Uint8Array;
  /** The step to the lowest corner of the cell that the edges would span. */
  readonly anchorOf: Int32Array;
  /** For each face of that cell at the vertex: the step to its lowest corner, and a mask that clears its bit. */
  readonly pieces: Int32Array[];
}

/** What a vertex's links tell, for each of their values. */
function cornerTables({ strides, steps }: Lattice): CornerTables {
  const count = 1 << (2 * strides.length);
  const tables: CornerTables = { axesOf: new Uint8Array(count), anchorOf: new Int32Array(count), pieces: [] };
  for (let links = 0; links < count; links++) {
    const axesWith = (side: number): number =>
      strides.reduce((axes, _, axis) => axes | (((links >> (2 * axis + side)) & 1) << axis), 0);
    const [down, up] = [axesWith(0), axesWith(1)];
    const axes = down & up ? 0 : down | up;
    const faces = [...steps.keys()].filter((face) => !(face & ~axes));
    tables.axesOf[links] = axes;
    tables.anchorOf[links] = -steps[down];
    tables.pieces.push(Int32Array.from(faces.flatMap((face) => [-steps[face & down], ~(1 << face)])));
  }
  return tables;
}
