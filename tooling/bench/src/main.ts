import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { HEADER, measure } from "./contest.js";
import { rows } from "./rows.js";

const { values } = parseArgs({
  options: { only: { type: "string", default: "" }, repeats: { type: "string", default: "3" } },
});

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, medians of ${values.repeats} runs\n\n${HEADER}`,
);
for (const row of rows.filter(({ name }) => new RegExp(values.only).test(name))) {
  try {
    console.log(await measure(row, Number(values.repeats)));
  } catch (error) {
    console.log(`| ${row.name} | failed: ${(error as Error).message.split("\n")[0]} |`);
    process.exitCode = 1;
  }
}
