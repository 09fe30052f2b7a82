// One right call of each public function and method. An options object holds the options to try with wrong values.
import * as basis from "@hq/basis";
import * as basisNode from "@hq/basis/node";
import * as complexes from "@hq/complex";
import * as io from "@hq/io";
import * as localize from "@hq/localize";
import * as persistence from "@hq/persistence";
import * as repair from "@hq/repair";
import * as z2 from "@hq/z2-linalg";

export const exported = { ...z2, ...complexes, ...persistence, ...basis, ...basisNode, ...localize, ...repair, ...io };

const bytesOf = (text) => new TextEncoder().encode(text);

// A square ring of eight triangles.
const corners = [0, 0, 0, 3, 0, 0, 3, 3, 0, 0, 3, 0, 1, 1, 0, 2, 1, 0, 2, 2, 0, 1, 2, 0];
const triangles = [0, 1, 2, 3].flatMap((i) => [
  [i, (i + 1) % 4, 4 + i],
  [(i + 1) % 4, 4 + ((i + 1) % 4), 4 + i],
]);
const points = { dimension: 3, values: Float64Array.from(corners) };
const labels = [..."abcdefgh"];
const ring = complexes.fromSimplices(triangles, { points });
const rim = [
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 0],
];
const cycle = complexes.chainFromLabels(ring, rim);
const found = basis.optimalBasis(ring, { metric: "euclidean" });
const inner = found.classes[0].cycle;
const around = complexes.closure(ring, cycle);
const surface = {
  positions: points.values,
  polygons: { offsets: Int32Array.from({ length: 9 }, (_, i) => 3 * i), items: Int32Array.from(triangles.flat()) },
};

const image = { shape: [3, 3], spacing: [1, 2], values: Uint8Array.of(1, 1, 1, 1, 0, 1, 1, 1, 1) };
const isSet = (value) => value > 0;
const mask = complexes.maskOf(image, isSet);
const cloud = { points: { dimension: 2, values: Float64Array.of(0, 0, 1, 0, 1.1, 1, 0, 1.2) } };
const matrix = { count: 4, distances: Float64Array.of(1, 2, 1, 1, 2, 1) };
const network = { count: 4, pairs: { ends: Int32Array.from(rim.flat()), lengths: Float64Array.of(1, 1, 1, 1) } };
const alpha = complexes.alphaFiltration(cloud);
const barcode = persistence.ripsBarcode(cloud);
const heights = Float64Array.of(0, 1, 2, 3, 4, 5, 6, 7);

const off = io.writeComplex(ring, "off");
const named = { name: "ring.off" };
const dataset = await io.readDataset(off, named);
const pointSet = await io.readDataset(bytesOf("0.5 0\n1.5 0\n1.6 1\n0.5 1.2\n"), { name: "p.txt" });
const result = io.basisResult(ring);
const stored = await io.writeResult(result, "json");
const slice = Uint8Array.from(
  atob("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg=="),
  (letter) => letter.charCodeAt(0),
);

const bits = [
  [1, 1, 0],
  [0, 1, 1],
  [0, 0, 1],
];
const dense = () => z2.DenseMatrix.fromRows(bits);
const sparse = () => z2.SparseMatrix.fromRows(bits);
const vector = () => z2.BitVector.from("101");
const block = () => Int32Array.of(1, 2, 3);

const work = { onProgress: () => {}, signal: new AbortController().signal };
const search = { dimension: 1, metric: "euclidean", ...work };
const measures = { ...search, objective: "length", algorithm: "fast", tolerance: 0.5, below: 9, timeLimit: 60 };
const paper = { ...search, algorithm: "rank", seed: 1 };
const bars = { maxDimension: 1, ...work };
const repairs = { below: 9, genus: 0, largest: true, metric: "euclidean", ...work };

