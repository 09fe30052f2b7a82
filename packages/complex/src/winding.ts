// Turning the polygons of a 2-cycle one way.
import { ParitySets } from "./disjoint-sets.js";

type Polygon = readonly number[];
type PositionOf = (vertex: number) => readonly number[];

/** The volume of the cone from a point over a polygon. It is positive if the polygon faces away from the point. */
export function coneVolume(polygon: Polygon, positionOf: PositionOf, apex: readonly number[]): number {
  const [a, ...rest] = polygon.map((v) => positionOf(v).map((x, k) => x - apex[k]));
  let volume = 0;
  for (let i = 1; i < rest.length; i++) {
    const [b, c] = [rest[i - 1], rest[i]];
    volume +=
      a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }
  return volume / 6;
}

/** A polygon's use of an edge: 1 if it runs from the lower vertex to the higher, and otherwise -1. */
interface Use {
  readonly polygon: number;
  readonly direction: number;
}

/**
 * The polygons of a closed surface, turned so that each edge is run as often one way as the other, and so that they
 * face outward. Where more than two meet, as between voxels that share only an edge, whole patches are turned to match.
 */
export function woundOutward(polygons: readonly Polygon[], positionOf: PositionOf): Polygon[] {
  const edges = edgeUses(polygons);
  const signs = new Int8Array(polygons.length);
  const turns = new ParitySets(polygons.length);
  const patches = patchesOf(edges, turns);
  for (let start = 0; start < polygons.length; start++) {
    if (signs[start] !== 0) continue;
    // A shell is the patches that cannot be turned apart.
    const shell: number[] = [];
    const seeds = [start];
    for (const seed of seeds) {
      if (signs[seed] !== 0) continue;
      const patch = patches.get(turns.root(seed))!;
      for (const polygon of patch) signs[polygon] = 1 - 2 * turns.parity(polygon);
      const open = balancePatch(patch, edges, signs);
      for (const uses of open) seeds.push(...uses.map(({ polygon }) => polygon));
      for (const polygon of patch) shell.push(polygon);
    }
    const apex = positionOf(polygons[start][0]);
    const volume = shell.reduce(
      (sum, polygon) => sum + signs[polygon] * coneVolume(polygons[polygon], positionOf, apex),
      0,
    );
    if (volume < 0) for (const polygon of shell) signs[polygon] *= -1;
  }
  return polygons.map((polygon, i) => (signs[i] > 0 ? polygon : polygon.toReversed()));
}

/** For each polygon and each of its edges, all uses of that edge. */
function edgeUses(polygons: readonly Polygon[]): Use[][][] {
  const span = polygons.reduce((most, polygon) => Math.max(most, ...polygon), 0) + 1;
  const byEnds = new Map<number, Use[]>();
  return polygons.map((corners, polygon) =>
    corners.map((u, i) => {
      const v = corners[(i + 1) % corners.length];
      const key = Math.min(u, v) * span + Math.max(u, v);
      if (!byEnds.has(key)) byEnds.set(key, []);
      byEnds.get(key)!.push({ polygon, direction: u < v ? 1 : -1 });
      return byEnds.get(key)!;
    }),
  );
}

/** The polygons that are joined across edges which just two share, by the first of each such patch. */
function patchesOf(edges: Use[][][], turns: ParitySets): Map<number, number[]> {
  for (const sides of edges) {
    for (const [first, second, third] of sides)
      if (second && !third) turns.relate(first.polygon, second.polygon, Number(first.direction === second.direction));
  }
  const patches = new Map<number, number[]>();
  for (const polygon of edges.keys()) {
    if (turns.root(polygon) === polygon) patches.set(polygon, []);
    patches.get(turns.root(polygon))!.push(polygon);
  }
  return patches;
}

/** Turns a patch over if that balances its crowded edges better. Returns those that it does not balance by itself. */
function balancePatch(patch: readonly number[], edges: Use[][][], signs: Int8Array): Use[][] {
  const members = new Set(patch);
  const flow = (uses: Use[], isOwn: boolean): number =>
    uses.reduce(
      (sum, { polygon, direction }) => sum + (members.has(polygon) === isOwn ? signs[polygon] * direction : 0),
      0,
    );
  const crowded = new Set(patch.flatMap((polygon) => edges[polygon].filter((uses) => uses.length > 2)));
  const open = [...crowded].filter((uses) => flow(uses, true) !== 0);
  const agreement = open.reduce((sum, uses) => sum + flow(uses, true) * flow(uses, false), 0);
  if (agreement > 0) for (const polygon of patch) signs[polygon] *= -1;
  return open;
}
