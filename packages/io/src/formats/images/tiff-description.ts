// What ImageJ, OME and tifffile say of a stack in the description of its first page.
import { message, option, product, range } from "@hq/complex/internal";
import { unescaped } from "../../bytes/entities.js";
import type { Source } from "../../bytes/source.js";
import { chosenIndex } from "../../datasets/channels.js";
import { inOneUnit, type Description } from "../../datasets/image.js";
import type { Page } from "./tiff-page.js";

export interface Stack extends Pick<Description, "spacing" | "unit"> {
  /** The pages that are its slices. Some may be stored but not listed. */
  readonly pages: readonly number[];
}

/** With more channels than this and one slice, a file is a plain array to which its writer gave the default axes. */
const MOST_CHANNELS = 8;

export function describedStack(source: Source, page: Page, listed: number): Stack {
  const { description } = page;
  if (description.startsWith("ImageJ=")) return imageJStack(source, page, listed);
  if (/<(\w+:)?OME\b/.test(description)) return omeStack(source, page, listed);
  const shape = /^\{.*"shape": \[([\d, ]+)\]/.exec(description)?.[1].split(",").map(Number) ?? [];
  const pageAxes = [page.width, page.height, page.depth, page.channels].filter((size) => size > 1).length;
  const long = shape.filter((size) => size > 1);
  const outer = long.slice(0, Math.max(0, long.length - pageAxes));
  if (outer.length > 2) source.fail(`the file is a series of volumes (${outer.join("×")} pages); save one of them`);
  if (outer.length < 2) return { pages: every(source, Math.max(listed, outer[0] ?? 1)) };
  // Of two axes with no names, the shorter holds the channels.
  const order = outer[0] <= outer[1] ? "ZC" : "CZ";
  const sizes = { Z: Math.max(...outer), C: Math.min(...outer), T: 1 };
  return { pages: planesOf(source, order, sizes, channelOf(source, sizes), 0) };
}

type Sizes = Record<"Z" | "C" | "T", number>;

function every(source: Source, count: number): number[] {
  if (count > source.bytes.length) source.fail("the file has fewer pages than it says, so it may be cut short");
  return Array.from(range(count));
}

/** A plane's place among all. `order` names the axes, fastest first. */
function placeOfPlane(order: string, sizes: Sizes, index: Sizes): number {
  return ([...order] as (keyof Sizes)[]).reduceRight((place, axis) => place * sizes[axis] + index[axis], 0);
}

/** The slices of one channel at one time. */
function planesOf(source: Source, order: string, sizes: Sizes, C: number, T: number): number[] {
  return every(source, sizes.Z).map((Z) => placeOfPlane(order, sizes, { Z, C, T }));
}

const channelOf = (source: Source, { C }: Sizes): number => (C > 1 ? chosenIndex(source, "channel", C) : 0);

function imageJStack(source: Source, { description, resolution }: Page, listed: number): Stack {
  const text = (key: string): string | undefined => new RegExp(`^${key}=(.*)`, "m").exec(description)?.[1];
  const number = (key: string): number => Math.abs(Number(text(key))) || 1;
  const steps = [1 / resolution[0], 1 / resolution[1], number("spacing")];
  const units = ["unit", "yunit", "zunit"].map((key) => text(key) ?? text("unit"));
  const geometry = inOneUnit(steps, units);
  const sizes = { C: number("channels"), Z: number("slices"), T: number("frames") };
  const { channel, frame } = source.options;
  if (Object.values(sizes).filter((size) => size > 1).length > 1 || channel !== undefined || frame !== undefined) {
    const pages = planesOf(source, "CZT", sizes, channelOf(source, sizes), chosenIndex(source, "frame", sizes.T));
    return { ...geometry, pages };
  }
  // ImageJ and tifffile give a plain stack's one axis any of the three names.
  if (sizes.C > 1)
    source.note(message("channels-as-slices")`took the ${sizes.C} channels as slices; ${option("channel")} picks one`);
  if (sizes.T > 1)
    source.note(message("frames-as-slices")`took the ${sizes.T} frames as slices; ${option("frame")} picks one`);
  return { ...geometry, pages: every(source, Math.max(listed, number("images"))) };
}

const attributeIn = (tag: string, name: string): string | undefined => {
  const value = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag);
  return value ? unescaped(value[1] ?? value[2]) : undefined;
};

