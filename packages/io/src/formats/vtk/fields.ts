// Choosing among the named arrays of a VTK file, and making an image of one. Legacy and XML files share this.
import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import type { NumberArray } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { singleValued } from "../../datasets/colour.js";
import { geometryOf, stepAlong, volumeDataset } from "../../datasets/image.js";

export interface Field {
  readonly name: string;
  readonly isOnCells: boolean;
  readonly components: number;
  /** Whether the file marks it as the one to show. */
  readonly isActive: boolean;
}

function listed(fields: readonly Field[]): string {
  const names = fields.slice(0, 12).map(({ name }) => quoted(name));
  return names.join(", ") || "none";
}

export function vertexField<F extends Field>(source: Source, fields: readonly F[], name: string): F {
  const onPoints = fields.filter(({ isOnCells }) => !isOnCells);
  const field = onPoints.find((each) => each.name === name);
  if (!field && fields.some((each) => each.name === name))
    source.fail(
      `${quoted(name)} has a value for each cell, not each vertex; apply ParaView's Cell Data to Point Data filter first`,
    );
  if (!field) source.fail(`the file has no vertex values ${quoted(name)}; its vertex fields are ${listed(onPoints)}`);
  if (field.components !== 1)
    source.fail(`${quoted(name)} has ${field.components} values for each vertex, and must have one`);
  return field;
}

/** The field that the option `values` names, or else the active one, or else the first. */
export function voxelField<F extends Field>(source: Source, all: readonly F[]): F {
  const { values: name } = source.options;
  const fields = all.filter((field) => field.name === name || !field.name.startsWith("vtk"));
  if (name !== undefined)
    return (
      fields.find((field) => field.name === name) ??
      source.fail(`the image has no field ${quoted(name)}; its fields are ${listed(fields)}`)
    );
  const field =
    fields.find(({ isActive }) => isActive) ?? fields.find(({ components }) => components === 1) ?? fields[0];
  if (!field) source.fail("the image has no values");
  if (fields.length > 1)
    source.note(
      message(
        "several-arrays",
      )`read ${quoted(field.name)} of the fields ${listed(fields)}; ${option("values")} chooses another`,
    );
  return field;
}

export interface ImageGrid {
  /** The number of points along each axis, and the index of the first. */
  readonly sizes: readonly number[];
  readonly start: readonly number[];
  readonly origin: readonly number[];
  readonly spacing: readonly number[];
  /** A matrix by rows, whose columns are the axes' directions. */
  readonly direction?: readonly number[];
}

/** A field has one voxel for each point, or for each cell between them. */
export function voxelSizes(sizes: readonly number[], { isOnCells }: Field): number[] {
  return sizes.map((size) => (isOnCells && size > 1 ? size - 1 : size));
}

export function fieldImage(source: Source, grid: ImageGrid, field: Field, values: NumberArray): Dataset {
  const { sizes, start, spacing, direction } = grid;
  const steps = spacing.map((size, axis) =>
    direction ? [0, 1, 2].map((k) => direction[3 * k + axis] * size) : stepAlong(axis, size),
  );
  const first = start.map((index, axis) => (field.isOnCells && sizes[axis] > 1 ? index + 0.5 : index));
  const origin = grid.origin.map((x, k) => steps.reduce((sum, step, axis) => sum + step[k] * first[axis], x));
  const geometry = { ...geometryOf(origin, steps), spacing: spacing.map(Math.abs) };
  return volumeDataset(source, voxelSizes(sizes, field), singleValued(source, values, field.components), geometry);
}
