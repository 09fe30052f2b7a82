import type { Dataset } from "@hq/analysis";
import { counted, quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { scanText } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { Mesh } from "../../datasets/mesh.js";
import { ObjExtras } from "./obj-extras.js";

/** Wavefront OBJ: vertices, faces, lines and points. */
export function read(source: Source): Dataset {
  const scanner = scanText(source);
  const mesh = new Mesh(source);
  // A face may come before its vertices, so the highest index is checked at the end.
  const highest = { index: 0, position: 0 };
  let freeForms = 0;
  const extras = mesh.extras && new ObjExtras(scanner, mesh.extras);

  const readVertices = (): number[] => {
    const vertices: number[] = [];
    while (scanner.hasWord()) {
      const plain = extras ? 0 : scanner.leadingIndex(mesh.vertexCount);
      if (plain > 0) {
        vertices.push(plain - 1);
        continue;
      }
      const word = scanner.word();
      const index = Number.parseInt(word, 10);
      if (!/^[-+]?\d+(\/|$)/.test(word) || index === 0)
        scanner.fail(`a vertex index counts from 1, or back from -1, so ${quoted(word)} is none`);
      if (-index > mesh.vertexCount)
        scanner.fail(`the index ${index} reaches back past the ${mesh.vertexCount} vertices so far`);
      if (index > highest.index) Object.assign(highest, { index, position: scanner.position });
      extras?.corner(mesh.cornerCount + vertices.length, word);
      vertices.push(index > 0 ? index - 1 : mesh.vertexCount + index);
    }
    return vertices;
  };

  for (; scanner.seek(); scanner.skipLine()) {
    const keyword = scanner.word().toLowerCase();
    if (keyword === "v") {
      for (let i = 0; i < 3; i++) mesh.coordinates.push(scanner.number("a coordinate"));
      extras?.vertex(mesh.vertexCount - 1);
    } else if (keyword === "f" || keyword === "fo") {
      const corners = readVertices();
      if (corners.length < 3 && !scanner.source.bytes.includes(10, scanner.position))
        scanner.fail("the file ends inside a face");
      extras?.face(mesh.cells.count);
      mesh.add("polygon", corners);
    } else if (keyword === "l") mesh.addPath(readVertices());
    else if (keyword === "p") readVertices();
    else if (keyword === "surf" || keyword === "curv") freeForms++;
    else extras?.statement(keyword);
  }
  if (highest.index > mesh.vertexCount) scanner.fail(mesh.faultIn(highest.index)!, highest.position);
  if (freeForms > 0)
    source.note(
      message(
        "free-form-geometry",
      )`left out ${counted(freeForms, "free-form curve or surface", "free-form curves or surfaces")}; export them as polygons`,
    );
  return mesh.finish();
}
