/** Sums of the same lengths in another order differ in their last bits. Radii this close count as equal. */
export const ROUNDING = 1 + 1e-12;
