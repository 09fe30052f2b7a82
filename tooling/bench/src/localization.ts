import { optimalBasis } from "@hq/basis";
import { addChains, fromSimplices, type CellComplex, type Chain, type Metric } from "@hq/complex";
import { readComplex } from "@hq/io";
import { localize, type LocalizeObjective } from "@hq/localize";
import { scatteredBalls, solidWithCavities, vertexData } from "@hq/testkit";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

export const LOCALIZATION_HEADER =
  "| classes | objective | metric | proven | slowest s | worst gap |\n| --- | --- | --- | ---: | ---: | ---: |";

async function row(
  name: string,
  complex: CellComplex,
  cycles: Chain[],
  objective: LocalizeObjective,
  metric: Metric,
): Promise<string> {
  let [proven, slowest, gap] = [0, 0, 0];
  for (const cycle of cycles) {
    const start = performance.now();
    const { optimal, value, lowerBound } = await localize(complex, cycle, { objective, metric });
    slowest = Math.max(slowest, (performance.now() - start) / 1000);
    gap = Math.max(gap, 1 - lowerBound / value);
    if (optimal) proven++;
  }
  return `| ${name} | ${objective} | ${metric} | ${proven} of ${cycles.length} | ${slowest.toFixed(2)} | ${(100 * gap).toFixed(1)}% |`;
}

/** How often each NP-hard objective is proven within the default time limit. */
export async function* localizationRows(meshFile: string | undefined): AsyncGenerator<string> {
  const basisOf = (complex: CellComplex, dimension: number, metric: Metric): Chain[] =>
    optimalBasis(complex, { dimension, metric }).classes.map(({ cycle }) => cycle);
  if (meshFile) {
    const mesh = await readComplex(readFileSync(meshFile), { name: meshFile });
    for (const metric of ["hops", "euclidean"] as const) {
      const basis = basisOf(mesh, 1, metric);
      const sums = basis.reduce(
        (all: Chain[], cycle) => [...all, cycle, ...all.map((sum) => addChains(sum, cycle))],
        [],
      );
      yield row(`${basename(meshFile)}, every class`, mesh, sums, "volume", metric);
      yield row(`${basename(meshFile)}, basis classes`, mesh, basis, "diameter", metric);
    }
  }
  const shape = solidWithCavities([21, 21, 21], scatteredBalls(21, 8, 1));
  const solid = fromSimplices(shape.cells, vertexData(shape));
  yield row(`cavities of ${shape.cells.length} tetrahedra`, solid, basisOf(solid, 2, "hops"), "volume", "euclidean");
}
