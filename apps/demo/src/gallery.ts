import type { Metric } from "@hq/complex";
import disk from "../../../examples/disk-with-holes.off?packed";
import cloud from "../../../examples/linked-circles.csv?packed";
import solid from "../../../examples/solid-with-cavities.mesh?packed";
import circles from "../../../examples/three-circles.edges?packed";
import handle from "../../../examples/torus-with-handle.off?packed";
import tail from "../../../examples/torus-with-tail.off?packed";
import tube from "../../../examples/tube.off?packed";

export interface Example {
  readonly title: string;
  readonly name: string;
  readonly packed: string;
  readonly metric?: Metric;
}

export const GALLERY: readonly Example[] = [
  { title: "Torus with a handle", name: "torus-with-handle.off", packed: handle },
  { title: "Disk with holes", name: "disk-with-holes.off", packed: disk, metric: "euclidean" },
  { title: "Tube", name: "tube.off", packed: tube, metric: "euclidean" },
  { title: "Torus with a tail", name: "torus-with-tail.off", packed: tail },
  { title: "Three circles", name: "three-circles.edges", packed: circles },
  { title: "Point cloud", name: "linked-circles.csv", packed: cloud },
  { title: "Solid with cavities", name: "solid-with-cavities.mesh", packed: solid },
];
