// Checks that share no code with the repair.
export const surfaceOf = ({ points, cells }) => {
  let end = 0;
  const offsets = Int32Array.from([0, ...cells.map((cell) => (end += cell.length))]);
  return { positions: Float64Array.from(points.flat()), polygons: { offsets, items: Int32Array.from(cells.flat()) } };
};

export const shapeOf = ({ positions, polygons: { offsets, items } }) => ({
  points: Array.from({ length: positions.length / 3 }, (_, v) => [...positions.subarray(3 * v, 3 * v + 3)]),
  cells: Array.from(offsets.subarray(1), (end, i) => [...items.subarray(offsets[i], end)]),
});

function countGroups(pairs) {
  const parents = new Map();
  const root = (x) => {
    while (parents.get(x) !== x) x = parents.get(x) ?? parents.set(x, x).get(x);
    return x;
  };
  for (const [a, b] of pairs) parents.set(root(a), root(b));
  return [...parents.keys()].filter((x) => root(x) === x).length;
}

/** The topology of polygons, after welding them in single precision as an STL would. Throws unless it is an oriented manifold. */
export function topologyOf({ points, cells }) {
  if (new Set(points.map((point) => String(point.map(Math.fround)))).size < points.length)
    throw new Error("two vertices coincide");
  const sides = cells.flatMap((ring) => ring.map((u, i) => [u, ring[(i + 1) % ring.length]]));
  const taken = new Set(sides.map(String));
  if (taken.size < sides.length) throw new Error("an edge is run twice the same way");
  if (new Set(cells.map((ring) => String(ring.toSorted()))).size < cells.length) throw new Error("two faces coincide");
  const links = points.map(() => []);
  for (const ring of cells) ring.forEach((v, i) => links[v].push([ring.at(i - 1), ring[(i + 1) % ring.length]]));
  if (links.some((link) => countGroups(link) !== 1)) throw new Error("a vertex has no fan, or several");
  const rim = sides.filter(([u, v]) => !taken.has(`${v},${u}`));
  const [pieces, gaps] = [countGroups(sides), countGroups(rim)];
  const euler = points.length - (sides.length + rim.length) / 2 + cells.length;
  return { pieces, gaps, genus: (2 * pieces - gaps - euler) / 2 };
}

export function areaOf({ points, cells }) {
  const doubled = (a, b, c) =>
    Math.hypot(
      ...[0, 1, 2].map((k) => {
        const [x, y] = [(k + 1) % 3, (k + 2) % 3];
        return (b[x] - a[x]) * (c[y] - a[y]) - (b[y] - a[y]) * (c[x] - a[x]);
      }),
    );
  return cells.reduce(
    (sum, ring) =>
      sum + ring.slice(2).reduce((own, v, i) => own + doubled(points[ring[0]], points[ring[i + 1]], points[v]) / 2, 0),
    0,
  );
}

/** The squares between the cubes that `has` accepts and the rest, facing outward. Cubes that touch share their corners. */
export function skinOf(sizes, has) {
  const numbers = new Map();
  const vertex = (point) => numbers.get(String(point)) ?? numbers.set(String(point), numbers.size).size - 1;
  const isIn = (cube) => cube.every((x, k) => x >= 0 && x < sizes[k]) && has(...cube);
  const cells = [];
  for (let i = 0; i < sizes[0] * sizes[1] * sizes[2]; i++) {
    const cube = [i % sizes[0], Math.floor(i / sizes[0]) % sizes[1], Math.floor(i / sizes[0] / sizes[1])];
    for (const axis of isIn(cube) ? [0, 1, 2] : []) {
      for (const side of [0, 1]) {
        if (isIn(cube.with(axis, cube[axis] + 2 * side - 1))) continue;
        const ring = [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 1],
        ].map(([u, v]) => vertex(cube.map((x, k) => x + [side, u, v][(k - axis + 3) % 3])));
        cells.push(side ? ring : ring.reverse());
      }
    }
  }
  return { points: [...numbers.keys()].map((key) => key.split(",").map(Number)), cells };
}
