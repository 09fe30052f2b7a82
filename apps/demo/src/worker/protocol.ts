// What the page and its worker say to each other. Each request names its file, so a fresh worker can answer any of them.
import type { DataKind, Phrase } from "@hq/analysis/app";
import type { BasisObjective } from "@hq/basis";
import type { Message, Metric, Progress } from "@hq/complex";
import type { BasisResult, Dataset, ReadOptions, ReadSettings, Repair } from "@hq/io";

export type Vector = [number, number, number];

export interface UserFile {
  readonly id: number;
  readonly name: string;
  readonly blob: Blob;
  /** Files that it may name, such as the buffer of a .gltf. */
  readonly related: ReadonlyMap<string, Blob>;
  /** For a repaired file, the bounds of its original, so that both are drawn in the same place. */
  readonly bounds?: Sphere;
}

/** A file with the options that make one complex of it. */
export interface Input {
  readonly file: UserFile;
  readonly options: ReadOptions;
}

/** What the user asks of a file. hq chooses what is left out. */
export interface Question {
  readonly settings: ReadSettings;
  readonly dimension?: number;
  readonly metric?: Metric;
  readonly objective?: BasisObjective;
  readonly tolerance?: number;
  readonly width?: boolean;
}

export interface Sphere {
  readonly center: Vector;
  readonly radius: number;
}

/** Cells to draw, as the corners of each, three numbers a corner. The whole shape lies in the unit ball. */
export interface Figure extends Sphere {
  readonly points: Float32Array;
  readonly lines: Float32Array;
  readonly triangles: Float32Array;
  /** The direction from which it looks widest. */
  readonly facing: Vector;
}

export type Difference = NonNullable<Repair["difference"]>;

/** A repair, made by the page or by the command that wrote it. */
export interface Repaired extends Required<Repair> {
  readonly notes: readonly Message[];
  /** The same shape as NRRD, if the format of `bytes` would move it or is a surface's. `settings` are then for this. */
  readonly preview?: Uint8Array;
}

/** The faces that a repair added, or those that it removed. */
export interface Highlight {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** A ball round each connected set of them. */
  readonly components: readonly Sphere[];
}

/** Cells to draw, by the numbers of their vertices. */
export interface Skin {
  readonly points: Uint32Array;
  readonly edges: Uint32Array;
  readonly triangles: Uint32Array;
}

export interface Scene extends Skin {
  readonly positions: Float32Array;
  /** Fewer triangles, for a machine that cannot turn them all smoothly. */
  readonly coarse?: Uint32Array;
  readonly isFlat: boolean;
  readonly facing: Vector;
  readonly up: Vector;
  /** Says so if the positions are not the file's own. */
  readonly caption?: string;
}

export interface Traits {
  readonly kind: Dataset["kind"];
  readonly kinds: readonly DataKind[];
  readonly metrics: readonly Metric[];
  readonly isVolume: boolean;
  readonly topDimension: number;
  /** Whether a persistence diagram takes long enough to wait for a click. */
  readonly isLarge: boolean;
}

export interface Measured {
  readonly input: Input;
  readonly traits: Traits;
  readonly notes: readonly Message[];
  readonly result: BasisResult;
  readonly dimension: number;
  /** One for each class of that dimension, largest first. */
  readonly figures: readonly Figure[];
  /** For each of those that has a width, the ball of that width. */
  readonly balls: readonly (Figure | undefined)[];
  readonly bounds: Sphere;
  readonly sceneKey: string;
  /** Left out if the page has the scene of that key already. */
  readonly scene?: Scene;
}

export type Reply = { readonly progress: Progress } | { readonly value: unknown } | { readonly error: Phrase };
