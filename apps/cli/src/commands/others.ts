import { addCompare } from "./compare.js";
import { addLocalize } from "./localize.js";
import { addPersistence } from "./persistence.js";
import { addRepair } from "./repair.js";
import { addSeal } from "./seal.js";
import { addVerify } from "./verify.js";
import { addView } from "./view.js";

export const otherCommands = [addCompare, addLocalize, addPersistence, addRepair, addSeal, addVerify, addView];
