import { GrowingArray } from "@hq/complex/internal";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { BinaryReader, scalarNamed, sizeOf, type Scalar } from "../read/binary.js";
import { asUtf8, decodeText } from "../read/encoding.js";
import { concatenate, inflate, inflationLimit } from "../read/inflate.js";
import { Mesh } from "../read/mesh.js";
import { indexOfText, Scanner } from "../read/scanner.js";
import { ReadError, type Dataset, type Source } from "../read/source.js";
import { quoted } from "../words.js";
import { addVtkCell, between, VTK } from "./vtk-cells.js";

/** An XML element: its attributes under "@", its text under "#text", and its children by name. */
type Element = { readonly "@"?: Record<string, string | undefined>; readonly "#text"?: string } & {
  readonly [
    Child in "VTKFile" | "UnstructuredGrid" | "Piece" | "Points" | "Cells" | "PointData" | "DataArray"
  ]?: Element[];
};

/** VTK's XML unstructured grid, with arrays as text, base64 or appended bytes, plain or compressed by zlib. */
export async function read(given: Source): Promise<Dataset> {
  const source: Source = asUtf8(given);
  const { root, appended } = parse(source);
  const pieces =
    root.UnstructuredGrid?.[0].Piece ??
    source.fail(`the file holds ${quoted(root["@"]?.type ?? "nothing")}, not an UnstructuredGrid`);
  const decoder = new ArrayDecoder(source, root["@"] ?? {}, appended);
  const mesh = new Mesh(given);
  const field: number[] = [];
  for (const piece of pieces) {
    const named = (group: Element[] | undefined, name: string | undefined): Element | undefined =>
      group?.[0].DataArray?.find((array) => name !== undefined && array["@"]?.Name === name);
    const cellArray = (name: string, count?: number): Promise<Float64Array> =>
      decoder.decode(named(piece.Cells, name), name, count);
    const [pointCount, cellCount] = [Number(piece["@"]?.NumberOfPoints), Number(piece["@"]?.NumberOfCells ?? 0)];
    const shift = mesh.vertexCount;
    for (const x of await decoder.decode(piece.Points?.[0].DataArray?.[0], "points", 3 * pointCount))
      mesh.coordinates.push(x);
    const values = named(piece.PointData, source.options.values);
    if (values) for (const x of await decoder.decode(values, source.options.values!, pointCount)) field.push(x);
    if (cellCount === 0) continue;
    const [items, ends, types] = [
      await cellArray("connectivity"),
      await cellArray("offsets", cellCount),
      await cellArray("types", cellCount),
    ];
    const [faces, faceEnds] = types.includes(VTK.polyhedron)
      ? [await cellArray("faces"), await cellArray("faceoffsets", cellCount)]
      : [];
    let faceStart = 0;
    types.forEach((type, i) => {
      const nodes =
        type === VTK.polyhedron
          ? between(source, faces!, faceStart, (faceStart = faceEnds![i]))
          : between(source, items, ends[i - 1] ?? 0, ends[i]);
      addVtkCell(source, mesh, type, nodes, shift);
    });
  }
  if (field.length === mesh.vertexCount) mesh.values = Float64Array.from(field);
  return mesh.finish();
}

/** Appended data is no XML, so it is cut off before the rest is parsed. */
function parse(source: Source): { root: Element; appended?: { bytes: Uint8Array; isRaw: boolean } } {
  const { bytes } = source;
  const cut = indexOfText(bytes, "<AppendedData");
  const start = bytes.indexOf(95, cut) + 1;
  const xml = cut < 0 ? decodeText(source, bytes) : `${decodeText(source, bytes.subarray(0, cut))}</VTKFile>`;
  const validity = XMLValidator.validate(xml);
  if (validity !== true)
    source.fail(
      `the XML is damaged or cut short: ${validity.err.msg.replace(/\s+/g, " ").slice(0, 200)}`,
      validity.err.line,
    );
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    attributesGroupName: "@",
    alwaysCreateTextNode: true,
    parseTagValue: false,
    processEntities: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  const root =
    source.attempt("the XML is damaged", () => parser.parse(xml) as Element).VTKFile?.[0] ??
    source.fail("the XML has no VTKFile");
  return {
    root,
    appended:
      cut < 0
        ? undefined
        : { bytes: bytes.subarray(start), isRaw: indexOfText(bytes.subarray(cut, start), "base64") < 0 },
  };
}

