import { finiteRange, type Slice } from "@hq/analysis/app";
import { byId, fill, html } from "./dom.js";

/** The side of a picture in device pixels, which is twice what it takes on the page. */
const SIDE = 300;
const TINT = [0.62, 0.82, 1];

/** Shows the slices through a hole with its cycle drawn on them, or takes them away. An empty list keeps their room. */
export function showSlices(slices?: readonly Slice[], colour = ""): void {
  byId("slices").hidden = !slices;
  fill(byId("slices"), ...(slices ?? []).map((slice) => figureOf(slice, colour)));
}

/** Grey from the least value on show to the greatest, tinted where a voxel is kept, and clear outside the image. */
function pixelsOf({ voxels }: Slice): Uint8ClampedArray<ArrayBuffer> {
  const [least, most] = finiteRange(voxels.map((voxel) => voxel?.value ?? NaN));
  const pixels = voxels.flatMap((voxel) => {
    if (!voxel) return [0, 0, 0, 0];
    const brightness = (voxel.value - least) / (most - least) || 0;
    return [...TINT.map((part) => (voxel.isKept ? part * (150 + 105 * brightness) : 150 * brightness)), 255];
  });
  return Uint8ClampedArray.from(pixels);
}

function figureOf(slice: Slice, colour: string): HTMLElement {
  const { axis, index, width, height, lines } = slice;
  const voxels = html("canvas", { width, height });
  voxels.getContext("2d")!.putImageData(new ImageData(pixelsOf(slice), width), 0, 0);
  const title = `Axis ${axis + 1}, slice ${index}`;
  const canvas = html("canvas", { width: SIDE, height: SIDE, role: "img", "aria-label": title });
  const context = canvas.getContext("2d")!;
  context.imageSmoothingEnabled = false;
  context.drawImage(voxels, 0, 0, SIDE, SIDE);
  const [across, down] = [SIDE / width, SIDE / height];
  for (let i = 0; i < lines.length; i += 4) {
    context.moveTo(across * lines[i], down * lines[i + 1]);
    context.lineTo(across * lines[i + 2], down * lines[i + 3]);
  }
  // A pale rim keeps a dark colour visible on dark voxels.
  for (const [strokeStyle, lineWidth] of [
    ["#fff", 6],
    [colour, 3.5],
  ] as const) {
    Object.assign(context, { strokeStyle, lineWidth, lineCap: "round" });
    context.stroke();
  }
  return html("figure", {}, canvas, html("figcaption", { class: "quiet" }, title));
}
