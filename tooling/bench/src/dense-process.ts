// hq's side of the dense rows. It takes the arguments of peers/m4ri.c, and prints as that does.
import { DenseMatrix, inverse, rank } from "@hq/z2-linalg";
import { readFileSync } from "node:fs";

const [work, size, ...paths] = process.argv.slice(2);
const [a, b] = paths.map((path) => {
  const matrix = new DenseMatrix(Number(size), Number(size));
  new Uint8Array(matrix.words.buffer).set(readFileSync(path));
  return matrix;
});
const start = performance.now();
const result = work === "rank" ? rank(a) : work === "inverse" ? inverse(a)! : a.multiply(b);
const seconds = (performance.now() - start) / 1000;
const answer =
  typeof result === "number" ? result : result.words.reduce((sum, word) => (Math.imul(sum, 31) + word) >>> 0, 0);
console.log(JSON.stringify({ seconds, answer }));
