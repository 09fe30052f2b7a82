import { csvText, facetsText, meditText, offText } from "./files.js";
import {
  diskWithHoles,
  linkedCircles,
  solidWithCavities,
  threeCircles,
  torusWithHandle,
  torusWithTail,
  waistedTube,
} from "./shapes.js";

/** The text of each file in examples/. */
export const examples: Record<string, () => string> = {
  "disk-with-holes.off": () => offText(diskWithHoles()),
  "torus-with-handle.off": () => offText(torusWithHandle()),
  "torus-with-tail.off": () => offText(torusWithTail()),
  "tube.off": () => offText(waistedTube()),
  "three-circles.edges": () => facetsText(threeCircles()),
  "linked-circles.csv": () => csvText(linkedCircles()),
  "solid-with-cavities.mesh": () => meditText(solidWithCavities()),
};
