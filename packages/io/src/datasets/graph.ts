import type { Dataset } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import { ComplexBuilder, type Label, type Points } from "@hq/complex";
import { edgeLayer, GrowingArray, MAX_CELLS, message, option, vertexLayer } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** The most vertices that a file may call for by a number alone, without listing them. */
export const MAX_NUMBERED_VERTICES = MAX_CELLS / 10;

/** The names under which a file gives an edge's length, surest first. */
export const LENGTH_NAMES = ["length", "len", "distance", "dist", "weight", "w", "d", "cost"];

/** Which of an edge's named data is its length. */
export function lengthAmong(names: readonly string[]): string | undefined {
  return LENGTH_NAMES.map((wanted) => names.find((name) => name.toLowerCase() === wanted)).find(Boolean);
}

/** A graph as its file lists it. Every reader of graphs fills one, so that all formats are repaired and noted alike. */
export class Graph {
  private readonly ends = new GrowingArray(Int32Array);
  private readonly lengths = new GrowingArray(Float64Array);
  /** How many edges the file gives no length. Each counts as 1. */
  private unmeasured = 0;

  constructor(private readonly source: Source) {}

  add(u: number, v: number, length?: number, line?: number): void {
    if (length !== undefined && !(length >= 0 && length < Infinity))
      this.source.fail(
        `a length cannot be ${length < 0 ? "negative" : "NaN or infinite"}, and this one is ${length}`,
        line,
      );
    this.ends.push(u);
    this.ends.push(v);
    this.lengths.push(length ?? 1);
    if (length === undefined) this.unmeasured++;
  }

  finish(vertexCount: number, data: { labels?: readonly Label[]; points?: Points } = {}): Dataset {
    const { source, unmeasured } = this;
    const lengths = this.lengths.view();
    const hasLengths = unmeasured < lengths.length;
    if (hasLengths && unmeasured > 0)
      source.note(
        message(
          "edges-without-length",
        )`${counted(unmeasured, "edge has", "edges have")} no length; each such edge counts as 1`,
      );
    if (source.use("multigraph")) {
      if (source.options.cliques || source.options.rips !== undefined)
        source.fail(
          message(
            "conflicting-options",
          )`${option("multigraph")} has no cliques to fill; leave out ${option("cliques")} and ${option("rips")}`,
        );
      const weights = hasLengths ? lengths.slice() : undefined;
      const cells = [vertexLayer(vertexCount), edgeLayer(this.ends.view())];
      return { kind: "complex", complex: { cells, ...data, weights } };
    }
    const builder = source.attempt(
      "the graph is too large",
      () => new ComplexBuilder(vertexCount, [0, lengths.length]),
    );
    const weights = new GrowingArray(Float64Array);
    let loops = 0;
    for (let i = 0; i < lengths.length; i++) {
      const ends = this.ends.data.subarray(2 * i, 2 * i + 2);
      if (ends[0] === ends[1]) {
        loops++;
        continue;
      }
      const edge = builder.addSimplex(ends);
      if (edge === weights.length) weights.push(lengths[i]);
      else weights.data[edge] = Math.min(lengths[i], weights.data[edge]);
    }
    const repeats = lengths.length - loops - weights.length;
    if (loops > 0)
      source.note(
        message(
          "self-loops",
        )`left out ${counted(loops, "edge")} from a vertex to itself; ${option("multigraph")} keeps such edges`,
      );
    if (repeats > 0)
      source.note(
        message(
          "repeated-edges",
        )`${counted(repeats, "repeated edge counts", "repeated edges count")} once${hasLengths ? ", with the least length" : ""}; ${option("multigraph")} keeps such edges`,
      );
    return { kind: "complex", complex: builder.build({ ...data, weights: hasLengths ? weights.view() : undefined }) };
  }
}