class ArrayDecoder {
  private readonly little: boolean;
  private readonly headerType: Scalar;
  private budget: number;

  constructor(
    private readonly source: Source,
    private readonly file: Record<string, string | undefined>,
    private readonly appended?: { bytes: Uint8Array; isRaw: boolean },
  ) {
    this.little = file.byte_order !== "BigEndian";
    this.headerType = file.header_type === "UInt64" ? "u8" : "u4";
    this.budget = inflationLimit(source.bytes.length);
  }

  async decode(array: Element | undefined, name: string, count?: number): Promise<Float64Array> {
    if (!array) this.source.fail(`a piece has no array of ${name}`);
    const { type = "", format = "ascii", offset } = array["@"] ?? {};
    const scalar = scalarNamed(type) ?? this.source.fail(`the array of ${name} has the unknown type ${quoted(type)}`);
    let values: Float64Array;
    try {
      if (format === "ascii") values = this.numbers(array["#text"] ?? "");
      else {
        const bytes = await this.unpack(
          format === "appended" ? this.appendedAt(Number(offset)) : fromBase64(array["#text"] ?? ""),
        );
        values = new BinaryReader(this.source.with(bytes), 0, this.little).readMany(
          scalar,
          Math.floor(bytes.length / sizeOf(scalar)),
          "values",
        );
      }
    } catch (error) {
      return this.source.fail(
        `in the array of ${name}: ${error instanceof ReadError ? error.reason : "the base64 data is damaged"}`,
      );
    }
    if (count !== undefined && values.length !== count)
      this.source.fail(`the array of ${name} should have ${count} values, and has ${values.length}`);
    return values;
  }

  private numbers(text: string): Float64Array {
    const scanner = new Scanner(this.source.with(new TextEncoder().encode(text)), true);
    const values = new GrowingArray(Float64Array);
    while (scanner.seek()) values.push(scanner.number(`value ${values.length}`));
    return values.view();
  }

  private appendedAt(offset: number): Uint8Array {
    const { bytes, isRaw } = this.appended ?? this.source.fail("the file has no appended data");
    return isRaw
      ? bytes.subarray(offset)
      : fromBase64(new TextDecoder().decode(bytes.subarray(offset, indexOfText(bytes, "<", offset))));
  }

  /** Plain data follows its length. Compressed data follows the number of blocks, two sizes, and each block's length. */
  private async unpack(bytes: Uint8Array): Promise<Uint8Array> {
    const reader = new BinaryReader(this.source.with(bytes), 0, this.little);
    const take = (length: number): Uint8Array =>
      between(this.source, bytes, reader.position, (reader.position += length));
    const first = reader.read(this.headerType, "the header");
    if (!this.file.compressor) return take(first);
    if (this.file.compressor !== "vtkZLibDataCompressor")
      this.source.fail(`${quoted(this.file.compressor)} is not supported; save the file with zlib or no compression`);
    const blocks: Uint8Array[] = [];
    for (const length of reader.readMany(this.headerType, first + 2, "header values").subarray(2)) {
      blocks.push(await inflate(this.source, take(length), "deflate", this.budget));
      this.budget -= blocks[blocks.length - 1].length;
    }
    return concatenate(blocks);
  }
}

/** A header and its data may be encoded one after the other, so padding may stand in the middle. */
function fromBase64(text: string): Uint8Array {
  return concatenate(
    (text.replace(/\s+/g, "").match(/[^=]+=*/g) ?? []).map((part) => {
      const letters = atob(part);
      return new Uint8Array(letters.length).map((_, i) => letters.charCodeAt(i));
    }),
  );
}
