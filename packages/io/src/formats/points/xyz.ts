import type { Dataset } from "@hq/analysis";
import { GrowingArray, message } from "@hq/complex/internal";
import { asUtf8 } from "../../bytes/encoding.js";
import { Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { pointCloud } from "../../datasets/point-cloud.js";
import { isNumber } from "../tables/cells.js";
import { symbolOf } from "./atoms.js";
import { read as readTable } from "../tables/table.js";

/** Which words of an atom's line hold its element and its x. */
interface Places {
  readonly element: number;
  readonly x: number;
}

/** Chemistry's XYZ, plain or extended: a count, a comment, and then the atoms. Any other .xyz is a table of points. */
export function read(source: Source): Dataset {
  const scanner = new Scanner(asUtf8(source));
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
  });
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
  return { element: starts.get("species") ?? -1, x };
}
