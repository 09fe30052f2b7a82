import { mortonOrder } from "../morton.js";

export const MAX_SITES = 2 ** 25;
const CELLS_ACROSS = 2 ** 9 - 1;

/** The sites along a Z-order curve. */
export function curveOrder(sites: Float64Array, box: { least: readonly number[]; extent: number }): Int32Array {
  return mortonOrder({ dimension: 4, values: sites }, { least: box.least, scale: CELLS_ACROSS / box.extent }).order;
}

/** Rounds of scattered sites, each eight times the last, and each along the curve (Amenta, Choi and Rote, 2003). */
export function insertionOrder(count: number): Int32Array {
  const rounds: number[][] = Array.from({ length: 11 }, () => []);
  for (let site = 0; site < count; site++) {
    const scrambled = Math.imul(site + 1, 0x9e3779b1);
    rounds[Math.floor(Math.clz32(Math.imul(scrambled ^ (scrambled >>> 15), 0x85ebca6b)) / 3)].push(site);
  }
  return Int32Array.from(rounds.reverse().flat());
}
