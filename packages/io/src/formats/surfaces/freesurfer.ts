import type { Dataset } from "@hq/analysis";
import { BinaryReader } from "../../bytes/binary.js";
import { Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { Mesh } from "../../datasets/mesh.js";

const FREESURFER_MAGIC = "\xff\xff\xfe";

/** A FreeSurfer surface of triangles, such as lh.white, or the text that mris_convert makes of one. */
export function read(source: Source): Dataset {
  const mesh = new Mesh(source);
  if (source.head(3) === FREESURFER_MAGIC) readBinary(source, mesh);
  else if (source.head(7) === "#!ascii") readText(new Scanner(source), mesh);
  else source.fail("this is not a FreeSurfer surface of triangles");
  return mesh.finish();
}

function readBinary(source: Source, mesh: Mesh): void {
  // A line says who made the file, and a blank line follows it.
  const lineEnd = source.bytes.indexOf(10);
  if (lineEnd < 0) source.fail("the file ends inside its first line");
  const reader = new BinaryReader(source, lineEnd + (source.bytes[lineEnd + 1] === 10 ? 2 : 1), false);
  const [vertexCount, faceCount] = reader.readMany("u4", 2, "counts");
  mesh.addVertices(reader.readStored("f4", 3 * vertexCount, "coordinates"));
  mesh.addTriangles(reader.readStored("i4", 3 * faceCount, "corners"));
  if (mesh.extras)
    Object.assign(mesh.extras.remarks, { format: "freesurfer", footer: source.bytes.slice(reader.position) });
}

/** Each row ends in a flag, which is skipped. */
function readText(scanner: Scanner, mesh: Mesh): void {
  scanner.seek();
  const vertexCount = scanner.count("vertices");
  const faceCount = scanner.count("faces");
  const triple = (index: number, count: number, items: string): number[] => {
    scanner.skipLine();
    scanner.seekItem(index, count, items);
    return [0, 1, 2].map(() => scanner.number(`a number of the ${items}`));
  };
  for (let v = 0; v < vertexCount; v++) mesh.addVertices(triple(v, vertexCount, "vertices"));
  for (let f = 0; f < faceCount; f++) mesh.addTriangles(triple(f, faceCount, "faces"));
}
