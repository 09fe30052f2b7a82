import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { examples } from "./examples.js";

for (const [name, text] of Object.entries(examples)) writeFileSync(join(process.argv[2], name), text());
