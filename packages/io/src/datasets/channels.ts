// Picking one of an image's channels, or one of a series.
import { counted } from "@hq/analysis/internal/datasets";
import { message, option, product } from "@hq/complex/internal";
import type { NumberArray } from "../bytes/binary.js";
import type { Source } from "../bytes/source.js";

/** The channel or frame that the options pick among so many. With more than one, they must. */
export function chosenIndex(source: Source, name: "channel" | "frame", count: number): number {
  const index = source.use(name);
  const [one, many] = name === "channel" ? ["channel", "channels"] : ["image in a series", "images in a series"];
  const what = counted(count, one, many);
  if (index === undefined && count > 1)
    source.fail(
      message(`missing-${name}`)`the file has ${what}; pick one with ${option(name)}, from 0 to ${count - 1}`,
    );
  if (index !== undefined && !(Number.isInteger(index) && index >= 0 && index < count))
    source.fail(
      message("bad-option")`the file has ${what}, so ${option(name)} runs from 0 to ${count - 1}, not ${index}`,
    );
  return index ?? 0;
}

/** One index of an axis of some size, whose neighbours lie `stride` apart. */
export function sliceAt(values: NumberArray, size: number, stride: number, index: number): NumberArray {
  if (size === 1) return values;
  const slice = new (values.constructor as new (length: number) => NumberArray)(values.length / size);
  for (let to = 0, from = index * stride; to < slice.length; from += (size - 1) * stride)
    for (const end = to + stride; to < end;) slice[to++] = values[from++];
  return slice;
}

/** The axes after the three of space, which run slowest. Of two, the first is time. A single one may be picked as either. */
export function withoutOuterAxes(source: Source, sizes: readonly number[], values: NumberArray): NumberArray {
  const outer = sizes.slice(3).filter((size) => size > 1);
  if (outer.length > 2) source.fail(`the file has too many axes (${sizes.join("×")}); save one volume of it`);
  const isSeries = outer.length === 2 || source.options.frame !== undefined;
  return outer.reduce((left, size, i) => {
    const index = chosenIndex(source, i === 0 && isSeries ? "frame" : "channel", size);
    return sliceAt(left, size, product(sizes.slice(0, 3)), index);
  }, values);
}

/** An array's channels lie on its first axis or its last, whichever is shorter. Axes of one before it are a batch. */
export function arrayChannel(
  source: Source,
  shape: number[],
  values: NumberArray,
): { shape: number[]; values: NumberArray } {
  const { channel } = source.options;
  const own = channel !== undefined && shape.length > 4 && shape[0] === 1 ? shape.slice(1) : shape;
  const axis = own[0] <= own.at(-1)! ? 0 : own.length - 1;
  const rest = own.filter((_, i) => i !== axis);
  if (channel === undefined || own.length < 3) {
    if (own.length === 4 && own[axis] < Math.min(...rest))
      source.note(
        message(
          "channels-as-axis",
        )`read the ${own.join("×")} array as a shape in four dimensions; if its ${axis === 0 ? "first" : "last"} axis holds channels, ${option("channel")} picks one`,
      );
    return { shape, values };
  }
  if (own[0] === own.at(-1))
    source.note(message("guessed-channels")`took the first axis of the ${own.join("×")} array as its channels`);
  return {
    shape: rest,
    values: sliceAt(values, own[axis], axis === 0 ? product(rest) : 1, chosenIndex(source, "channel", own[axis])),
  };
}
