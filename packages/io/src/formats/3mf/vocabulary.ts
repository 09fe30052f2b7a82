// The names that the 3MF specifications fix, for the reader and the writer.
const SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing";

export const NAMESPACES = {
  core: `${SCHEMAS}/core/2015/02`,
  production: `${SCHEMAS}/production/2015/06`,
  materials: `${SCHEMAS}/material/2015/02`,
  triangleSets: `${SCHEMAS}/trianglesets/2021/07`,
  slice: `${SCHEMAS}/slice/2015/07`,
};

/** The part that says where the root model is, and the type of its relationship to that model. */
export const RELATIONSHIPS_PART = "_rels/.rels";
export const MODEL_RELATIONSHIP = `${SCHEMAS}/2013/01/3dmodel`;

/** Where the root model usually is. */
export const MODEL_PART = "3D/3dmodel.model";

export interface Unit {
  /** As 3MF spells it, and as a dataset does. */
  readonly name: string;
  readonly symbol: string;
  readonly microns: number;
}

export const DEFAULT_UNIT: Unit = { name: "millimeter", symbol: "mm", microns: 1000 };

export const UNITS: readonly Unit[] = [
  { name: "micron", symbol: "µm", microns: 1 },
  DEFAULT_UNIT,
  { name: "centimeter", symbol: "cm", microns: 10_000 },
  { name: "inch", symbol: "in", microns: 25_400 },
  { name: "foot", symbol: "ft", microns: 304_800 },
  { name: "meter", symbol: "m", microns: 1_000_000 },
];
