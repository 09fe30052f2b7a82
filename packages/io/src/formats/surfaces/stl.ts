import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { BinaryReader } from "../../bytes/binary.js";
import { asUtf8 } from "../../bytes/encoding.js";
import { Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { Mesh } from "../../datasets/mesh.js";

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;

/** STL, text or binary. Many binary files start with "solid" too, so the length and the zero bytes decide. */
export function read(source: Source): Dataset {
  const mesh = new Mesh(source);
  mesh.isSoup = true;
  const text = binaryTriangleCount(source) === undefined ? asUtf8(source) : undefined;
  if (text && !text.head(512).includes("\0") && /^\s*(#.*\s+)*(solid|facet)/i.test(text.head(512)))
    readText(new Scanner(text, true), mesh);
  else readBinary(source, mesh);
  return mesh.finish();
}

/** The count of triangles in a binary header, if the file is just as long as that says. */
export function binaryTriangleCount(source: Source): number | undefined {
  const { length } = source.bytes;
  if (length < HEADER_BYTES) return undefined;
  const count = new BinaryReader(source, 80, true).read("u4", "the count");
  return length === HEADER_BYTES + TRIANGLE_BYTES * count ? count : undefined;
}

function readBinary(source: Source, mesh: Mesh): void {
  const reader = new BinaryReader(source, 80, true);
  const claimed = reader.read("u4", "the number of triangles");
  const room = (source.bytes.length - HEADER_BYTES) / TRIANGLE_BYTES;
  if (claimed > room) source.fail(`the file claims ${claimed} triangles, but ends after ${Math.floor(room)}`);
  // A writer that streams its triangles may never come back to fill in their number.
  const count = claimed === 0 && Number.isInteger(room) ? room : claimed;
  if (room - count >= 1)
    source.note(
      message(
        "trailing-bytes",
      )`left out ${source.bytes.length - HEADER_BYTES - TRIANGLE_BYTES * count} bytes after the ${count} triangles that the header counts`,
    );
  mesh.reserve(3 * count, count);
  const { coordinates } = mesh;
  for (let t = 0; t < count; t++) {
    // The corners follow the normal.
    const start = HEADER_BYTES + TRIANGLE_BYTES * t + 12;
    for (let i = 0; i < 9; i++) coordinates.push(reader.at("f4", start + 4 * i));
    for (let i = 0; i < 3; i++) mesh.cells.push(3 * t + i);
    mesh.close("polygon");
  }
}

function readText(scanner: Scanner, mesh: Mesh): void {
  let corners = 0;
  let keyword = "";
  while (scanner.seek()) {
    keyword = scanner.word().toLowerCase();
    if (keyword === "vertex") {
      mesh.cells.push(mesh.vertexCount);
      for (let i = 0; i < 3; i++) mesh.coordinates.push(scanner.number("a coordinate"));
      corners++;
    } else if (keyword === "endloop") {
      if (corners < 3) scanner.fail(`a facet needs 3 vertices, and this one has ${corners}`);
      mesh.close("polygon");
      corners = 0;
    } else if (corners > 0) scanner.fail(`expected vertex or endloop, not ${quoted(keyword)}`);
    else if (keyword === "normal") for (let i = 0; i < 3 && !/^outer$/i.test(scanner.peek()); i++) scanner.word();
    else if (/^((end)?solid|end$|color$)/.test(keyword)) scanner.skipLine();
    else if (!/^(facet|outer|loop|endfacet)$/.test(keyword)) scanner.fail(`${quoted(keyword)} is not a word of STL`);
  }
  if (!/^end(solid|$)/.test(keyword)) scanner.fail("the file ends before endsolid, so it may be cut short");
}
