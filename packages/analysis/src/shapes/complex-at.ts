import { alphaComplex, InputError, maskComplex, ripsComplex, type CellComplex } from "@hq/complex";
import { edgeSpace, message, option, phrase, TooLarge } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import { namingFile } from "../read-error.js";
import { settingsOf, wantsAlpha, type ReadOptions, type ReadSettings } from "../settings.js";
import { Cloud, type CloudData } from "./cloud.js";
import { datasetMask } from "./labels.js";

/** A complex, with the settings that make it from its file. They include a scale or a level that hq chose. */
export interface BuiltComplex {
  readonly complex: CellComplex;
  readonly input: ReadSettings;
}

export function lacksScale(dataset: Dataset, options: ReadOptions): dataset is CloudData {
  return dataset.kind === "space" && options.rips === undefined && typeof options.alpha !== "number";
}

/** The complex of what a file holds, once its scale is settled. That takes no solver. */
export function complexAt(dataset: Dataset, options: ReadOptions): BuiltComplex {
  const { maxDimension, rips = Infinity } = options;
  return namingFile(options, () => {
    if (dataset.kind === "image") {
      const { mask, input } = datasetMask(dataset, options);
      return { complex: maskComplex(mask, options), input };
    }
    if (dataset.kind === "space") return cloudComplex(new Cloud(dataset, options), options);
    const input = settingsOf({ ...options, periodic: undefined, seams: dataset.seams ?? options.seams });
    const { complex } = dataset;
    if (!options.cliques && options.rips === undefined) return { complex, input };
    if (complex.cells.slice(2).some(({ count, vertices }, i) => vertices.items.length !== (i + 3) * count))
      throw new InputError(
        message("irrelevant-option")`${option("cliques")} would lose the cells that are not simplices`,
      );
    const filled = ripsComplex(edgeSpace(complex), rips, { maxDimension });
    return { complex: complex.weights ? filled : { ...filled, weights: undefined }, input };
  });
}

export function cloudComplex(cloud: Cloud, options: ReadOptions): BuiltComplex {
  return { complex: joined(cloud, options), input: cloud.settings(options) };
}

function joined(cloud: Cloud, options: ReadOptions): CellComplex {
  if (wantsAlpha(options))
    return alphaComplex(cloud.filtration, typeof options.alpha === "number" ? options.alpha : Infinity);
  try {
    const { space } = cloud.sample;
    return ripsComplex(cloud.crystal.cell ? cloud.crystal.within(options.rips!) : space, options.rips!, {
      maxDimension: options.maxDimension,
    });
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    throw new TooLarge(
      message(
        "too-large",
      )`${error}; ${cloud.admitsAlpha ? phrase`${option("alpha")} with half that scale needs far fewer` : phrase`or give ${option("landmarks")}`}`,
    );
  }
}
