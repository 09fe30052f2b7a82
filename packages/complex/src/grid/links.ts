import type { Kinds, Lattice } from "./lattice.js";

/**
 * The edge graph of a complex on a lattice of up to three axes, at one byte a point.
 * Bit 2a is the edge that goes down axis a, and bit 2a + 1 the edge that goes up it.
 */
export function linksOf({ strides }: Lattice, kinds: Kinds): Uint8Array {
  const links = new Uint8Array(kinds.length);
  const [first, second = 0, third = 0] = strides;
  for (let point = 0; point < kinds.length; point++) {
    const present = kinds[point];
    if (present < 2) continue;
    // The edges along the three axes are the cells with the axis sets 1, 2 and 4.
    const along0 = (present >> 1) & 1;
    const along1 = (present >> 2) & 1;
    const along2 = (present >> 4) & 1;
    links[point] |= (along0 << 1) | (along1 << 3) | (along2 << 5);
    links[point + along0 * first] |= along0;
    links[point + along1 * second] |= along1 << 2;
    links[point + along2 * third] |= along2 << 4;
  }
  return links;
}

/** For each bit of a point's links, the step to the far end. */
export function linkSteps({ strides }: Pick<Lattice, "strides">): Int32Array {
  return Int32Array.from(strides.flatMap((stride) => [-stride, stride]));
}
