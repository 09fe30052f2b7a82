// The complex of points or distances for which no scale was given.
import { command, message, note, option, phrase, pointCount, TooLarge } from "@hq/complex/internal";
import { stableRadius, stableScale, type StableScale } from "@hq/persistence";
import { withScale } from "@hq/persistence/internal";
import { namingFile } from "../read-error.js";
import { wantsAlpha, type ReadOptions } from "../settings.js";
import { counted, rounded } from "../words.js";
import { Cloud, type CloudData } from "./cloud.js";
import { cloudComplex, type BuiltComplex } from "./complex-at.js";

/** With more points than this, a Rips complex that joins enough neighbours to show a shape passes its limit. */
const MOST_RIPS_POINTS = 50_000;
/** With more than this, choosing a Rips scale takes many seconds. */
const MANY_RIPS_POINTS = 5000;

export function complexAtChosenScale(data: CloudData, options: ReadOptions): BuiltComplex {
  return namingFile(options, () => {
    const cloud = new Cloud(data, options);
    if (wantsAlpha(options)) return atChosenRadius(cloud, options);
    if (cloud.crystal.cell) return atBonds(cloud, options);
    const count = pointCount(cloud.sample.space);
    if (!cloud.admitsAlpha) return atChosenRips(cloud, options);
    try {
      if (count <= MOST_RIPS_POINTS) {
        if (count > MANY_RIPS_POINTS) note(options, SLOW_RIPS);
        return atChosenRips(cloud, options);
      }
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
    note(options, INSTEAD_OF_RIPS);
    return atChosenRadius(cloud, options);
  });
}

export const SLOW_RIPS = message(
  "slow-rips",
)`a Rips complex of this many points is slow; ${option("alpha")} is far faster`;
export const INSTEAD_OF_RIPS = message(
  "alpha-for-rips",
)`the cloud is too large for a Rips complex, so hq uses ${option("alpha")}, whose values are radii: about half of Rips's`;

/** Every ring of a crystal is as long as its copies, so none stands out. Its bonds say what is joined. */
function atBonds(cloud: Cloud, options: ReadOptions): BuiltComplex {
  const { scale, from } = withScale(cloud.crystal.bondGap());
  note(
    options,
    message(
      "chosen-scale",
    )`chose ${option("rips", scale)}: the bonds that join all atoms are up to ${rounded(from)} long; ${command("persistence")} shows other scales`,
  );
  return cloudComplex(cloud, { ...options, rips: scale });
}

function atChosenRadius(cloud: Cloud, options: ReadOptions): BuiltComplex {
  const choice = stableRadius(cloud.filtration, options);
  explain("alpha", choice, options);
  return cloudComplex(cloud, { ...options, alpha: choice.scale });
}

function atChosenRips(cloud: Cloud, options: ReadOptions): BuiltComplex {
  const maxDimension = Math.min(2, Math.max(1, options.maxDimension ?? 1));
  const choice = stableScale(cloud.sample.space, { ...options, maxDimension });
  // Where there is no alpha complex to turn to, the scale shrinks until its complex can be built.
  for (let rips = choice.scale; ; rips = Number((0.8 * rips).toPrecision(2))) {
    try {
      const found = cloudComplex(cloud, { ...options, rips });
      if (rips === choice.scale) explain("rips", choice, options);
      else
        note(
          options,
          message(
            "reduced-scale",
          )`chose ${option("rips", rips)}, whose holes may be noise: the barcode suggests ${choice.scale}, but that complex is too large; try ${option("landmarks")} or a lower ${option("maxDimension")}`,
        );
      return found;
    } catch (error) {
      if (!(error instanceof TooLarge) || cloud.admitsAlpha || !(rips > choice.scale / 100)) throw error;
    }
  }
}

function explain(
  name: "alpha" | "rips",
  { scale, from, to, holes, noise = 0, other, searchedTo }: StableScale,
  options: ReadOptions,
): void {
  const barcode = `the barcode${searchedTo < Infinity ? ` up to ${rounded(searchedTo)}` : ""}`;
  const reason =
    holes > 0
      ? `${barcode} is steadiest from ${rounded(from)} to ${rounded(to)}, with ${counted(holes, "hole")}`
      : `${barcode} has no hole, and its last components join at ${rounded(from)}`;
  note(
    options,
    message(
      "chosen-scale",
    )`chose ${option(name, scale)}: ${reason}; ${command("persistence")}${name === "alpha" ? phrase` with ${option("alpha")}` : ""} shows every scale`,
  );
  if (noise > 0 && noise === holes)
    note(options, message("only-noise")`no hole stands out from noise, so these may mean nothing`);
  else if (noise > 0)
    note(options, message("some-noise")`${noise} of these holes may be noise: no scale shows the others alone`);
  if (other)
    note(
      options,
      message(
        "other-scale",
      )`${option(name, other.scale)} shows other holes that may not be noise, with ${counted(other.holes, "hole")} in all`,
    );
}
