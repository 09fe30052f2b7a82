import type { Connectivity, WorkOptions } from "@hq/complex";

/** How to read a file and make a complex of it. A result stores these, so that it can be checked later. */
export interface ReadSettings {
  /** The format, where neither the name nor the first bytes tell it. */
  readonly format?: string;
  /** A table's columns to use, by name or by number from 1. "2-4" is a range. */
  readonly columns?: readonly (string | number)[];
  /** Joins a mesh's vertices that are at most this far apart. 0 joins equal positions. */
  readonly weld?: number;
  /**
   * Joins the ends of a surface's open edges that are at most this far apart. 0 joins none. For triangles without
   * indices, as in STL, it is by default the rounding noise of the coordinates.
   */
  readonly seams?: number;
  /** The scale of the Rips complex of points or distances. By default it is chosen from the barcode. */
  readonly rips?: number;
  /** The radius of the alpha complex of points in two or three dimensions. With `true` it is chosen from the barcode. */
  readonly alpha?: number | boolean;
  /** Gives each point a ball of its own: the column of their radii, or `vdw` for atoms. It implies `alpha`. */
  readonly radii?: string;
  /** The sides of a box that repeats. Without `rips` it implies `alpha`. An empty list turns off a crystal's own cell. */
  readonly periodic?: readonly number[];
  /** How many copies of the cell to lay along each of its sides. */
  readonly repeat?: readonly number[];
  /** The vectors along which the points repeat, after any copies are laid. A result states them for a crystal. */
  readonly cell?: readonly (readonly number[])[];
  /** Leaves out a molecule's `water`, its other `ligands` and ions, or residues by their names. */
  readonly without?: readonly string[];
  /** Uses only this many points, each in turn the farthest from those before. */
  readonly landmarks?: number;
  /** Keeps a graph's parallel edges and self-loops. Its edges are then numbered as the file lists them, from 0. */
  readonly multigraph?: boolean;
  /** Fills the cliques of a graph. */
  readonly cliques?: boolean;
  /** Keeps the voxels of this value or more. A mask with two values needs none. */
  readonly level?: number;
  /** Keeps the voxels that have one of these labels, or the elements of these Gmsh physical groups, by name or number. */
  readonly label?: readonly (string | number)[];
  /** Keeps the other voxels. */
  readonly invert?: boolean;
  /** Places the voxels by the file's own origin and orientation, in the scanner's coordinates. */
  readonly world?: boolean;
  /** The sizes of a file of raw voxels, whose last axis runs fastest. */
  readonly shape?: readonly number[];
  /** The type of raw voxels, as NumPy names it: uint8 (the default), int16, float32, or >u2 for big-endian. */
  readonly dtype?: string;
  /** The size of a voxel along each axis, in place of the file's. */
  readonly spacing?: readonly number[];
  readonly connectivity?: Connectivity;
  /** Picks one of an image's channels, from 0: of a microscope's stack, or of a one-hot or probability array. */
  readonly channel?: number;
  /** Picks one of a series of images, from 0. */
  readonly frame?: number;
  /** The coordinate (x, y or z) or vertex field that filters a mesh. */
  readonly values?: string;
}

export interface ReadOptions extends ReadSettings, WorkOptions {
  /** The file's name. Its ending picks the format, and errors quote it. */
  readonly name?: string;
  /** The highest dimension of homology that a Rips or clique complex is built for. Default 1. */
  readonly maxDimension?: number;
  /** Also keeps a surface as its file lists it, with its colours and other fields, for `repairResult`. */
  readonly keepSurface?: boolean;
  /**
   * The edges that a stored multigraph counted, as `restoreOptions` gives them. Release 0.2 took an arc of GraphML and
   * its way back for two edges, so a file with just this many arcs is read so again.
   */
  readonly edgeCount?: number;
  /** Gives the bytes of a file that this one names by a relative path, such as the buffer of a .gltf. */
  readonly readRelated?: (path: string) => Promise<Uint8Array>;
  /**
   * Inflates gzip or zlib data in one call, as Node's `unzipSync` does three times as fast as the web's streams.
   * It throws a RangeError if there are more than `limit` bytes.
   */
  readonly inflate?: (bytes: Uint8Array, limit: number) => Uint8Array;
}

export function wantsAlpha({ alpha, radii, periodic = [], rips }: ReadSettings): boolean {
  return (alpha !== undefined && alpha !== false) || radii !== undefined || (periodic.length > 0 && rips === undefined);
}

/** Whether it is a Rips or clique complex, whose cells overlap, and so form no surface and enclose no volume. */
export const fillsCliques = ({ cliques, rips }: ReadSettings): boolean => Boolean(cliques) || rips !== undefined;

export const isPeriodic = ({ cell, periodic = [] }: ReadSettings): boolean => cell !== undefined || periodic.length > 0;
