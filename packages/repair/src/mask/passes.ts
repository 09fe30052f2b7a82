// The passes over a mask's unwanted handles. Each looks farther than the one before, and takes larger membranes.

export interface Pass {
  /** How far around each loop it looks. */
  readonly radius: number;
  /** It takes no larger membrane, since a later pass may find a smaller one farther off. */
  readonly budget: number;
  /** How much the order of the voxels is disturbed, to find other ways past the holes that stay. */
  readonly jitter: number;
  readonly onlyShort?: boolean;
}

export interface FarPass extends Pass {
  /** The budget of the pass before. */
  readonly earlierBudget: number;
}

export const JITTER = 24;

/** In these, each loop has a zone of its own. */
export const NEAR_PASSES: readonly Pass[] = [
  { radius: 0, budget: 2, jitter: 0 },
  { radius: 1, budget: 4, jitter: 0 },
  { radius: 2, budget: 8, jitter: 0 },
  { radius: 3, budget: 16, jitter: 0 },
  // A long loop has ways enough in the far passes.
  ...[0, 1, 2, 0, 1, 2].map((radius) => ({ radius, budget: 16, jitter: JITTER, onlyShort: true })),
];

/** A membrane that a pass cannot see has as many voxels as its radius. So what a far pass takes is at most this many times larger. */
const BUDGET_PER_STEP = 4;

/** In these, the loops' zones overlap so much that all are also grown as one. */
export const FAR_PASSES: readonly FarPass[] = [4, 8, 16, 32, 128, Infinity].map((radius, i, radii) => ({
  radius,
  budget: BUDGET_PER_STEP * radius,
  earlierBudget: BUDGET_PER_STEP * (radii[i - 1] ?? 0),
  jitter: 0,
}));

/** No zone of a single loop reaches farther. */
export const FARTHEST_THINNING = 16;