/** The frames of all its series count as one list. */
function omeStack(source: Source, page: Page, listed: number): Stack {
  const series = Array.from(
    page.description.matchAll(/(<(?:\w+:)?Pixels\b[^>]*>)([^]*?)(?=<\/(?:\w+:)?Image>|$)/g),
    ([, tag, body]) => {
      const size = (axis: string): number => Number(attributeIn(tag, `Size${axis}`)) || 1;
      const samples = Number(attributeIn(body, "SamplesPerPixel")) || page.channels;
      return { tag, body, sizes: { Z: size("Z"), C: Math.ceil(size("C") / samples), T: size("T") } };
    },
  );
  if (series.length === 0) return { pages: every(source, listed) };
  const frameCount = series.reduce((sum, { sizes }) => sum + sizes.T, 0);
  let frame = chosenIndex(source, "frame", frameCount);
  let firstPage = 0;
  for (; frame >= series[0].sizes.T; series.shift()) {
    frame -= series[0].sizes.T;
    firstPage += product(Object.values(series[0].sizes));
  }
  const { tag, body } = series[0];
  let { sizes } = series[0];
  if (sizes.Z === 1 && sizes.C > MOST_CHANNELS && source.options.channel === undefined) {
    source.note(message("channels-as-slices")`took the ${sizes.C} channels as slices; ${option("channel")} picks one`);
    sizes = { ...sizes, Z: sizes.C, C: 1 };
  }
  const order = attributeIn(tag, "DimensionOrder")?.replace(/[^ZCT]/g, "") || "ZCT";
  const planes = planesOf(source, order, sizes, channelOf(source, sizes), frame);
  const pageOfPlane =
    tiffData(source, page.description, body, order, series[0].sizes) ?? ((plane: number) => firstPage + plane);
  const steps = [..."XYZ"].map((axis) => Number(attributeIn(tag, `PhysicalSize${axis}`)));
  const units = steps.map((step, axis) => attributeIn(tag, `PhysicalSize${step ? "XYZ"[axis] : "X"}Unit`) ?? "µm");
  const spacing = steps.map((step) => step || 1);
  const geometry = steps.some(Boolean) ? inOneUnit(spacing, units) : {};
  return { ...geometry, pages: planes.map(pageOfPlane) };
}

/** Where a series says that its planes are stored, if it does. */
function tiffData(
  source: Source,
  whole: string,
  body: string,
  order: string,
  sizes: Sizes,
): ((plane: number) => number) | undefined {
  const ownFile = attributeIn(/<(\w+:)?OME\b[^>]*>/.exec(whole)![0], "UUID");
  const runs = Array.from(
    body.matchAll(/(<(?:\w+:)?TiffData\b[^>]*>)(?:\s*<(?:\w+:)?UUID\b[^>]*>([^<]*))?/g),
    ([, tag, file]) => {
      const number = (name: string): number => Number(attributeIn(tag, name) ?? 0);
      const first = placeOfPlane(order, sizes, { Z: number("FirstZ"), C: number("FirstC"), T: number("FirstT") });
      const count = number("PlaneCount") || (attributeIn(tag, "IFD") ? 1 : Infinity);
      return { first, count, page: number("IFD"), isElsewhere: Boolean(file && ownFile && file.trim() !== ownFile) };
    },
  );
  if (runs.length === 0) return undefined;
  return (plane) => {
    const run = runs.find(({ first, count }) => plane >= first && plane < first + count);
    if (!run || run.isElsewhere)
      source.fail("some of the stack's planes lie in other files; join them with: bfconvert FILE out.ome.tif");
    return run.page + plane - run.first;
  };
}
