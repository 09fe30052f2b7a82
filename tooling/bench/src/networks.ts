import { seeded } from "@hq/testkit";
import { written } from "./inputs.js";

/** Three stubs at each vertex, paired at random. The few loops and repeats that arise count as the reader counts them. */
export function cubicGraph(vertexCount: number): string {
  return written(`cubic-${vertexCount}.edges`, () => {
    const random = seeded(1);
    const stubs = Array.from({ length: 3 * vertexCount }, (_, i) => ({ vertex: i % vertexCount, key: random() }));
    stubs.sort((a, b) => a.key - b.key);
    return stubs.map(({ vertex }, i) => vertex + (i % 2 ? "\n" : " ")).join("");
  });
}

/** A jittered grid that lacks a quarter of its streets, with their lengths. */
export function roadNetwork(vertexCount: number): string {
  return written(`roads-${vertexCount}.edges`, () => {
    const random = seeded(1);
    const side = Math.round(Math.sqrt(vertexCount));
    const places = Array.from({ length: side * side }, (_, v) => [
      Math.floor(v / side) + 0.7 * random(),
      (v % side) + 0.7 * random(),
    ]);
    const lines: string[] = [];
    places.forEach(([x, y], v) => {
      for (const w of [(v + 1) % side ? v + 1 : -1, v + side])
        if (places[w] && random() < 0.75)
          lines.push(`${v} ${w} ${Math.hypot(x - places[w][0], y - places[w][1]).toFixed(4)}\n`);
    });
    return lines.join("");
  });
}
