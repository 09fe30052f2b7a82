// The barcode of points or distances.
import { defaultMetric, type MetricSpace } from "@hq/complex";
import { MAX_PAIRS, message, note, option, pointCount, TooLarge } from "@hq/complex/internal";
import { alphaBarcode, ripsBarcode } from "@hq/persistence";
import { withScale } from "@hq/persistence/internal";
import { wantsAlpha } from "../settings.js";
import { Cloud } from "./cloud.js";
import type { DataBarcode, FilterRequest } from "./data-barcode.js";
import { bondGap, largestScale, spaceWithin } from "./periodic-rips.js";
import { INSTEAD_OF_RIPS, SLOW_RIPS } from "./scale.js";
import type { CloudData, Supercell } from "./supercell.js";

/** Beyond so many points, a Rips barcode of dimension 1, 2 or more over all scales takes many seconds. */
const QUICK_RIPS_POINTS = [Infinity, 3000, 400, 120];

export function cloudBarcode(data: CloudData, request: FilterRequest): DataBarcode {
  const cloud = new Cloud(data, request);
  const found = { ...ripsOrAlpha(cloud, request), input: cloud.stored(request.settings) };
  return request.settings.landmarks === undefined ? found : { ...found, maxShift: cloud.maxShift };
}

function byAlpha({ filtration }: Cloud, { question, work }: FilterRequest): DataBarcode {
  const code = alphaBarcode(filtration, { ...question, ...work });
  return { code, filtration: "alpha", metric: defaultMetric(filtration.complex) };
}

function byRips(space: MetricSpace, { question, work }: FilterRequest): DataBarcode {
  const code = ripsBarcode(space, { ...question, ...work });
  return { code, filtration: "rips", metric: "count" in space ? "weights" : "hops" };
}

/** A cloud that is too large for Rips gets alpha. */
function ripsOrAlpha(cloud: Cloud, request: FilterRequest): DataBarcode {
  const { settings, question, work } = request;
  if (wantsAlpha(settings)) return byAlpha(cloud, request);
  const { space } = cloud.sample;
  if (cloud.supercell.cell) return crystalBarcode(cloud.supercell, request);
  const count = pointCount(space);
  const isWhole = question.threshold === undefined;
  const isSlow = isWhole && count > QUICK_RIPS_POINTS[Math.min(3, question.maxDimension!)];
  try {
    if (isSlow && cloud.admitsAlpha && count ** 2 < 2 * MAX_PAIRS) note(work, SLOW_RIPS);
    return byRips(space, request);
  } catch (error) {
    if (!(error instanceof TooLarge) || !cloud.admitsAlpha) throw error;
    // A threshold is a Rips scale, which means something else as a radius.
    if (!isWhole) throw new TooLarge(message("too-large")`${error}; ${option("alpha")} needs far fewer`);
    note(work, INSTEAD_OF_RIPS);
    return byAlpha(cloud, request);
  }
}

/** Without a threshold, a crystal's barcode ends at this multiple of its bonds, or where its cell sets a limit. */
const CRYSTAL_BONDS = 3;

function crystalBarcode(supercell: Supercell, request: FilterRequest): DataBarcode {
  const { question, work } = request;
  let { threshold } = question;
  if (threshold === undefined) {
    const bonds = withScale(bondGap(supercell)).scale;
    threshold = Math.max(bonds, Number(Math.min(CRYSTAL_BONDS * bonds, 0.99 * largestScale(supercell)).toPrecision(3)));
    note(
      work,
      message(
        "chosen-threshold",
      )`the barcode ends at ${threshold}; ${option("threshold")} moves that, up to a third of the cell`,
    );
  }
  return { ...byRips(spaceWithin(supercell, threshold), request), threshold };
}
