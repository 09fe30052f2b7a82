/** A seeded source of numbers in [0, 1): the minimal standard generator of Park and Miller. */
export function seeded(seed: number): () => number {
  let state = (Math.abs(Math.imul(seed + 1, 0x9e3779b1)) % 0x7ffffffe) + 1;
  const next = (): number => {
    state = (state * 48271) % 0x7fffffff;
    return (state - 1) / 0x7ffffffe;
  };
  next();
  return next;
}

export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
