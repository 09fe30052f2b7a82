import { fromArrayBuffer, type ImageFileDirectory } from "geotiff";
import type { Dataset } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import { arrayOf, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { requireRoom } from "../../bytes/inflate.js";
import type { Source } from "../../bytes/source.js";
import { chosenIndex, sliceAt } from "../../datasets/channels.js";
import { brightnessOf } from "../../datasets/colour.js";
import { volumeDataset, voxelCount } from "../../datasets/image.js";
import { describedStack } from "./tiff-description.js";
import { pageOf, PHOTOMETRIC, type Page } from "./tiff-page.js";
import { readPage } from "./tiff-pixels.js";

/** A page of either kind is a thumbnail or a transparency mask. */
const SIDE_PAGE = 0b101;

/** TIFF or BigTIFF, with x to the right, y down, and z through its pages. Colour becomes brightness. */
export async function read(source: Source): Promise<Dataset> {
  if (!/^(II[*+]\0|MM\0[*+])/.test(source.head(4))) source.fail("this is not a TIFF file");
  const listed = await pagesOf(source).catch((error: unknown) =>
    source.refuseAfter("the TIFF is cut short or damaged", error),
  );
  const stack = describedStack(source, listed[0], listed.length);
  const depth = stack.pages.length;
  const isListed = stack.pages.every((page) => page < listed.length);
  const pages = stack.pages.map((page) => (isListed ? listed[page] : unlistedPage(source, listed[0], page)));
  requireAlike(source, pages, stack.pages);
  const [first] = pages;
  const { width, height, channels, type } = first;
  // Unless told otherwise, tifffile calls an array of three or four slices a picture in colour.
  const isArray = first.isPlanar && depth === 1 && first.description.includes('"shape"');
  const isColour = !isArray && (first.photometric === PHOTOMETRIC.rgb || first.photometric === PHOTOMETRIC.yCbCr);
  // Grey planes that a single page holds apart are slices.
  const planes = !isColour && first.isPlanar && depth === 1 && source.options.channel === undefined ? channels : 1;
  if (planes === 1 && channels > (isColour ? 4 : 2)) chosenIndex(source, "channel", channels);
  const sizes = [width, height, depth * first.depth * planes];
  const count = voxelCount(source, sizes) * (channels / planes);
  requireRoom(source, count * sizeOf(type));
  const samples = arrayOf(type, count);
  const share = count / depth;
  for (const [i, page] of pages.entries()) {
    source.options.onProgress?.({ phase: "reading", done: i, total: depth });
    await readPage(source, page, samples.subarray(i * share, (i + 1) * share), planes > 1);
  }
  if (first.photometric === PHOTOMETRIC.whiteIsZero && first.bits > 1)
    source.note(
      message(
        "white-is-zero",
      )`the file shows 0 as white; hq uses the values as they are stored, and ${option("invert")} keeps the low ones`,
    );
  if (planes > 1) source.note(message("planes-as-slices")`took the ${planes} planes of the one page as slices`);
  const { spacing, unit } = stack;
  const values = brightness(source, first, samples, channels / planes);
  return volumeDataset(source, sizes, values, {
    spacing,
    unit,
    arrayOrder: "zyx",
    stored: { format: "picture", sliceStep: spacing?.[2] },
  });
}

async function pagesOf(source: Source): Promise<Page[]> {
  const { buffer, byteLength } = source.bytes;
  const tiff = await fromArrayBuffer(
    (byteLength === buffer.byteLength ? buffer : source.bytes.slice().buffer) as ArrayBuffer,
  );
  const pages: Page[] = [];
  const seen = new Set<number>();
  for (let offset = tiff.firstIFDOffset; offset !== 0;) {
    if (seen.has(offset)) source.fail("the TIFF's pages form a loop");
    if (offset + 6 > byteLength) source.fail(`the file ends before page ${seen.size + 1}`);
    seen.add(offset);
    const directory: ImageFileDirectory = await tiff.parser.parseFileDirectoryAt(offset);
    if (!(Number(await directory.loadValue("NewSubfileType")) & SIDE_PAGE))
      pages.push(await pageOf(source, directory, tiff.littleEndian));
    offset = directory.nextIFDByteOffset;
  }
  if (pages.length === 0) source.fail("the TIFF has no picture");
  return pages;
}

function requireAlike(source: Source, pages: readonly Page[], numbers: readonly number[]): void {
  const describe = ({ width, height, depth, channels, bits, type }: Page): string =>
    `${width}×${height}${depth > 1 ? `×${depth}` : ""} with ${counted(channels, "value")} of ${bits} bits (${type})`;
  const odd = pages.findIndex((page) => describe(page) !== describe(pages[0]));
  if (odd >= 0)
    source.fail(
      `page ${numbers[odd] + 1} is ${describe(pages[odd])}, but page ${numbers[0] + 1} is ${describe(pages[0])}`,
    );
}

/** ImageJ may list only the first page of a stack, and store the others right after it. */
function unlistedPage(source: Source, first: Page, number: number): Page {
  if (first.compression !== 1 || first.bits < 8)
    source.fail("the file has fewer pages than it says, so it may be cut short");
  const { width, height, depth, channels, type, offsets } = first;
  const start = offsets[0] + number * width * height * depth * channels * sizeOf(type);
  return { ...first, isPlanar: false, block: [width, height, depth], offsets: [start], byteCounts: [0] };
}

function brightness(source: Source, page: Page, samples: NumberArray, channels: number): NumberArray {
  const hasUnusedChannel = channels % 2 === 0 && !page.hasAlpha;
  if (channels > 1 && (source.options.channel !== undefined || (hasUnusedChannel && channels === 2)))
    return sliceAt(samples, channels, 1, chosenIndex(source, "channel", channels));
  if (page.photometric === PHOTOMETRIC.yCbCr) return samples.filter((_, i) => i % channels === 0);
  const isColour = (_: number, i: number): boolean => i % 4 < 3;
  if (hasUnusedChannel) return brightnessOf(source, samples.filter(isColour), 3, 1);
  return brightnessOf(source, samples, channels, page.type[0] === "f" ? 1 : 2 ** page.bits - 1);
}
