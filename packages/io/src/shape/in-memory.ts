// Data that a program holds, taken through the same steps as a file's.
import type { Dataset } from "@hq/analysis";
import type { Attribute, Image, Label, Points } from "@hq/complex";
import { gridOf, refuse, requireNumbers, requirePoints, triangleArrays } from "@hq/complex/internal";
import type { NumberArray } from "../bytes/binary.js";
import { Source } from "../bytes/source.js";
import { Graph } from "../datasets/graph.js";
import { imageDataset } from "../datasets/image.js";
import { Mesh } from "../datasets/mesh.js";
import { cloudOfColumns } from "../datasets/point-cloud.js";

/** A mesh as three.js holds it, an array with its shape, points, or the edges of a graph. */
export type ShapeData =
  | { readonly positions: ArrayLike<number> | Attribute; readonly indices?: ArrayLike<number> | Attribute | null }
  | Image
  | { readonly points: readonly ArrayLike<number>[] | Points }
  | { readonly edges: readonly (readonly [from: Label, to: Label, length?: number] | readonly Label[])[] };

/** Copies the data, and gives the way from that copy to a dataset. */
export function datasetMaker(data: ShapeData): (source: Source) => Dataset {
  if (typeof data === "object" && data !== null) {
    if ("positions" in data) return meshMaker(data.positions, data.indices);
    if ("values" in data && "shape" in data) return imageMaker(data);
    if ("points" in data) return cloudMaker(data.points);
    if ("edges" in data) return graphMaker(data.edges);
  }
  return refuse("the data", "{ positions, indices }, { shape, values }, { points } or { edges }", data);
}

function meshMaker(
  positions: ArrayLike<number> | Attribute,
  indices?: ArrayLike<number> | Attribute | null,
): (source: Source) => Dataset {
  const { coordinates, corners } = triangleArrays(positions, indices);
  return (source) => {
    const mesh = new Mesh(source);
    mesh.isSoup = !indices;
    mesh.addVertices(coordinates);
    mesh.addTriangles(corners);
    return mesh.finish();
  };
}

function imageMaker(image: Image): (source: Source) => Dataset {
  const { shape, spacing: steps, affine } = gridOf(image);
  // Like an array in a file, one that states no spacing may be compared with an image of any.
  const spacing = (image.spacing ?? affine) && steps;
  const given = image.values as NumberArray;
  const values = ArrayBuffer.isView(given)
    ? (Int8Array.prototype.slice.call(given) as NumberArray)
    : Float64Array.from(given);
  const frame = affine && { affine: structuredClone(affine) };
  return (source) => {
    // An affine that a program passes is meant, where a file's needs the option `world`.
    const placed = new Source(source.name, source.bytes, {
      ...source.options,
      world: source.options.world ?? Boolean(frame),
    });
    return imageDataset(placed, [...shape], values, { spacing, frame, stored: { format: "array" } });
  };
}

function cloudMaker(points: readonly ArrayLike<number>[] | Points): (source: Source) => Dataset {
  const rows = Array.isArray(points) ? flattened(points) : (points as Points);
  requirePoints(rows);
  const own = { dimension: rows.dimension, values: Float64Array.from(rows.values) };
  return (source) => cloudOfColumns(source, own);
}

function flattened(rows: readonly ArrayLike<number>[]): Points {
  const dimension = rows[0]?.length ?? 1;
  rows.forEach((row, i) => requireNumbers(`point ${i}`, row, dimension));
  const values = new Float64Array(rows.length * dimension);
  rows.forEach((row, i) => values.set(row, i * dimension));
  return { dimension, values };
}

function graphMaker(edges: Extract<ShapeData, { edges: unknown }>["edges"]): (source: Source) => Dataset {
  if (!Array.isArray(edges) || edges.length === 0)
    refuse("the edges", "an array of [from, to] or [from, to, length]", edges);
  const numbers = new Map<Label, number>();
  const rows = edges.map((edge: readonly Label[], i) => {
    const [from, to, length] = Array.isArray(edge) ? edge : [];
    const isLabel = (end: unknown): boolean => typeof end === "string" || Number.isFinite(end);
    if (!isLabel(from) || !isLabel(to) || !["number", "undefined"].includes(typeof length))
      refuse(`edge ${i}`, "[from, to] or [from, to, length]", edge);
    for (const end of [from, to]) if (!numbers.has(end)) numbers.set(end, numbers.size);
    return { u: numbers.get(from)!, v: numbers.get(to)!, length: length as number | undefined };
  });
  return (source) => {
    const graph = new Graph(source);
    for (const { u, v, length } of rows) graph.add(u, v, length);
    return graph.finish(numbers.size, { labels: [...numbers.keys()] });
  };
}
