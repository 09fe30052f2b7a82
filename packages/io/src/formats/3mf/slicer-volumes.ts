// Slicers save their modifiers and the like as ordinary meshes, and tell them from material only in parts of their own.
import { quoted } from "@hq/analysis/internal/datasets";
import { parseJson } from "../../bytes/json.js";
import type { Source } from "../../bytes/source.js";
import { parseXml, type XmlElement } from "../../bytes/xml.js";
import type { Package } from "./package.js";

/** A piece of an object, as a slicer lists it: one of its components, or a range of its triangles. */
export interface Volume {
  /** What it is, in words, unless it is material. */
  readonly role?: string;
  /** The id of the component's object. */
  readonly id?: number;
  /** Its first and its last triangle. */
  readonly range?: readonly [number, number];
}

type Listing = [object: number, volumes: Volume[]];

export const NEGATIVE_VOLUME = "negative volume";

/** PrusaSlicer's names, and then those of Bambu Studio and OrcaSlicer. */
// prettier-ignore
const ROLES = new Map([
  ["ModelPart", undefined], ["normal_part", undefined],
  ["NegativeVolume", NEGATIVE_VOLUME], ["negative_part", NEGATIVE_VOLUME],
  ["ParameterModifier", "modifier"], ["modifier_part", "modifier"],
  ["SupportBlocker", "support blocker"], ["support_blocker", "support blocker"],
  ["SupportEnforcer", "support enforcer"], ["support_enforcer", "support enforcer"],
]);

const SETTINGS_PARTS = [
  { name: "Metadata/Slic3r_PE_model.config", read: listingsInXml },
  { name: "Metadata/model_settings.config", read: listingsInXml },
  { name: "Metadata/PrusaSlicer3_project.json", read: listingsInJson },
];

export function hasSlicerSettings(parts: Package): boolean {
  return SETTINGS_PARTS.some(({ name }) => parts.has(name));
}

/** The volumes of the root model's objects, by each object's id. Empty unless a slicer saved the file. */
export function slicerVolumes(parts: Package): Map<number, Volume[]> {
  const present = SETTINGS_PARTS.filter(({ name }) => parts.has(name));
  const listings = present.flatMap(({ name, read }) => read(parts.parts([name])[0]));
  // A file that is meant for several slicers may list an object for each, and mark its volumes for only one.
  return new Map(listings.filter(([, volumes]) => volumes.some(({ role }) => role)));
}

/** The role of a component. Two may share one mesh, so its place in the list counts before its id. */
export function roleOfComponent(volumes: readonly Volume[], place: number, id: number): string | undefined {
  return (volumes[place]?.id === id ? volumes[place] : volumes.find((volume) => volume.id === id))?.role;
}

function roleNamed(type = "ModelPart"): string | undefined {
  return ROLES.has(type) ? ROLES.get(type) : `${quoted(type)} volume`;
}

function listingsInXml(part: Source): Listing[] {
  const objects = parseXml(part, "config").children("object");
  return objects.map((object) => [
    Number(object.attribute("id")),
    [...object.children("part"), ...object.children("volume")].map(volumeOf),
  ]);
}

function volumeOf(element: XmlElement): Volume {
  const settings = new Map(
    element.children("metadata").map((each) => [each.attribute("key"), each.attribute("value")]),
  );
  const oldType = settings.get("modifier") === "1" ? "ParameterModifier" : undefined;
  const role = roleNamed(element.attribute("subtype") ?? settings.get("volume_type") ?? oldType);
  const first = element.attribute("firstid");
  if (first === undefined) return { role, id: Number(element.attribute("id")) };
  return { role, range: [Number(first), Number(element.attribute("lastid"))] };
}

function listingsInJson(part: Source): Listing[] {
  const project = parseJson(part) as { objects?: { id: number; volumes?: { id: number; type?: string }[] }[] };
  return part.attempt("the list of objects is damaged", () =>
    (project.objects ?? []).map(({ id, volumes = [] }) => [
      id,
      volumes.map((volume) => ({ role: roleNamed(volume.type), id: volume.id })),
    ]),
  );
}
