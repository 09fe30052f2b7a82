import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { HEADER, measure } from "./contest.js";
import { LOCALIZATION_HEADER, localizationRows } from "./localization.js";
import { rows } from "./rows.js";
import { cgalMeshes, SOLIDS_HEADER, solidsRow } from "./solids.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    repeats: { type: "string", default: "3" },
    data: { type: "string" },
  },
});
const isWanted = (name: string): boolean => new RegExp(values.only).test(name);

/** A third party's file in the folder given by --data. */
function dataFile(name: string): string | undefined {
  const path = values.data && resolve(process.env.INIT_CWD ?? ".", values.data, name);
  return path && existsSync(path) ? path : undefined;
}

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, medians of ${values.repeats} or more runs\n\n${HEADER}`,
);
for (const row of rows.filter(({ name }) => isWanted(name))) {
  const file = row.file && dataFile(row.file);
  try {
    console.log(
      row.file && !file
        ? `| ${row.name} | skipped: --data must name a folder with ${row.file} |`
        : await measure(row, file ?? "", Number(values.repeats)),
    );
  } catch (error) {
    console.log(`| ${row.name} | failed: ${(error as Error).message.split("\n")[0]} |`);
    process.exitCode = 1;
  }
}
if (isWanted("solids")) {
  console.log(`\n${SOLIDS_HEADER}\n${await solidsRow("CGAL's data", cgalMeshes())}`);
  const folder = dataFile("broken");
  console.log(
    folder
      ? await solidsRow("public parts", folder)
      : "| public parts | skipped: --data must name a folder with broken/ |",
  );
}
if (isWanted("localization")) {
  console.log(`\n${LOCALIZATION_HEADER}`);
  if (!dataFile("elephant.off")) console.log("| elephant.off | skipped: --data must name a folder with it |");
  for await (const line of localizationRows(dataFile("elephant.off"))) console.log(line);
}
