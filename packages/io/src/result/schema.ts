const natural = { type: "integer", minimum: 0 } as const;
const naturals = { type: "array", items: natural } as const;
const label = { type: ["number", "string"] } as const;
const cycle = { type: "array", items: { type: "array", minItems: 1, items: label } } as const;
const position = { type: "array", items: { type: "number" } } as const;
const metric = { enum: ["hops", "euclidean", "weights"] } as const;

/** The JSON Schema of stored results. Fields may be added within a version, so readers must allow unknown ones. */
export const RESULT_SCHEMA: Readonly<Record<string, unknown>> = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  anyOf: ["basis", "betti"].map((kind) => ({ $ref: `#/$defs/${kind}` })),
  $defs: {
    betti: {
      type: "object",
      required: ["schemaVersion", "cells", "betti"],
      properties: { schemaVersion: { const: 1 }, cells: naturals, betti: naturals },
    },
    basis: {
      $ref: "#/$defs/betti",
      required: ["metric", "classes"],
      properties: {
        metric,
        objective: { enum: ["radius", "length"] },
        algorithm: { type: "string" },
        dimensions: naturals,
        classes: {
          type: "array",
          items: {
            type: "object",
            required: ["dimension", "size", "center", "volume", "cycle"],
            properties: {
              dimension: natural,
              size: { type: "number" },
              center: label,
              position,
              volume: { type: "number" },
              cycle,
            },
          },
        },
      },
    },
  },
};
