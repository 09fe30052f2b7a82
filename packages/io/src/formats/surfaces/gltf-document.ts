import { GLB_BUFFER, Logger, WebIO, type Accessor, type GLTF, type JSONDocument } from "@gltf-transform/core";
import { quoted } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import { parseJson } from "../../bytes/json.js";
import type { Source } from "../../bytes/source.js";

const DRACO = "KHR_draco_mesh_compression";

/** A glTF's description, and its arrays by their numbers. */
export interface Model {
  readonly json: GLTF.IGLTF;
  readonly accessors: readonly Accessor[];
}

/** The library decodes only the arrays. It would lose a scale of zero, and want textures that need not be there. */
export async function openModel(source: Source): Promise<Model> {
  const resources: JSONDocument["resources"] = {};
  let text = source;
  if (source.head(4) === "glTF") {
    const reader = new BinaryReader(source, 12, true);
    text = source.with(nextChunk(source, reader));
    if (reader.position < source.bytes.length) resources[GLB_BUFFER] = nextChunk(source, reader);
  }
  const json = parseJson(text) as GLTF.IGLTF;
  const { asset, buffers = [], bufferViews = [], accessors = [], extensionsRequired = [] } = json;
  const compression = extensionsRequired.find((name) => name.includes("compression"));
  if (compression) refuseCompression(source, compression);
  for (const { uri } of buffers) {
    if (uri !== undefined && !uri.startsWith("data:"))
      resources[uri] = (await source.related(decodeURIComponent(uri))).bytes.slice();
  }
  const stored = Object.values(resources).reduce((sum, { length }) => sum + length, source.bytes.length);
  const isStored = ({ bufferView }: GLTF.IAccessor): boolean => bufferView !== undefined;
  const isCompressed = ({ attributes, extensions = {} }: GLTF.IMeshPrimitive): boolean =>
    DRACO in extensions && !isStored(accessors[attributes.POSITION]);
  if (json.meshes?.some(({ primitives }) => primitives.some(isCompressed))) refuseCompression(source, DRACO);
  if (accessors.some(({ count, sparse }) => !(count <= stored && (sparse?.count ?? 0) <= count)))
    source.fail("an accessor claims more items than the file can hold");
  for (const { buffer, byteOffset = 0, byteLength } of bufferViews) {
    if (byteOffset + byteLength > (resources[buffers[buffer].uri ?? GLB_BUFFER]?.length ?? Infinity))
      source.fail(`buffer ${buffer} is cut short`);
  }
  // Without offsets of their own, the library would give these the accessor's.
  for (const part of accessors.flatMap(({ sparse }) => (sparse ? [sparse.indices, sparse.values] : [])))
    part.byteOffset ??= 0;
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  const document = await io.readJSON({ json: { asset, buffers, bufferViews, accessors }, resources });
  return { json, accessors: document.getRoot().listAccessors() };
}

function nextChunk(source: Source, reader: BinaryReader): Uint8Array<ArrayBuffer> {
  const length = reader.read("u4", "a chunk");
  const start = reader.position + 4;
  if (start + length > source.bytes.length) reader.fail("the file ends inside a chunk");
  reader.position = start + length;
  return source.bytes.slice(start, start + length);
}

function refuseCompression(source: Source, extension: string): never {
  return source.fail(`${quoted(extension)} is not supported; export the model without it`);
}
