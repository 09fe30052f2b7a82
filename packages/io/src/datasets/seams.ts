import { counted } from "@hq/analysis/internal/datasets";
import { layer, type CellComplex } from "@hq/complex";
import { firstAtSamePosition, ListsBuilder, message, option, selectPoints } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** Suggests welding if a surface's boundary edges, or a solid's boundary faces, lie on one another. */
export function noteSeams(source: Source, complex: CellComplex): void {
  const dimension = complex.cells.length - 2;
  if (!complex.points || (dimension !== 1 && dimension !== 2)) return;
  const { count, vertices } = layer(complex, dimension);
  const uses = new Uint8Array(count);
  const { items } = layer(complex, dimension + 1).faces;
  for (let i = 0; i < items.length; i++) uses[items[i]]++;
  const boundary = new ListsBuilder();
  for (let cell = 0; cell < count; cell++) {
    if (uses[cell] !== 1) continue;
    for (let i = vertices.offsets[cell]; i < vertices.offsets[cell + 1]; i++) boundary.push(vertices.items[i]);
    boundary.close();
  }
  const corners = boundary.build();
  const first = firstAtSamePosition(selectPoints(complex.points, corners.items));
  if (first.every((own, i) => corners.items[own] === corners.items[i])) return;
  // The least, the greatest and the squares of its corners' places tell a cell well enough for a note, and are hashed as a point.
  const keys = new Float64Array(3 * boundary.count);
  for (let cell = 0; cell < boundary.count; cell++) {
    const places = first.subarray(corners.offsets[cell], corners.offsets[cell + 1]);
    keys.set(
      [Math.min(...places), Math.max(...places), places.reduce((sum, place) => sum + place * place, 0)],
      3 * cell,
    );
  }
  const seams = firstAtSamePosition({ dimension: 3, values: keys }).filter((own, cell) => own !== cell).length;
  const noun = dimension === 1 ? "boundary edge" : "boundary face";
  if (seams > 0)
    source.note(
      message(
        "seams",
      )`the mesh looks split along seams (${counted(seams, `${noun} lies`, `${noun}s lie`)} on another); ${option("weld")} joins them`,
    );
}
