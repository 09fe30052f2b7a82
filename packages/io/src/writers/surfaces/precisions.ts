import type { SurfaceFormat } from "./write-surface.js";

/**
 * The precision of each format's positions. The text of an STL or a 3MF can hold every digit, but slicers round what
 * they read. This stands apart from the writers, which load on demand.
 */
export const PRECISIONS: Readonly<Record<SurfaceFormat, "double" | "single" | "read as single">> = {
  ply: "double",
  obj: "double",
  off: "double",
  stl: "read as single",
  gii: "single",
  freesurfer: "single",
  "3mf": "read as single",
};

export const SURFACE_FORMATS = Object.keys(PRECISIONS) as readonly SurfaceFormat[];

export const isSurfaceFormat = (format: string): format is SurfaceFormat => Object.hasOwn(PRECISIONS, format);
