import type { Affine, CellComplex, Image, MetricSpace } from "@hq/complex";
import { gridOf, refuse, requireComplex, requireSpace } from "@hq/complex/internal";
import type { StoredSurface } from "./stored-surface.js";

/** Where a file says that its voxels lie, in three coordinates. */
export interface Frame {
  readonly affine: Affine;
  /** Toward which sides of a patient the coordinates grow: right, anterior and superior, or left, posterior and superior. */
  readonly axes?: "RAS" | "LPS";
}

/** What a file holds. A graph is a complex with no cells above its edges. */
export type Dataset =
  | {
      readonly kind: "complex";
      readonly complex: CellComplex;
      readonly values?: Float64Array;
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
    }
  | { readonly kind: "image"; readonly image: Image; readonly frame?: Frame };

export function requireDataset(dataset: Dataset): void {
  if (!["complex", "space", "image"].includes(dataset?.kind) || !(dataset.kind in dataset))
    refuse("the dataset", "what readDataset gave", dataset);
  if (dataset.kind === "complex") requireComplex(dataset.complex);
  else if (dataset.kind === "space") requireSpace(dataset.space);
  else gridOf(dataset.image);
}
