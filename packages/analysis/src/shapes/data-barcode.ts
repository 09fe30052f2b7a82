import type { Image, Metric } from "@hq/complex";
import type { Barcode } from "@hq/persistence";
import type { Request } from "../options/request.js";
import type { ReadOptions, ReadSettings } from "../settings.js";

export type FiltrationKind = "rips" | "alpha" | "edges" | "sublevel" | "superlevel";

export interface FilterOptions extends ReadOptions {
  /** Where the filtration ends. `rips` serves too, and so does `level`, which implies `superlevel`. */
  readonly threshold?: number;
  /** Takes an image's or a mesh's values from high to low. */
  readonly superlevel?: boolean;
  /** Filters a mask's image by the signed distance from its surface, in the file's units. It is negative inside. */
  readonly distance?: boolean;
}

export type FilterRequest = Request<Pick<FilterOptions, "threshold" | "superlevel" | "distance">>;

export interface DataBarcode {
  readonly code: Barcode;
  readonly filtration: FiltrationKind;
  /** The metric that suits its cycles. */
  readonly metric: Metric;
  /** For an image, when each voxel enters. */
  readonly image?: Image;
  /** With landmarks, how far they may have moved a birth or a death. */
  readonly maxShift?: number;
  /** The settings, if one was chosen on the way. */
  readonly input?: ReadSettings;
  /** Where the filtration ends, if that was chosen on the way. */
  readonly threshold?: number;
}
