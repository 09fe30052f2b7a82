import { seeded, shuffled } from "./random.js";

/** Simplices by their vertices, with coordinates where the shape has any. */
export interface Shape {
  readonly cells: number[][];
  readonly points?: number[][];
}

const TAU = 2 * Math.PI;
const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

/** Drops the vertices that no cell uses. */
function compact({ cells, points }: Required<Shape>): Required<Shape> {
  const numbers = new Int32Array(points.length).fill(-1);
  for (const cell of cells) for (const v of cell) numbers[v] = 0;
  const kept: number[][] = [];
  numbers.forEach((mark, v) => {
    if (mark === 0) numbers[v] = kept.push(points[v]) - 1;
  });
  return { cells: cells.map((cell) => cell.map((v) => numbers[v])), points: kept };
}

/** Two triangles for each square of a grid that `keep` accepts. `at` numbers the corners, and may glue them. */
function grid(
  columns: number,
  rows: number,
  at: (i: number, j: number) => number,
  keep = (i: number, j: number): boolean => i + j >= 0,
): number[][] {
  const cells: number[][] = [];
  for (let i = 0; i < columns; i++) {
    for (let j = 0; j < rows; j++) {
      if (keep(i, j))
        cells.push([at(i, j), at(i + 1, j), at(i + 1, j + 1)], [at(i, j), at(i + 1, j + 1), at(i, j + 1)]);
    }
  }
  return cells;
}

/** The edges of a closed walk. */
export function ring(vertices: readonly number[]): number[][] {
  return vertices.map((v, i) => [v, vertices[(i + 1) % vertices.length]]);
}

/** Triangles between two rings of the same length. */
function band(a: readonly number[], b: readonly number[]): number[][] {
  return grid(a.length, 1, (i, j) => (j === 0 ? a : b)[i % a.length]);
}

/** A torus of revolution. Vertex i * across + j is step i around the axis and step j around the tube. */
export function torus(
  around: number,
  across: number,
  major = 3,
  minor = 1,
  keep?: (i: number, j: number) => boolean,
): Required<Shape> {
  const points = upTo(around * across).map((v) => {
    const [u, w] = [(TAU * Math.floor(v / across)) / around, (TAU * (v % across)) / across];
    const reach = major + minor * Math.cos(w);
    return [reach * Math.cos(u), reach * Math.sin(u), minor * Math.sin(w)];
  });
  return { points, cells: grid(around, across, (i, j) => (i % around) * across + (j % across), keep) };
}

export function kleinBottle(around: number, across: number): Shape {
  return { cells: grid(around, across, (i, j) => (i < around ? i * across + (j % across) : (across - j) % across)) };
}

/** The projective plane on six vertices: a pentagonal cap, closed by a Möbius band. */
export function projectivePlane(): Shape {
  return {
    cells: upTo(5).flatMap((i) => [
      [5, i, (i + 1) % 5],
      [i, (i + 1) % 5, (i + 3) % 5],
    ]),
  };
}

/** An open tube along z with one ring for each radius. */
export function tube(across: number, radii: readonly number[]): Required<Shape> {
  const points = radii.flatMap((radius, z) =>
    upTo(across).map((j) => [radius * Math.cos((TAU * j) / across), radius * Math.sin((TAU * j) / across), z]),
  );
  return { points, cells: grid(radii.length - 1, across, (i, j) => i * across + (j % across)) };
}

/** A tube of radius 1 whose rings are a step apart. Its coordinates are rounded, as a file's are. */
export function pipe(around: number, ringCount: number, step: number): Required<Shape> {
  const { points, cells } = tube(around, new Array<number>(ringCount).fill(1));
  return { points: points.map(([x, y, z]) => [x, y, step * z].map((value) => Number(value.toFixed(6)))), cells };
}

/** A tube that is wide at its ends and narrow off its middle, with edges of about one length along it. */
export function waistedTube(): Required<Shape> {
  return tube(
    32,
    upTo(27).map((z) => 6.5 - 4.7 * Math.exp(-(((z - 16) / 6) ** 2))),
  );
}

/** A graph: one long circle, with a short one joined to it at each of two vertices. */
export function threeCircles(): Shape {
  const small = (at: number, first: number, length: number): number[][] =>
    ring([at, ...upTo(length - 1).map((i) => first + i)]);
  return { cells: [...ring(upTo(36)), ...small(0, 36, 9), ...small(15, 44, 7)] };
}

