import { quoted, ReadError, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader, scalarNamed, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { decompress, type Codec } from "../../bytes/codecs.js";
import { asUtf8, decodeText } from "../../bytes/encoding.js";
import { concatenate, requireRoom } from "../../bytes/inflate.js";
import { indexOfText, numbersIn } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { fromBase64, parseXml, type XmlElement } from "../../bytes/xml.js";
import { between } from "./cells.js";
import type { Field } from "./fields.js";

const UNDERSCORE = 95;

const CODECS = new Map<string, Codec>([
  ["vtkZLibDataCompressor", "deflate"],
  ["vtkLZ4DataCompressor", "lz4"],
  ["vtkLZMADataCompressor", "xz"],
]);

/** One of VTK's XML files, whose arrays are text, base64 or appended bytes, plain or compressed. */
export class VtkXmlFile {
  readonly root: XmlElement;
  readonly source: Source;
  private readonly appended?: { bytes: Uint8Array; isRaw: boolean };
  private readonly little: boolean;

  constructor(given: Source) {
    const source = asUtf8(given);
    this.source = source;
    const { bytes } = source;
    // Appended data is no XML, so it is cut off before the rest is parsed.
    const cut = indexOfText(bytes, "<AppendedData");
    const xml = cut < 0 ? decodeText(source, bytes) : `${decodeText(source, bytes.subarray(0, cut))}</VTKFile>`;
    this.root = parseXml(source, "VTKFile", xml);
    this.little = this.root.attribute("byte_order") !== "BigEndian";
    if (cut < 0) return;
    const start = bytes.indexOf(UNDERSCORE, cut) + 1;
    this.appended = { bytes: bytes.subarray(start), isRaw: indexOfText(bytes.subarray(cut, start), "base64") < 0 };
  }

  /** The dataset, which must be of one of these types. */
  dataset(...types: string[]): XmlElement {
    const held = quoted(this.root.attribute("type") ?? "nothing");
    return (
      types.map((type) => this.root.child(type)).find(Boolean) ??
      this.source.fail(`the file holds ${held}, not ${types.join(" or ")}; save it as .vtu, .vtp or .vti from ParaView`)
    );
  }

  /** An array's values. `count` says how many it must have, where that is known. */
  async decode(array: XmlElement | undefined, name: string, count?: number): Promise<NumberArray> {
    const { source } = this;
    if (!array) return source.fail(`a piece has no array of ${name}`);
    const typeName = array.attribute("type") ?? "";
    const type = scalarNamed(typeName) ?? source.fail(`the array of ${name} has the unknown type ${quoted(typeName)}`);
    const values = await this.valuesOf(array, type, count).catch((error: unknown) =>
      source.fail(`in the array of ${name}: ${error instanceof ReadError ? error.reason : "the data is damaged"}`),
    );
    if (count !== undefined && values.length !== count)
      source.fail(`the array of ${name} should have ${count} values, and has ${values.length}`);
    return values;
  }

  private async valuesOf(array: XmlElement, type: Scalar, count = Infinity): Promise<NumberArray> {
    const format = array.attribute("format") ?? "ascii";
    if (format === "ascii") {
      const values = numbersIn(this.source, array.text);
      return type === "u1" ? new Uint8Array(values) : values;
    }
    const stored =
      format === "appended" ? this.appendedAt(Number(array.attribute("offset"))) : fromBase64(this.source, array.text);
    const bytes = await this.unpack(stored, count * sizeOf(type));
    const reader = new BinaryReader(this.source.with(bytes), 0, this.little);
    return reader.readStored(type, Math.floor(bytes.length / sizeOf(type)), "values");
  }

  private appendedAt(offset: number): Uint8Array {
    const { bytes, isRaw } = this.appended ?? this.source.fail("the file has no appended data");
    if (isRaw) return bytes.subarray(offset);
    return fromBase64(this.source, decodeText(this.source, bytes.subarray(offset, indexOfText(bytes, "<", offset))));
  }

  /** Plain data follows its length. Compressed data follows the number of blocks, two sizes, and each block's length. */
  private async unpack(bytes: Uint8Array, most: number): Promise<Uint8Array> {
    const { source, root } = this;
    const headerType = root.attribute("header_type") === "UInt64" ? "u8" : "u4";
    const reader = new BinaryReader(source.with(bytes), 0, this.little);
    const take = (length: number): Uint8Array => {
      reader.position += length;
      return between(source, bytes, reader.position - length, reader.position);
    };
    const first = reader.read(headerType, "the header");
    const compressor = root.attribute("compressor");
    if (!compressor) return take(first);
    const codec =
      CODECS.get(compressor) ?? source.fail(`${quoted(compressor)} is not supported; save the file with zlib`);
    const header = reader.readMany(headerType, first + 2, "header values");
    const sizes = Array.from({ length: first }, (_, i) => (i === first - 1 && header[1] > 0 ? header[1] : header[0]));
    const total = sizes.reduce((a, b) => a + b, 0);
    if (total > most) source.fail(`the blocks declare ${total} bytes, where ${most} belong`);
    requireRoom(source, total);
    const blocks: Uint8Array[] = [];
    for (const [i, size] of sizes.entries()) {
      blocks.push(await decompress(source, codec, take(header[2 + i]), size));
      if (blocks[i].length > size) source.fail(`block ${i + 1} holds more than the ${size} bytes that it declares`);
    }
    return concatenate(blocks);
  }
}

/** The fields of a piece, each with its array. */
export function fieldsOf(piece: XmlElement): (Field & { readonly array: XmlElement })[] {
  return ["PointData", "CellData"].flatMap((place) => {
    const group = piece.child(place);
    return (group?.children("DataArray") ?? []).map((array) => ({
      array,
      name: array.attribute("Name") ?? "",
      isOnCells: place === "CellData",
      components: Number(array.attribute("NumberOfComponents") ?? 1),
      isActive: array.attribute("Name") === group!.attribute("Scalars"),
    }));
  });
}
