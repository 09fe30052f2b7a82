// What a repair is asked, and what it gives.
import type { DatasetRepairOptions, ReadOptions, ReadSettings, RepairResult } from "@hq/analysis";
import type { Surface } from "@hq/repair";
import type { MaskFormat } from "../writers/images/mask-formats.js";
import type { SurfaceFormat } from "../writers/surfaces/write-surface.js";

export type RepairFormat = SurfaceFormat | MaskFormat;

export interface RepairResultOptions extends ReadOptions, DatasetRepairOptions {
  /** The format of the bytes. By default `ply` for a surface, and `nrrd` for a mask. A surface's format gives a mask's surface. */
  readonly output?: RepairFormat;
  /** Also gives what was added and what was removed, to draw. */
  readonly difference?: boolean;
}

export interface Repair {
  readonly result: RepairResult;
  /** The repaired file. */
  readonly bytes: Uint8Array;
  /** The settings under which that file gives the repaired shape. */
  readonly settings: ReadSettings;
  /** Only if it was asked for: polygons in the input's coordinates. For a mask, the outer faces of the voxels that changed. */
  readonly difference?: { readonly added: Surface; readonly removed: Surface };
}

/** What a format drops matters only if that format was asked for. */
export const lossListener = ({ output, onNote }: RepairResultOptions): ReadOptions["onNote"] =>
  output ? onNote : undefined;
