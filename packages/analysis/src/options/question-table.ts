import { BASIS_ALGORITHMS, BASIS_OBJECTIVES } from "@hq/basis/internal";
import { METRICS, option, phrase } from "@hq/complex/internal";
import { DEFAULT_TIME_LIMIT, LOCALIZE_OBJECTIVES } from "@hq/localize/internal";
import { fillsCliques } from "../settings.js";
import { hasAny, type OptionEntry, type OptionTable, type Situation } from "./entry.js";
import { COUNT, DIMENSION, INDEX, LENGTH, listOf, NUMBER, oneOf, SWITCH, UNCHECKED } from "./value-types.js";

/** Whether the complex is built only up to some dimension, as a Rips, alpha or clique complex is. */
export function isBuiltToOrder({ kinds, options }: Omit<Situation, "asked">): boolean {
  return hasAny(kinds, ["points", "distances"]) || fillsCliques(options);
}

const forPrograms = { type: UNCHECKED };
const size = { type: LENGTH, value: "<size>" };
const search = { group: "The search" };
const labelMaps = { type: SWITCH, data: ["image"], isFor: "label maps" } as const;
const dimensions = {
  ...listOf(DIMENSION, "a dimension, a list such as 1,2, or all", new Map([["all", "all"]])),
  ...UNCHECKED,
};

const metric: OptionEntry = {
  type: oneOf(METRICS),
  value: "<name>",
  help: "how to measure edges; by default hops, or weights if the file states lengths",
};
const spatialMetric = {
  ...metric,
  type: oneOf(["hops", "euclidean"]),
  help: "how to measure sizes; by default in hops",
};
const oneDimension = {
  dimension: { type: DIMENSION, value: "<d>", help: "1 for loops (the default), 2 for cavities" },
  dimensions: forPrograms,
};
/** A person gives their number, and an app makes the threads. */
const threads = {
  ...search,
  type: { ...COUNT, ...UNCHECKED },
  value: "<n>",
  help: "threads for long searches, by default all cores; the result is the same",
};

const isFast = ({ algorithm = "fast" }: Situation["options"]): boolean => algorithm === "fast";
const whenEveryCellIsBuilt: OptionEntry["unused"] = (situation) =>
  !isBuiltToOrder(situation) && "every dimension is counted, unless the input is points or has its cliques filled";

// prettier-ignore
const basis: OptionTable = {
  dimension: forPrograms,
  dimensions: { type: dimensions, value: "<list>", help: "1 for loops (the default), 2 for cavities, a list such as 1,2, or all" },
  metric,
  below: { ...size, help: "find only the holes that are smaller than this, and count the rest" },
  width: {
    type: SWITCH, data: ["image"], label: "Widths and girths",
    help: "for a mask, add the largest ball that each hole admits, and each loop's length when taut",
    unused: ({ options }) => String([options.dimension ?? [], options.dimensions ?? []].flat()) === "0" && "a component has no width",
  },
  objective: { ...search, type: oneOf(BASIS_OBJECTIVES), value: "<name>", help: "radius (the default), or length for the shortest loops" },
  tolerance: {
    ...search, type: LENGTH, value: "<e>", label: "Tolerance", hint: "exact; 0.02 is faster",
    help: "accept sizes proven within a factor 1 + e of the optimum, which can be far faster",
    unused: ({ options }) => options.tolerance !== 0 && !isFast(options) && "the paper's algorithms are always exact",
  },
  timeLimit: { ...search, type: LENGTH, value: "<seconds>", help: "then print the holes that are proven so far, as Ctrl-C does" },
  threads,
  algorithm: {
    ...search, type: oneOf(BASIS_ALGORITHMS), value: "<name>", help: "the fast search (the default), or the paper's own slow algorithms",
  },
  force: {
    ...search, type: { ...SWITCH, ...UNCHECKED }, help: "run a slow algorithm even on large input",
    unused: ({ options }) => isFast(options) && phrase`it is for a slow ${option("algorithm")}`,
  },
  seed: { ...forPrograms, unused: ({ options }) => options.algorithm !== "rank" && phrase`only ${option("algorithm", "rank")} draws lots` },
  runSearch: forPrograms,
};

