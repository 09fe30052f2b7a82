import { counted } from "../read/source.js";

const CELLS = [["vertex", "vertices"], ["edge"], ["face"], ["solid cell"]];
const HOLES = [["component"], ["loop"], ["cavity", "cavities"]];

/** A number of cells in plain words, such as "12 edges". */
export function describeCells(count: number, dimension: number): string {
  const [one, many] = CELLS[dimension] ?? [`${dimension}-cell`];
  return counted(count, one, many);
}

/** A number of classes in plain words, such as "3 loops". */
export function describeClasses(count: number, dimension: number): string {
  const [one, many] = HOLES[dimension] ?? [`${dimension}-dimensional hole`];
  return counted(count, one, many);
}
