/** The bits of each coordinate in a key. With the site's number, a key fits in a double. */
const BITS = 9;
const SITE_SPAN = 2 ** 25;
export const MAX_SITES = SITE_SPAN;

/** The sites along a Z-order curve, which keeps neighbours near each other in memory. */
export function curveOrder(sites: Float64Array, box: { least: readonly number[]; extent: number }): Int32Array {
  const keys = new Float64Array(sites.length / 4);
  const cell = box.extent / (2 ** BITS - 1) || 1;
  for (let site = 0; site < keys.length; site++) {
    let code = 0;
    for (let k = 0; k < 3; k++) {
      const steps = Math.floor((sites[4 * site + k] - box.least[k]) / cell);
      for (let bit = 0; bit < BITS; bit++) code |= ((steps >> bit) & 1) << (3 * bit + k);
    }
    keys[site] = code * SITE_SPAN + site;
  }
  return Int32Array.from(keys.sort(), (key) => key % SITE_SPAN);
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
