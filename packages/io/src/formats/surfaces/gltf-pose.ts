// Where a glTF puts a vertex: morph targets first, and then a skin or its node's and instance's transforms.
import { MathUtils, type GLTF, type mat4, type vec3, type vec4 } from "@gltf-transform/core";
import type { Source } from "../../bytes/source.js";
import { IDENTITY, times, type Matrix } from "../../datasets/transforms.js";
import type { Model } from "./gltf-document.js";

function composed(translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1]): Matrix {
  return MathUtils.compose(translation as vec3, rotation as vec4, scale as vec3, [...IDENTITY] as mat4);
}

/** The transform of each node under some roots, with each node before its children. */
export function worldMatrices(
  source: Source,
  nodes: readonly GLTF.INode[],
  roots: readonly number[],
): Map<number, Matrix> {
  const matrices = new Map<number, Matrix>();
  const pending = roots.map((index) => ({ index, parent: IDENTITY })).reverse();
  while (pending.length > 0) {
    const { index, parent } = pending.pop()!;
    if (matrices.has(index)) source.fail("the nodes do not form a tree");
    const { matrix, translation, rotation, scale, children = [] } = nodes[index];
    const world = times(parent, matrix ?? composed(translation, rotation, scale));
    matrices.set(index, world);
    for (const child of children.toReversed()) pending.push({ index: child, parent: world });
  }
  return matrices;
}

/** The transform of each copy of a node's mesh. */
export function instancesOf({ accessors }: Model, node: GLTF.INode, world: Matrix): Matrix[] {
  const instancing = node.extensions?.EXT_mesh_gpu_instancing as { attributes: Record<string, number> } | undefined;
  if (!instancing) return [world];
  const { attributes } = instancing;
  const parts = ["TRANSLATION", "ROTATION", "SCALE"].map((name) => accessors[attributes[name]]);
  const length = accessors[Object.values(attributes)[0]].getCount();
  return Array.from({ length }, (_, i) => times(world, composed(...parts.map((part) => part?.getElement(i, [])))));
}

/** What each joint of a skin does to the vertices that are bound to it. */
export function jointMatrices(source: Source, { json, accessors }: Model, skin: number): Matrix[] {
  const nodes = json.nodes!;
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = [...nodes.keys()].filter((index) => !children.has(index));
  const matrices = worldMatrices(source, nodes, roots);
  const { joints, inverseBindMatrices = -1 } = json.skins![skin];
  return joints.map((joint, i) =>
    times(matrices.get(joint)!, accessors[inverseBindMatrices]?.getElement(i, []) ?? IDENTITY),
  );
}

export interface Pose {
  readonly matrix: Matrix;
  /** The weight of each morph target. */
  readonly weights: readonly number[];
  readonly joints?: readonly Matrix[];
}

/** A primitive's positions in a pose, three numbers a vertex. */
export function posedPositions(
  { accessors }: Model,
  { attributes, targets = [] }: GLTF.IMeshPrimitive,
  pose: Pose,
): Float64Array {
  const positions = accessors[attributes.POSITION];
  const morphs = targets
    .map((target, i) => ({ offsets: accessors[target.POSITION], weight: pose.weights[i] }))
    .filter(({ offsets, weight }) => offsets && weight);
  const bindings = Object.keys(attributes)
    .filter((name) => pose.joints && name.startsWith("JOINTS_"))
    .map((name) => [accessors[attributes[name]], accessors[attributes[name.replace("JOINTS", "WEIGHTS")]]]);
  const posed = new Float64Array(3 * positions.getCount());
  const point = [0, 0, 0];
  const add = (v: number, matrix: Matrix, weight: number): void => {
    for (let k = 0; k < 3; k++)
      posed[3 * v + k] +=
        weight * (matrix[k] * point[0] + matrix[4 + k] * point[1] + matrix[8 + k] * point[2] + matrix[12 + k]);
  };
  for (let v = 0; 3 * v < posed.length; v++) {
    positions.getElement(v, point);
    for (const { offsets, weight } of morphs) offsets.getElement(v, []).forEach((x, k) => (point[k] += weight * x));
    if (bindings.length === 0) add(v, pose.matrix, 1);
    for (const [joints, weights] of bindings) {
      const bound: number[] = joints.getElement(v, []);
      weights.getElement(v, []).forEach((weight, i) => weight > 0 && add(v, pose.joints![bound[i]], weight));
    }
  }
  return posed;
}
