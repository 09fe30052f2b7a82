import { AmbientLight, DirectionalLight, Group, Scene as World, Vector3, WebGLRenderer, type Object3D } from "three";
import { themeColour } from "../colours.js";
import type { Scene } from "../worker/protocol.js";
import { Rig } from "./camera.js";
import {
  ballObject,
  cycleObject,
  highlightObject,
  release,
  ringObject,
  shapeObject,
  type Painted,
  type PaintedHighlight,
} from "./objects.js";

/** A cycle below this share of the shape's radius gets a ring. */
const TINY = 0.035;
/** More rings than this of one colour would hide the shape. */
const MOST_RINGS = 300;
const PICK_PIXELS = 14;
const SLOW_FRAME_MS = 90;
const REST_MS = 250;

/** What is drawn on the shape. */
export interface Picture {
  readonly cycles: readonly (Painted & { readonly row: number })[];
  /** What the user chose, drawn bolder. */
  readonly bold: readonly Painted[];
  readonly ball?: Painted;
  /** What a repair added and removed. */
  readonly highlights?: readonly PaintedHighlight[];
  /** Cycles for a second view beside the first. */
  readonly baseline?: readonly Painted[];
}

/** Rings for the changes that are too small to see, the largest of them first. */
function ringsRound({ highlight, colour }: PaintedHighlight): Object3D {
  const tiny = highlight.components.filter(({ radius }) => radius < TINY).sort((a, b) => b.radius - a.radius);
  return ringObject(tiny.slice(0, MOST_RINGS).map((figure) => ({ figure, colour })));
}

/** The 3D view. It draws only when something has changed. */
export class Viewer {
  readonly rig: Rig;
  private readonly renderer: WebGLRenderer;
  private readonly world = new World();
  private readonly groups = { shape: new Group(), own: new Group(), baseline: new Group() };
  private shape?: ReturnType<typeof shapeObject>;
  private scene?: Scene;
  private opacity = 1;
  private picture: Picture = { cycles: [], bold: [] };
  private frame = 0;
  private rest = 0;
  private isSlow = false;

  /** Undefined in a browser without WebGL. */
  static on(canvas: HTMLCanvasElement, onPick: (row: number, event: MouseEvent) => void): Viewer | undefined {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: false, preserveDrawingBuffer: true });
    return context ? new Viewer(canvas, context, onPick) : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    onPick: (row: number, event: MouseEvent) => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.rig = new Rig(canvas, () => this.request(true));
    const lamp = new DirectionalLight(0xffffff, 2.1);
    lamp.position.set(0.4, 0.6, 1);
    this.rig.camera.add(lamp, lamp.target);
    this.world.add(this.rig.camera, new AmbientLight(0xffffff, 1.1), ...Object.values(this.groups));
    new ResizeObserver(() => this.request()).observe(canvas);
    canvas.addEventListener("webglcontextrestored", () => this.request());
    let pressed = [0, 0];
    canvas.addEventListener("pointerdown", ({ clientX, clientY }) => (pressed = [clientX, clientY]));
    canvas.addEventListener("click", (event) => {
      const row =
        Math.hypot(event.clientX - pressed[0], event.clientY - pressed[1]) < 4 ? this.rowAt(event) : undefined;
      if (row !== undefined) onPick(row, event);
    });
  }

  setScene(scene: Scene, opacity: number, keepsCamera: boolean): void {
    [this.scene, this.opacity] = [scene, opacity];
    this.repaint();
    this.layOut();
    if (!keepsCamera) this.rig.frame(scene);
  }

  /** Makes the shape again, in the colours of the scheme on show. */
  repaint(): void {
    if (!this.scene) return;
    this.shape = shapeObject(this.scene, this.opacity);
    release(this.groups.shape).add(this.shape.group);
    this.request();
  }

  draw(picture: Picture): void {
    const { cycles, bold, ball, baseline, highlights = [] } = picture;
    const wasSplit = this.picture.baseline !== undefined;
    this.picture = picture;
    // A thicket of edges would bury the cycles.
    const isGraph = this.scene?.triangles.length === 0;
    const width = bold.length > 0 || cycles.length > 100 ? 3 : 4.5;
    release(this.groups.own).add(cycleObject(cycles, width, isGraph), cycleObject(bold, 6, true));
    this.groups.own.add(ball ? ballObject(ball) : ringObject(cycles.filter(({ figure }) => figure.radius < TINY)));
    for (const each of highlights) this.groups.own.add(highlightObject(each), ringsRound(each));
    release(this.groups.baseline).add(cycleObject(baseline ?? [], width, isGraph));
    this.layOut();
    if (wasSplit !== (baseline !== undefined)) this.rig.home();
    this.request();
  }

  snapshot(): Promise<Blob | null> {
    this.render(false);
    return new Promise((resolve) => this.canvas.toBlob(resolve));
  }

  /** The size of one view, in CSS pixels. */
  private layOut(): [number, number] {
    const { clientWidth, clientHeight } = this.canvas;
    const width = clientWidth / (this.picture.baseline ? 2 : 1);
    this.rig.camera.aspect = width / clientHeight || 1;
    return [width, clientHeight];
  }

  /** Draws at the next frame. While the camera moves, a slow machine gets the coarse shape. */
  private request(isMoving = false): void {
    this.canvas.ariaBusy = "true";
    clearTimeout(this.rest);
    const asked = performance.now();
    this.frame ||= requestAnimationFrame(() => {
      const now = performance.now();
      this.frame = 0;
      this.isSlow ||= isMoving && now - asked > SLOW_FRAME_MS;
      const isFlying = this.rig.advance(now);
      const isCoarse = (isMoving || isFlying) && this.isSlow;
      this.render(isCoarse);
      if (isFlying) this.request(true);
      else if (isCoarse) this.rest = setTimeout(() => this.request(), REST_MS);
      else this.canvas.ariaBusy = "false";
    });
  }

  private render(isCoarse: boolean): void {
    const { renderer, groups, canvas } = this;
    const [width, height] = this.layOut();
    const ratio = Math.min(2, devicePixelRatio);
    if (canvas.width !== Math.floor(canvas.clientWidth * ratio) || canvas.height !== Math.floor(height * ratio))
      renderer.setDrawingBufferSize(canvas.clientWidth, height, ratio);
    this.rig.camera.updateProjectionMatrix();
    this.shape?.setCoarse(isCoarse);
    renderer.setClearColor(themeColour("stage"));
    renderer.setScissorTest(true);
    for (const side of this.picture.baseline ? [0, 1] : [0]) {
      groups.own.visible = side === 0;
      groups.baseline.visible = side === 1;
      renderer.setViewport(side * width, 0, width, height);
      renderer.setScissor(side * width, 0, Math.ceil(width), height);
      renderer.render(this.world, this.rig.camera);
    }
  }

  /** The row of the cycle that is nearest to the pointer, if one is near. */
  private rowAt({ offsetX, offsetY }: MouseEvent): number | undefined {
    const [width, height] = this.layOut();
    const point = new Vector3();
    let [nearest, found]: [number, number?] = [PICK_PIXELS];
    for (const { figure, row } of this.picture.cycles) {
      for (const corners of [figure.points, figure.lines, figure.triangles]) {
        for (let i = 0; i < corners.length; i += 3) {
          const { x, y, z } = point.fromArray(corners, i).project(this.rig.camera);
          const distance = Math.hypot(((1 + x) * width) / 2 - offsetX, ((1 - y) * height) / 2 - offsetY);
          if (z < 1 && distance < nearest) [nearest, found] = [distance, row];
        }
      }
    }
    return found;
  }
}
