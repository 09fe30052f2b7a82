import { gridOf, refuse, requireComplex, requireNumber, requireNumbers, requireOptions } from "@hq/complex/internal";
import { cubicalComplex, InputError, layer, type CellComplex, type Connectivity, type Image } from "@hq/complex";

/** A complex with the time at which each cell enters: values[dimension][cell]. No cell enters before its faces. */
export interface Filtration {
  readonly complex: CellComplex;
  readonly values: readonly Float64Array[];
}

/** Each cell enters with its last vertex: the sublevel sets of a function on the vertices. */
export function lowerStarFiltration(complex: CellComplex, vertexValues: ArrayLike<number>): Filtration {
  requireComplex(complex);
  requireNumbers("the values", vertexValues);
  if (vertexValues.length !== layer(complex, 0).count) {
    throw new InputError(`${layer(complex, 0).count} vertices have ${vertexValues.length} values`);
  }
  const values = complex.cells.map(({ count, vertices: { offsets, items } }) => {
    const times = new Float64Array(count).fill(-Infinity);
    for (let cell = 0; cell < count; cell++) {
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++)
        times[cell] = Math.max(times[cell], vertexValues[items[i]]);
    }
    return times;
  });
  return { complex, values };
}

export function requireFiltration(filtration: Filtration): void {
  if (!Array.isArray(filtration?.values))
    refuse("the filtration", "{ complex, values }, as lowerStarFiltration gives it", filtration);
  const { complex, values } = filtration;
  requireComplex(complex);
  complex.cells.forEach(({ count, faces: { offsets, items } }, d) => {
    if (values[d]?.length !== count)
      throw new InputError(`dimension ${d} has ${count} cells and ${values[d]?.length ?? 0} values`);
    for (let cell = 0; cell < count; cell++) {
      if (Number.isNaN(values[d][cell])) throw new InputError(`cell ${cell} of dimension ${d} has the value NaN`);
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) {
        if (values[d - 1][items[i]] > values[d][cell])
          throw new InputError(`cell ${cell} of dimension ${d} enters before its face ${items[i]}`);
      }
    }
  });
}

/** NaN has no place in a filtration, and leaving it out silently would make holes. */
export function requireOrderedVoxels(image: Image, threshold: number): void {
  gridOf(image);
  requireNumber("the threshold", threshold);
  const { values } = image;
  for (let i = 0; i < values.length; i++)
    if (values[i] !== values[i])
      throw new InputError(`value ${i} of the image is NaN; give Infinity for a voxel that never enters`);
}

/** The sublevel sets of an image, up to a threshold. With closed cubes, a face enters with its first voxel, as in GUDHI. */
export function imageFiltration(
  image: Image,
  options: { readonly connectivity?: Connectivity; readonly threshold?: number } = {},
): Filtration {
  requireOptions(options);
  const { connectivity = "vertex", threshold = Infinity } = options;
  requireOrderedVoxels(image, threshold);
  const keep = (value: number): boolean => value <= threshold;
  const complex = cubicalComplex(image, keep, { connectivity });
  const voxels = Float64Array.from(image.values).filter(keep);
  if (connectivity === "face") return lowerStarFiltration(complex, voxels);
  const values = [voxels];
  for (let d = complex.cells.length - 1; d > 0; d--) {
    const {
      count,
      faces: { offsets, items },
    } = complex.cells[d];
    const [above, times] = [values[0], new Float64Array(complex.cells[d - 1].count).fill(Infinity)];
    for (let cell = 0; cell < count; cell++) {
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) times[items[i]] = Math.min(times[items[i]], above[cell]);
    }
    values.unshift(times);
  }
  return { complex, values };
}
