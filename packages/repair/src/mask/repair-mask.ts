import { maskBasis, type MaskBasis } from "@hq/basis";
import { InputError, labelledCells, type Chain, type Label, type Mask } from "@hq/complex";
import {
  checkpoint,
  cycleGeometry,
  forEachEnclosedVoxel,
  indexAlong,
  latticeOf,
  requireMask,
  requireMemory,
} from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import { requireValid, type Change, type RepairOptions } from "../types.js";
import { breaking, coreOf, withCutsRestored } from "./cuts.js";
import { depthsOf } from "./growth.js";
import { trade } from "./trades.js";
import { groupsOf, Voxels } from "./voxels.js";

export interface RepairedMask {
  readonly mask: Mask;
  readonly changes: readonly Change[];
}

/** A handle, with the voxels of its loop. */
interface Handle {
  readonly size: number;
  readonly position: readonly number[];
  readonly loop: readonly number[];
}

const BYTES_PER_VOXEL = 24;

/** Removes pieces, cavities and handles of a mask of two or three axes, and changes as few voxels as it can find. */
export function repairMask(mask: Mask, options: RepairOptions = {}): RepairedMask {
  requireValid(options);
  requireMask(mask);
  if (mask.shape.length < 2 || mask.shape.length > 3)
    throw new InputError("only a mask of two or three axes can be repaired");
  requireMemory(32 * mask.bits.length * BYTES_PER_VOXEL, "repairing this image", options);
  const voxels = new Voxels(mask);
  const changes: Change[] = [];
  let shape = voxels.unpack(mask);
  if (options.largest) keepLargestPiece(voxels, shape, changes);
  // A fill may shrink another hole below the size, so all is measured again until nothing is left to do.
  for (;;) {
    fillCavities(voxels, shape, options, changes);
    const handles = unwantedHandles(voxels, shape, options);
    if (handles.length === 0) return { mask: voxels.pack(shape), changes };
    const repaired = withoutHandles(voxels, shape, handles, options);
    for (const change of handleChanges(voxels, shape, repaired, handles)) changes.push(change);
    shape = repaired;
  }
}

function keepLargestPiece(voxels: Voxels, shape: Uint8Array, changes: Change[]): void {
  const pieces = groupsOf(shape.slice(), voxels.touchingSteps(1)).sort((a, b) => b.length - a.length);
  for (const piece of pieces.slice(1)) {
    for (const voxel of piece) shape[voxel] = 0;
    changes.push({ kind: "piece", action: "removed", position: voxels.middleOf(piece), cells: piece.length });
  }
}

/** The classes below a size, or all of them. */
function measure(
  mask: Mask,
  dimension: number,
  { metric, onProgress, signal }: RepairOptions,
  below?: number,
): MaskBasis {
  return maskBasis(mask, { dimension, metric, below, onProgress, signal });
}

function fillCavities(voxels: Voxels, shape: Uint8Array, options: RepairOptions, changes: Change[]): void {
  const { below, genus } = options;
  if (voxels.mask.shape.length < 3 || (genus === undefined && !below)) return;
  const mask = voxels.pack(shape);
  const { complex, classes } = measure(mask, 2, options, genus === undefined ? below : undefined);
  for (const { size, cycle } of classes) {
    const filled: number[] = [];
    forEachEnclosedVoxel(mask, labelledCells(complex, cycle), (index) => {
      if (!shape[voxels.at(index)]) filled.push(voxels.at(index));
    });
    for (const voxel of filled) shape[voxel] = 1;
    const position = filled.length > 0 ? voxels.middleOf(filled) : cycleGeometry(complex, cycle)!.centroid;
    changes.push({ kind: "cavity", action: "filled", size, position, cells: filled.length });
  }
}

function unwantedHandles(voxels: Voxels, shape: Uint8Array, options: RepairOptions): Handle[] {
  const { below = 0, genus = Infinity } = options;
  const mask = voxels.pack(shape);
  const surplus = bettiNumbers(mask)[1] - genus;
  if (surplus <= 0 && below === 0) return [];
  const { complex, classes } = measure(mask, 1, options, surplus > 0 ? undefined : below);
  const lattice = latticeOf(mask);
  const voxelAt = (label: Label): number =>
    voxels.at(mask.shape.map((_, axis) => indexAlong(lattice, label as number, axis)));
  // Where voxels are cubes, a point of the lattice is the lowest corner of the voxel with its index, and a corner of those before.
  const before = Array.from(voxels.block).filter((_, i) => i % 3 < 2 && i % 9 < 6 && i < 18);
  const cubeAlong = ([u, v]: number[]): number =>
    u + before.find((step) => shape[u + step] && before.includes(u + step - v))!;
  const voxelsOf = (cycle: Chain): number[] => {
    const edges = labelledCells(complex, cycle).map((ends) => ends.map(voxelAt));
    return mask.connectivity === "face" ? [...new Set(edges.flat())] : edges.map(cubeAlong);
  };
  return classes
    .filter(({ size }, rank) => rank < surplus || size < below)
    .map(({ size, cycle }) => ({ size, position: cycleGeometry(complex, cycle)!.centroid, loop: voxelsOf(cycle) }));
}

function withoutHandles(
  voxels: Voxels,
  shape: Uint8Array,
  handles: readonly Handle[],
  options: RepairOptions,
): Uint8Array {
  checkpoint(options, "cutting handles", 0, 2);
  const depths = depthsOf(voxels, shape);
  const core = coreOf(voxels, shape, depths);
  let state = core;
  if (options.genus !== 0) {
    // Breaking a loop may leave another that is as unwanted. That one joins the list, and the cuts are chosen anew.
    const loops: (readonly number[])[] = [];
    for (let unwanted = handles; unwanted.length > 0; unwanted = unwantedHandles(voxels, state, options)) {
      for (const { loop } of unwanted) loops.push(loop);
      state = withCutsRestored(voxels, { shape, part: core, depths }, breaking(loops));
    }
    // So many loops may take more cuts than there are handles to remove. Those that can be spared go back.
    const isShort = (): boolean => bettiNumbers(voxels.pack(state))[1] < (options.genus ?? 0);
    if (!options.below && isShort())
      state = withCutsRestored(
        voxels,
        { shape, part: state, depths },
        (_, trial) => bettiNumbers(voxels.pack(trial))[1] <= options.genus!,
      );
  }
  checkpoint(options, "cutting handles", 1, 2);
  trade(voxels, shape, state, depths);
  return state;
}

/** Each group of changed voxels is put down to the handle that lies nearest. */
function handleChanges(voxels: Voxels, before: Uint8Array, after: Uint8Array, handles: readonly Handle[]): Change[] {
  const cells = handles.map(() => 0);
  for (const group of groupsOf(
    before.map((phase, voxel) => phase ^ after[voxel]),
    Array.from(voxels.block),
  )) {
    const middle = voxels.middleOf(group);
    const squares = handles.map(({ position }) => position.reduce((sum, x, k) => sum + (x - middle[k]) ** 2, 0));
    cells[squares.reduce((best, square, i) => (square < squares[best] ? i : best), 0)] += group.length;
  }
  return handles.map(({ size, position, loop }, i) => {
    const action = loop.every((voxel) => after[voxel]) ? "filled" : "cut";
    return { kind: "handle", action, size, position, cells: cells[i] };
  });
}
