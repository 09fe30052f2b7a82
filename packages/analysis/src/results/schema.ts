import { BASIS_OBJECTIVES, STOP_REASONS } from "@hq/basis/internal";
import { METRICS } from "@hq/complex/internal";
import { LOCALIZE_OBJECTIVES } from "@hq/localize/internal";
import { SETTING_ENTRIES } from "../options/setting-table.js";

type Fields = Record<string, object>;

const listOf = (items: object): object => ({ type: "array", items });
const object = (required: Fields, optional: Fields = {}): object => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const number = { type: "number" };
const numberOrNull = { type: ["number", "null"] };
const natural = { type: "integer", minimum: 0 };
const boolean = { type: "boolean" };
const string = { type: "string" };
const label = { type: ["number", "string"] };
const naturals = listOf(natural);
const position = listOf(number);
const metric = { enum: METRICS };
const cycle = { $ref: "#/$defs/cycle" };
const counts = { cells: naturals, betti: naturals };
const naturalOrNull = { type: ["integer", "null"], minimum: 0 };
const surface = object({
  manifold: boolean,
  oriented: boolean,
  closed: boolean,
  genus: naturalOrNull,
  gaps: naturalOrNull,
});
const cycleGeometry = {
  centroid: position,
  box: listOf(position),
  vertices: listOf(label),
  positions: listOf(position),
  enclosed: number,
  unwrapped: listOf(position),
  wraps: boolean,
  edges: naturals,
};

const result = (kind: string, required: Fields, optional: Fields = {}): object =>
  object(
    { schemaVersion: { const: 1 }, ...required },
    {
      kind: { const: kind },
      input: { $ref: "#/$defs/input" },
      file: string,
      label: number,
      name: string,
      lengthUnit: string,
      ...optional,
    },
  );

const RESULTS = {
  basis: result(
    "basis",
    {
      ...counts,
      metric,
      classes: listOf(
        object(
          { dimension: natural, size: number, center: label, volume: number, cycle },
          {
            lowerBound: number,
            position,
            voxel: naturals,
            ...cycleGeometry,
            width: number,
            widthCenter: position,
            girth: number,
            taut: listOf(listOf(position)),
            voxels: natural,
            area: number,
            solidVolume: number,
            vertexCount: natural,
          },
        ),
      ),
    },
    {
      objective: { enum: BASIS_OBJECTIVES },
      algorithm: string,
      tolerance: number,
      optimal: boolean,
      dimensions: naturals,
      surface,
      partial: boolean,
      remaining: listOf(
        object({ dimension: natural, count: natural, atLeast: number, reason: { enum: STOP_REASONS } }),
      ),
    },
  ),
  localize: result(
    "localize",
    {
      ...counts,
      metric,
      objective: { enum: LOCALIZE_OBJECTIVES },
      dimension: natural,
      value: numberOrNull,
      lowerBound: numberOrNull,
      optimal: boolean,
      trivial: boolean,
      rows: { type: ["array", "null"], items: natural },
      cycle,
    },
    { center: label, position, voxel: naturals, table: { enum: BASIS_OBJECTIVES }, surface, ...cycleGeometry },
  ),
  persistence: result(
    "persistence",
    {
      filtration: { enum: ["rips", "edges", "sublevel", "superlevel", "alpha"] },
      threshold: numberOrNull,
      metric,
      dimensions: naturals,
      bars: listOf(
        object(
          { dimension: natural, birth: number, death: numberOrNull },
          {
            size: number,
            center: label,
            position,
            cycle,
            ...cycleGeometry,
            birthPoints: listOf(label),
            deathPoints: listOf(label),
            birthVoxel: naturals,
            deathVoxel: naturals,
            voxel: naturals,
          },
        ),
      ),
    },
    { maxShift: number, distance: boolean },
  ),
  seal: result("seal", {
    metric,
    dimension: natural,
    below: number,
    sealed: natural,
    bettiBefore: naturals,
    bettiAfter: naturals,
    nonManifoldCells: natural,
    createdClasses: natural,
  }),
  betti: result("betti", counts, { surface }),
  compare: result(
    "compare",
    {
      metric,
      truth: object(counts),
      guess: object(counts),
      matched: naturals,
      missed: naturals,
      spurious: naturals,
      holes: listOf(
        object(
          { kind: { enum: ["missed", "spurious"] }, dimension: natural, size: number, position, voxel: naturals },
          { cycle, ...cycleGeometry, voxels: natural, runs: listOf(naturals) },
        ),
      ),
    },
    { guessInput: { $ref: "#/$defs/input" }, below: number, setAside: naturals },
  ),
  verify: result("verify", { holds: boolean, optimal: boolean }, { fault: string, unchecked: listOf(string) }),
  repair: result(
    "repair",
    {
      metric,
      largest: boolean,
      before: object(counts, { surface }),
      after: object(counts, { surface }),
      unit: { enum: ["faces", "voxels"] },
      total: natural,
      added: natural,
      removed: natural,
      changes: listOf(
        object(
          { kind: string, action: string, position, cells: natural },
          { detail: string, size: number, crosses: boolean, reason: string, label: number },
        ),
      ),
    },
    {
      below: number,
      genus: natural,
      minVoxels: natural,
      repairedMask: object(counts),
      handles: string,
      solid: boolean,
      deviation: object({
        lostShare: number,
        insideShare: number,
        addedShare: number,
        volumeBefore: number,
        volumeAfter: number,
        maxDistance: number,
      }),
      remaining: listOf(
        object(
          { kind: string, position, reason: string },
          { detail: string, size: number, cells: natural, label: number },
        ),
      ),
    },
  ),
};

export const RESULT_KINDS: readonly string[] = Object.keys(RESULTS);

/** The JSON Schema of stored results. Fields may be added within a version, so readers must allow unknown ones. */
export const RESULT_SCHEMA: Readonly<Record<string, unknown>> = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  anyOf: RESULT_KINDS.map((kind) => ({ $ref: `#/$defs/${kind}` })),
  $defs: {
    ...RESULTS,
    cycle: listOf({ ...listOf(label), minItems: 1 }),
    input: object({}, Object.fromEntries(SETTING_ENTRIES.map(([name, { type }]) => [name, type.schema!]))),
  },
};
