import type { Dataset } from "@hq/analysis";
import { product } from "@hq/complex/internal";
import type { NumberArray } from "../../bytes/binary.js";
import { requireRoom } from "../../bytes/inflate.js";
import { numbersIn } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import type { XmlElement } from "../../bytes/xml.js";
import { voxelCount } from "../../datasets/image.js";
import { fieldImage, voxelField, voxelSizes } from "./fields.js";
import { fieldsOf, VtkXmlFile } from "./xml-file.js";

/** VTK's XML image (.vti), from one field on its points or its cells. */
export async function read(source: Source): Promise<Dataset> {
  const file = new VtkXmlFile(source);
  const image = file.dataset("ImageData");
  const pieces = image.children("Piece");
  const field = voxelField(source, fieldsOf(pieces[0] ?? source.fail("the image has no piece")));
  const { name, isOnCells, components } = field;
  const whole = extentOf(source, image, "WholeExtent");
  const [width, height, depth] = voxelSizes(whole.sizes, field);
  const count = voxelCount(source, [width, height, depth]) * components;
  let values: NumberArray | undefined;
  let filled = 0;
  for (const piece of pieces) {
    const own = extentOf(source, piece, "Extent");
    const sizes = voxelSizes(own.sizes, field);
    const [x, y, z] = own.start.map((index, axis) => index - whole.start[axis]);
    if (Math.min(x, y, z) < 0 || x + sizes[0] > width || y + sizes[1] > height || z + sizes[2] > depth)
      source.fail("a piece lies outside the WholeExtent");
    const array = fieldsOf(piece).find((each) => each.name === name && each.isOnCells === isOnCells)?.array;
    const part = await file.decode(array, "voxels", product(sizes) * components);
    filled += part.length;
    if (part.length === count) values = part;
    else if (pieces.length > 1) {
      requireRoom(source, count * part.BYTES_PER_ELEMENT);
      values ??= new (part.constructor as new (length: number) => NumberArray)(count);
      const length = sizes[0] * components;
      for (let row = 0; row * length < part.length; row++) {
        const voxel = ((z + Math.floor(row / sizes[1])) * height + y + (row % sizes[1])) * width + x;
        values.set(part.subarray(row * length, (row + 1) * length), voxel * components);
      }
    }
  }
  if (filled < count) source.fail("the pieces do not fill the WholeExtent");
  const grid = {
    ...whole,
    origin: numbersOf(source, image, "Origin", 3) ?? [0, 0, 0],
    spacing: numbersOf(source, image, "Spacing", 3) ?? [1, 1, 1],
    direction: numbersOf(source, image, "Direction", 9),
  };
  return fieldImage(source, grid, field, values!);
}

function numbersOf(source: Source, element: XmlElement, name: string, count: number): number[] | undefined {
  const text = element.attribute(name);
  const numbers = text === undefined ? undefined : Array.from(numbersIn(source, text));
  if (numbers && numbers.length !== count) source.fail(`the ${name} must be ${count} numbers`);
  return numbers;
}

/** An extent is the first and the last index along each axis. */
function extentOf(source: Source, element: XmlElement, name: string): { start: number[]; sizes: number[] } {
  const bounds = numbersOf(source, element, name, 6) ?? source.fail(`the image has no ${name}`);
  const start = [bounds[0], bounds[2], bounds[4]];
  const sizes = start.map((first, axis) => bounds[2 * axis + 1] - first + 1);
  voxelCount(source, sizes);
  return { start, sizes };
}
