import { addLocalize } from "./localize.js";
import { addPersistence } from "./persistence.js";
import { addRepair } from "./repair.js";
import { addSeal } from "./seal.js";
import { addVerify } from "./verify.js";
import { addView } from "./view.js";

export const otherCommands = [addLocalize, addPersistence, addRepair, addSeal, addVerify, addView];
