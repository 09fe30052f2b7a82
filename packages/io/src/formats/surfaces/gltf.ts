import { Primitive, type GLTF } from "@gltf-transform/core";
import type { Dataset } from "@hq/analysis";
import { range } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { Mesh } from "../../datasets/mesh.js";
import { IDENTITY, MAX_INSTANCED } from "../../datasets/transforms.js";
import { openModel, type Model } from "./gltf-document.js";
import { instancesOf, jointMatrices, posedPositions, worldMatrices, type Pose } from "./gltf-pose.js";

/** glTF 2 and GLB: the meshes of the default scene, as a viewer shows them at rest, with their vertices numbered in turn. */
export async function read(source: Source): Promise<Dataset> {
  const mesh = new Mesh(source);
  try {
    const model = await openModel(source);
    for (const { primitives, pose } of posedMeshes(source, model)) addPrimitives(source, mesh, model, primitives, pose);
  } catch (error) {
    source.refuseAfter("the glTF is damaged", error);
  }
  return mesh.finish();
}

function* posedMeshes(source: Source, model: Model): Generator<{ primitives: GLTF.IMeshPrimitive[]; pose: Pose }> {
  const { meshes = [], nodes = [], scenes, scene = 0 } = model.json;
  if (!scenes?.length) {
    for (const { primitives, weights = [] } of meshes) yield { primitives, pose: { matrix: IDENTITY, weights } };
    return;
  }
  for (const [index, world] of worldMatrices(source, nodes, scenes[scene].nodes ?? [])) {
    const node = nodes[index];
    if (node.mesh === undefined) continue;
    const { primitives, weights = [] } = meshes[node.mesh];
    const joints = node.skin === undefined ? undefined : jointMatrices(source, model, node.skin);
    // A skin takes the place of its node's own transform.
    for (const matrix of instancesOf(model, node, joints ? IDENTITY : world))
      yield { primitives, pose: { matrix, joints, weights: node.weights ?? weights } };
  }
}

function addPrimitives(source: Source, mesh: Mesh, model: Model, primitives: GLTF.IMeshPrimitive[], pose: Pose): void {
  // Primitives that share their positions share their vertices.
  const starts = new Map<number, number>();
  for (const primitive of primitives) {
    const { POSITION: positions } = primitive.attributes;
    if (positions === undefined) continue;
    for (const name of Object.keys(primitive.attributes)) if (name !== "POSITION") mesh.extras?.unread.add(name);
    if (mesh.vertexCount + mesh.cells.count > MAX_INSTANCED)
      source.fail(`the scene has more than ${MAX_INSTANCED} vertices and faces, which is the limit`);
    if (!starts.has(positions)) {
      starts.set(positions, mesh.vertexCount);
      mesh.addVertices(posedPositions(model, primitive, pose));
    }
    const count = model.accessors[positions].getCount();
    const indices = primitive.indices === undefined ? range(count) : model.accessors[primitive.indices].getArray()!;
    const vertices = Array.from(indices as ArrayLike<number>, (index) =>
      index >>> 0 === index && index < count
        ? index + starts.get(positions)!
        : source.fail(`a primitive uses vertex ${index}, but has ${count} vertices`),
    );
    addCells(mesh, vertices, primitive.mode);
  }
}

function addCells(mesh: Mesh, vertices: number[], mode = Primitive.Mode.TRIANGLES): void {
  const { LINES, LINE_LOOP, LINE_STRIP, TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;
  if (mode === TRIANGLES)
    for (let i = 2; i < vertices.length; i += 3) mesh.add("polygon", vertices.slice(i - 2, i + 1));
  else if (mode === TRIANGLE_FAN)
    for (let i = 2; i < vertices.length; i++) mesh.add("polygon", [vertices[0], vertices[i - 1], vertices[i]]);
  else if (mode === TRIANGLE_STRIP) mesh.addStrip(vertices);
  else if (mode === LINES) for (let i = 1; i < vertices.length; i += 2) mesh.addPath(vertices.slice(i - 1, i + 1));
  else if (mode === LINE_STRIP || mode === LINE_LOOP)
    mesh.addPath(mode === LINE_LOOP ? [...vertices, ...vertices.slice(0, 1)] : vertices);
}
