export { repairMask, type RepairedMask } from "./mask/repair-mask.js";
export { repairSurface, type RepairedSurface } from "./surface/repair-surface.js";
export type { Change, RepairOptions, Surface } from "./types.js";
export { triangulated } from "./surface/triangulated.js";
