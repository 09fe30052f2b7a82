import type { Shape } from "./shapes.js";

const number = (x: number): string => String(Number(x.toFixed(7)));
const lines = (rows: readonly (readonly (number | string)[])[]): string =>
  rows.map((row) => `${row.join(" ")}\n`).join("");

export function offText({ points, cells }: Required<Shape>): string {
  return lines([
    ["OFF"],
    [points.length, cells.length, 0],
    ...points.map((point) => point.map(number)),
    ...cells.map((cell) => [cell.length, ...cell]),
  ]);
}

/** One cell a line: a list of facets, or of edges. */
export function facetsText({ cells }: Shape): string {
  return lines(cells);
}

/** Tetrahedra in the Medit format. */
export function meditText({ points, cells }: Required<Shape>): string {
  return lines([
    ["MeshVersionFormatted 2"],
    ["Dimension 3"],
    ["Vertices"],
    [points.length],
    ...points.map((point) => [...point.map(number), 0]),
    ["Tetrahedra"],
    [cells.length],
    ...cells.map((cell) => [...cell.map((v) => v + 1), 0]),
    ["End"],
  ]);
}

export function csvText(points: readonly number[][]): string {
  return ["x,y,z", ...points.map((point) => point.map(number).join())].join("\n") + "\n";
}
