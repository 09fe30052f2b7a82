import { InputError } from "@hq/complex";
import { cross, minus, unit } from "@hq/complex/internal";
import type { Drawing } from "./drawing.js";
import { mapped } from "./lines.js";

export function* off({ points, cells }: Drawing): Generator<string> {
  yield `OFF\n${points.length} ${cells.length} 0`;
  yield* mapped(points, (point) => point.join(" "));
  yield* mapped(cells, ({ vertices }) => `${vertices.length} ${vertices.join(" ")}`);
}

/** Each group is an object of its own. */
export function* obj({ points, cells, groups }: Drawing): Generator<string> {
  yield* mapped(points, (point) => `v ${point.join(" ")}`);
  let current: number | undefined;
  for (const { dimension, vertices, group } of cells) {
    if (groups && group !== current) yield `o ${groups[group!].name}`;
    current = group;
    yield `${"plf"[dimension]} ${vertices.map((v) => v + 1).join(" ")}`;
  }
}

/** A group's number and size go on its vertices, where MeshLab and Blender can colour by them. */
export function* ply({ points, cells, groups }: Drawing): Generator<string> {
  const [edges, faces] = [1, 2].map((d) => cells.filter(({ dimension }) => dimension === d));
  const values = points.map(() => "");
  if (groups)
    for (const { vertices, group } of cells)
      for (const v of vertices) values[v] = ` ${groups[group!].number} ${groups[group!].size}`;
  const lengthType = faces.some(({ vertices }) => vertices.length > 255) ? "uint" : "uchar";
  yield `ply\nformat ascii 1.0\nelement vertex ${points.length}\nproperty double x\nproperty double y\nproperty double z`;
  if (groups) yield "property int class\nproperty double size";
  yield `element face ${faces.length}\nproperty list ${lengthType} int vertex_indices`;
  if (edges.length > 0) yield `element edge ${edges.length}\nproperty int vertex1\nproperty int vertex2`;
  yield "end_header";
  yield* mapped(points.keys(), (v) => points[v].join(" ") + values[v]);
  yield* mapped(faces, ({ vertices }) => `${vertices.length} ${vertices.join(" ")}`);
  yield* mapped(edges, ({ vertices }) => vertices.join(" "));
}

export function* stl({ points, cells }: Drawing): Generator<string> {
  if (cells.some(({ vertices }) => vertices.length !== 3))
    throw new InputError("STL holds only triangles; write .obj, .ply or .off");
  yield "solid hq";
  for (const { vertices } of cells) {
    const [a, b, c] = vertices.map((v) => points[v]);
    yield `facet normal ${unit(cross(minus(b, a), minus(c, a))).join(" ")}\nouter loop`;
    yield* mapped([a, b, c], (point) => `vertex ${point.join(" ")}`);
    yield "endloop\nendfacet";
  }
  yield "endsolid hq";
}
