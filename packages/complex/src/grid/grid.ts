/** One row for each coordinate: how far it moves with a step along each axis, and then its value at the first voxel. */
export type Affine = readonly (readonly number[])[];

/** A grid of values with one to four axes. The last axis runs fastest, as in NumPy. */
export interface Image {
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
  /** The size of a voxel along each axis, 1 by default. Voxel (i, j, k) has its centre at (i, j, k) times this. */
  readonly spacing?: readonly number[];
  /** Places the voxels' centres in another frame, such as a scanner's. The spacing is then the length of its steps. */
  readonly affine?: Affine;
}

export const CONNECTIVITIES = ["vertex", "face"] as const;

/** `vertex`: voxels are closed cubes, which touch even at a corner. `face`: voxels are vertices, joined across faces. */
export type Connectivity = (typeof CONNECTIVITIES)[number];

/** Where an image's voxels lie, and how they touch. */
export interface Grid {
  readonly shape: readonly number[];
  readonly spacing: readonly number[];
  readonly affine?: Affine;
  readonly connectivity: Connectivity;
}

/** Some voxels of an image. It stands for their cubical complex, at one bit a voxel. */
export interface Mask extends Grid {
  /**
   * Each row along the last axis takes `(width >> 5) + 1` words, lowest bit first. The bits past its end are zero.
   * Never change them: what is computed from a mask is cached.
   */
  readonly bits: Int32Array;
}