/** Each function's arguments, in one or more right calls. A constructor is called with `new`. */
export const calls = {
  BitVector: [[3]],
  "BitVector.from": [[bits[0]]],
  "BitVector.fromIndices": [[3, [0, 2]]],
  DenseMatrix: [[2, 3]],
  "DenseMatrix.fromColumns": [[bits, 3]],
  "DenseMatrix.fromRows": [[bits, 3]],
  "DenseMatrix.identity": [[3]],
  "DenseMatrix.random": [[2, 3, { seed: 1 }]],
  "SparseMatrix.fromColumnIndices": [[4, rim]],
  "SparseMatrix.fromDense": [[dense()]],
  "SparseMatrix.fromEntries": [[4, 4, rim]],
  "SparseMatrix.fromRowIndices": [[4, rim]],
  "SparseMatrix.fromRows": [[bits, 3]],
  "SparseMatrix.identity": [[3]],
  Factorization: [[dense()]],
  IncrementalBasis: [[3]],
  berlekampMassey: [[bits[0]]],
  echelonForm: [[dense()]],
  fromAlist: [[z2.toAlist(sparse())]],
  fromBytes: [[z2.toBytes(dense()), 3, 3, { bitOrder: "little" }]],
  hstack: [[dense(), sparse()]],
  image: [[dense()]],
  inverse: [[dense()]],
  kernel: [[sparse()]],
  kronecker: [[dense(), sparse()]],
  leftKernel: [[dense()]],
  rank: [[sparse()]],
  reduceColumns: [[sparse()]],
  rowSpace: [[dense()]],
  solve: [[dense(), bits[0]]],
  toAlist: [[sparse()]],
  toBytes: [[dense(), { bitOrder: "little" }]],
  vstack: [[sparse(), dense()]],
  wiedemannRank: [[sparse(), { seed: 1 }]],

  ComplexBuilder: [[4, [0, 4]]],
  addChains: [[cycle, inner]],
  alphaComplex: [[alpha, 0.7]],
  alphaFiltration: [[cloud, { radii: [0.1, 0.2, 0.1, 0.2], ...work }]],
  boundary: [[ring, complexes.chainOf(2, [0])]],
  cellCounts: [[ring], [mask]],
  cellVolumes: [[ring, 1, "euclidean"]],
  chainCells: [[ring, cycle]],
  chainFromLabels: [[ring, rim, 1]],
  chainOf: [[1, [0, 2]]],
  closure: [[ring, cycle]],
  cubicalComplex: [[image, isSet, { connectivity: "face", ...work }]],
  defaultMetric: [[ring]],
  edgeLengths: [[ring, "euclidean"]],
  findCell: [[ring, 1, [0, 1]]],
  findVertex: [[ring, 2]],
  fromPolygons: [[triangles, { points, labels }]],
  fromSimplices: [[triangles, { points, labels }]],
  fromTriangles: [[corners, triangles.flat(), { weld: 0.1 }]],
  geodesicBall: [[ring, 0, 1.5, { metric: "euclidean" }]],
  inducedSubcomplex: [[ring, [0, 1, 4]]],
  labelOf: [[ring, 2]],
  labelledCells: [[ring, cycle]],
  landmarks: [[cloud, 3, work]],
  layer: [[ring, 1]],
  maskComplex: [[mask, work]],
  maskOf: [[image, isSet, { connectivity: "face" }]],
  pointAt: [[points, 2]],
  ripsComplex: [cloud, matrix, network].map((space) => [space, 1.3, { maxDimension: 1, maxCells: 100 }]),
  seal: [[ring, [cycle]]],
  surfaceTopology: [[ring]],

  alphaBarcode: [[alpha, { threshold: 0.7, ...bars }]],
  annotate: [[ring, 1, work]],
  barcode: [[persistence.lowerStarFiltration(ring, heights), bars]],
  bettiNumbers: [ring, mask].map((shape) => [shape, work]),
  boundaryMatrix: [[ring, 1]],
  carries: [[ring, around, inner]],
  classOf: [[persistence.annotate(ring, 1), cycle]],
  homologyBasis: [[ring, 1, work]],
  imageBarcode: [[image, { connectivity: "face", threshold: 0.5, ...bars }]],
  imageFiltration: [[image, { connectivity: "face", threshold: 0.5 }]],
  lowerStarFiltration: [[ring, heights]],
  relativeHomology: [[ring, around, 1]],
  ripsBarcode: [cloud, matrix, network].map((space) => [space, { threshold: 1.3, ...bars }]),
  stableRadius: [[alpha, bars]],
  stableScale: [[cloud, bars]],

  bmin: [[ring, paper]],
  containsNonboundingCycle: [[ring, around, { dimension: 1, seed: 1 }]],
  maskBasis: [[mask, measures]],
  measureAll: [[ring, paper]],
  measureSmallest: [[ring, paper]],
  nodeThreads: [[2]],
  optimalBasis: [[ring, measures]],
  sealBelow: [[ring, 9, search]],
  verifyBasis: [[ring, found, { optimal: true, ...work }]],

  areHomologous: [[ring, cycle, inner]],
  barCycles: [[barcode, barcode.bars.filter(({ dimension }) => dimension === 1), { metric: "euclidean", ...work }]],
  expressInBasis: [[ring, cycle, [inner]]],
  localize: [[ring, cycle, { basis: found, metric: "euclidean", objective: "radius", timeLimit: 60, ...work }]],
  measureCycle: [[ring, cycle, { metric: "euclidean", volumes: Array(16).fill(2), ...work }]],

  maskSurface: [
    [complexes.maskOf({ shape: [1, 3, 3], values: image.values }, isSet), { precision: "single", ...work }],
  ],
  repairMask: [[mask, repairs]],
  repairSurface: [[surface, repairs]],
  triangulated: [[surface]],

  basisResult: [[ring, { dimensions: [1], metric: "euclidean", tolerance: 0.5, below: 9, ...work }]],
  bettiResult: [[ring, work]],
  localizationResult: [{ cycle: rim }, { rows: [1], dimension: 1, table: "radius" }].map((given) => [
    ring,
    given,
    { objective: "radius" },
  ]),
  openShape: [[off, { ...named, weld: 0.1, onNote: () => {} }]],
  openSlices: [[["1.png", "2.png"], { name: "slices", readRelated: async () => slice }]],
  shapeOf: [
    [{ positions: corners, indices: triangles.flat() }, { weld: 0.1 }],
    [image, { level: 1 }],
    [{ points: triangles }, { rips: 2 }],
    [{ edges: rim }, {}],
  ],
  persistenceResult: [[pointSet, { cycles: 1, threshold: 1.3, metric: "euclidean", ...bars }]],
  rankedClasses: [[result, 1]],
  readComplex: [[off, { ...named, format: "off", weld: 0.1, onNote: () => {} }]],
  readCycle: [[bytesOf(JSON.stringify(rim)), { name: "cycle.json" }]],
  readDataset: [[bytesOf("1 2.5 3\n4 5 6.5\n"), { name: "p.txt", format: "point-cloud", columns: ["1", "2"] }]],
  readResult: [[stored, { name: "result.json" }]],
  readResults: [[stored, { name: "result.json" }]],
  readSlices: [[["1.png", "2.png"], { name: "slices", readRelated: async () => slice }]],
  repairFormatOf: [["lh.white"]],
  repairResult: [[dataset, { output: "off", ...repairs }]],
  restoreBasis: [[ring, result, 1]],
  restoreOptions: [[result]],
  sealResult: [[ring, 9, search]],
  toComplex: [[pointSet, { rips: 1.3, maxDimension: 1 }]],
  toMask: [[image, { level: 1, invert: true, connectivity: "face", spacing: [2, 1] }]],
  verifyResult: [[ring, result, { optimal: true }]],
  writeComplex: [[ring, "off"]],
  writeResult: [[result, "obj", ring]],
  jsonPieces: [[result]],
  writeImage: [[{ kind: "image", image }, "npy", {}]],
  writeTable: [[[result]]],
};

