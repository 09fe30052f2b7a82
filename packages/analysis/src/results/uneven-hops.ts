// A hop stands for a length only where all edges are about equally long.
import { layer, type CellComplex, type WorkOptions } from "@hq/complex";
import { distanceBetween, message, note, option, samplePlaces } from "@hq/complex/internal";
import type { Dataset, ImageDataset } from "../dataset.js";
import { rounded } from "../words.js";

/** Voxels count as cubes if their sides differ by less than this factor. */
const NEARLY_EVEN = 1.01;

/**
 * The ratio of the 95th percentile of the edges' lengths to the 25th. It is under 11 on scans and sculpted models, and
 * over 19 on most CAD exports, whose flat sides are a few long triangles.
 */
const VERY_UNEVEN = 15;
const SAMPLED_EDGES = 2000;

export function noteUnevenHops(dataset: Dataset, options: WorkOptions): void {
  if (dataset.kind === "space") return;
  const unit = dataset.unit ? ` ${dataset.unit}` : "";
  const cause = dataset.kind === "image" ? unevenVoxels(dataset, unit) : unevenEdges(dataset.complex, unit);
  if (!cause) return;
  note(
    options,
    message("uneven-hops")`sizes are in hops, but ${cause}; ${option("metric", "euclidean")} measures lengths`,
  );
}

function unevenVoxels({ image: { spacing = [1] } }: ImageDataset, unit: string): string | undefined {
  if (Math.max(...spacing) < NEARLY_EVEN * Math.min(...spacing)) return undefined;
  return `the voxels are ${spacing.map(rounded).join(" × ")}${unit}`;
}

function unevenEdges(complex: CellComplex, unit: string): string | undefined {
  // In a graph, hops have a meaning of their own.
  if (!complex.points || layer(complex, 2).count === 0) return undefined;
  const lengths = sampledLengths(complex).sort();
  const [short, long] = [0.25, 0.95].map((share) => lengths[Math.floor(share * lengths.length)]);
  if (!(long >= VERY_UNEVEN * short)) return undefined;
  const [least, most] = [short, long].map((length) => `${Number(length.toPrecision(2))}${unit}`);
  return `the edges are very uneven: a quarter are about ${least} or shorter, and one in twenty is ${most} or longer`;
}

/** The lengths of some edges, or of all if they are few. An edge of no length says nothing of the mesh's grain. */
function sampledLengths(complex: CellComplex): Float64Array {
  const { count, vertices } = layer(complex, 1);
  const lengths = Float64Array.from(samplePlaces(count, SAMPLED_EDGES), (edge) =>
    distanceBetween(complex.points!, vertices.items[2 * edge], vertices.items[2 * edge + 1]),
  );
  return lengths.filter((length) => length > 0);
}
