import {
  GLB_BUFFER,
  Logger,
  Primitive,
  WebIO,
  type Accessor,
  type GLTF,
  type JSONDocument,
  type Node,
} from "@gltf-transform/core";
import { BinaryReader } from "../read/binary.js";
import { parseJson } from "../read/json.js";
import { Mesh } from "../read/mesh.js";
import type { Dataset, Source } from "../read/source.js";
import { quoted } from "../words.js";

const MAX_INSTANCED = 2 ** 26;

/** glTF 2 and GLB: the meshes of the default scene, in world coordinates, with their vertices numbered in turn. */
export async function read(source: Source): Promise<Dataset> {
  const mesh = new Mesh(source);
  try {
    const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
    const root = (await io.readJSON(await geometryOf(source))).getRoot();
    const scene = root.getDefaultScene() ?? root.listScenes()[0];
    if (scene) scene.traverse((node) => addPrimitives(source, mesh, node.getMesh()?.listPrimitives() ?? [], node));
    else for (const each of root.listMeshes()) addPrimitives(source, mesh, each.listPrimitives());
  } catch (error) {
    source.blame("the glTF is damaged", error);
  }
  return mesh.finish();
}

/** The document with its buffers at hand, and without the textures, which need not be there. */
async function geometryOf(source: Source): Promise<JSONDocument> {
  const resources: JSONDocument["resources"] = {};
  let text = source;
  if (source.head(4) === "glTF") {
    const reader = new BinaryReader(source, 12, true);
    const chunk = (): Uint8Array<ArrayBuffer> => {
      const end = reader.read("u4", "a chunk") + reader.position + 4;
      if (end > source.bytes.length) reader.fail("the file ends inside a chunk");
      return source.bytes.slice(reader.position + 4, (reader.position = end));
    };
    text = source.with(chunk());
    if (reader.position < source.bytes.length) resources[GLB_BUFFER] = chunk();
  }
  const {
    asset,
    buffers = [],
    bufferViews = [],
    accessors = [],
    meshes = [],
    nodes = [],
    scenes,
    scene,
    extensionsRequired = [],
  } = parseJson(text) as GLTF.IGLTF;
  const compression = extensionsRequired.find((name) => /compression|instancing/.test(name));
  if (compression) source.fail(`${quoted(compression)} is not supported; export the model without it`);
  for (const { uri } of buffers) {
    if (uri === undefined || uri.startsWith("data:")) continue;
    const path = decodeURIComponent(uri);
    if (/^([a-z][\w+.-]*:|[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(path))
      source.fail(`the buffer ${quoted(path)} must lie in the model's own folder`);
    if (!source.options.readRelated) source.fail(`the model needs its buffer ${quoted(path)} too; a .glb holds both`);
    resources[uri] = new Uint8Array(await source.options.readRelated(path));
  }
  const stored = Object.values(resources).reduce((sum, { length }) => sum + length, source.bytes.length);
  if (accessors.some(({ count }) => !(count <= stored)))
    source.fail("an accessor claims more items than the file can hold");
  for (const { buffer, byteOffset = 0, byteLength } of bufferViews) {
    if (byteOffset + byteLength > (resources[buffers[buffer].uri ?? GLB_BUFFER]?.length ?? Infinity))
      source.fail(`buffer ${buffer} is cut short`);
  }
  const children = nodes.flatMap((node) => node.children ?? []);
  if (
    new Set([...children, ...(scenes?.[scene ?? 0]?.nodes ?? [])]).size <
    children.length + (scenes?.[scene ?? 0]?.nodes?.length ?? 0)
  )
    source.fail("the nodes do not form a tree");
  const json = {
    asset,
    buffers,
    bufferViews,
    accessors,
    scenes,
    scene,
    meshes: meshes.map(({ primitives }) => ({
      primitives: primitives.map(({ attributes, indices, mode }) => ({ attributes, indices, mode })),
    })),
    nodes: nodes.map((node) => ({ ...node, camera: undefined, skin: undefined })),
  };
  return { json, resources };
}

function addPrimitives(source: Source, mesh: Mesh, primitives: Primitive[], node?: Node): void {
  const matrix = node?.getWorldMatrix();
  // Primitives that share their positions share their vertices.
  const starts = new Map<Accessor, number>();
  for (const primitive of primitives) {
    const positions = primitive.getAttribute("POSITION");
    if (!positions) continue;
    const count = positions.getCount();
    if (mesh.vertexCount + mesh.cells.count > MAX_INSTANCED)
      source.fail(`the scene has more than ${MAX_INSTANCED} vertices and faces, which is the limit`);
    if (!starts.has(positions)) {
      starts.set(positions, mesh.vertexCount);
      for (let i = 0, p = [0, 0, 0]; i < count; i++) {
        positions.getElement(i, p);
        for (let k = 0; k < 3; k++)
          mesh.coordinates.push(
            matrix ? matrix[k] * p[0] + matrix[4 + k] * p[1] + matrix[8 + k] * p[2] + matrix[12 + k] : p[k],
          );
      }
    }
    const vertices = Array.from(
      (primitive.getIndices()?.getArray() as ArrayLike<number> | null) ?? Array.from({ length: count }, (_, i) => i),
      (index) =>
        index >>> 0 === index && index < count
          ? index + starts.get(positions)!
          : source.fail(`a primitive uses vertex ${index}, but has ${count} vertices`),
    );
    const { LINES, LINE_LOOP, LINE_STRIP, TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;
    const mode = primitive.getMode();
    if (mode === TRIANGLES)
      for (let i = 2; i < vertices.length; i += 3) mesh.add("polygon", vertices.slice(i - 2, i + 1));
    else if (mode === TRIANGLE_FAN)
      for (let i = 2; i < vertices.length; i++) mesh.add("polygon", [vertices[0], vertices[i - 1], vertices[i]]);
    else if (mode === TRIANGLE_STRIP) mesh.addStrip(vertices);
    else if (mode === LINES) for (let i = 1; i < vertices.length; i += 2) mesh.addPath(vertices.slice(i - 1, i + 1));
    else if (mode === LINE_STRIP || mode === LINE_LOOP)
      mesh.addPath(mode === LINE_LOOP ? [...vertices, ...vertices.slice(0, 1)] : vertices);
  }
}
