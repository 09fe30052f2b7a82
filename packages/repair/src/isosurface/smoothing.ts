// Takes the voxels' steps off an isosurface by surface diffusion: each vertex moves toward the plane of its neighbours,
// and the volume that this gains or loses is given back nearby. Plain Laplacian smoothing would shrink whatever is thin.
//
// A vertex only slides along its own edge, so each triangle stays in its cube and nothing can cross: see mask-surface.ts.
import type { Lists, WorkOptions } from "@hq/complex";
import { checkpoint, range, transpose } from "@hq/complex/internal";
import type { Intervals } from "./intervals.js";
import type { Isosurface } from "./marching-cubes.js";

const SMOOTHING_PASSES = 20;
/** These passes end the work, and only give volume back. */
const SETTLING_PASSES = 4;
/** The share of the way to its neighbours' plane that a vertex goes in the first pass. It falls evenly to 0. */
const FIRST_TENSION = 3 / 2;
/** The share of the difference between two neighbours' excess volumes that goes from one to the other in a visit. */
const DIFFUSION = 1 / 3;
/** An edge that grazes the surface would take a long slide for a short way along the normal. This bounds the ratio. */
const DAMPING = 1 / 16;

/** Moves the vertices in place. */
export function smooth(surface: Isosurface, intervals: Intervals, options: WorkOptions): void {
  const links = linksOf(surface);
  const passes = SMOOTHING_PASSES + SETTLING_PASSES;
  for (let pass = 0; pass < passes; pass++) {
    checkpoint(options, "smoothing the surface", pass, passes);
    const tension = FIRST_TENSION * Math.max(0, 1 - pass / SMOOTHING_PASSES);
    relax(surface, links, intervals, tension);
  }
}

/** One Gauss-Seidel pass. The enclosed volume is linear in one vertex's position, so `excess` stays exact. */
function relax(surface: Isosurface, { offsets, items }: Lists, { lows, highs }: Intervals, tension: number): void {
  const { positions, axes, excess } = surface;
  for (let v = 0; v < axes.length; v++) {
    const x = positions[3 * v];
    const y = positions[3 * v + 1];
    const z = positions[3 * v + 2];
    const end = offsets[v + 1];
    const last = 3 * items[end - 1];
    // From the vertex to the neighbour before, to all neighbours summed, and six times the gradient of the volume.
    let ax = positions[last] - x;
    let ay = positions[last + 1] - y;
    let az = positions[last + 2] - z;
    let sumX = 0;
    let sumY = 0;
    let sumZ = 0;
    let nx = 0;
    let ny = 0;
    let nz = 0;
    let own = excess[v];
    for (let i = offsets[v]; i < end; i++) {
      const u = items[i];
      const bx = positions[3 * u] - x;
      const by = positions[3 * u + 1] - y;
      const bz = positions[3 * u + 2] - z;
      nx += ay * bz - az * by;
      ny += az * bx - ax * bz;
      nz += ax * by - ay * bx;
      sumX += bx;
      sumY += by;
      sumZ += bz;
      ax = bx;
      ay = by;
      az = bz;
      const flow = DIFFUSION * (excess[u] - own);
      excess[u] -= flow;
      own += flow;
    }
    const axis = axes[v];
    const along = axis === 0 ? nx : axis === 1 ? ny : nz;
    const length = Math.sqrt(nx * nx + ny * ny + nz * nz) || 1;
    const toPlane = (nx * sumX + ny * sumY + nz * sumZ) / (length * (end - offsets[v]));
    const cosine = along / length;
    // A vertex stands for about a unit of area, so its excess volume is also a depth.
    const slide = ((tension * toPlane - own) * cosine) / (cosine * cosine + DAMPING);
    const from = positions[3 * v + axis];
    const to = Math.min(highs[v], Math.max(lows[v], from + slide));
    positions[3 * v + axis] = to;
    excess[v] = own + ((to - from) * along) / 6;
  }
}

/** The neighbours of each vertex of a closed, oriented manifold, counterclockwise. */
function linksOf({ positions, corners }: Isosurface): Lists {
  const vertexCount = positions.length / 3;
  const { offsets, items } = transpose({ offsets: range(corners.length / 3 + 1, 3), items: corners }, vertexCount);
  // For each neighbour of the vertex at hand, the one after it.
  const following = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    let neighbour = -1;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const first = 3 * items[i];
      const place = corners[first] === v ? 0 : corners[first + 1] === v ? 1 : 2;
      neighbour = corners[first + ((place + 1) % 3)];
      following[neighbour] = corners[first + ((place + 2) % 3)];
    }
    // A vertex has as many neighbours as triangles, so they take their places.
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      items[i] = neighbour;
      neighbour = following[neighbour];
    }
  }
  return { offsets, items };
}