/** A flat disk with one large hole and two small ones. */
export function diskWithHoles(): Required<Shape> {
  const n = 26;
  const circles = [
    [0, 0, 1],
    [-0.22, 0, 0.42],
    [0.55, 0.36, 0.13],
    [0.52, -0.42, 0.09],
  ];
  const width = 2 * n + 1;
  const lattice = upTo(width * width).map((v) => {
    const [i, j] = [Math.floor(v / width) - n, (v % width) - n];
    return [(i - j / 2) / 20, (j * Math.sqrt(3)) / 40, 0];
  });
  const misses = ([x, y]: number[], k: number): boolean =>
    Math.hypot(x - circles[k][0], y - circles[k][1]) < circles[k][2] !== (k === 0);
  const centroid = (cell: number[]): number[] =>
    [0, 1].map((axis) => cell.reduce((sum, v) => sum + lattice[v][axis] / 3, 0));
  const all = grid(width - 1, width - 1, (i, j) => i * width + j);
  const points = lattice.map((point) => [...point]);
  // The vertices of the triangles left out move onto their circle, so that the rims are round.
  const cells = all.filter((cell) => {
    const k = circles.findIndex((_, circle) => misses(centroid(cell), circle));
    if (k < 0) return true;
    const [x, y, radius] = circles[k];
    for (const v of cell) {
      const scale = radius / Math.hypot(lattice[v][0] - x, lattice[v][1] - y);
      points[v] = [x + (lattice[v][0] - x) * scale, y + (lattice[v][1] - y) * scale, 0];
    }
    return false;
  });
  return compact({ points, cells });
}

const square = (i: number, j: number, across: number): number[] => [
  i * across + j,
  (i + 1) * across + j,
  (i + 1) * across + j + 1,
  i * across + j + 1,
];

/** A torus with a second handle, one square thick, that arches over one square. */
export function torusWithHandle(): Required<Shape> {
  const [around, across, j] = [64, 24, 5];
  const { points, cells } = torus(around, across, 3, 1, (i, row) => row !== j || (i !== 2 && i !== 4));
  const [from, to] = [square(2, j, across), square(4, j, across)];
  const raised = (corners: number[]): number[] =>
    corners.map(
      (v, k) =>
        points.push([
          points[v][0],
          points[v][1],
          points[v][2] + ((v === from[k]) === (k === 1 || k === 2) ? 0.25 : 0.5),
        ]) - 1,
    );
  const [up, down] = [raised(from), raised(to)];
  const mirrored = (corners: number[]): number[] => [1, 0, 3, 2].map((k) => corners[k]);
  return {
    points,
    cells: [...cells, ...band(from, up), ...band(up, mirrored(down)), ...band(mirrored(down), mirrored(to))],
  };
}

/** A torus with a thin tail, closed at its tip. The tail's vertices come last, four for each ring, then the tip. */
export function torusWithTail(around = 48, across = 20, rings = 14): Required<Shape> {
  const { points, cells } = torus(around, across, 3, 1, (i, j) => i + j > 0);
  const base = square(0, 0, across);
  let last = base;
  for (let step = 1; step <= rings; step++) {
    const next = base.map(
      (v) => points.push([points[v][0] + 0.25 * step, points[v][1], points[v][2] + 0.008 * step * step]) - 1,
    );
    cells.push(...band(last, next));
    last = next;
  }
  const tip =
    points.push([0, 1, 2].map((axis) => last.reduce((sum, v) => sum + points[v][axis] / 4, axis === 0 ? 0.3 : 0))) - 1;
  return { points, cells: [...cells, ...ring(last).map((edge) => [...edge, tip])] };
}

/** A block of unit cubes, six tetrahedra each, without the cubes whose centres are `hollow`. */
export function solid(
  [nx, ny, nz]: readonly number[],
  hollow: (x: number, y: number, z: number) => boolean,
): Required<Shape> {
  const steps = [(ny + 1) * (nz + 1), nz + 1, 1];
  const points = upTo((nx + 1) * steps[0]).map((v) => [
    Math.floor(v / steps[0]),
    Math.floor((v % steps[0]) / steps[1]),
    v % steps[1],
  ]);
  const cells: number[][] = [];
  points.forEach(([x, y, z], v) => {
    if (x === nx || y === ny || z === nz || hollow(x + 0.5, y + 0.5, z + 0.5)) return;
    for (const a of steps)
      for (const b of steps) if (a !== b) cells.push([v, v + a, v + a + b, v + steps[0] + steps[1] + 1]);
  });
  return compact({ points, cells });
}

/** A block without some balls, each given as x, y, z and radius. */
export function solidWithCavities(
  size: readonly number[] = [14, 9, 9],
  balls = [
    [4.5, 4.5, 4.5, 3.2],
    [11, 3, 6, 1.7],
    [10.5, 6.5, 2.5, 0.6],
  ],
): Required<Shape> {
  return solid(size, (x, y, z) => balls.some(([a, b, c, radius]) => Math.hypot(x - a, y - b, z - c) < radius));
}

