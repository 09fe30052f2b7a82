import type { AlphaFiltration } from "@hq/complex";
import { ALPHA_ROUNDING, requireAlphaFiltration } from "@hq/complex/internal";
import { soundBarcode } from "./barcode.js";
import { requireBarcodeOptions, type Barcode, type BarcodeOptions } from "./bars.js";

export interface AlphaBarcodeOptions extends BarcodeOptions {
  /** The largest radius. Bars that are alive there never die. By default there is none. */
  readonly threshold?: number;
}

/** The barcode of `alphaFiltration`, without the bars that only rounding makes, as on a grid. Its values are radii. */
export function alphaBarcode(filtration: AlphaFiltration, options: AlphaBarcodeOptions = {}): Barcode {
  requireAlphaFiltration(filtration);
  requireBarcodeOptions(options);
  const { complex, values } = filtration;
  const { threshold = Infinity } = options;
  const limit = threshold + ALPHA_ROUNDING * Math.abs(threshold);
  const cut = limit < Infinity ? values.map((own) => own.map((value) => (value > limit ? Infinity : value))) : values;
  return soundBarcode({ complex, values: cut }, options, ALPHA_ROUNDING);
}