const shared = {
  add: [sparse()],
  apply: [bits[0]],
  column: [1],
  equals: [sparse()],
  get: [0, 1],
  multiply: [dense()],
  row: [1],
  selectColumns: [[0, 2]],
  selectRows: [[0, 2]],
};

/** For each class, how to make one, and the arguments of those methods that take any. */
export const methods = {
  BitVector: [
    vector,
    { add: [bits[0]], addInPlace: [bits[0]], dot: [bits[0]], equals: [[1, 0, 1]], flip: [1], get: [1], set: [1, 1] },
  ],
  DenseMatrix: [dense, { ...shared, addRow: [0, 1], set: [0, 2, 1], swapRows: [0, 1] }],
  SparseMatrix: [
    sparse,
    { ...shared, applyBlock: [block(), block()], applyTransposedBlock: [block(), block()], columnIndices: [1] },
  ],
  Factorization: [() => new z2.Factorization(dense()), { solve: [bits[0]], solveAll: [dense()] }],
  IncrementalBasis: [() => new z2.IncrementalBasis(3), { add: [bits[0]], express: [bits[0]], has: [bits[0]] }],
  ComplexBuilder: [
    () => new complexes.ComplexBuilder(8),
    {
      addPolygon: [[0, 1, 2, 3]],
      addPolyhedron: [
        [
          [0, 1, 2],
          [0, 1, 3],
          [0, 2, 3],
          [1, 2, 3],
        ],
        [0, 1, 2, 3],
      ],
      addSimplex: [[0, 1, 2]],
      addSolid: ["pyramid", [0, 1, 2, 3, 4]],
      build: [{ points, labels }],
      count: [0],
    },
  ],
};
