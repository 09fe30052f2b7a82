// A repaired mask as a surface's file.
import type { DatasetRepair, ImageDataset, RepairResult } from "@hq/analysis";
import { countsOf, storedSurface } from "@hq/analysis/internal";
import type { Mask } from "@hq/complex";
import { checkpoint, cross, dot, inputError, message, note, option, requireMemory } from "@hq/complex/internal";
import { maskSurface } from "@hq/repair";
import { readDataset } from "../formats/read-dataset.js";
import type { SurfaceFormat } from "../writers/surfaces/write-surface.js";
import type { Repair, RepairResultOptions } from "./repair-options.js";
import { isRounded, type MeshDataset } from "./surface-file.js";

type Counts = RepairResult["after"];

/** What it takes to make, write and read again the two triangles of a voxel's outer square, as measured on a head. */
const BYTES_PER_SQUARE = 600;

export async function maskSurfaceFile(
  dataset: ImageDataset,
  repair: DatasetRepair,
  format: SurfaceFormat,
  options: RepairResultOptions,
): Promise<Repair> {
  const mask = repair.mask!;
  const maskCounts = countsOf(mask, options);
  if (maskCounts.betti[0] === 0)
    throw inputError("empty-mask")`an empty mask has no surface; give a lower ${option("minVoxels")}`;
  if (isMirrorImage(dataset))
    note(
      options,
      message(
        "mirror-image",
      )`the image's axes are left-handed, so the surface is the scan's mirror image; ${option("world")} turns it back`,
    );
  requireMemory(BYTES_PER_SQUARE * boundarySquares(mask, maskCounts), "writing this surface", options);
  const { onProgress, signal, inflate } = options;
  const precision = isRounded(format, true) ? "single" : undefined;
  const surface = maskSurface(mask, { precision, onProgress, signal });
  const faceCount = surface.polygons.offsets.length - 1;

  checkpoint(options, "writing the surface", 0, 1);
  const { writeSurface } = await import("../writers/surfaces/write-surface.js");
  const bytes = writeSurface(storedSurface(surface), format, options.onNote, dataset.unit);
  checkpoint(options, "checking the file", 0, 2);
  const written = (await readDataset(bytes, { format, inflate })) as MeshDataset;
  checkpoint(options, "checking the file", 1, 2);
  const after = countsOf(written.complex, options);
  if (after.cells[2] !== faceCount || !hasSameHoles(after, maskCounts))
    throw new Error("the written surface does not have the mask's holes, so it was not kept");
  return { result: { ...repair.report, repairedMask: maskCounts, after }, bytes, settings: { format } };
}

/** Refuses what one surface cannot hold, before any time goes into its repair. */
export function requireOneVolume({ image }: ImageDataset, options: RepairResultOptions): void {
  const axes = image.shape.length;
  if (axes !== 3)
    throw inputError(
      "not-a-volume",
    )`only a mask of three axes has a surface, and this one has ${axes}; write it as an image, such as .nrrd`;
  if (options.solid)
    throw inputError("irrelevant-option")`a mask's surface is always a solid; leave out ${option("solid")}`;
  for (const name of ["eachLabel", "keepLabels"] as const) {
    if (options[name])
      throw inputError(
        "conflicting-options",
      )`a surface cannot hold the label map that ${option(name)} gives; write that as an image, or give only ${option("label")} N for the surface of one label`;
  }
}

/** Whether the file's own transform is a reflection, and the voxels are placed without it. */
function isMirrorImage({ image, frame }: ImageDataset): boolean {
  if (image.affine || !frame) return false;
  return dot(frame.affine[0], cross(frame.affine[1], frame.affine[2])) < 0;
}

/** The squares between the mask's voxels and the background, from the numbers of cells in its complex. */
function boundarySquares({ connectivity }: Mask, { cells }: Counts): number {
  return connectivity === "vertex" ? 2 * cells[2] - 6 * cells[3] : 6 * cells[0] - 2 * cells[1];
}

function hasSameHoles({ betti: [shells], surface }: Counts, { betti: [components, loops, cavities] }: Counts): boolean {
  const isClosedManifold = surface !== undefined && surface.manifold && surface.oriented && surface.closed;
  return isClosedManifold && shells === components + cavities && surface.genus === loops;
}
