import { alphaComplex, maskComplex, ripsComplex, type CellComplex } from "@hq/complex";
import { edgeSpace, inputError, message, option, phrase, TooLarge } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import { namingFile } from "../read-error.js";
import { settingsOf, type Request } from "../options/request.js";
import { fillsCliques, wantsAlpha, type ReadSettings } from "../settings.js";
import { Cloud } from "./cloud.js";
import { datasetMask } from "./labels.js";
import { spaceWithin } from "./periodic-rips.js";
import type { CloudData } from "./supercell.js";

/** A complex, with the settings that make it from its file. They include a scale or a level that hq chose. */
export interface BuiltComplex {
  readonly complex: CellComplex;
  readonly input: ReadSettings;
}

export function lacksScale(dataset: Dataset, { rips, alpha }: ReadSettings): dataset is CloudData {
  return dataset.kind === "space" && rips === undefined && typeof alpha !== "number";
}

/** The complex of what a file holds, once its scale is settled. That takes no solver. */
export function complexAt(dataset: Dataset, request: Request): BuiltComplex {
  const { settings, question, work } = request;
  return namingFile(work, () => {
    if (dataset.kind === "image") {
      const { mask, input } = datasetMask(dataset, request);
      return { complex: maskComplex(mask, work), input };
    }
    if (dataset.kind === "space") return cloudComplex(new Cloud(dataset, request), request);
    const input = settingsOf({ ...settings, periodic: undefined, seams: dataset.seams ?? settings.seams });
    const { complex } = dataset;
    if (!fillsCliques(settings)) return { complex, input };
    if (complex.cells.slice(2).some(({ count, vertices }, i) => vertices.items.length !== (i + 3) * count))
      throw inputError("irrelevant-option")`${option("cliques")} would lose the cells that are not simplices`;
    const filled = ripsComplex(edgeSpace(complex), settings.rips ?? Infinity, { maxDimension: question.maxDimension });
    return { complex: complex.weights ? filled : { ...filled, weights: undefined }, input };
  });
}

export function cloudComplex(cloud: Cloud, request: Request): BuiltComplex {
  return { complex: joined(cloud, request), input: cloud.stored(request.settings) };
}

function joined(cloud: Cloud, { settings, question: { maxDimension } }: Request): CellComplex {
  const { alpha, rips } = settings;
  if (wantsAlpha(settings)) return alphaComplex(cloud.filtration, typeof alpha === "number" ? alpha : Infinity);
  try {
    const { space } = cloud.sample;
    return ripsComplex(cloud.supercell.cell ? spaceWithin(cloud.supercell, rips!) : space, rips!, { maxDimension });
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    throw new TooLarge(
      message(
        "too-large",
      )`${error}; ${cloud.admitsAlpha ? phrase`${option("alpha")} with half that scale needs far fewer` : phrase`or give ${option("landmarks")}`}`,
    );
  }
}
