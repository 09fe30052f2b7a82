import { columnsOf, inRas, unitFactor } from "@hq/analysis/internal/datasets";
import { plus, unit, ZERO } from "@hq/complex/internal";
import { concatenate } from "../../bytes/inflate.js";
import { MGH_TYPES, VOXELS_AT } from "../../formats/images/mgh.js";
import { ByteWriter } from "../byte-writer.js";
import { bytesOf, codeOf, firstAxisFastest, volumeFrame, type Written } from "./voxel-bytes.js";

const TYPE_AT = 20;
/** The footer starts with five numbers of the scan, and its tags follow. Those may hold a table of labels. */
const SCAN_BYTES = 20;

/** FreeSurfer's volume, with its own header and tags if it came from one. */
export function mgh(written: Written): Uint8Array {
  const { stored, type, keepsValues } = written;
  const own = stored?.format === "mgh" ? stored : undefined;
  const header = own?.header?.slice() ?? newHeader(written);
  header.set(bytesOf([1, codeOf(MGH_TYPES, type)], "i4", false), TYPE_AT - 4);
  const footer = own?.footer ?? new Uint8Array(SCAN_BYTES);
  return concatenate([header, firstAxisFastest(written, false), keepsValues ? footer : footer.subarray(0, SCAN_BYTES)]);
}

/** The format has no unit but the millimetre. */
function newHeader(written: Written): Uint8Array {
  const sizes = [...written.image.shape, 1, 1].slice(0, 3);
  const factor = unitFactor(written.unit, "mm");
  const [x, y, z, origin] = columnsOf(inRas(volumeFrame(written))).map((column) => plus(ZERO, column, factor));
  const steps = [x, y, z];
  const middle = origin.map((start, k) => steps.reduce((sum, step, axis) => sum + (step[k] * sizes[axis]) / 2, start));
  return new ByteWriter(false)
    .numbers("i4", [1, ...sizes, 1, 0, 0])
    .number("i2", 1)
    .numbers("f4", [...steps.map((step) => Math.hypot(...step)), ...steps.flatMap((step) => unit(step)), ...middle])
    .padTo(VOXELS_AT)
    .bytes();
}
