// A block of 3×3×3 voxels as 27 bits, in the order of `Voxels.block`.

export const CENTRE = 1 << 13;
const ALL = 2 ** 27 - 1;
const bitsWhere = (holds: (x: number, y: number, z: number) => boolean): number =>
  Array.from(
    { length: 27 },
    (_, i) => Number(holds(Math.floor(i / 9) - 1, (Math.floor(i / 3) % 3) - 1, (i % 3) - 1)) << i,
  ).reduce((a, b) => a | b);
const within = (steps: number): number => bitsWhere((x, y, z) => x * x + y * y + z * z <= steps) & ~CENTRE;
const [SIX, EIGHTEEN, TWENTY_SIX] = [1, 2, 3].map(within);
const [NOT_LOW_Y, NOT_HIGH_Y] = [-1, 1].map((end) => bitsWhere((_, y) => y !== end));
const [NOT_LOW_Z, NOT_HIGH_Z] = [-1, 1].map((end) => bitsWhere((_, _y, z) => z !== end));

const alongX = (bits: number): number => (bits | (bits << 9) | (bits >> 9)) & ALL;
const alongY = (bits: number): number => bits | ((bits & NOT_HIGH_Y) << 3) | ((bits & NOT_LOW_Y) >> 3);
const alongZ = (bits: number): number => bits | ((bits & NOT_HIGH_Z) << 1) | ((bits & NOT_LOW_Z) >> 1);

/**
 * The groups into which the centre's neighbours of one phase fall, each as one bit of a neighbour that touches the
 * centre. Their number is Bertrand's topological number (1994).
 */
export function groupsAround(phase: number, touchAtCorners: boolean): number {
  const members = phase & (touchAtCorners ? TWENTY_SIX : EIGHTEEN);
  let leaders = 0;
  for (let seeds = members & (touchAtCorners ? TWENTY_SIX : SIX); seeds !== 0;) {
    let group = seeds & -seeds;
    leaders |= group;
    for (let before = 0; group !== before && (seeds & ~group) !== 0;) {
      before = group;
      group =
        members & (touchAtCorners ? alongX(alongY(alongZ(group))) : alongX(group) | alongY(group) | alongZ(group));
    }
    seeds &= ~group;
  }
  return leaders;
}

export const isSingle = (leaders: number): boolean => leaders !== 0 && (leaders & (leaders - 1)) === 0;

/** The step along each of three axes to a place in the block. */
export const offsetOf = (place: number): number[] => [9, 3, 1].map((stride) => (Math.floor(place / stride) % 3) - 1);
