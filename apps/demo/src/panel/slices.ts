import type { Slice } from "../worker/protocol.js";
import { byId, fill, html } from "./dom.js";

/** The side of a picture in device pixels, which is twice what it takes on the page. */
const SIDE = 300;

/** Shows the slices through a hole with its cycle drawn on them, or takes them away. An empty list keeps their room. */
export function showSlices(slices?: readonly Slice[], colour = ""): void {
  byId("slices").hidden = !slices;
  fill(byId("slices"), ...(slices ?? []).map((slice) => figureOf(slice, colour)));
}

function figureOf({ axis, index, width, height, pixels, lines }: Slice, colour: string): HTMLElement {
  const voxels = html("canvas", { width, height });
  voxels.getContext("2d")!.putImageData(new ImageData(pixels, width), 0, 0);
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
