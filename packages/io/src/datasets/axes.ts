import { copyStrided, stridesOf } from "@hq/complex/internal";

/** Turns values whose first axis runs fastest into ones whose last axis does. */
export function lastAxisFastest<Values extends ArrayLike<number>>(values: Values, shape: readonly number[]): Values {
  return shape.length < 2 ? values : copyStrided(values, shape, stridesOf(shape.toReversed()).toReversed());
}
