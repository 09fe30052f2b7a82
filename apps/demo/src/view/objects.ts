// three.js objects for scenes and figures. Cycles are drawn first, so that they show through the shape.
import {
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  Color,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  type Material,
  type Object3D,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { themeColour } from "../colours.js";
import type { Figure, Highlight, Scene, Sphere } from "../worker/protocol.js";

export interface Painted {
  readonly figure: Figure;
  readonly colour: string;
}

export interface PaintedHighlight {
  readonly highlight: Highlight;
  readonly colour: string;
}

/** Surfaces step back from the lines that lie on them, and the shape steps back the most. */
const surface = (depth: number): object => ({
  side: DoubleSide,
  polygonOffset: true,
  polygonOffsetFactor: depth,
  polygonOffsetUnits: depth,
});

function dot(isRing: boolean): CanvasTexture {
  const context = Object.assign(document.createElement("canvas"), { width: 64, height: 64 }).getContext("2d")!;
  Object.assign(context, { fillStyle: "#fff", strokeStyle: "#fff", lineWidth: 8 });
  context.arc(32, 32, 27, 0, 2 * Math.PI);
  if (isRing) context.stroke();
  else context.fill();
  return new CanvasTexture(context.canvas);
}
const [DISC, RING] = [dot(false), dot(true)];
const ABOVE_ALL = { vertexColors: true, depthTest: false, transparent: true };

function dots(size: number, settings: object): PointsMaterial {
  return new PointsMaterial({ size, sizeAttenuation: false, map: DISC, alphaTest: 0.3, ...settings });
}

function ordered<T extends Object3D>(renderOrder: number, object: T): T {
  return Object.assign(object, { renderOrder, frustumCulled: false });
}

/** Frosted glass: a pass for depth alone lets only its nearest layer veil what is behind. Layer 1 lies over layer 2. */
function glass(geometry: BufferGeometry, layer: 1 | 2, tint: object): Group {
  const clear = { ...surface(2 + 2 * layer), transparent: true, forceSinglePass: true };
  return new Group().add(
    ordered(layer, new Mesh(geometry, new MeshBasicMaterial({ ...clear, colorWrite: false }))),
    ordered(layer + 0.5, new Mesh(geometry, new MeshLambertMaterial({ ...clear, ...tint, flatShading: true }))),
  );
}

export function shapeObject(scene: Scene, opacity: number): { group: Group; setCoarse(isCoarse: boolean): void } {
  const position = new BufferAttribute(scene.positions, 3);
  const indexed = (vertices: Uint32Array): BufferGeometry =>
    new BufferGeometry().setAttribute("position", position).setIndex(new BufferAttribute(vertices, 1));
  const skin = (triangles: Uint32Array): Group =>
    glass(indexed(triangles), 2, { color: themeColour("shape"), opacity });
  const [fine, coarse] = [skin(scene.triangles), skin(scene.coarse ?? new Uint32Array())];
  const color = themeColour("wire");
  const faintness =
    scene.triangles.length > 0 ? 0.2 : Math.max(0.06, Math.min(0.9, 30 / Math.sqrt(scene.edges.length)));
  const wire = new LineBasicMaterial({ color, transparent: true, opacity: faintness, depthWrite: false });
  const edges = new LineSegments(indexed(scene.edges), wire);
  const points = new Points(indexed(scene.points), dots(scene.points.length > 3000 ? 2.5 : 6, { color }));
  const group = new Group().add(fine, coarse, ordered(4, edges), ordered(4, points));
  return {
    group,
    setCoarse: (isCoarse) => {
      coarse.visible = isCoarse && scene.coarse !== undefined;
      fine.visible = !coarse.visible;
    },
  };
}

/** One part of many figures in one geometry, since a scan may have thousands of classes. */
function merged<Part extends string>(
  items: readonly { figure: Record<Part, ArrayLike<number>>; colour: string }[],
  part: Part,
): BufferGeometry {
  const length = items.reduce((sum, { figure }) => sum + figure[part].length, 0);
  const [positions, colours] = [new Float32Array(length), new Float32Array(length)];
  let at = 0;
  for (const { figure, colour } of items) {
    positions.set(figure[part], at);
    const paint = new Color(colour);
    for (const end = at + figure[part].length; at < end; at += 3) paint.toArray(colours, at);
  }
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("color", new BufferAttribute(colours, 3));
}

/** Cycles, with lines of a width in pixels. Nothing veils lines that are `onTop`. */
export function cycleObject(items: readonly Painted[], width: number, onTop = false): Group {
  const paint = new MeshLambertMaterial({ ...surface(-width / 4), vertexColors: true, flatShading: true });
  const faces = new Mesh(merged(items, "triangles"), paint);
  const points = new Points(merged(items, "points"), dots(6 + 1.5 * width, ABOVE_ALL));
  const group = new Group().add(ordered(0, faces), ordered(7, points));
  const { position, color } = merged(items, "lines").attributes;
  if (position.count === 0) return group;
  const lines = new LineSegmentsGeometry()
    .setPositions(position.array as Float32Array)
    .setColors(color.array as Float32Array);
  const material = new LineMaterial({ vertexColors: true, linewidth: width, transparent: onTop, depthTest: !onTop });
  return group.add(ordered(onTop ? 6 : 0, new LineSegments2(lines, material)));
}

/** Rings of a fixed size on the screen, which give away cycles too small to see. */
export function ringObject(items: readonly { figure: Sphere; colour: string }[]): Object3D {
  const material = dots(items.length > 100 ? 13 : 26, { ...ABOVE_ALL, map: RING });
  return ordered(5, new Points(merged(items, "center"), material));
}

/** Faces that a repair changed. A second, faint pass ignores depth, so that they show through the shape and each other. */
export function highlightObject({ highlight, colour }: PaintedHighlight): Group {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(highlight.positions, 3))
    .setIndex(new BufferAttribute(highlight.triangles, 1));
  const paint = { ...surface(-1), color: colour, flatShading: true };
  const faint = { transparent: true, opacity: 0.3, depthTest: false, depthWrite: false, forceSinglePass: true };
  return new Group().add(
    ordered(0, new Mesh(geometry, new MeshLambertMaterial(paint))),
    ordered(4.5, new Mesh(geometry, new MeshLambertMaterial({ ...paint, ...faint }))),
  );
}

export function ballObject(ball: Painted): Group {
  const tint = { color: ball.colour, transparent: true, opacity: 0.42 };
  return new Group().add(
    glass(merged([ball], "triangles"), 1, tint),
    ordered(5, new LineSegments(merged([ball], "lines"), new LineBasicMaterial({ ...tint, depthWrite: false }))),
    ordered(5, new Points(merged([ball], "points"), dots(9, { ...tint, opacity: 0.8 }))),
  );
}

/** Empties a group and frees what the graphics card holds for it. */
export function release(group: Group): Group {
  group.traverse((object) => {
    const { geometry, material } = object as Partial<Mesh<BufferGeometry, Material>>;
    geometry?.dispose();
    material?.dispose();
  });
  return group.clear();
}
