import { decode, hasPngSignature, type DecodedPng } from "fast-png";
import { BinaryReader } from "../read/binary.js";
import { imageDataset, lastAxisFastest, voxelCount } from "../read/image.js";
import { concatenate, inflate } from "../read/inflate.js";
import type { Dataset, Source } from "../read/source.js";

/** A PNG as brightness, with x to the right and y down. Colour becomes luma, and transparent pixels are dark. */
export async function read(source: Source): Promise<Dataset> {
  if (!hasPngSignature(source.bytes)) source.fail("this is not a PNG file");
  await requireHonestSize(source);
  const png = source.attempt("the PNG data is damaged", () => decode(source.bytes, { checkCrc: true }));
  const { width, height, channels, palette } = png;
  const opaque = palette ? 255 : 2 ** png.depth - 1;
  const [brightness, alpha] = [new Float64Array(width * height), new Float64Array(width * height)];
  const samples = new Array<number>(channels);
  for (let y = 0, p = 0; y < height; y++) {
    for (let x = 0; x < width; x++, p++) {
      for (let c = 0; c < channels; c++) samples[c] = sample(png, y, x * channels + c);
      const pixel = palette
        ? (palette[samples[0]] ?? source.fail(`the pixel at [${x}, ${y}] is not in the palette`))
        : samples;
      brightness[p] = pixel.length < 3 ? pixel[0] : (299 * pixel[0] + 587 * pixel[1] + 114 * pixel[2]) / 1000;
      alpha[p] = pixel.length % 2 === 0 ? pixel[pixel.length - 1] : opaque;
    }
  }
  // A black shape on a clear ground has its picture in the alpha channel alone.
  const isStencil =
    brightness.every((value, p) => value === 0 || alpha[p] === 0) && alpha.some((value) => value < opaque);
  if (isStencil) source.note("the image is black wherever it shows, so its alpha channel is used");
  const values = isStencil ? alpha : brightness.map((value, p) => (value * alpha[p]) / opaque);
  return imageDataset(source, [width, height], lastAxisFastest(values, [width, height]));
}

function sample({ data, depth, width, channels }: DecodedPng, row: number, column: number): number {
  if (depth >= 8) return data[row * width * channels + column];
  const bit = column * depth;
  return (data[row * Math.ceil((width * depth) / 8) + (bit >> 3)] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
}

/** The decoder trusts the header and inflates without limit, so both are checked first. */
async function requireHonestSize(source: Source): Promise<void> {
  const reader = new BinaryReader(source, 16, false);
  const [width, height, depth, colour, , , interlace] = [
    ...reader.readMany("u4", 2, "sizes"),
    ...reader.readMany("u1", 5, "header bytes"),
  ];
  if (interlace && depth < 8)
    source.fail("an interlaced PNG of fewer than 8 bits a pixel is not supported; save it without interlacing");
  const needed = (voxelCount(source, [width, height]) * depth * ([1, 1, 3, 1, 2, 1, 4][colour] ?? 1)) / 8;
  const data: Uint8Array[] = [];
  for (reader.position = 8; ;) {
    const length = reader.read("u4", "a chunk");
    const name = String.fromCharCode(...reader.readMany("u1", 4, "letters of a chunk's name"));
    if (name === "IEND") break;
    if (name === "IDAT") data.push(source.bytes.subarray(reader.position, reader.position + length));
    reader.position += length + 4;
  }
  const pixels = await inflate(source, concatenate(data), "deflate", needed + 8 * height + 2 ** 20);
  if (pixels.length < needed) source.fail(`the file has too little data for ${width}×${height} pixels`);
}
