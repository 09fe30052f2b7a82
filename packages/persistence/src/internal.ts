// Building blocks for the hq packages above this one. Programs use index.ts.
export { ClassSweep } from "./class-sweep.js";
export { maskHomology } from "./image/mask-homology.js";
export { CutsBuilder, LINKS, listedCuts, type Cuts } from "./image/cuts.js";
export { narrowCuts } from "./image/narrow-cuts.js";
export { rivalsOf } from "./bars.js";
export { imageBarsOf, type ImageBars } from "./image/image-barcode.js";
export { dataBarcode, keptBarcode, type DataBarcode, type Filterable, type FiltrationKind } from "./data-barcode.js";
