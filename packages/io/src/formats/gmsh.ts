import { BinaryReader, type Scalar } from "../read/binary.js";
import { asUtf8 } from "../read/encoding.js";
import { Mesh, type CellKind } from "../read/mesh.js";
import { Scanner } from "../read/scanner.js";
import type { Dataset, Source } from "../read/source.js";
import { quoted } from "../words.js";

/** Each shape's kind and corners, then Gmsh's element types up to order 5 with their numbers of nodes. */
// prettier-ignore
const SHAPES: [CellKind, number, Record<number, number>][] = [
  ["simplex", 1, { 15: 1 }],
  ["simplex", 2, { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6 }],
  ["polygon", 3, { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21 }],
  ["polygon", 4, { 3: 4, 10: 9, 16: 8, 36: 16, 37: 25, 38: 36, 39: 12, 40: 16, 41: 20 }],
  ["simplex", 4, { 4: 4, 11: 10, 29: 20, 30: 35, 31: 56, 32: 22, 33: 28, 137: 16 }],
  ["hexahedron", 8, { 5: 8, 12: 27, 17: 20, 92: 64, 93: 125, 94: 216, 99: 32, 100: 44, 101: 56 }],
  ["prism", 6, { 6: 6, 13: 18, 18: 15, 90: 40, 91: 75, 106: 126 }],
  ["pyramid", 5, { 7: 5, 14: 14, 19: 13, 118: 30, 119: 55, 120: 91, 125: 21, 126: 29, 127: 37 }],
];

/** The numbers of a section, text or binary. */
interface Numbers {
  natural(type: Scalar, what: string): number;
  coordinate(): number;
  fail(reason: string): never;
}

/** Gmsh's .msh, versions 2 and 4.1. Nodes keep their tags as labels. */
export function read(source: Source): Dataset {
  const scanner: Scanner = new Scanner(asUtf8(source), true);
  const reader = new GmshReader(source);
  let [version, little, size]: [number, boolean | undefined, Scalar] = [0, undefined, "u8"];
  while (scanner.seek()) {
    const section = scanner.word();
    if (section[0] !== "$") scanner.fail(`expected a section such as $Nodes, not ${quoted(section)}`);
    if (section === "$MeshFormat") {
      version = scanner.number("the version");
      if (Math.floor(version) !== 2 && version !== 4.1)
        scanner.fail(`version ${version} is not supported; save the mesh as 2.2 or 4.1`);
      const isBinary = scanner.natural("the file type") === 1;
      size = scanner.natural("the data size") === 4 ? "u4" : "u8";
      scanner.skipLine();
      if (isBinary) little = scanner.source.bytes[scanner.position] === 1;
    } else if (section === "$Nodes" || section === "$Elements") {
      if (version === 0) scanner.fail("a Gmsh file starts with $MeshFormat");
      const count = version < 4 ? scanner.count(section.slice(1).toLowerCase()) : 0;
      const binary =
        little === undefined
          ? undefined
          : (scanner.skipLine(), new BinaryReader(scanner.source, scanner.position, little));
      const numbers: Numbers = binary
        ? {
            natural: (type, what) => binary.read(type, what),
            coordinate: () => binary.read("f8", "a coordinate"),
            fail: (reason) => binary.fail(reason),
          }
        : {
            natural: (type, what) => (type === "i4" ? scanner.number(what) : scanner.natural(what)),
            coordinate: () => scanner.number("a coordinate"),
            fail: (reason) => scanner.fail(reason),
          };
      if (version >= 4) reader.blocks(numbers, size, section === "$Nodes");
      else if (section === "$Nodes") reader.nodeList(numbers, count);
      else reader.elementList(numbers, count, binary !== undefined);
      scanner.position = binary?.position ?? scanner.position;
      if (scanner.peek() !== `$End${section.slice(1)}`) scanner.fail(`${section} does not end where its counts say`);
    }
    if (!scanner.skipPast(`$End${section.slice(1)}`)) scanner.fail(`the file ends inside ${quoted(section)}`);
  }
  if (reader.mesh.cells.count === 0) scanner.fail("the file ends without any elements");
  return reader.mesh.finish();
}

class GmshReader {
  readonly mesh: Mesh;
  private readonly tags: number[] = [];
  private readonly vertexOf: (number | undefined)[] = [];

  constructor(source: Source) {
    this.mesh = new Mesh(source);
    this.mesh.labels = this.tags;
  }

  nodeList(numbers: Numbers, count: number): void {
    for (let i = 0; i < count; i++) {
      this.tag(numbers, "u4");
      this.position(numbers, 0);
    }
  }

  elementList(numbers: Numbers, count: number, isBinary: boolean): void {
    const next = (): number => numbers.natural("i4", "a number of an element");
    for (let done = 0; done < count;) {
      // Text gives each element's type and number of tags after its own number. Binary gives them once for a run.
      const [type, run, tags] = isBinary ? [next(), next(), next() + 1] : (next(), [next(), 1, next()]);
      for (let i = 0; i < run; i++, done++) {
        for (let j = 0; j < tags; j++) next();
        this.element(numbers, type, "u4");
      }
    }
  }

  blocks(numbers: Numbers, size: Scalar, areNodes: boolean): void {
    const [blocks] = [0, 1, 2, 3].map(() => numbers.natural(size, "a count"));
    for (let block = 0; block < blocks; block++) {
      const [dimension, , detail] = [0, 1, 2].map(() => numbers.natural("i4", "a block's header"));
      const count = numbers.natural(size, "a block's size");
      for (let i = 0; i < count; i++) {
        if (areNodes) this.tag(numbers, size);
        else {
          numbers.natural(size, "an element's tag");
          this.element(numbers, detail, size);
        }
      }
      if (areNodes) for (let i = 0; i < count; i++) this.position(numbers, detail ? dimension : 0);
    }
  }

  private tag(numbers: Numbers, type: Scalar): void {
    const tag = numbers.natural(type, "a node's tag");
    if (this.vertexOf[tag] !== undefined) numbers.fail(`node ${tag} is listed twice`);
    this.vertexOf[tag] = this.tags.push(tag) - 1;
  }

  private position(numbers: Numbers, parameters: number): void {
    for (let i = 0; i < 3; i++) this.mesh.coordinates.push(numbers.coordinate());
    for (let i = 0; i < parameters; i++) numbers.coordinate();
  }

  private element(numbers: Numbers, type: number, tagType: Scalar): void {
    const [kind, corners, sizes] =
      SHAPES.find((shape) => shape[2][type]) ??
      numbers.fail(`element type ${type} is not supported; save the mesh with a lower order`);
    const nodes: number[] = [];
    for (let i = 0; i < sizes[type]; i++) {
      const tag = numbers.natural(tagType, "an element's node");
      nodes.push(this.vertexOf[tag] ?? numbers.fail(`an element uses node ${tag}, which the file does not list`));
    }
    this.mesh.addElement(kind, nodes, corners);
  }
}
