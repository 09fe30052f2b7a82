// Building blocks for the hq packages above this one. Programs use index.ts.

// The classes that a growing set of vertices carries.
export { ClassSweep } from "./class-sweep.js";

// A mask's Betti numbers, and the cocycles of its loops on the lattice. See docs/images.md.
export { arcsOf, CutsBuilder, LINKS, listedCuts, type Cuts } from "./image/cuts.js";
export { maskHomology } from "./image/mask-homology.js";
export { runsOfPieces } from "./image/pieces.js";
export { maskCuts, narrowCuts } from "./image/narrow-cuts.js";

// What tells a bar's cycles from those of others.
export { rivalsOf } from "./bars.js";
export { imageBarsOf } from "./image/image-barcode.js";

export { withScale } from "./scale/choose-scale.js";
export { sortedOrder } from "./sorted-order.js";
