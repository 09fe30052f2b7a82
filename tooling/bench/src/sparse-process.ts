// Times the rank or the kernel of a parity-check matrix with three ones a column, as it is or as its dense copy.
import { seeded } from "@hq/testkit";
import { kernel, rank, SparseMatrix } from "@hq/z2-linalg";

const [work, kind] = process.argv.slice(2);
const random = seeded(1);
const sparse = SparseMatrix.fromColumnIndices(
  5000,
  Array.from({ length: 10_000 }, () => [0, 1, 2].map(() => Math.floor(5000 * random()))),
);
const matrix = kind === "dense" ? sparse.toDense() : sparse;
const start = performance.now();
const answer = work === "rank" ? rank(matrix) : kernel(matrix).length;
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, answer }));
