import { csvText, facetsText, meditText, offText } from "./files.js";
import {
  diskWithHoles,
  linkedCircles,
  solidWithCavities,
  threeCircles,
  torus,
  torusWithHandle,
  torusWithTail,
  waistedTube,
} from "./shapes.js";

/** A ball with a tunnel and a cavity, a stray voxel of its label, and beside them a sound block of another label. */
function segmentation(): string {
  const [width, side] = [20, 14];
  const labelAt = (x: number, y: number, z: number): number => {
    if (x >= 15) return x < 19 && Math.max(Math.abs(y - 6.5), Math.abs(z - 6.5)) < 3 ? 2 : 0;
    const isTunnel = x === 10 && y === 7;
    const isCavity = x === 4 && y === 6 && z === 6;
    const isStray = x + y + z === 0;
    return Number(isStray || (Math.hypot(x - 6.5, y - 6.5, z - 6.5) < 6 && !isTunnel && !isCavity));
  };
  const rows = Array.from({ length: side * side }, (_, row) =>
    Array.from({ length: width }, (_, x) => labelAt(x, row % side, Math.floor(row / side))).join(" "),
  );
  return `NRRD0004\ntype: uchar\ndimension: 3\nsizes: ${width} ${side} ${side}\nencoding: ascii\n\n${rows.join("\n")}\n`;
}

/** Two rings side by side, pushed into each other as a modeller would leave them. */
function overlappingRings(): string {
  const { points, cells } = torus(24, 10);
  const shift = 1.7 * Math.max(...points.map(([x]) => x));
  return offText({
    points: [...points, ...points.map(([x, y, z]) => [x + shift, y, z + 0.1])],
    cells: [...cells, ...cells.map((cell) => cell.map((v) => v + points.length))],
  });
}

/** The text of each file in examples/. */
export const examples: Record<string, () => string> = {
  "disk-with-holes.off": () => offText(diskWithHoles()),
  "torus-with-handle.off": () => offText(torusWithHandle()),
  "torus-with-tail.off": () => offText(torusWithTail()),
  "overlapping-rings.off": overlappingRings,
  "tube.off": () => offText(waistedTube()),
  "three-circles.edges": () => facetsText(threeCircles()),
  "linked-circles.csv": () => csvText(linkedCircles()),
  "solid-with-cavities.mesh": () => meditText(solidWithCavities()),
  "segmentation.nrrd": segmentation,
};
