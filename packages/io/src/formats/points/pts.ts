import type { Dataset } from "@hq/analysis";
import { GrowingArray } from "@hq/complex/internal";
import { scanText } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { pointCloud } from "../../datasets/point-cloud.js";
import { read as readTable } from "../tables/table.js";

/** Leica's .pts: for each scan its count, and then x y z with perhaps an intensity and a colour. Any other is a table. */
export function read(source: Source): Dataset {
  const scanner = scanText(source);
  const isCounted = scanner.wordsOnLine() === 1 && /^\d+$/.test(scanner.peek());
  const { position } = scanner;
  scanner.skipLine();
  if (!isCounted || scanner.wordsOnLine() < 3 || source.options.columns) return readTable(source, "xyz");
  scanner.position = position;
  const coordinates = new GrowingArray(Float64Array);
  while (scanner.seek()) {
    if (scanner.wordsOnLine() > 1) scanner.fail("the points go on past their count");
    const count = scanner.count("points");
    for (let point = 0; point < count; point++) {
      scanner.skipLine();
      scanner.seekItem(point, count, "points");
      for (let k = 0; k < 3; k++) coordinates.push(scanner.number("a coordinate"));
    }
    scanner.skipLine();
  }
  return pointCloud(source, { dimension: 3, values: coordinates.view() });
}
