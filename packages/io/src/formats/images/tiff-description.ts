// What ImageJ, OME and tifffile say of a stack in the description of its first page.
import { message } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import type { Page } from "./tiff-page.js";

export interface Stack {
  /** The number of pages, with those that are stored but not listed. */
  readonly depth: number;
  readonly spacing?: readonly number[];
}

export function describedStack(source: Source, page: Page, listed: number): Stack {
  const { description, resolution } = page;
  const number = (pattern: string): number => Number(new RegExp(pattern, "m").exec(description)?.[1]) || 1;
  const requireOneAxis = (sizes: number[], advice: string): void => {
    if (sizes.filter((size) => size > 1).length > 1)
      source.fail(`the file is a series of volumes (${sizes.join("×")} ${advice}); save one of them`);
  };
  if (description.startsWith("ImageJ=")) {
    const [channels, slices, frames] = ["channels", "slices", "frames"].map((name) => number(`^${name}=(\\d+)`));
    requireOneAxis([channels, slices, frames], "channels, slices and frames");
    // tifffile calls the first axis of a plain array channels.
    if (channels > 1) source.note(message("channels-as-slices")`took the ${channels} channels as slices`);
    const spacing = [1 / resolution[0], 1 / resolution[1], Math.abs(number("^spacing=(\\S+)"))];
    return { depth: Math.max(listed, number("^images=(\\d+)")), spacing };
  }
  if (description.includes("<OME")) {
    const [channels, slices, frames] = [..."CZT"].map((axis) => number(`\\bSize${axis}="(\\d+)"`));
    requireOneAxis([channels / page.channels, slices, frames], "channels, slices and frames");
    return { depth: listed, spacing: [..."XYZ"].map((axis) => number(`PhysicalSize${axis}="([^"]+)"`)) };
  }
  const shape = /^\{.*"shape": \[([\d, ]+)\]/.exec(description)?.[1].split(",").map(Number);
  if (!shape) return { depth: listed };
  const pageAxes = [page.width, page.height, page.depth, page.channels].filter((size) => size > 1).length;
  const outer = shape
    .filter((size) => size > 1)
    .reverse()
    .slice(pageAxes)
    .reverse();
  requireOneAxis(outer, "pages");
  return { depth: Math.max(listed, outer[0] ?? 1) };
}