/** Balls of several sizes at seeded places in a cube, apart from its walls and from each other. */
export function scatteredBalls(side: number, count: number, seed: number): number[][] {
  const random = seeded(seed);
  const balls: number[][] = [];
  for (let tries = 0; balls.length < count; tries++) {
    if (tries === 1e5) throw new RangeError(`${count} balls do not fit in a cube of side ${side}`);
    const radius = 1.2 + (random() * side) / 14;
    const center = upTo(3).map(() => radius + 1.5 + random() * (side - 2 * radius - 3));
    if (balls.every((ball) => Math.hypot(...center.map((x, i) => x - ball[i])) > radius + ball[3] + 2.5))
      balls.push([...center, radius]);
  }
  return balls;
}

/**
 * A small random complex with classes in one dimension. Its simplices lie in windows along a line of vertices, so that
 * sizes differ. Coordinates come from a coarse lattice, which makes ties and edges of length zero.
 */
export function randomComplex(seed: number, dimension: number, size = 12): Required<Shape> {
  const random = seeded(seed);
  const below = (n: number): number => Math.floor(random() * n);
  const count = dimension + 3 + below(size - dimension - 2);
  const window = dimension + 2 + below(3);
  const simplex = (vertices: number): number[] => {
    const start = below(count);
    return shuffled([...new Set(upTo(window).map((i) => (start + i) % count))], random).slice(0, vertices);
  };
  const hollow = (cell: number[]): number[][] => cell.map((_, i) => cell.toSpliced(i, 1));
  const cells = upTo(count).map((v) => [v]);
  for (let i = below(count * (dimension === 0 ? 1 : 1.6)); i > 0; i--) cells.push(simplex(Math.max(2, dimension + 1)));
  for (let i = below(dimension + 1); i > 0; i--) cells.push(...hollow(simplex(dimension + 2)));
  if (dimension > 0 && random() < 0.5) {
    // A cross-polytope: a sphere that no simplex fills.
    const poles = shuffled(upTo(count), random).slice(0, 2 * dimension + 2);
    if (poles.length === 2 * dimension + 2)
      for (const signs of upTo(2 << dimension))
        cells.push(upTo(dimension + 1).map((axis) => poles[2 * axis + ((signs >> axis) & 1)]));
  }
  for (let i = below(count / 2); i > 0; i--) cells.push(simplex(dimension + 2));
  const coarse = random() < 0.6;
  const points = upTo(count).map(() => upTo(2).map(() => (coarse ? below(3) : random())));
  return { cells: shuffled(cells, random), points };
}

/** Two shapes side by side. */
export function disjointUnion(a: Required<Shape>, b: Required<Shape>): Required<Shape> {
  return {
    points: [...a.points, ...b.points],
    cells: [...a.cells, ...b.cells.map((cell) => cell.map((v) => v + a.points.length))],
  };
}

/** What `fromSimplices` takes as its second argument. */
export function vertexData({ points }: Shape): { points?: { dimension: number; values: Float64Array } } {
  return points ? { points: { dimension: points[0].length, values: Float64Array.from(points.flat()) } } : {};
}

/** Every set of 1 to `size` vertices out of `count`. */
export function cliques(count: number, size: number): number[][] {
  return upTo(count)
    .reduce(
      (sets: number[][], v) => [...sets, ...sets.filter((set) => set.length < size).map((set) => [...set, v])],
      [[]],
    )
    .slice(1);
}

/** Noisy points on a large circle and on a small one that hangs in it like a link of a chain. */
export function linkedCircles(): number[][] {
  const random = seeded(11);
  const noisy = (point: number[]): number[] => point.map((x) => x + 0.09 * (random() - 0.5));
  return [
    ...upTo(220).map((i) => noisy([Math.cos((TAU * i) / 220), Math.sin((TAU * i) / 220), 0])),
    ...upTo(110).map((i) => noisy([1 + 0.5 * Math.cos((TAU * i) / 110), 0, 0.5 * Math.sin((TAU * i) / 110)])),
  ];
}

/** A hollow tetrahedron with three solid ones on one of its faces. No minimum cut finds its least cycle. */
export function book(): Shape {
  return { cells: [...[4, 5, 6].map((v) => [0, 1, 2, v]), [0, 1, 3], [0, 2, 3], [1, 2, 3]] };
}

/** A flat sheet of `count` by `count` squares of ten steps, each with an equal square hole. */
export function perforatedPlate(count: number): Required<Shape> {
  const side = 10 * count + 1;
  const points = Array.from({ length: side * side }, (_, v) => [Math.floor(v / side), v % side, 0]);
  const isOpen = (x: number): boolean => x % 10 >= 3 && x % 10 < 7;
  const cells = points.flatMap(([x, y], v) =>
    Math.max(x, y) === side - 1 || (isOpen(x) && isOpen(y))
      ? []
      : [
          [v, v + side, v + side + 1],
          [v, v + side + 1, v + 1],
        ],
  );
  return { points, cells };
}
