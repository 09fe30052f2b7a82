import type { Dataset } from "@hq/analysis";
import { GrowingArray, message, option } from "@hq/complex/internal";
import { parseNumber } from "../../bytes/numbers.js";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { pointCloud, type Traits } from "../../datasets/point-cloud.js";
import { isNumber } from "../tables/cells.js";
import { symbolOf } from "./elements.js";
import { read as readTable } from "../tables/table.js";

/** Which words of an atom's line hold its element and its x. */
interface Places {
  readonly element: number;
  readonly x: number;
}

/** Chemistry's XYZ, plain or extended: a count, a comment, and then the atoms. Any other .xyz is a table of points. */
export function read(source: Source): Dataset {
  const scanner = scanText(source);
  scanner.seek();
  const [countLine, comment] = [scanner.restOfLine(), scanner.restOfLine()];
  const places = /^\d+$/.test(countLine) && !source.options.columns ? placesOf(scanner, comment) : undefined;
  if (!places) return readTable(source, "xyz");
  const count = Number(countLine);
  const coordinates = new GrowingArray(Float64Array);
  const elements: string[] = [];
  for (let atom = 0; atom < count; atom++) {
    scanner.seekItem(atom, count, "atoms");
    for (let place = 0; place <= Math.max(places.element, places.x + 2); place++) {
      if (place >= places.x && place < places.x + 3) coordinates.push(scanner.number("a coordinate"));
      else if (place === places.element) elements.push(symbolOf(scanner.word()));
      else scanner.word();
    }
    scanner.skipLine();
  }
  if (scanner.wordsOnLine() > 1) scanner.fail(`the atoms go on after the ${count} that the first line counts`);
  if (scanner.seek()) source.note(message("several-frames")`read the first frame of the trajectory`);
  const hasElements = elements.length > 0 && elements.every(Boolean);
  return pointCloud(source, { dimension: 3, values: coordinates.view() }, undefined, {
    elements: hasElements ? elements : undefined,
    cell: cellOf(source, comment),
    unit: hasElements ? "Å" : undefined,
  });
}

/** Extended XYZ's Lattice, whose three vectors all repeat unless `pbc` says otherwise. */
function cellOf(source: Source, comment: string): Traits["cell"] {
  const wordsOf = (key: string): string[] | undefined =>
    new RegExp(`(?:^|\\s)${key}\\s*=\\s*("[^"]*"|'[^']*'|\\{[^}]*\\}|\\[[^=]*\\]|\\S+)`, "i")
      .exec(comment)?.[1]
      .match(/[^\s,"'[\]{}]+/g) ?? undefined;
  const numbers = wordsOf("Lattice")?.map((word) => parseNumber(word));
  if (!numbers || source.options.periodic?.length) return undefined;
  const flags = wordsOf("pbc") ?? ["T"];
  const repeats = [0, 1, 2].map((axis) => /^[t1]/i.test(flags[axis] ?? flags[0]));
  const isRead = numbers.length === 9 && numbers.every(Number.isFinite);
  if (!isRead && source.options.periodic) return undefined;
  if (!isRead)
    source.fail(message("bad-cell")`the Lattice must be nine numbers; ${option("periodic", "none")} ignores it`, 2);
  const vectors = [0, 3, 6].map((at) => numbers.slice(at, at + 3));
  // A vector of zeros stands for none.
  return { vectors, repeats: repeats.map((does, axis) => does && vectors[axis].some(Boolean)) };
}

/** Undefined if the lines are not those of atoms. */
function placesOf(scanner: Scanner, comment: string): Places | undefined {
  const properties = /\bProperties="?([\w:]+)/i.exec(comment)?.[1];
  if (properties) return extendedPlaces(scanner, properties);
  const hasFourWords = scanner.wordsOnLine() >= 4 && [2, 3, 4].every((place) => isNumber(scanner.peek(place)));
  const first = scanner.peek();
  // A number may stand for the element. Then the comment must not be a point or a header.
  const isComment = !comment.split(/\s+/).every(isNumber) && !/^\W*x\W+y\W+z\b/i.test(comment);
  const isElement = /^[a-z]/i.test(first) || (/^\d{1,3}$/.test(first) && isComment && scanner.peek(2).includes("."));
  return hasFourWords && isElement ? { element: 0, x: 1 } : undefined;
}

/** The properties are triples of a name, a type and a number of words, as in species:S:1:pos:R:3. */
function extendedPlaces(scanner: Scanner, properties: string): Places {
  const starts = new Map<string, number>();
  let start = 0;
  for (const [, name, width] of properties.matchAll(/(\w+):\w:(\d{1,3})/g)) {
    starts.set(name.toLowerCase(), start);
    start += Number(width);
  }
  const x = starts.get("pos") ?? starts.get("positions") ?? scanner.source.fail("the Properties name no column pos", 2);
  return { element: starts.get("species") ?? starts.get("z") ?? -1, x };
}
