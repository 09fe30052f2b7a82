import { decode, hasPngSignature, type DecodedPng } from "fast-png";
import type { Dataset } from "@hq/analysis";
import { BinaryReader, type NumberArray } from "../../bytes/binary.js";
import { concatenate, inflate } from "../../bytes/inflate.js";
import type { Source } from "../../bytes/source.js";
import { brightnessOf } from "../../datasets/colour.js";
import { volumeDataset, voxelCount } from "../../datasets/image.js";

/** A PNG as brightness, with x to the right and y down. Colour becomes luma, and transparent pixels are dark. */
export async function read(source: Source): Promise<Dataset> {
  if (!hasPngSignature(source.bytes)) source.fail("this is not a PNG file");
  await requireHonestSize(source);
  const png = source.attempt("the PNG data is damaged", () => decode(source.bytes, { checkCrc: true }));
  const { width, height } = png;
  // A palette in a file of true colour is only a suggestion for small screens.
  const palette = png.channels === 1 ? png.palette : undefined;
  const dataset = volumeDataset(source, [width, height], brightness(source, png, palette), {
    arrayOrder: "zyx",
    stored: { format: "picture", palette },
  });
  if (!palette) return dataset;
  // A label map is often stored with a palette, and its labels are then the indices.
  const values = new Uint8Array(width * height).map((_, i) => sample(png, i % height, Math.floor(i / height)));
  return { ...dataset, layers: [{ ...dataset.image, values }] };
}

function brightness(source: Source, png: DecodedPng, palette: DecodedPng["palette"]): NumberArray {
  const { width, height, depth, channels, transparency } = png;
  const opaque = palette ? 255 : 2 ** depth - 1;
  if (!palette && !transparency && depth >= 8) return brightnessOf(source, png.data as NumberArray, channels, opaque);
  const outChannels = palette ? 4 : channels + (transparency ? 1 : 0);
  const samples = new Uint16Array(width * height * outChannels);
  const stored = new Array<number>(channels);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += outChannels) {
      for (let c = 0; c < channels; c++) stored[c] = sample(png, y, x * channels + c);
      // tRNS names the one grey or colour that is clear.
      const isClear = !palette && transparency && stored.every((value, c) => value === transparency[c]);
      samples[at + outChannels - 1] = isClear ? 0 : opaque;
      samples.set(
        palette ? (palette[stored[0]] ?? source.fail(`the pixel at [${x}, ${y}] is not in the palette`)) : stored,
        at,
      );
    }
  }
  return brightnessOf(source, samples, outChannels, opaque);
}

function sample({ data, depth, width, channels }: DecodedPng, row: number, column: number): number {
  if (depth >= 8) return data[row * width * channels + column];
  const bit = column * depth;
  return (data[row * Math.ceil((width * depth) / 8) + (bit >> 3)] >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
}

/** The decoder trusts the header and inflates without limit, so both are checked first. */
async function requireHonestSize(source: Source): Promise<void> {
  const reader = new BinaryReader(source, 16, false);
  const [width, height] = reader.readMany("u4", 2, "sizes");
  const [depth, colour, , , interlace] = reader.readMany("u1", 5, "header bytes");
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
  const pixels = await inflate(source, concatenate(data), Math.ceil(needed) + 8 * height);
  if (pixels.length < needed) source.fail(`the file has too little data for ${width}×${height} pixels`);
}
