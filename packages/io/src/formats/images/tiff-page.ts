// The tags of one page of a TIFF.
import type { ImageFileDirectory } from "geotiff";
import type { Scalar } from "@hq/analysis/internal/datasets";
import { SCALARS } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";

export const PHOTOMETRIC = { whiteIsZero: 0, rgb: 2, yCbCr: 6 } as const;

type Tag = Parameters<ImageFileDirectory["hasTag"]>[0];

/** The tags of a page that is a volume, for which the library has no names. */
const [IMAGE_DEPTH, TILE_DEPTH] = [32997, 32998];

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly channels: number;
  readonly bits: number;
  /** The narrowest type that holds a sample. */
  readonly type: Scalar;
  readonly little: boolean;
  readonly photometric: number;
  readonly hasAlpha: boolean;
  /** Whether each channel has blocks of its own. */
  readonly isPlanar: boolean;
  readonly compression: number;
  readonly predictor: number;
  readonly jpegTables?: unknown;
  /** The width, height and depth of a strip or a tile. */
  readonly block: readonly number[];
  readonly offsets: readonly number[];
  readonly byteCounts: readonly number[];
  readonly description: string;
  /** Pixels to the unit, along x and y. */
  readonly resolution: readonly number[];
}

export async function pageOf(source: Source, directory: ImageFileDirectory, little: boolean): Promise<Page> {
  const list = async (tag: Tag): Promise<number[]> => {
    const value: unknown = await directory.loadValue(tag);
    if (value === undefined) return [];
    return typeof value === "object" ? Array.from(value as ArrayLike<number>, Number) : [Number(value)];
  };
  const one = async (tag: Tag, otherwise = 1): Promise<number> => (await list(tag))[0] ?? otherwise;
  const ratio = async (tag: Tag): Promise<number> => (await list(tag)).reduce((a, b, i) => (i === 0 ? b : a / b), 1);
  const width = await one("ImageWidth", 0);
  const height = await one("ImageLength", 0);
  const [bits = 1, ...otherBits] = await list("BitsPerSample");
  const kind = " uif"[await one("SampleFormat")];
  const type = `${kind}${2 ** Math.max(0, Math.ceil(Math.log2(bits / 8)))}`;
  const isPacked = bits !== 8 * Number(type[1]);
  const isReadable = Object.hasOwn(SCALARS, type) && (!isPacked || (kind === "u" && bits <= 32));
  if (!isReadable || otherBits.some((other) => other !== bits))
    source.fail("the pixels must be plain numbers of one size; save the image with 8, 16 or 32 bits");
  if ((await one("FillOrder")) !== 1)
    source.fail("the bits are stored in reverse; convert the file with: tiffcp -f msb2lsb");
  const isTiled = directory.hasTag("TileWidth");
  const channels = await one("SamplesPerPixel");
  return {
    width,
    height,
    depth: await one(IMAGE_DEPTH),
    channels,
    bits,
    type: type as Scalar,
    little,
    photometric: await one("PhotometricInterpretation"),
    hasAlpha: (await one("ExtraSamples", 0)) > 0,
    isPlanar: channels > 1 && (await one("PlanarConfiguration")) === 2,
    compression: await one("Compression"),
    predictor: await one("Predictor"),
    jpegTables: await directory.loadValue("JPEGTables"),
    block: isTiled
      ? [await one("TileWidth"), await one("TileLength"), await one(TILE_DEPTH)]
      : [width, Math.min(height, await one("RowsPerStrip", height)), 1],
    offsets: await list(isTiled ? "TileOffsets" : "StripOffsets"),
    byteCounts: await list(isTiled ? "TileByteCounts" : "StripByteCounts"),
    description: String((await directory.loadValue("ImageDescription")) ?? ""),
    resolution: [await ratio("XResolution"), await ratio("YResolution")],
  };
}
