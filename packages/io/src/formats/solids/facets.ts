import type { Dataset } from "@hq/analysis";
import { MAX_SIMPLEX_VERTICES } from "@hq/complex/internal";
import { scanText } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { LabelTable } from "../../datasets/labels.js";
import { Mesh } from "../../datasets/mesh.js";

/** One simplex a line, as the labels of its vertices between blanks or commas. */
export function read(source: Source): Dataset {
  const scanner = scanText(source);
  const nul = scanner.source.bytes.indexOf(0);
  if (nul >= 0) scanner.fail("this is binary data, not a list of facets", nul);
  const mesh = new Mesh(source);
  const table = new LabelTable(source);
  while (scanner.seek()) {
    const vertices = new Set<number>();
    while (scanner.hasWord())
      for (const label of scanner.word().split(/[,;]/)) if (label) vertices.add(table.numberOf(label));
    if (vertices.size > MAX_SIMPLEX_VERTICES) {
      scanner.fail(
        `a facet of ${vertices.size} vertices has 2^${vertices.size} faces; the limit is ${MAX_SIMPLEX_VERTICES} vertices, so list its low-dimensional faces instead`,
      );
    }
    if (vertices.size > 0) mesh.add("simplex", [...vertices]);
  }
  mesh.dimension = 0;
  mesh.labels = table.labels();
  return mesh.finish();
}
