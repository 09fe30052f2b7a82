import type { Scanner } from "../../bytes/scanner.js";
import { COLOUR, NORMAL, TEXTURE, type Extras } from "../../datasets/extras.js";

const STATEMENTS = ["o", "g", "s", "usemtl"];

/** What an OBJ holds beside its shape: colours, texture coordinates, normals, groups and materials. */
export class ObjExtras {
  private readonly tables = { vt: [] as number[][], vn: [] as number[][] };
  private readonly state = STATEMENTS.map(() => "");

  constructor(
    private readonly scanner: Scanner,
    private readonly extras: Extras,
  ) {
    extras.isText = true;
    extras.remarks.format = "obj";
  }

  /** The rest of a vertex's line may be its colour. */
  vertex(vertex: number): void {
    const rest = this.scanner.restOfNumbers();
    if (rest.length >= 3) this.extras.set("vertex", vertex, COLOUR, rest);
  }

  /** A corner is written v/vt/vn. */
  corner(corner: number, word: string): void {
    const [, texture, normal] = word.split("/").map(Number);
    const lookUp = (table: number[][], index: number): number[] =>
      (index ? table.at(index > 0 ? index - 1 : index) : undefined) ?? [];
    this.extras.set("corner", corner, TEXTURE, lookUp(this.tables.vt, texture));
    this.extras.set("corner", corner, NORMAL, lookUp(this.tables.vn, normal));
  }

  face(face: number): void {
    const { states } = this.extras.remarks;
    if (states.length > 0) this.extras.column("face", "state", "i4")[face] = states.length - 1;
  }

  /** A line that is neither a vertex nor a cell. */
  statement(keyword: string): void {
    const { scanner } = this;
    if (keyword === "vt" || keyword === "vn") return void this.tables[keyword].push(scanner.restOfNumbers());
    const line = `${keyword} ${scanner.peekLine()}`;
    if (keyword === "mtllib") this.extras.remarks.lines.push(line);
    if (!STATEMENTS.includes(keyword)) return;
    this.state[STATEMENTS.indexOf(keyword)] = line;
    this.extras.remarks.states.push([...this.state]);
  }
}
