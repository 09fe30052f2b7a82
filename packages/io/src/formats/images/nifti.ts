import { isNIFTI, readHeader } from "nifti-reader-js";
import type { Dataset, Frame, Segment } from "@hq/analysis";
import type { Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import { unescaped } from "../../bytes/entities.js";
import type { Source } from "../../bytes/source.js";
import { withoutOuterAxes } from "../../datasets/channels.js";
import { endOfVoxels, scaled, volumeDataset, voxelsOf, type Layout } from "../../datasets/image.js";

type Header = ReturnType<typeof readHeader>;

// prettier-ignore
export const NIFTI_TYPES: Record<number, Scalar | undefined> = { 2: "u1", 4: "i2", 8: "i4", 16: "f4", 64: "f8", 256: "i1", 512: "u2", 768: "u4", 1024: "i8", 1280: "u8" };

export const NIFTI_UNITS = [undefined, "m", "mm", "µm"];

/** NIfTI-1 or NIfTI-2 in one file, with its voxel sizes, its orientation and its scaling of values. */
export function read(source: Source): Dataset {
  const layout = layoutOf(source);
  const { header, sizes, type, offset } = layout;
  const voxels = withoutOuterAxes(source, sizes, voxelsOf(source, layout));
  const values = header.scl_slope ? scaled(source, voxels, header.scl_slope, header.scl_inter || 0) : voxels;
  const before = source.bytes.slice(0, offset);
  return volumeDataset(source, sizes.slice(0, 3), values, {
    spacing: header.pixDims.slice(1).map(Math.abs),
    frame: frameOf(source, header),
    unit: NIFTI_UNITS[header.xyzt_units & 7],
    segments: labelTable(before),
    stored: { format: "nifti", type: values === voxels ? type : "f8", header: before },
  });
}

export const declaredBytes = (head: Source): number => endOfVoxels(head, layoutOf(head));

const isVersion2 = (source: Source): boolean => source.head(7).endsWith("n+2");

function layoutOf(source: Source): Layout & { header: Header } {
  // The library is not given the extensions, on some of which it fails.
  const start = new Uint8Array(544);
  start.set(source.bytes.subarray(0, isVersion2(source) ? 540 : 348));
  if (!isNIFTI(start.buffer)) source.fail("this is not a NIfTI .nii file; a .hdr and .img pair must be saved as one");
  const header = source.attempt("the NIfTI header is damaged", () => readHeader(start.buffer));
  const type =
    NIFTI_TYPES[header.datatypeCode] ??
    source.fail(`the voxels must be plain numbers, not of NIfTI type ${header.datatypeCode}`);
  const sizes = header.dims.slice(1, 1 + Math.max(1, header.dims[0]));
  const offset = header.vox_offset >= 352 ? Math.floor(header.vox_offset) : 352;
  return { header, sizes, type, little: header.littleEndian, offset };
}

/** The sform comes before the qform, as in nibabel. The library's own affine prefers the one with the higher code. */
function frameOf(source: Source, header: Header): Frame | undefined {
  if (header.sform_code > 0) {
    const [type, offset] = isVersion2(source) ? (["f8", 400] as const) : (["f4", 280] as const);
    const reader = new BinaryReader(source, offset, header.littleEndian);
    return { affine: [0, 1, 2].map(() => Array.from(reader.readMany(type, 4, "numbers of the sform"))), axes: "RAS" };
  }
  return header.qform_code > 0 ? { affine: header.getQformMat().slice(0, 3), axes: "RAS" } : undefined;
}

/** The names in an extension's table of labels, as Connectome Workbench and TotalSegmentator write it. */
function labelTable(header: Uint8Array): Segment[] {
  const table = /<LabelTable>([^]*?)<\/LabelTable>/.exec(new TextDecoder().decode(header))?.[1] ?? "";
  return Array.from(
    table.matchAll(/<Label\b[^>]*?\b(?:Key|Index)="(-?\d+)"[^>]*>([^]*?)<\/Label>/g),
    ([, key, text]) => ({
      label: Number(key),
      name: (/<!\[CDATA\[([^]*?)]]>/.exec(text)?.[1] ?? unescaped(text)).trim(),
    }),
  );
}
