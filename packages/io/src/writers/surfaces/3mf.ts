// 3MF by its core specification: one object, built once.
import { zipSync } from "fflate";
import type { StoredSurface } from "@hq/analysis";
import type { NoteListener } from "@hq/complex";
import { message, note } from "@hq/complex/internal";
import {
  DEFAULT_UNIT,
  MODEL_PART,
  MODEL_RELATIONSHIP,
  NAMESPACES,
  RELATIONSHIPS_PART,
  UNITS,
} from "../../formats/3mf/vocabulary.js";
import { encodeLines } from "../lines.js";
import type { FieldPicker } from "./field-picker.js";
import { exact } from "./text-formats.js";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const PACKAGING = "http://schemas.openxmlformats.org/package/2006";

const CONTENT_TYPES = [
  DECLARATION,
  `<Types xmlns="${PACKAGING}/content-types">`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>',
  "</Types>",
];

const RELATIONSHIPS = [
  DECLARATION,
  `<Relationships xmlns="${PACKAGING}/relationships">`,
  `<Relationship Id="model" Target="/${MODEL_PART}" Type="${MODEL_RELATIONSHIP}"/>`,
  "</Relationships>",
];

/** An oriented manifold of triangles. `unit` is the dataset's, if it has one. */
export function threeMf({ surface }: FieldPicker, onNote?: NoteListener, unit = DEFAULT_UNIT.symbol): Uint8Array {
  const own = UNITS.find(({ symbol }) => symbol === unit);
  if (!own) note({ onNote }, message("output-unit")`3MF has no unit ${unit}, so the output calls each ${unit} a mm`);
  // The specification wants the type "surface" for that, but PrusaSlicer refuses a whole file that has such an object.
  if (!isClosed(surface))
    note({ onNote }, message("open-output")`the surface is open, so a strict reader of 3MF may refuse it`);
  const parts = {
    "[Content_Types].xml": encodeLines(CONTENT_TYPES),
    [RELATIONSHIPS_PART]: encodeLines(RELATIONSHIPS),
    [MODEL_PART]: encodeLines(model(surface, (own ?? DEFAULT_UNIT).name)),
  };
  // A zip stores local time, so a fixed local date gives the same bytes in every time zone.
  return zipSync(parts, { level: 3, mtime: new Date(2000, 0, 1, 12) });
}

function* model({ positions, polygons }: StoredSurface, unit: string): Generator<string> {
  const { items } = polygons;
  yield DECLARATION;
  yield `<model unit="${unit}" xmlns="${NAMESPACES.core}">`;
  yield '<resources>\n<object id="1" type="model">\n<mesh>\n<vertices>';
  for (let i = 0; i < positions.length; i += 3)
    yield `<vertex x="${exact(positions[i])}" y="${exact(positions[i + 1])}" z="${exact(positions[i + 2])}"/>`;
  yield "</vertices>\n<triangles>";
  for (let i = 0; i < items.length; i += 3)
    yield `<triangle v1="${items[i]}" v2="${items[i + 1]}" v3="${items[i + 2]}"/>`;
  yield "</triangles>\n</mesh>\n</object>\n</resources>";
  yield '<build>\n<item objectid="1"/>\n</build>\n</model>';
}

/**
 * Round an inner vertex of an oriented manifold, each neighbour follows it in one triangle and precedes it in another,
 * so their numbers cancel. On a rim, its two neighbours along the rim are left over.
 */
function isClosed({ positions, polygons: { items } }: StoredSurface): boolean {
  const balance = new Int32Array(positions.length / 3);
  for (let i = 0; i < items.length; i += 3)
    for (let k = 0; k < 3; k++) balance[items[i + k]] += items[i + ((k + 1) % 3)] - items[i + ((k + 2) % 3)];
  return balance.every((sum) => sum === 0);
}
