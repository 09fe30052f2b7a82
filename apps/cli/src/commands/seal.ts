import type { SealOptions } from "@hq/analysis";
import { describeCells, describeClasses, QUESTIONS } from "@hq/analysis/app";
import { COMPLEX_FORMATS, writeComplex, type SealResult } from "@hq/io";
import { answerEach } from "../answer.js";
import type { Flags } from "../input.js";
import { endingsOf, FLAGS, type Subcommand } from "../options.js";
import { bettiLine, metricOf } from "../terminal/basis-table.js";
import { say } from "../terminal/status.js";
import { linesOf } from "../terminal/text.js";
import { Option } from "commander";

export const seal: Subcommand = {
  name: "seal",
  description: "cone off the holes below a size, as the paper does; to keep a manifold, use hq repair",
  arguments: { "<file>": "the shape, or - for standard input" },
  options: QUESTIONS.seal,
  flags: [new Option("-o, --output <file>", `where to write: ${endingsOf(COMPLEX_FORMATS)}`), FLAGS.json],
  required: ["below", "output"],
  examples: [
    "hq seal scan.ply --below 5 -o clean.ply",
    "hq seal part.msh --dim 2 --metric euclidean --below 0.2 -o filled.vtu",
  ],
  run,
};

function run(path: string, flags: Flags): Promise<void> {
  return answerEach([path], flags, { formats: COMPLEX_FORMATS }, async (file) => {
    const shape = await file.open();
    const { complex, result } = await shape.sealed(file.question<SealOptions>(QUESTIONS.seal));
    const { below, dimension } = result;
    const original = (await shape.listed({ maxDimension: dimension })).complex;
    return {
      results: [result],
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
  const meeting = describeCells(nonManifoldCells, dimension);
  const changed = (change: number, d: number): string | false =>
    change !== 0 && `The cones also ${change > 0 ? "created" : "removed"} ${describeClasses(Math.abs(change), d)}.`;
  return linesOf(
    nonManifoldCells > 0 && `The cones made the mesh non-manifold: three or more cells now meet at ${meeting}.`,
    ...others.map(changed),
  );
}
