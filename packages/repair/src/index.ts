export { repairMask, type MaskRepairOptions, type RepairedMask } from "./mask/repair-mask.js";
export { maskSurface, type MaskSurfaceOptions } from "./isosurface/mask-surface.js";
export { repairSurface, type RepairedSurface } from "./surface/repair-surface.js";
export type { Change, Defect, Deviation, RepairOptions, Surface, SurfaceLike } from "./types.js";
export { triangulated } from "./surface/triangulated.js";
