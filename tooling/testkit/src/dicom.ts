// DICOM files for tests, in the explicit little-endian encoding.

export interface Slice {
  readonly columns: number;
  readonly rows: number;
  /** Sixteen bits a pixel, or for a compressed syntax the frame's bytes. */
  readonly pixels: Uint8Array;
  /** What follows 1.2.840.10008.1.2 in the transfer syntax. */
  readonly syntax?: string;
  /** Text fields by their tags, each as its type and its value: { "00200032": "DS 0\\0\\1" }. */
  readonly fields: Record<string, string>;
}

/** Stands in the header where a person's name would. */
export const PRIVATE_TEXT = "Anonymous^Sample";

function words(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer);
}

function element(tag: string, type: string, given: Uint8Array): Buffer {
  const value = Buffer.concat([given, Buffer.alloc(given.length % 2, type === "UI" || type === "OW" ? 0 : 32)]);
  const length = type === "OW" ? words(0, value.length, value.length >> 16) : words(value.length);
  return Buffer.concat([
    words(parseInt(tag.slice(0, 4), 16), parseInt(tag.slice(4), 16)),
    Buffer.from(type),
    length,
    value,
  ]);
}

export function dicomFile({ columns, rows, pixels, syntax = ".1", fields }: Slice): Buffer {
  const texts = {
    "00020010": `UI 1.2.840.10008.1.2${syntax}`,
    "00100010": `PN ${PRIVATE_TEXT}`,
    "0020000e": "UI 1.2.3",
    ...fields,
  };
  const numbers = {
    "00280002": 1,
    "00280010": rows,
    "00280011": columns,
    "00280100": 16,
    "00280101": 12,
    "00280103": 0,
  };
  const header = [
    ...Object.entries(texts).map(
      ([tag, text]) => [tag, element(tag, text.slice(0, 2), Buffer.from(text.slice(3)))] as const,
    ),
    ...Object.entries(numbers).map(([tag, value]) => [tag, element(tag, "US", words(value))] as const),
  ].sort(([a], [b]) => (a < b ? -1 : 1));
  const even = Buffer.concat([pixels, Buffer.alloc(pixels.length % 2)]);
  // An undefined length, an empty table of offsets, one fragment, and the end of the sequence.
  const body =
    syntax === ".1"
      ? [element("7fe00010", "OW", pixels)]
      : [
          words(0x7fe0, 0x10),
          Buffer.from("OB"),
          words(0, 0xffff, 0xffff, 0xfffe, 0xe000, 0, 0, 0xfffe, 0xe000, even.length, even.length >> 16),
          even,
          words(0xfffe, 0xe0dd, 0, 0),
        ];
  return Buffer.concat([Buffer.alloc(128), Buffer.from("DICM"), ...header.map(([, bytes]) => bytes), ...body]);
}

/**
 * A sagittal series of 5 × 4 × 3 voxels of 0.5 × 0.75 × 2 mm, by file name. A bone of 1000 has one tunnel through
 * air of -1000, and the names are not in the slices' order.
 */
export function dicomSeries(change: (slice: Slice, index: number) => Slice = (slice) => slice): Record<string, Buffer> {
  const stored = Array.from({ length: 20 }, (_, i) => (i === 6 || i === 7 ? 0 : 1000));
  const files = ["b", "c", "a"].map((name, index) => {
    const fields = {
      "00200032": `DS ${10 - 2 * index}\\20\\30`,
      "00200037": "DS 0\\1\\0\\0\\0\\-1",
      "00280030": "DS 0.75\\0.5",
      "00281052": `DS ${index - 1000}`,
      "00281053": "DS 2",
    };
    return [name, dicomFile(change({ columns: 5, rows: 4, pixels: words(...stored), fields }, index))] as const;
  });
  return Object.fromEntries(files);
}
