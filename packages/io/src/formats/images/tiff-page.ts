// The tags of one page of a TIFF.
import type { ImageFileDirectory } from "geotiff";
import type { Scalar } from "@hq/analysis/internal/datasets";
import { SCALARS } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";

export const PHOTOMETRIC = { whiteIsZero: 0, rgb: 2, yCbCr: 6 } as const;

// prettier-ignore
const TAGS = {
  width: 256, height: 257, bits: 258, compression: 259, photometric: 262, fillOrder: 266, description: 270,
  stripOffsets: 273, channels: 277, rowsPerStrip: 278, stripByteCounts: 279, xResolution: 282, yResolution: 283,
  planarity: 284, predictor: 317, tileWidth: 322, tileHeight: 323, tileOffsets: 324, tileByteCounts: 325,
  extraSamples: 338, sampleFormat: 339, jpegTables: 347, depth: 32997, tileDepth: 32998,
};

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
  const list = async (tag: number): Promise<number[]> => {
    const value: unknown = await directory.loadValue(tag);
    if (value === undefined) return [];
    return typeof value === "object" ? Array.from(value as ArrayLike<number>, Number) : [Number(value)];
  };
  const one = async (tag: number, otherwise = 1): Promise<number> => (await list(tag))[0] ?? otherwise;
  const ratio = async (tag: number): Promise<number> => (await list(tag)).reduce((a, b, i) => (i === 0 ? b : a / b), 1);
  const width = await one(TAGS.width, 0);
  const height = await one(TAGS.height, 0);
  const [bits = 1, ...otherBits] = await list(TAGS.bits);
  const kind = " uif"[await one(TAGS.sampleFormat)];
  const type = `${kind}${2 ** Math.max(0, Math.ceil(Math.log2(bits / 8)))}`;
  const isPacked = bits !== 8 * Number(type[1]);
  const isReadable = Object.hasOwn(SCALARS, type) && (!isPacked || (kind === "u" && bits <= 32));
  if (!isReadable || otherBits.some((other) => other !== bits))
    source.fail("the pixels must be plain numbers of one size; save the image with 8, 16 or 32 bits");
  if ((await one(TAGS.fillOrder)) !== 1)
    source.fail("the bits are stored in reverse; convert the file with: tiffcp -f msb2lsb");
  const isTiled = directory.hasTag(TAGS.tileWidth);
  const channels = await one(TAGS.channels);
  return {
    width,
    height,
    depth: await one(TAGS.depth),
    channels,
    bits,
    type: type as Scalar,
    little,
    photometric: await one(TAGS.photometric),
    hasAlpha: (await one(TAGS.extraSamples, 0)) > 0,
    isPlanar: channels > 1 && (await one(TAGS.planarity)) === 2,
    compression: await one(TAGS.compression),
    predictor: await one(TAGS.predictor),
    jpegTables: await directory.loadValue(TAGS.jpegTables),
    block: isTiled
      ? [await one(TAGS.tileWidth), await one(TAGS.tileHeight), await one(TAGS.tileDepth)]
      : [width, Math.min(height, await one(TAGS.rowsPerStrip, height)), 1],
    offsets: await list(isTiled ? TAGS.tileOffsets : TAGS.stripOffsets),
    byteCounts: await list(isTiled ? TAGS.tileByteCounts : TAGS.stripByteCounts),
    description: String((await directory.loadValue(TAGS.description)) ?? ""),
    resolution: [await ratio(TAGS.xResolution), await ratio(TAGS.yResolution)],
  };
}
