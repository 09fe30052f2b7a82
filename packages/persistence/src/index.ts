export { annotate, classOf, type Annotation } from "./annotation.js";
export { bettiNumbers } from "./betti.js";
export { barcode } from "./barcode.js";
export type { Bar, Barcode, BarcodeOptions, Birth } from "./bars.js";
export { imageFiltration, lowerStarFiltration, type Filtration } from "./filtration.js";
export { boundaryMatrix, carries, relativeHomology } from "./relative-homology.js";
export { ripsBarcode, type RipsBarcodeOptions } from "./rips/rips-barcode.js";
export { stableScale, type StableScale } from "./rips/stable-scale.js";
export { homologyBasis } from "./homology-basis.js";
