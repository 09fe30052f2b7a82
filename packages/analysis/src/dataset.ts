import type { Affine, CellComplex, Image, MetricSpace } from "@hq/complex";
import { gridOf, refuse, requireComplex, requireSpace, type Vector } from "@hq/complex/internal";
import type { Scalar, StoredSurface } from "./stored-surface.js";

/** Where a file says that its voxels lie, in three coordinates. */
export interface Frame {
  readonly affine: Affine;
  /** Toward which sides of a patient the coordinates grow: right, anterior and superior, or left, posterior and superior. */
  readonly axes?: "RAS" | "LPS";
  /** In place of `axes`. An unnamed space has no patient's sides, and is placed as LPS. With neither, it is RAS. */
  readonly space?: "LAS" | "unnamed";
  /** The step to the next slice, if the image is a volume of one slice. */
  readonly sliceStep?: readonly number[];
}

/** A label that a file names. Where labels overlap, each lies in one of several layers, under a value of its own there. */
export interface Segment {
  readonly label: number;
  readonly name?: string;
  readonly layer?: number;
  readonly value?: number;
}

/** What an image's file holds beside its voxels, so that it can be written back. */
export interface StoredImage {
  /** `picture` stands for PNG and TIFF. */
  readonly format: "nifti" | "nrrd" | "mgh" | "picture" | "array" | "dicom";
  /** The type that holds the values as they are. */
  readonly type?: Scalar;
  /** The bytes before the voxels and after them. */
  readonly header?: Uint8Array;
  readonly footer?: Uint8Array;
  readonly palette?: readonly (readonly number[])[];
  /** The distance to the next slice, which a single picture may state. */
  readonly sliceStep?: number;
}

export interface ImageDataset {
  readonly kind: "image";
  readonly image: Image;
  /**
   * The image's axes are x, y and z. This is their order in the array that its format's usual reader gives: `xyz` as in
   * nibabel, or `zyx` as in tifffile. A `bare` image is itself such an array, and does not say which axis is which.
   */
  readonly arrayOrder?: "xyz" | "zyx" | "bare";
  readonly frame?: Frame;
  /** The unit of length that the file states, such as mm. */
  readonly unit?: string;
  /** What the file states, where the option `spacing` has replaced that. */
  readonly stated?: { readonly frame: Frame; readonly unit?: string };
  readonly segments?: readonly Segment[];
  /** Where the labels lie, if that is not in the image's values: a palette's indices, or layers that overlap. */
  readonly layers?: readonly Image[];
  readonly stored?: StoredImage;
}

/** What a file holds. A graph is a complex with no cells above its edges. */
export type Dataset =
  | {
      readonly kind: "complex";
      readonly complex: CellComplex;
      readonly values?: Float64Array;
      readonly unit?: string;
      /** The tolerance within which seams were closed, if any were. */
      readonly seams?: number;
      /** Only with the option `keepSurface`. */
      readonly surface?: StoredSurface;
    }
  | {
      readonly kind: "space";
      readonly space: MetricSpace;
      /** The chemical symbol of each point, if they are atoms. */
      readonly elements?: readonly string[];
      /** What the option `radii` asks for. */
      readonly radii?: Float64Array;
      /** A crystal's three lattice vectors, and whether space repeats along each. */
      readonly cell?: { readonly vectors: readonly (readonly number[])[]; readonly repeats: readonly boolean[] };
      readonly unit?: string;
    }
  | ImageDataset;

export function requireDataset(dataset: Dataset): void {
  if (!["complex", "space", "image"].includes(dataset?.kind) || !(dataset.kind in dataset))
    refuse("the dataset", "what readDataset gave", dataset);
  if (dataset.kind === "complex") requireComplex(dataset.complex);
  else if (dataset.kind === "space") requireSpace(dataset.space);
  else gridOf(dataset.image);
}

/** A dataset that a program builds may state only its format. */
export function arrayOrderOf({ arrayOrder, stored }: Omit<ImageDataset, "kind">): Required<ImageDataset>["arrayOrder"] {
  return arrayOrder ?? (stored?.format === "array" ? "bare" : stored?.format === "picture" ? "zyx" : "xyz");
}

/** A frame's affine in the space whose coordinates grow right, anterior and superior. */
export function inRas({ affine, axes, space }: Frame): Affine {
  const mirrored = { RAS: [], LAS: [0], LPS: [0, 1], unnamed: [0, 1] }[axes ?? space ?? "RAS"] as number[];
  return affine.map((row, k) => row.map((x) => (mirrored.includes(k) ? -x : x)));
}

/** An affine's step along each axis, and then its origin, in three coordinates. */
export const columnsOf = (affine: Affine): Vector[] =>
  affine[0].map((_, axis) => [0, 1, 2].map((k) => affine[k]?.[axis] ?? 0));
