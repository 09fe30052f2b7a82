export { annotate, bettiNumbers, classOf, type Annotation } from "./annotation.js";
export { barcode, type Bar, type Barcode, type BarcodeOptions } from "./barcode.js";
export { lowerStarFiltration, type Filtration } from "./filtration.js";
export { boundaryMatrix, carries, relativeHomology } from "./relative-homology.js";
