// Building blocks for the hq packages above this one. Programs use index.ts. docs/search.md explains them.

// The search for a smallest ball: probe a centre, bound its neighbours, and repeat.
export { BallProbe } from "./fast/ball-probe.js";
export { centerQueue, coverEdges } from "./fast/centers.js";
export { Quotient } from "./fast/quotient.js";
export { smallestBall } from "./fast/smallest-ball.js";
export { ROUNDING } from "./rounding.js";

// Making a cycle smaller within its class.
export { leastCycleByCut } from "./cycles/minimum-cut.js";
export { cellsWithin, tighten } from "./cycles/tighten.js";

// The searches on an image's lattice, and what collects their classes. See docs/images.md.
export { Findings } from "./findings.js";
export { GridBalls } from "./grid/grid-balls.js";
export { cellsOfGridClass, listedClass, type GridClass } from "./grid/grid-class.js";
export { GridLoops } from "./grid/grid-loops.js";
export { PeeledGrid } from "./grid/peeled-grid.js";
export { peeledBasis } from "./optimal-basis.js";
export { GridSolid } from "./grid/grid-solid.js";
export { isEnclosedBelow, searchGridVoids } from "./grid/grid-voids.js";

// The words that options and results may hold.
export { BASIS_ALGORITHMS, BASIS_OBJECTIVES, STOP_REASONS } from "./types.js";
