import { isNIFTI, readHeader } from "nifti-reader-js";
import { BinaryReader, type NumberArray, type Scalar } from "../read/binary.js";
import { imageDataset, lastAxisFastest, voxelCount } from "../read/image.js";
import type { Dataset, Source } from "../read/source.js";

// prettier-ignore
const TYPES: Record<number, Scalar | undefined> = { 2: "u1", 4: "i2", 8: "i4", 16: "f4", 64: "f8", 256: "i1", 512: "u2", 768: "u4", 1024: "i8", 1280: "u8" };

/** NIfTI-1 or NIfTI-2 in one file, with its voxel sizes and its scaling of values. Positions are along its own axes. */
export function read(source: Source): Dataset {
  // Extensions follow the header, and are not needed.
  const start = new Uint8Array(544);
  start.set(source.bytes.subarray(0, source.head(7).endsWith("n+2") ? 540 : 348));
  if (!isNIFTI(start.buffer)) source.fail("this is not a NIfTI .nii file; a .hdr and .img pair must be saved as one");
  const header = source.attempt("the NIfTI header is damaged", () => readHeader(start.buffer));
  const shape = header.dims.slice(1, 1 + Math.max(1, header.dims[0]));
  while (shape.length > 2 && shape.at(-1) === 1) shape.pop();
  if (shape.length > 3) source.fail(`the file is a series of volumes (${shape.join("×")}); save one of them`);
  const type =
    TYPES[header.datatypeCode] ??
    source.fail(`the voxels must be plain numbers, not of NIfTI type ${header.datatypeCode}`);
  const offset = header.vox_offset >= 352 ? Math.floor(header.vox_offset) : 352;
  const stored = new BinaryReader(source, offset, header.littleEndian).readStored(
    type,
    voxelCount(source, shape),
    "voxels",
  );
  const [slope, intercept] = header.scl_slope ? [header.scl_slope, header.scl_inter || 0] : [1, 0];
  return imageDataset(
    source,
    shape,
    scaled(lastAxisFastest(stored, shape), slope, intercept),
    shape.map((_, axis) => Math.abs(header.pixDims[axis + 1]) || 1),
  );
}

function scaled(stored: NumberArray, slope: number, intercept: number): NumberArray {
  if (slope === 1 && intercept === 0) return stored;
  const values = new Float64Array(stored.length);
  for (let i = 0; i < values.length; i++) values[i] = stored[i] * slope + intercept;
  return values;
}
