import { command, option, phrase } from "@hq/complex/internal";
import type { ReadSettings } from "../settings.js";
import type { OptionEntry } from "./entry.js";
import * as types from "./value-types.js";

export interface SettingEntry extends OptionEntry {
  /**
   * On the `data` that it applies to, a reader `ignores` it, or only `notices` whether it is given. Any other change
   * means that the file is read again.
   */
  readonly reader?: "ignores" | "notices";
  /** Whether one of `someFormats` that does not use it gets a note, and is not refused. */
  readonly isTolerated?: boolean;
}

const image = { group: "Images", data: ["image"], isFor: "images" } as const;
const points = { group: "Points and distances", data: ["points"], isFor: "points" } as const;
const meshes = { group: "Meshes and networks", isTolerated: true } as const;
const series = { group: image.group, someFormats: ["image"], type: types.INDEX, value: "<n>", neutral: 0 } as const;
const raw = { group: image.group, data: [], isFor: "raw voxels" } as const;

/** The options that say how to read a file and make a complex of it. They mean the same for every question. */
// prettier-ignore
export const SETTINGS: Readonly<Record<keyof ReadSettings, SettingEntry>> = {
  format: {
    type: types.TEXT, group: "Any file", value: "<name>", label: "Format", help: "where the ending does not tell",
    isFor: "a single file", isTolerated: true,
  },
  columns: {
    type: { ...types.WORDS, schema: types.LABELS.schema }, group: "Any file", value: "<list>",
    label: "Columns", hint: "x, y, z or 2-4", help: "a table's columns, by name or number from 1: x,y,z or 2-4",
    someFormats: ["points", "distances", "abstract"], isFor: "tables", isTolerated: true,
  },
  values: {
    type: types.TEXT, group: "Any file", value: "<name>", label: "Field or array",
    help: "the field of a VTK image, the array of an .npz, or what filters a mesh: x, y, z or a vertex field",
    data: ["mesh"], someFormats: ["abstract"], isFor: "meshes, VTK images and .npz archives", isTolerated: true,
    unused: ({ asked, kinds, options }) =>
      kinds.includes("mesh") && asked !== "built" && (asked !== "persistence" || kinds.includes("lengths") || options.cliques === true) &&
      phrase`a mesh's values only order its vertices for ${command("persistence")}`,
  },
  level: {
    ...image, type: types.NUMBER, reader: "ignores", value: "<t>", replaces: ["label"],
    label: "Voxel level", hint: "automatic", help: "keep the voxels of this value or more",
  },
  label: {
    ...image, type: types.LABELS, reader: "ignores", value: "<list>", replaces: ["level"],
    label: "Labels", hint: "2, 3, or a name", someFormats: ["mesh"], isFor: "images and Gmsh meshes",
    help: "keep these labels of an image, or physical groups of a Gmsh mesh, by number or name",
  },
  invert: {
    ...image, type: types.SWITCH, reader: "ignores",
    label: "Other phase", help: "keep the other voxels: the pores, or a dark shape",
  },
  world: {
    ...image, type: types.SWITCH,
    label: "Scanner's coordinates", help: "place the voxels in the scanner's coordinates, by the file's affine",
  },
  spacing: {
    ...image, type: types.listOf(types.POSITIVE, "positive sizes"), value: "<list>",
    label: "Voxel spacing", hint: "0.5, 0.5, 2", help: "a voxel's size along each axis, such as 0.5,0.5,2",
  },
  connectivity: {
    ...image, type: types.oneOf(["vertex", "face"]), reader: "ignores", value: "<by>",
    label: "Connectivity", hint: "vertex", help: "where voxels touch: at any vertex (the default), or only at faces",
  },
  channel: {
    ...series, isFor: "images with several channels",
    label: "Channel", help: "one channel of an image, or of a one-hot or probability array, from 0",
  },
  frame: { ...series, isFor: "a series of images", label: "Frame", help: "one image of a series, from 0" },
  shape: {
    ...raw, type: types.listOf(types.COUNT, "whole sizes, such as 100,512,512"), value: "<list>",
    label: "Raw shape", hint: "100, 512, 512", help: "the sizes of a file of raw voxels, with the fastest axis last",
  },
  dtype: {
    ...raw, type: types.TEXT, value: "<type>", label: "Raw type", hint: "uint8",
    help: "the type of raw voxels: uint8 (the default), int16, float32, or >u2 for big-endian",
  },
  rips: {
    ...points, type: types.LENGTH, reader: "notices", value: "<scale>", replaces: ["alpha", "radii"],
    data: ["points", "distances", "lengths"], isFor: "points, distances and graphs with lengths", label: "Rips scale",
    hint: "automatic", help: "join points at this distance or less; by default it is chosen from the barcode",
  },
  alpha: {
    ...points, type: types.NUMBER_OR_CHOSEN, reader: "notices", value: "[radius]", replaces: ["rips"],
    label: "Alpha complex", hint: "automatic radius",
    help: "use the alpha complex of points in 2D or 3D, which is far faster; the radius is chosen if none is given",
  },
  radii: {
    ...points, type: types.TEXT, value: "<column>", replaces: ["rips"], label: "Radii", hint: "a column, or vdw",
    help: "for the alpha complex, each point's own radius: a column, or vdw for atoms",
  },
  periodic: {
    ...points, type: types.listOf(types.POSITIVE, "positive sides, or none", new Map([["none", []]])), neutral: [],
    value: "<sides>", label: "Periodic box", hint: "20, 20, 35, or none",
    help: "the sides of a box that repeats, such as 20,20,35, or none to ignore a crystal's cell",
  },
  repeat: {
    ...points, type: types.listOf(types.COUNT, "whole numbers from 1"), reader: "ignores", isFor: "crystals",
    value: "<counts>", label: "Repeat the cell", hint: "4, 4, 4", help: "lay copies of the cell along its sides, such as 4,4,4",
  },
  cell: { ...points, type: types.VECTORS, reader: "ignores" },
  without: {
    group: points.group, type: types.WORDS, someFormats: ["points"], isFor: "molecules in PDB and mmCIF files", value: "<list>",
    label: "Without", hint: "water, ligands", help: "leave out a molecule's water, its ligands, or residues by name",
  },
  landmarks: {
    ...points, type: types.COUNT, reader: "ignores", data: ["points", "distances"], isFor: "points and distances",
    value: "<n>", label: "Landmarks", hint: "all points", help: "use only n well-spread points, with a bound on the error",
  },
  weld: {
    ...meshes, type: { ...types.LENGTH, preset: 0 }, someFormats: ["mesh", "points"], isFor: "meshes and points",
    value: "[tolerance]", label: "Weld", hint: "within 0", help: "join vertices at equal positions, or within a tolerance",
  },
  seams: {
    ...meshes, type: types.LENGTH, someFormats: ["mesh"], isFor: "surfaces", neutral: 0, value: "<tolerance>",
    label: "Close seams within", hint: "automatic",
    help: "join the ends of open edges within this distance; for STL, by default the rounding noise",
  },
  multigraph: {
    ...meshes, type: types.SWITCH, someFormats: ["graph"], isFor: "lists of edges",
    label: "Keep parallel edges", help: "keep a graph's parallel edges and self-loops",
  },
  cliques: {
    ...meshes, type: types.SWITCH, data: ["mesh", "abstract"], isFor: phrase`graphs; points take ${option("rips")}`,
    label: "Fill cliques", help: "fill a graph's cliques",
    unused: ({ asked }) => asked === "repair" && "a surface is repaired as its file lists it",
  },
};

export const SETTING_ENTRIES = Object.entries(SETTINGS) as [keyof ReadSettings, SettingEntry][];
