/** A crystal's lattice vectors from a, b, c and α, β, γ in degrees. The first lies along x, and the second in the xy plane. */
export function cellVectors([a, b, c]: readonly number[], angles: readonly number[]): number[][] {
  // A right angle must give a plain zero.
  const [cosAlpha, cosBeta, cosGamma] = angles.map((angle) => (angle === 90 ? 0 : Math.cos((angle * Math.PI) / 180)));
  const sinGamma = Math.sqrt(1 - cosGamma ** 2);
  const y = (cosAlpha - cosBeta * cosGamma) / sinGamma;
  return [
    [a, 0, 0],
    [b * cosGamma, b * sinGamma, 0],
    [c * cosBeta, c * y, c * Math.sqrt(1 - cosBeta ** 2 - y ** 2)],
  ];
}

/** The point that has some fractional coordinates. */
export function cartesian(vectors: readonly (readonly number[])[], fractions: readonly number[]): number[] {
  return [0, 1, 2].map((k) => fractions.reduce((sum, fraction, axis) => sum + fraction * vectors[axis][k], 0));
}
