// Building blocks for the hq packages above this one. Programs use index.ts.
export { leastCycleByCut } from "./cycles/minimum-cut.js";
export { cellsWithin, tighten } from "./cycles/tighten.js";
export { BallProbe } from "./fast/ball-probe.js";
export { ROUNDING } from "./fast/center-queue.js";
export { centerQueue, coverEdges } from "./fast/centers.js";
export { smallestBall } from "./fast/smallest-ball.js";
export { BASIS_ALGORITHMS, BASIS_OBJECTIVES, STOP_REASONS } from "./types.js";
export { Findings } from "./findings.js";
export { GridBalls } from "./grid/grid-balls.js";
export { cellsOfGridClass, listedClass, type GridClass } from "./grid/grid-class.js";
export { GridLoops } from "./grid/grid-loops.js";
export { GridSolid } from "./grid/grid-solid.js";
export { searchGridVoids } from "./grid/grid-voids.js";
