import { sealBelow, type Sealing } from "@hq/basis";
import { defaultMetric, type Metric } from "@hq/complex";
import { COMPLEX_FORMATS, describeCells, describeClasses, writeComplex } from "@hq/io";
import type { Command } from "commander";
import { outputFormat, writeBytes } from "../files.js";
import { loadComplex } from "../input.js";
import {
  dimensionOption,
  examples,
  jsonOption,
  metricOption,
  numberThat,
  withReadingOptions,
  type ReadingFlags,
} from "../options.js";
import { bettiLine, UNITS } from "../terminal/basis-table.js";
import { print, progressBar, say } from "../terminal/status.js";
import { printable } from "../terminal/text.js";

interface Flags extends ReadingFlags {
  readonly below: number;
  readonly output: string;
  readonly dim: number;
  readonly metric?: Metric;
  readonly json?: boolean;
}

export function addSeal(program: Command): void {
  const command = program
    .command("seal")
    .description("cone off the holes below a size, and write the result")
    .argument("<file>", "the shape, or - for standard input")
    .requiredOption(
      "--below <size>",
      "seal each class that is smaller than this",
      numberThat((size) => size >= 0, "a size from 0"),
    )
    .requiredOption("-o, --output <file>", `where to write: ${COMPLEX_FORMATS.map((name) => `.${name}`).join(", ")}`)
    .addOption(dimensionOption().default(1))
    .addOption(metricOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "hq seal scan.ply --below 5 -o clean.ply",
        "hq seal part.msh --dim 2 --metric euclidean --below 0.2 -o filled.vtu",
      ),
    );
  withReadingOptions(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { below, output, dim: dimension } = flags;
  const format = outputFormat(output, COMPLEX_FORMATS, [path]);
  const input = await loadComplex(path, flags);
  const metric = flags.metric ?? defaultMetric(input);
  const sealing = sealBelow(input, below, { dimension, metric, onProgress: progressBar() });
  const { complex, cycles, ...counts } = sealing;
  writeBytes(output, writeComplex(complex, format));
  if (input.weights) say("note: the output does not hold the edge lengths");
  if (input.points && format === "facets") say("note: .facets does not hold the coordinates");
  print(
    flags.json
      ? [JSON.stringify({ schemaVersion: 1, metric, dimension, below, sealed: cycles.length, ...counts })]
      : [
          `Sealed ${describeClasses(cycles.length, dimension)} smaller than ${below}. Metric: ${UNITS[metric]}.`,
          `Betti numbers before: ${bettiLine(counts.bettiBefore)}`,
          `Betti numbers after:  ${bettiLine(counts.bettiAfter)}`,
          ...sideEffects(sealing, dimension),
          `Wrote ${printable(output)}`,
        ],
  );
}

function sideEffects(
  { nonManifoldCells, createdClasses, bettiBefore, bettiAfter }: Sealing,
  dimension: number,
): string[] {
  const others = bettiAfter.map((after, d) => (d === dimension ? createdClasses : after - (bettiBefore[d] ?? 0)));
  return [
    ...(nonManifoldCells > 0
      ? [
          `The cones made the mesh non-manifold: three or more cells now meet at ${describeCells(nonManifoldCells, dimension)}.`,
        ]
      : []),
    ...others.flatMap((change, d) =>
      change === 0
        ? []
        : [`The cones also ${change > 0 ? "created" : "removed"} ${describeClasses(Math.abs(change), d)}.`],
    ),
  ];
}
