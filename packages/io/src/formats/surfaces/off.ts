import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { COLOUR, NORMAL, TEXTURE, type Extras } from "../../datasets/extras.js";
import { Mesh } from "../../datasets/mesh.js";
import { cloudOfColumns } from "../../datasets/point-cloud.js";

/** Geomview's OFF. Colours, normals and texture coordinates follow the values that matter on each line. */
export function read(source: Source): Dataset {
  const scanner: Scanner = scanText(source);
  const mesh = new Mesh(source);
  scanner.seek();
  const keyword = /^(?:ST)?[CN]{0,2}(4?)(n?)(?:OFF|off)/.exec(scanner.peek());
  if (!keyword && !/^\d/.test(scanner.peek()))
    scanner.fail(`an OFF file starts with OFF, not ${quoted(scanner.peek())}`);
  scanner.position += keyword?.[0].length ?? 0; // ModelNet's files have no blank after it
  if (scanner.peek() === "BINARY") scanner.fail("binary OFF is not supported; save the mesh as text OFF or as PLY");
  scanner.seek();
  if (keyword?.[2]) {
    mesh.dimension = scanner.count("coordinates");
    if (mesh.dimension === 0) scanner.fail("the number of coordinates must be at least 1");
    scanner.seek();
  }
  const vertexCount = scanner.count("vertices");
  const faceCount = scanner.count("faces");
  const edgeCount = scanner.hasWord() ? scanner.natural("the number of edges") : 0;
  scanner.skipLine();

  // Tools for data write clouds of any dimension under the plain keyword.
  const isBareCloud = faceCount === 0 && vertexCount > 0 && (keyword?.[0].length ?? 3) === 3;
  if (isBareCloud) mesh.dimension = Math.max(2, scanner.wordsOnLine());

  if (mesh.extras) mesh.extras.isText = true;
  mesh.reserve(vertexCount, faceCount);
  const { coordinates } = mesh;
  for (let v = 0; v < vertexCount; v++) {
    scanner.seekItem(v, vertexCount, "vertices");
    for (let i = 0; i < mesh.dimension; i++) coordinates.push(scanner.number("a coordinate"));
    if (keyword?.[1]) {
      const scale = scanner.number("the homogeneous coordinate");
      for (let i = 1; i <= mesh.dimension; i++) coordinates.data[coordinates.length - i] /= scale;
    }
    if (isBareCloud && scanner.hasWord())
      scanner.fail(`this point has more than the ${mesh.dimension} coordinates of the first`);
    if (mesh.extras) keepVertexFields(mesh.extras, v, keyword?.[0] ?? "", scanner.restOfNumbers());
    scanner.skipLine();
  }
  for (let f = 0; f < faceCount; f++) {
    scanner.seekItem(f, faceCount, "faces");
    for (let corners = scanner.natural("a face's number of corners"); corners > 0; corners--) {
      const vertex = scanner.natural("a face's vertex");
      if (vertex >= vertexCount) scanner.fail(mesh.faultIn(vertex)!);
      mesh.cells.push(vertex);
    }
    mesh.close("polygon");
    if (mesh.extras) keepColour(mesh.extras, "face", f, scanner.restOfNumbers());
    scanner.skipLine();
  }
  // Some writers list the edges too. Any other numbers mean that the counts are wrong.
  for (let edges = 0; scanner.seek() && /^[-\d.]/.test(scanner.peek()); edges++) {
    const start = scanner.position;
    if (edges >= edgeCount || !/^(2\s+)?\d+\s+\d+$/.test(scanner.restOfLine())) {
      scanner.fail(
        `the data goes on after the ${vertexCount} vertices and ${faceCount} faces that the header counts`,
        start,
      );
    }
  }
  return isBareCloud
    ? cloudOfColumns(source, { dimension: mesh.dimension, values: coordinates.view() })
    : mesh.finish();
}

/** A vertex's normal comes first, then its colour, and then its texture coordinates. */
function keepVertexFields(extras: Extras, vertex: number, keyword: string, rest: number[]): void {
  if (keyword.includes("N")) extras.set("vertex", vertex, NORMAL, rest.splice(0, 3));
  if (keyword.startsWith("ST")) extras.set("vertex", vertex, TEXTURE, rest.splice(-2));
  keepColour(extras, "vertex", vertex, rest);
}

function keepColour(extras: Extras, on: "vertex" | "face", item: number, values: number[]): void {
  if (values.length >= 3) extras.set(on, item, COLOUR, values);
  else if (values.length > 0) extras.unread.add("the numbers of a colour map");
}
