// The complex of points or distances for which no scale was given.
import { command, message, note, option, phrase, pointCount, TooLarge } from "@hq/complex/internal";
import { stableRadius, stableScale, type StableScale } from "@hq/persistence";
import { withScale } from "@hq/persistence/internal";
import { namingFile } from "../read-error.js";
import { changed, type Request } from "../options/request.js";
import { wantsAlpha } from "../settings.js";
import { counted, rounded } from "../words.js";
import { Cloud } from "./cloud.js";
import { cloudComplex, type BuiltComplex } from "./complex-at.js";
import { bondGap } from "./periodic-rips.js";
import type { CloudData } from "./supercell.js";

/** With more points than this, a Rips complex that joins enough neighbours to show a shape passes its limit. */
const MOST_RIPS_POINTS = 50_000;
/** With more than this, choosing a Rips scale takes many seconds. */
const MANY_RIPS_POINTS = 5000;

export function complexAtChosenScale(data: CloudData, request: Request): BuiltComplex {
  return namingFile(request.work, () => {
    const cloud = new Cloud(data, request);
    if (wantsAlpha(request.settings)) return atChosenRadius(cloud, request);
    if (cloud.supercell.cell) return atBonds(cloud, request);
    const count = pointCount(cloud.sample.space);
    if (!cloud.admitsAlpha) return atChosenRips(cloud, request);
    try {
      if (count <= MOST_RIPS_POINTS) {
        if (count > MANY_RIPS_POINTS) note(request.work, SLOW_RIPS);
        return atChosenRips(cloud, request);
      }
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
    note(request.work, INSTEAD_OF_RIPS);
    return atChosenRadius(cloud, request);
  });
}

export const SLOW_RIPS = message(
  "slow-rips",
)`a Rips complex of this many points is slow; ${option("alpha")} is far faster`;
export const INSTEAD_OF_RIPS = message(
  "alpha-for-rips",
)`the cloud is too large for a Rips complex, so hq uses ${option("alpha")}, whose values are radii: about half of Rips's`;

/** Every ring of a crystal is as long as its copies, so none stands out. Its bonds say what is joined. */
function atBonds(cloud: Cloud, request: Request): BuiltComplex {
  const { scale, from } = withScale(bondGap(cloud.supercell));
  note(
    request.work,
    message(
      "chosen-scale",
    )`chose ${option("rips", scale)}: the bonds that join all atoms are up to ${rounded(from)} long; ${command("persistence")} shows other scales`,
  );
  return cloudComplex(cloud, changed(request, { rips: scale }));
}

function atChosenRadius(cloud: Cloud, request: Request): BuiltComplex {
  const choice = stableRadius(cloud.filtration, request.work);
  explain("alpha", choice, request.work);
  return cloudComplex(cloud, changed(request, { alpha: choice.scale }));
}

function atChosenRips(cloud: Cloud, request: Request): BuiltComplex {
  const maxDimension = Math.min(2, Math.max(1, request.question.maxDimension ?? 1));
  const choice = stableScale(cloud.sample.space, { ...request.work, maxDimension });
  // Where there is no alpha complex to turn to, the scale shrinks until its complex can be built.
  for (let rips = choice.scale; ; rips = Number((0.8 * rips).toPrecision(2))) {
    try {
      const found = cloudComplex(cloud, changed(request, { rips }));
      if (rips === choice.scale) explain("rips", choice, request.work);
      else
        note(
          request.work,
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
  work: Request["work"],
): void {
  const barcode = `the barcode${searchedTo < Infinity ? ` up to ${rounded(searchedTo)}` : ""}`;
  const reason =
    holes > 0
      ? `${barcode} is steadiest from ${rounded(from)} to ${rounded(to)}, with ${counted(holes, "hole")}`
      : `${barcode} has no hole, and its last components join at ${rounded(from)}`;
  note(
    work,
    message(
      "chosen-scale",
    )`chose ${option(name, scale)}: ${reason}; ${command("persistence")}${name === "alpha" ? phrase` with ${option("alpha")}` : ""} shows every scale`,
  );
  if (noise > 0 && noise === holes)
    note(work, message("only-noise")`no hole stands out from noise, so these may mean nothing`);
  else if (noise > 0)
    note(work, message("some-noise")`${noise} of these holes may be noise: no scale shows the others alone`);
  if (other)
    note(
      work,
      message(
        "other-scale",
      )`${option(name, other.scale)} shows other holes that may not be noise, with ${counted(other.holes, "hole")} in all`,
    );
}
