import { nodeThreads } from "@hq/basis/node";
import { METRICS } from "@hq/complex/internal";
import { FORMAT_NAMES } from "@hq/io";
import { InvalidArgumentError, Option, type Command } from "commander";

/** A parser for an option whose value is a number that passes a test. */
export function numberThat(holds: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !Number.isFinite(Number(text)) || !holds(Number(text)))
      throw new InvalidArgumentError(`Give ${wanted}.`);
    return Number(text);
  };
}

export const wholeNumber = numberThat((value) => Number.isInteger(value) && value >= 0, "a whole number from 0");

export function parseDimensions(text: string): number[] | "all" {
  return text === "all"
    ? text
    : text
        .split(",")
        .map(numberThat((d) => Number.isInteger(d) && d >= 0 && d < 100, "a dimension, a list such as 1,2, or all"));
}

export function metricOption(): Option {
  return new Option(
    "--metric <name>",
    "how to measure edges; by default hops, or weights if the file states lengths",
  ).choices(METRICS);
}

export function topOption(): Option {
  return new Option("--top <n>", "rows to show in each table, or all")
    .default(10)
    .argParser((text) => (text === "all" ? Infinity : wholeNumber(text)));
}

export function jsonOption(): Option {
  return new Option("--json", "print the whole result as JSON");
}

export const anyNumber = numberThat(() => true, "a number");
export const distance = numberThat((value) => value >= 0, "a number from 0");

export function outputOption(formats: readonly string[]): Option {
  return new Option(
    "-o, --output <file>",
    `also write the result, by its ending: ${formats.map((name) => `.${name}`).join(", ")}`,
  );
}

/** Adds the options that say how to read a file. They mean the same in every command. */
export function withReadingOptions(command: Command): Command {
  const list = (text: string): string[] => text.split(",").map((item) => item.trim());
  const tolerance = numberThat((value) => value >= 0, "a tolerance from 0, or put --weld after the file");
  return command
    .optionsGroup("Reading the file:")
    .option("--format <name>", `where the ending does not tell: ${FORMAT_NAMES.join(", ")}`)
    .option("--columns <list>", "a table's columns, by name or number from 1: x,y,z or 2-4", list)
    .option(
      "--rips <scale>",
      "join points at this distance or less; by default it is chosen from the barcode",
      distance,
    )
    .option(
      "--alpha [radius]",
      "use the alpha complex of points in 2D or 3D, which is far faster; the radius is chosen if none is given",
      numberThat(() => true, "a radius, or put --alpha after the file"),
    )
    .option("--radii <column>", "for --alpha, each point's own radius: a column, or vdw for atoms")
    .option(
      "--periodic <sides>",
      "the sides of a box that repeats, such as 20,20,35, or none to ignore a crystal's cell",
      (text) => (text === "none" ? [] : list(text).map(numberThat((side) => side > 0, "positive sides, or none"))),
    )
    .option("--repeat <counts>", "lay copies of the cell along its sides, such as 4,4,4", (text) =>
      list(text).map(numberThat((n) => Number.isInteger(n) && n > 0, "whole numbers from 1")),
    )
    .option("--without <list>", "leave out a molecule's water, its ligands, or residues by name", list)
    .option(
      "--landmarks <n>",
      "use only n well-spread points, with a bound on the error",
      numberThat((n) => Number.isInteger(n) && n > 0, "a whole number from 1"),
    )
    .option("--multigraph", "keep a graph's parallel edges and self-loops")
    .option("--cliques", "fill a graph's cliques")
    .addOption(
      new Option("--weld [tolerance]", "join vertices at equal positions, or within a tolerance")
        .preset("0")
        .argParser(tolerance),
    )
    .option(
      "--seams <tolerance>",
      "join the ends of open edges within this distance; for STL, by default the rounding noise",
      distance,
    )
    .option("--level <t>", "keep the voxels of this value or more", anyNumber)
    .option(
      "--label <list>",
      "keep these labels of an image, or physical groups of a Gmsh mesh, by number or name",
      (text) => list(text).map((label) => (/^-?\d{1,15}$/.test(label) ? Number(label) : label)),
    )
    .option("--invert", "keep the other voxels: the pores, or a dark shape")
    .option("--world", "place the voxels in the scanner's coordinates, by the file's affine")
    .option(
      "--values <name>",
      "the field of a VTK image, the array of an .npz, or what filters a mesh: x, y, z or a vertex field",
    )
    .option("--channel <n>", "one channel of an image, or of a one-hot or probability array, from 0", wholeNumber)
    .option("--frame <n>", "one image of a series, from 0", wholeNumber)
    .option("--shape <list>", "the sizes of a file of raw voxels, with the fastest axis last", (text) =>
      list(text).map(numberThat((size) => Number.isInteger(size) && size > 0, "whole sizes, such as 100,512,512")),
    )
    .option("--dtype <type>", "the type of raw voxels: uint8 (the default), int16, float32, or >u2 for big-endian")
    .option("--spacing <list>", "a voxel's size along each axis, such as 0.5,0.5,2", (text) =>
      list(text).map(numberThat((size) => size > 0, "positive sizes")),
    )
    .addOption(
      new Option("--connectivity <by>", "where voxels touch: at any vertex (the default), or only at faces").choices([
        "vertex",
        "face",
      ]),
    );
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

export function dimensionOption(meaning = "1 for loops, 2 for cavities"): Option {
  return new Option("--dim <d>", meaning).argParser(
    numberThat((d) => Number.isInteger(d) && d >= 0 && d < 100, "one dimension, such as 1"),
  );
}

export function threadsOption(): Option {
  const count = numberThat((n) => Number.isInteger(n) && n >= 1, "a whole number from 1");
  return new Option("--threads <n>", "threads for long searches; the result is the same")
    .argParser((text) => nodeThreads(count(text)))
    .default(nodeThreads(), "all cores");
}

export function timeLimitOption(effect: string): Option {
  return new Option("--time-limit <seconds>", effect).argParser(
    numberThat((seconds) => seconds >= 0, "seconds from 0"),
  );
}

export function eachLabelOption(): Option {
  return new Option("--each-label", "take each label of a map in turn, and give one row or one line of JSON for each");
}

export function spatialMetricOption(): Option {
  return new Option("--metric <name>", "how to measure sizes; by default in hops").choices(["hops", "euclidean"]);
}
