import { describeCells, describeClasses } from "@hq/analysis/internal";
import type { Threads } from "@hq/basis";
import type { Metric } from "@hq/complex";
import { COMPLEX_FORMATS, writeComplex, type ReadSettings, type SealResult } from "@hq/io";
import { answerEach, type OutputFlags } from "../answer.js";
import {
  dimensionOption,
  examples,
  jsonOption,
  metricOption,
  numberThat,
  threadsOption,
  withReadingOptions,
} from "../options.js";
import { bettiLine, metricOf } from "../terminal/basis-table.js";
import { say } from "../terminal/status.js";
import type { Command } from "commander";

interface Flags extends ReadSettings, OutputFlags {
  readonly below: number;
  readonly threads: Threads;
  readonly dim: number;
  readonly metric?: Metric;
}

export function addSeal(program: Command): void {
  const command = program
    .command("seal")
    .description("cone off the holes below a size, as the paper does; to keep a manifold, use hq repair")
    .argument("<file>", "the shape, or - for standard input")
    .requiredOption(
      "--below <size>",
      "seal each class that is smaller than this",
      numberThat((size) => size >= 0, "a size from 0"),
    )
    .requiredOption("-o, --output <file>", `where to write: ${COMPLEX_FORMATS.map((name) => `.${name}`).join(", ")}`)
    .addOption(dimensionOption().default(1))
    .addOption(metricOption())
    .addOption(threadsOption())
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

function run(path: string, flags: Flags): Promise<void> {
  const { below, metric, threads, dim: dimension } = flags;
  return answerEach([path], flags, { formats: COMPLEX_FORMATS }, async (file) => {
    const shape = await file.open(flags);
    const { complex, result } = await shape.sealed({ below, metric, threads, dimension });
    const original = (await shape.listed({ maxDimension: dimension })).complex;
    return {
      results: [result],
      needsFile: true,
      text: () => [
        `Sealed ${describeClasses(result.sealed, dimension)} smaller than ${below}. Metric: ${metricOf(result)}.`,
        `Betti numbers before: ${bettiLine(result.bettiBefore)}`,
        `Betti numbers after:  ${bettiLine(result.bettiAfter)}`,
        ...sideEffects(result),
      ],
      encode(format) {
        if (original.weights) say("note: the output does not hold the edge lengths");
        if (original.points && format === "facets") say("note: .facets does not hold the coordinates");
        return writeComplex(complex, format);
      },
    };
  });
}

function sideEffects({ nonManifoldCells, createdClasses, bettiBefore, bettiAfter, dimension }: SealResult): string[] {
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
