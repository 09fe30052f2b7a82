// The pictures in a DICOM file. Only the numbers named here are read, so nothing about a person can reach a message.
import { concatenate } from "../../bytes/inflate.js";
import type { Source } from "../../bytes/source.js";
import dicomParser, { type DataSet } from "dicom-parser";
import { inflateSync } from "fflate";

// prettier-ignore
export const TAG = {
  syntax: "x00020010", imageType: "x00080008", thickness: "x00180050", sliceStep: "x00180088", series: "x0020000e",
  seriesNumber: "x00200011", position: "x00200032", orientation: "x00200037", samples: "x00280002", frames: "x00280008",
  rows: "x00280010", columns: "x00280011", spacing: "x00280030", bitsAllocated: "x00280100", bitsStored: "x00280101",
  isSigned: "x00280103", intercept: "x00281052", slope: "x00281053", offsets: "x3004000c", doseScale: "x3004000e",
  shared: "x52009229", perFrame: "x52009230", pixels: "x7fe00010",
};

/** The functional groups in which an enhanced file keeps those: pixel measures, plane position, plane orientation and rescaling. */
const GROUPS = ["x00289110", "x00209113", "x00209116", "x00289145"];

export interface DicomFrame {
  readonly source: Source;
  readonly data: DataSet;
  /** Its place among the frames of its file. */
  readonly index: number;
  /** The numbers of a field. There are none if it is missing or garbled. */
  readonly numbers: (tag: string) => number[];
}

export const isDicom = (source: Source): boolean => source.head(4, 128) === "DICM";

/** None for a file without pixels, such as a DICOMDIR or a report. */
export function framesOf(source: Source): DicomFrame[] {
  const data = parsed(source);
  if (!data.elements[TAG.pixels]) return [];
  const count = Math.max(1, data.intString(TAG.frames) || 1);
  if (count > source.bytes.length) source.fail(`the file is too short for its ${count} frames`);
  const itemOf = (set: DataSet | undefined, tag: string, place = 0): DataSet | undefined =>
    set?.elements[tag]?.items?.[place]?.dataSet;
  return Array.from({ length: count }, (_, index) => {
    const groups = [itemOf(data, TAG.perFrame, index), itemOf(data, TAG.shared)].flatMap((set) =>
      GROUPS.map((tag) => itemOf(set, tag)),
    );
    const numbers = (tag: string): number[] => {
      const text = [...groups, data].map((set) => set?.string(tag)).find(Boolean);
      const values = text?.split("\\").map(Number) ?? [];
      return values.every(Number.isFinite) ? values : [];
    };
    return { source, data, index, numbers };
  });
}

function parsed(source: Source): DataSet {
  if (!isDicom(source)) source.fail("this file lacks the preamble of DICOM; rewrite it with: dcmconv FILE out.dcm");
  const inflater = (bytes: Uint8Array, at: number): Uint8Array =>
    concatenate([bytes.subarray(0, at), inflateSync(bytes.subarray(at))]);
  try {
    return dicomParser.parseDicom(source.bytes, { inflater });
  } catch {
    // The parser's own account may quote the header.
    return source.fail("the DICOM file is cut short or damaged");
  }
}
