import type { Dataset } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import { requireMemory } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { Mesh } from "../../datasets/mesh.js";
import { IDENTITY, isMirroring, MAX_INSTANCED, times, transformed, type Matrix } from "../../datasets/transforms.js";
import { Assembler, type Assembly } from "./assembly.js";
import { Models } from "./models.js";
import { Package } from "./package.js";
import { hasSlicerSettings, slicerVolumes } from "./slicer-volumes.js";

const MAX_INSTANCES = 2 ** 20;
/** About what a vertex or a triangle takes on its way into a complex. */
const BYTES_PER_ELEMENT = 100;

/** 3MF, with its production extension: every object of the build in its place, with their vertices numbered in turn. */
export function read(source: Source): Dataset {
  const parts = new Package(source);
  const models = new Models(parts);
  if (models.root.build.components.length === 0) source.fail("the build has no items, so the file holds no shape");
  const build = new Assembler(source, models, slicerVolumes(parts)).assemble();
  requireFeasible(source, build);
  const mesh = new Mesh(source);
  let meshCount = 0;
  let isTrimmed = false;
  for (const { assembly, transform } of instancesOf(build)) {
    if (assembly.triangles.length === 0) continue;
    addInstance(mesh, assembly, transform);
    meshCount++;
    isTrimmed ||= assembly.isTrimmed;
  }
  if (meshCount === 0) source.fail("the build has no triangles that are material");
  if (isTrimmed) mesh.dropUnusedVertices();
  for (const model of models.byKey.values()) for (const words of model.unread) mesh.extras?.unread.add(words);
  if (meshCount > 1) mesh.extras?.unread.add("the division into objects");
  if (hasSlicerSettings(parts)) mesh.extras?.unread.add("the slicer's settings");
  return { ...mesh.finish(), unit: models.root.unit.symbol };
}

/** A few nested components can unfold to more than any memory holds, so they are counted before any is placed. */
function requireFeasible(source: Source, { instanceCount, elementCount }: Assembly): void {
  if (instanceCount > MAX_INSTANCES)
    source.fail(`the build's components unfold to more than ${counted(MAX_INSTANCES, "object")}, which is the limit`);
  if (elementCount > MAX_INSTANCED)
    source.fail(
      `the build has more than ${counted(MAX_INSTANCED, "vertex", "vertices")} and faces, which is the limit`,
    );
  source.attempt("the build is too large", () =>
    requireMemory(BYTES_PER_ELEMENT * elementCount, "placing its objects", source.options),
  );
}

/** Each copy of each object with its whole transform, in the file's order. */
function* instancesOf(build: Assembly): Generator<Assembly["children"][number]> {
  const pending = [{ assembly: build, transform: IDENTITY }];
  while (pending.length > 0) {
    const parent = pending.pop()!;
    yield parent;
    for (const { assembly, transform } of parent.assembly.children.toReversed())
      pending.push({ assembly, transform: times(parent.transform, transform) });
  }
}

function addInstance(mesh: Mesh, { vertices, triangles }: Assembly, transform: Matrix): void {
  const first = mesh.vertexCount;
  mesh.addVertices(transformed(vertices, transform));
  const [second, third] = isMirroring(transform) ? [2, 1] : [1, 2];
  for (let corner = 0; corner < triangles.length; corner += 3) {
    mesh.cells.push(first + triangles[corner]);
    mesh.cells.push(first + triangles[corner + second]);
    mesh.cells.push(first + triangles[corner + third]);
    mesh.close("polygon");
  }
}
