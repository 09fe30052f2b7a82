import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader } from "../../bytes/binary.js";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { GmshMesh, type Numbers } from "./gmsh-mesh.js";

interface Encoding {
  readonly version: number;
  /** Undefined for text. */
  readonly little?: boolean;
  /** The type of counts and tags in version 4. */
  readonly size: Scalar;
}

const NUMBER_SECTIONS = ["Nodes", "ParametricNodes", "Elements", "Entities", "PartitionedEntities"];

/** Gmsh's .msh, versions 2 and 4.1. Nodes keep their tags as labels. */
export function read(source: Source): Dataset {
  const scanner: Scanner = scanText(source, true);
  const mesh = new GmshMesh(source);
  let encoding: Encoding | undefined;
  while (scanner.seek()) {
    const word = scanner.word();
    if (word[0] !== "$") scanner.fail(`expected a section such as $Nodes, not ${quoted(word)}`);
    const section = word.slice(1);
    if (section === "MeshFormat") encoding = readEncoding(scanner);
    else if (section === "PhysicalNames") readNames(scanner, mesh);
    else if (NUMBER_SECTIONS.includes(section))
      readNumbers(scanner, section, encoding ?? scanner.fail("a Gmsh file starts with $MeshFormat"), mesh);
    if (!scanner.skipPast(`$End${section}`)) scanner.fail(`the file ends inside ${quoted(word)}`);
  }
  if (mesh.dimension < 0) scanner.fail("the file ends without any elements");
  return mesh.finish();
}

function readEncoding(scanner: Scanner): Encoding {
  const version = scanner.number("the version");
  if (Math.floor(version) !== 2 && version !== 4.1)
    scanner.fail(`version ${version} is not supported; save the mesh as 2.2 or 4.1`);
  const isBinary = scanner.natural("the file type") === 1;
  const size = scanner.natural("the data size") === 4 ? "u4" : "u8";
  scanner.skipLine();
  return { version, size, little: isBinary ? scanner.source.bytes[scanner.position] === 1 : undefined };
}

function readNames(scanner: Scanner, { groups }: GmshMesh): void {
  for (let left = scanner.count("names"); left > 0; left--) {
    // Version 2.0 gives no dimension.
    const dimensions = /^\d/.test(scanner.peek(2)) ? [scanner.natural("a group's dimension")] : [0, 1, 2, 3];
    const number = scanner.number("a group's number");
    const name = scanner.restOfLine().replace(/^"(.*)"$/, "$1");
    for (const dimension of dimensions) groups.get(dimension, number).name = name;
  }
}

function readNumbers(scanner: Scanner, section: string, { version, little, size }: Encoding, mesh: GmshMesh): void {
  const isOld = version < 4;
  if (isOld && section.endsWith("Entities")) return;
  const count = isOld ? scanner.count(section.toLowerCase()) : 0;
  if (little !== undefined) scanner.skipLine();
  const binary = little === undefined ? undefined : new BinaryReader(scanner.source, scanner.position, little);
  const numbers: Numbers = {
    int: (what) => (binary ? binary.read("i4", what) : scanner.number(what)),
    size: (what) => (binary ? binary.read(isOld ? "u4" : size, what) : scanner.natural(what)),
    real: () => (binary ? binary.read("f8", "a coordinate") : scanner.value("a coordinate")),
    fail: (reason) => (binary ?? scanner).fail(reason),
  };
  if (section.endsWith("Entities")) mesh.entities(numbers, section !== "Entities");
  else if (!isOld) mesh.blocks(numbers, section === "Nodes");
  else if (section === "Elements") mesh.elementList(numbers, count, binary !== undefined);
  else mesh.nodeList(numbers, count, section !== "Nodes");
  scanner.position = binary?.position ?? scanner.position;
  if (scanner.peek() !== `$End${section}`) scanner.fail(`$${section} does not end where its counts say`);
}
