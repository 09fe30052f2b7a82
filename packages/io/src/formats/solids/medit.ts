import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { Mesh, type CellKind } from "../../datasets/mesh.js";

/** For each keyword: the kind, the corners and the nodes of its elements. */
// prettier-ignore
const ELEMENTS = new Map<string, [CellKind, number, number]>([
  ["edges", ["simplex", 2, 2]], ["edgesp2", ["simplex", 2, 3]],
  ["triangles", ["polygon", 3, 3]], ["trianglesp2", ["polygon", 3, 6]],
  ["quadrilaterals", ["polygon", 4, 4]], ["quadrilateralsq2", ["polygon", 4, 9]],
  ["tetrahedra", ["simplex", 4, 4]], ["tetrahedrap2", ["simplex", 4, 10]],
  ["pyramids", ["pyramid", 5, 5]], ["pyramidsp2", ["pyramid", 5, 14]],
  ["prisms", ["prism", 6, 6]], ["pentahedra", ["prism", 6, 6]], ["prismsp2", ["prism", 6, 18]],
  ["hexahedra", ["hexahedron", 8, 8]], ["hexaedra", ["hexahedron", 8, 8]], ["hexahedraq2", ["hexahedron", 8, 27]],
]);

/** Medit's .mesh, as text. The file counts its vertices from 1, and hq names them from 0. */
export function read(source: Source): Dataset {
  const scanner = scanText(source, true);
  const mesh = new Mesh(source);
  if (!/^MeshVersionFormatted/i.test(scanner.peek()))
    scanner.fail(`a Medit file starts with MeshVersionFormatted, not ${quoted(scanner.peek())}`);
  const nextKeyword = (): string => scanner.word().toLowerCase();
  for (let keyword = nextKeyword(); keyword !== "end"; keyword = nextKeyword()) {
    const element = ELEMENTS.get(keyword);
    if (keyword === "") {
      if (mesh.cells.count === 0) scanner.fail("the file ends before its elements");
      source.note(message("no-end-mark")`the file has no End, so it may be cut short`);
      break;
    } else if (keyword === "dimension") {
      mesh.dimension = scanner.natural("the dimension");
      if ((mesh.dimension !== 2 && mesh.dimension !== 3) || mesh.vertexCount > 0)
        scanner.fail("the dimension must be 2 or 3, and come before the vertices");
    } else if (keyword === "vertices" || element) {
      let left = scanner.count(keyword);
      // Gmsh writes elements of higher order under the plain keyword, so a longer line tells their nodes.
      const nodes = new Int32Array(element ? Math.max(element[2], scanner.wordsOnLine() - 1) : 0);
      // Making room copies what is there, which pays only for a block that is at least as long.
      if (element && left >= mesh.cells.count)
        mesh.reserve(0, mesh.cells.count + left, mesh.cornerCount + left * element[1]);
      if (!element && left >= mesh.vertexCount) mesh.reserve(mesh.vertexCount + left, 0);
      for (; left > 0; left--) {
        for (let i = 0; i < nodes.length; i++) nodes[i] = vertex(scanner, mesh);
        if (element) mesh.addElement(element[0], nodes, element[1]);
        else for (let i = 0; i < mesh.dimension; i++) mesh.coordinates.push(scanner.number("a coordinate"));
        scanner.number("a reference");
      }
      if (/^[-\d]/.test(scanner.peek())) scanner.fail(`the ${keyword} go on past their count`);
    } else if (/[pq][3-9]$/.test(keyword))
      scanner.fail(`${quoted(keyword)} are not supported; save the mesh with order 1 or 2`);
  }
  return mesh.finish();
}

function vertex(scanner: Scanner, mesh: Mesh): number {
  const number = scanner.natural("an element's vertex");
  if (number < 1 || number > mesh.vertexCount)
    scanner.fail(`an element uses vertex ${number}, but the file has vertices 1 to ${mesh.vertexCount}`);
  return number - 1;
}
