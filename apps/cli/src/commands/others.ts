export { compare } from "./compare.js";
export { localize } from "./localize.js";
export { persistence } from "./persistence.js";
export { repair } from "./repair.js";
export { seal } from "./seal.js";
export { verify } from "./verify.js";
export { view } from "./view.js";
