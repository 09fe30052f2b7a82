// The pixels of one page of a TIFF. The library undoes the older kinds of compression. The strips are put together here,
// since it takes a call for each sample, knows no 64-bit whole numbers, and sums big-endian differences wrongly.
import { getDecoder } from "geotiff";
import { BinaryReader, type NumberArray } from "../../bytes/binary.js";
import { decompress, type Codec } from "../../bytes/codecs.js";
import { requireRoom } from "../../bytes/inflate.js";
import type { Source } from "../../bytes/source.js";
import type { Page } from "./tiff-page.js";

const PREDICTOR = { differences: 2, floatingPoint: 3 } as const;
const OWN_CODECS: Record<number, Codec | undefined> = { 8: "deflate", 32946: "deflate", 34925: "xz" };
/** LZW, JPEG, PackBits and Zstandard. */
const LIBRARY_CODECS = [5, 7, 32773, 50000];

/** Fills `samples` with a page's pixels by rows. Each pixel's channels lie together, unless the planes are kept apart. */
export async function readPage(source: Source, page: Page, samples: NumberArray, keepPlanes: boolean): Promise<void> {
  const { width, height, depth, channels, isPlanar } = page;
  const [blockWidth, blockHeight, blockDepth] = page.block;
  const [across, down, deep] = [width, height, depth].map((size, axis) => Math.ceil(size / page.block[axis]));
  const blockCount = across * down * deep * (isPlanar ? channels : 1);
  if (!(page.offsets.length >= blockCount && page.byteCounts.length >= blockCount))
    source.fail(`a page lists ${page.offsets.length} strips or tiles, and needs ${blockCount}`);
  const together = isPlanar ? 1 : channels;
  const step = isPlanar && !keepPlanes ? channels : 1;
  for (let i = 0; i < blockCount; i++) {
    if (page.byteCounts[i] === 0 && page.offsets[i] === 0) continue; // a sparse file leaves out blocks of zeros
    const x = (i % across) * blockWidth;
    const y = (Math.floor(i / across) % down) * blockHeight;
    const z = (Math.floor(i / (across * down)) % deep) * blockDepth;
    const plane = Math.floor(i / (across * down * deep));
    const rows = Math.min(blockHeight, height - y);
    const slices = Math.min(blockDepth, depth - z);
    const block = await readBlock(source, page, i, (slices - 1) * blockHeight + rows);
    const length = Math.min(blockWidth, width - x) * together;
    for (let row = 0; row < slices * rows; row++) {
      const slice = Math.floor(row / rows);
      const from = (slice * blockHeight + (row % rows)) * blockWidth * together;
      const pixel = ((z + slice) * height + y + (row % rows)) * width + x;
      const to = keepPlanes ? plane * width * height * depth + pixel : pixel * channels + plane;
      if (step === 1) samples.set(block.subarray(from, from + length), to);
      else for (let k = 0; k < length; k++) samples[to + k * step] = block[from + k];
    }
  }
}

/** The samples in the first rows of a strip or a tile. */
async function readBlock(source: Source, page: Page, index: number, rows: number): Promise<NumberArray> {
  const { bits, type, predictor } = page;
  const together = page.isPlanar ? 1 : page.channels;
  const rowLength = page.block[0] * together;
  const rowBytes = Math.ceil((rowLength * bits) / 8);
  const start = page.offsets[index];
  // Some writers miscount the bytes of plain data, whose size is known anyway.
  const end = start + (page.compression === 1 ? rows * rowBytes : page.byteCounts[index]);
  if (end > source.bytes.length) source.fail("the file ends inside a page");
  const stored = source.bytes.subarray(start, end);
  let bytes = await unpacked(source, page, stored, rowBytes * page.block[1] * page.block[2]);
  if (bytes.length < rows * rowBytes)
    source.fail(`a strip or tile has ${bytes.length} bytes, and needs ${rows * rowBytes}`);
  if (bits !== 8 * Number(type[1])) return packedSamples(bytes, rows, rowLength, bits);
  if (predictor === PREDICTOR.floatingPoint)
    bytes = fromBytePlanes(bytes.slice(0, rows * rowBytes), rowBytes, together, bits / 8);
  if (predictor === PREDICTOR.differences) {
    bytes = bytes.slice(0, rows * rowBytes);
    sumDifferences(bytes, rowBytes, together * (bits / 8), bits / 8, page.little);
  }
  const little = page.little && predictor !== PREDICTOR.floatingPoint;
  return new BinaryReader(source.with(bytes), 0, little).readStored(type, rows * rowLength, "samples");
}

async function unpacked(source: Source, page: Page, stored: Uint8Array, size: number): Promise<Uint8Array> {
  const { compression, block, bits } = page;
  if (compression === 1) return stored;
  const codec = OWN_CODECS[compression];
  if (codec) return decompress(source, codec, stored, size);
  if (!LIBRARY_CODECS.includes(compression))
    source.fail(`TIFF compression ${compression} is not supported; convert the file with: tiffcp -c zip FILE out.tif`);
  requireRoom(source, size);
  const layout = { tileWidth: block[0], tileHeight: block[1], planarConfiguration: 1, bitsPerSample: bits };
  const parameters = { ...layout, predictor: 1, JPEGTables: page.jpegTables };
  try {
    return new Uint8Array(await (await getDecoder(compression, parameters)).decode(stored.slice().buffer));
  } catch (error) {
    return source.refuseAfter("the TIFF's compressed data is damaged", error);
  }
}

/** Samples that do not fill whole bytes, highest bit first. Each row starts a new byte. */
function packedSamples(bytes: Uint8Array, rows: number, rowLength: number, bits: number): Uint32Array {
  const samples = new Uint32Array(rows * rowLength);
  for (let row = 0, i = 0; row < rows; row++) {
    let at = row * Math.ceil((rowLength * bits) / 8) * 8;
    for (let x = 0; x < rowLength; x++, i++)
      for (const end = at + bits; at < end; at++)
        samples[i] = 2 * samples[i] + ((bytes[at >>> 3] >> (7 - (at & 7))) & 1);
  }
  return samples;
}

/** Adds to each sample the one `distance` bytes before it in its row. Going byte by byte serves every size and order. */
function sumDifferences(bytes: Uint8Array, rowBytes: number, distance: number, size: number, little: boolean): void {
  for (let row = 0; row < bytes.length; row += rowBytes) {
    for (let sample = row + distance; sample < row + rowBytes; sample += size) {
      for (let k = 0, sum = 0; k < size; k++) {
        const at = sample + (little ? k : size - 1 - k);
        sum = (sum >> 8) + bytes[at] + bytes[at - distance];
        bytes[at] = sum;
      }
    }
  }
}

/** A row holds the highest bytes of its numbers, then the next, and so on, all as differences. Gives them big-endian. */
function fromBytePlanes(bytes: Uint8Array, rowBytes: number, channels: number, size: number): Uint8Array {
  sumDifferences(bytes, rowBytes, channels, 1, true);
  const count = rowBytes / size;
  return bytes.map((_, at) => {
    const inRow = at % rowBytes;
    return bytes[at - inRow + (inRow % size) * count + Math.floor(inRow / size)];
  });
}