const whenNoHoleGoes: OptionEntry["unused"] = ({ options }) =>
  options.handles !== "auto" &&
  (options.below ?? options.genus) === undefined &&
  phrase`no handle goes without ${option("below")} or ${option("genus")}`;

/** Each question's own options. */
// prettier-ignore
export const QUESTIONS: Readonly<Record<"basis" | "betti" | "compare" | "localize" | "persistence" | "repair" | "seal" | "verify", OptionTable>> = {
  basis,
  betti: {
    dimension: { ...forPrograms, unused: whenEveryCellIsBuilt },
    dimensions: {
      type: dimensions, value: "<d>", unused: whenEveryCellIsBuilt,
      help: "the highest dimension of a Rips or clique complex to count, by default 2, or all",
    },
  },
  compare: {
    below: { ...size, help: "set aside the unmatched holes that are smaller than this" },
    metric: spatialMetric,
    threads,
  },
  localize: {
    objective: { type: oneOf(LOCALIZE_OBJECTIVES), value: "<name>", help: "what to minimise; by default the radius" },
    ...oneDimension,
    metric,
    timeLimit: {
      ...basis.timeLimit, help: `then return the best cycle so far, with a lower bound; by default ${DEFAULT_TIME_LIMIT}`,
    },
    basis: forPrograms, volumes: forPrograms, loadSolver: forPrograms,
  },
  persistence: {
    ...oneDimension,
    dimension: { ...oneDimension.dimension, help: "the highest dimension, by default 1" },
    threshold: {
      type: NUMBER, value: "<t>", help: "the scale or value at which to stop",
      unused: ({ kinds, options }) =>
        kinds.includes("image") && options.label !== undefined && !options.distance &&
        phrase`labels have no order, so those of ${option("label")} enter at once`,
    },
    cycles: {
      type: { ...INDEX, ...UNCHECKED }, value: "<k>",
      help: "find a tight cycle for the k longest bars above dimension 0; by default none, or 10 for a mesh that is written",
      unused: ({ options }) => options.dimension === 0 && typeof options.cycles === "number" && options.cycles > 0 && "a component has no cycle",
    },
    superlevel: { type: { ...SWITCH, ...UNCHECKED }, help: "take an image's or a mesh's values from high to low" },
    distance: {
      type: SWITCH, data: ["image"], isFor: phrase`images; for points, ${option("alpha")} grows balls in the same way`,
      help: "filter a mask by the signed distance from its surface, in the file's units",
    },
    metric,
  },
  repair: {
    below: {
      ...size, label: "Remove sizes below", hint: "none", help: "remove the handles, gaps and cavities that are smaller than this",
    },
    genus: {
      type: INDEX, value: "<n>", label: "Handles to keep", hint: "all",
      help: "keep the n largest handles, and remove the others and all gaps and cavities",
    },
    handles: {
      type: oneOf(["cut", "fill", "auto"]), value: "<how>", label: "Cut or fill handles", hint: "auto", unused: whenNoHoleGoes,
      help: "cut a handle's neck, fill its tunnel, or by default do whichever changes less", isRepeated: true,
    },
    solid: {
      type: SWITCH, data: ["mesh"], label: "Make a solid",
      help: "make a surface a closed solid that faces outward and does not cross itself; the status is 3 if it cannot",
    },
    largest: { type: SWITCH, label: "Only the largest component", help: "keep only the largest component" },
    minVoxels: {
      type: INDEX, data: ["image"], value: "<n>", label: "Fewest voxels in a component", hint: "none",
      help: "remove a mask's components that have fewer voxels than this",
    },
    keepLabels: { ...labelMaps, help: "repair the given labels within their map, and write the whole map back" },
    eachLabel: { ...labelMaps, help: "repair every label of a map in turn, and write the whole map back" },
    metric: spatialMetric,
    precision: forPrograms,
  },
  seal: {
    // A program may give any option of a basis.
    ...Object.fromEntries(Object.keys(basis).flatMap((name) => (name === "width" ? [] : [[name, forPrograms]]))),
    below: { ...size, help: "seal each class that is smaller than this" },
    ...oneDimension,
    metric,
    threads,
  },
  verify: { optimal: { type: { ...SWITCH, ...UNCHECKED }, help: "also prove that no basis is smaller, by probing every centre (slow)" } },
};
