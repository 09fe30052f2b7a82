import { message } from "@hq/complex/internal";
import type { NumberArray } from "../bytes/binary.js";
import type { Source } from "../bytes/source.js";
import { chosenIndex, sliceAt } from "./channels.js";

/**
 * Pixels of one to four channels as brightness: grey or RGB, each perhaps with alpha, which is `opaque` at most.
 * Colour becomes luma, and transparent pixels are dark.
 */
export function brightnessOf(source: Source, samples: NumberArray, channels: number, opaque: number): NumberArray {
  if (channels === 1) return samples;
  if (source.options.channel !== undefined)
    return sliceAt(samples, channels, 1, chosenIndex(source, "channel", channels));
  const brightness = new Float64Array(samples.length / channels);
  for (let p = 0, at = 0; p < brightness.length; p++, at += channels)
    brightness[p] =
      channels < 3 ? samples[at] : (299 * samples[at] + 587 * samples[at + 1] + 114 * samples[at + 2]) / 1000;
  if (channels === 3) return brightness;
  const alpha = brightness.map((_, p) => samples[(p + 1) * channels - 1]);
  // A black shape on a clear ground has its picture in the alpha channel alone.
  const isStencil =
    brightness.every((value, p) => value === 0 || alpha[p] === 0) && alpha.some((value) => value < opaque);
  if (isStencil)
    source.note(message("alpha-channel")`the image is black wherever it shows, so its alpha channel is used`);
  return isStencil ? alpha : brightness.map((value, p) => (value * alpha[p]) / opaque);
}

/** Bytes of colour become brightness. Of other voxels with several values, the options must pick one. */
export function singleValued(source: Source, values: NumberArray, channels: number): NumberArray {
  if (channels > 1 && !(channels <= 4 && channels > 2 && values instanceof Uint8Array))
    chosenIndex(source, "channel", channels);
  return brightnessOf(source, values, channels, 255);
}
