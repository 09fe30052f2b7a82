/** A seeded source of 32 random bits a call (the sfc32 generator). Not for cryptography. */
export function randomBits(seed: number): () => number {
  let a = 0x243f6a88 ^ Math.floor(seed / 2 ** 32);
  let b = seed | 0;
  let c = 0x13198a2e;
  let counter = 1;
  const next = (): number => {
    const bits = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + bits) | 0;
    return bits;
  };
  for (let i = 0; i < 16; i++) next();
  return next;
}
