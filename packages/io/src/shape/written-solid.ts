// A solid is one only if its file holds it: a format may round the positions, and a reader draws each polygon as a fan.
import type { SurfaceTopology } from "@hq/complex";
import type { Defect, Surface } from "@hq/repair";

/** How a file, as it was read again, differs from the solid that was checked. `isSingle` says that readers round it. */
export function writtenDefects(
  checked: Surface,
  written: Surface,
  topology: SurfaceTopology | undefined,
  isSingle: boolean,
): Defect[] {
  const [own, read] = [fanCorners(checked), fanCorners(written)];
  const differs = (vertex: number, corner: number): boolean => {
    for (let k = 0; k < 3; k++) {
      const x = written.positions[3 * read[corner] + k];
      if (checked.positions[3 * vertex + k] !== (isSingle ? Math.fround(x) : x)) return true;
    }
    return false;
  };
  const positionAt = (corner: number): number[] => [
    ...checked.positions.subarray(3 * own[corner], 3 * own[corner] + 3),
  ];
  const first = own.findIndex(differs);
  if (first >= 0 || own.length !== read.length) {
    const reason = "the file holds other triangles than those that were checked, so they may cross";
    return [{ kind: "crossing", position: positionAt(Math.max(0, first)), reason }];
  }
  if (topology?.manifold && topology.oriented && topology.closed) return [];
  return [{ kind: "crossing", position: positionAt(0), reason: "the file does not hold a closed, oriented manifold" }];
}

function fanCorners({ polygons: { offsets, items } }: Surface): Int32Array {
  const corners = new Int32Array(3 * (items.length - 2 * (offsets.length - 1)));
  for (let face = 0, at = 0; face + 1 < offsets.length; face++) {
    for (let corner = offsets[face] + 2; corner < offsets[face + 1]; corner++) {
      corners[at++] = items[offsets[face]];
      corners[at++] = items[corner - 1];
      corners[at++] = items[corner];
    }
  }
  return corners;
}
