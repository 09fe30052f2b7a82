import { PerspectiveCamera, Quaternion, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Scene, Sphere, Vector } from "../worker/protocol.js";

const FLIGHT_MS = 650;
const KEY_TURN = 0.15;
const KEY_ZOOM = 1.2;

/** The camera, with the pointer, the keys and the flights that move it. */
export class Rig {
  readonly camera = new PerspectiveCamera(32);
  private controls?: OrbitControls;
  private scene?: Scene;
  private heading = new Vector3(0, 0, 1);
  private flight?: (now: number) => boolean;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onMove: () => void,
  ) {
    canvas.addEventListener("keydown", (event) => this.press(event));
  }

  /** Starts at the whole of a new scene. */
  frame(scene: Scene): void {
    this.scene = scene;
    this.camera.up.fromArray(scene.up);
    this.controls?.dispose(); // it reads the up direction only once
    this.controls = new OrbitControls(this.camera, this.canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", this.onMove);
    this.controls.addEventListener("start", () => (this.flight = undefined));
    this.camera.position.fromArray(scene.facing);
    this.home(0);
  }

  home(duration = FLIGHT_MS): void {
    if (!this.scene) return;
    const { facing, up, isFlat } = this.scene;
    const direction = new Vector3(...facing);
    if (!isFlat)
      direction.addScaledVector(new Vector3(...up).cross(direction), 0.3).addScaledVector(new Vector3(...up), 0.55);
    this.fly({ center: [0, 0, 0], radius: 1 }, direction, duration);
  }

  /** Flies to a part of the scene, and turns towards its wide side if that is given. */
  visit({ center, radius }: Sphere, facing?: Vector): void {
    if (!this.scene) return;
    if (facing) this.heading = this.headingTo(center, facing);
    this.fly({ center, radius: Math.min(Math.max(0.9, 1.1 * radius), 2.2 * radius || 0.3) }, this.heading, FLIGHT_MS);
  }

  private headingTo(center: Vector, facing: Vector): Vector3 {
    if (this.scene!.isFlat) return new Vector3(...this.scene!.facing);
    const present = this.camera.getWorldDirection(new Vector3()).negate();
    const outward = new Vector3(...center).normalize();
    const normal = new Vector3(...facing);
    return normal
      .multiplyScalar(normal.dot(present) < 0 ? -0.9 : 0.9)
      .add(present)
      .addScaledVector(outward, 0.3);
  }

  /** Moves on to a moment, and returns whether a flight goes on. */
  advance(now: number): boolean {
    if (this.flight && !this.flight(now)) this.flight = undefined;
    const distance = this.camera.position.distanceTo(this.controls?.target ?? new Vector3());
    Object.assign(this.camera, { near: distance / 20, far: 2 * distance + 4 }).updateProjectionMatrix();
    return this.flight !== undefined;
  }

  private fly({ center, radius }: Sphere, direction: Vector3, duration: number): void {
    const { camera, controls } = this;
    const [from, to] = [controls!.target.clone(), new Vector3(...center)];
    const offset = camera.position.clone().sub(from);
    const halfAngle = Math.atan(Math.tan((camera.fov * Math.PI) / 360) * Math.min(1, camera.aspect));
    const [near, far] = [offset.length(), (1.06 * radius) / Math.sin(halfAngle)];
    const turn = new Quaternion().setFromUnitVectors(offset.normalize(), direction.normalize());
    const length = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : duration;
    const start = performance.now();
    this.flight = (now) => {
      const t = length === 0 ? 1 : Math.max(0, Math.min(1, (now - start) / length));
      const eased = t * t * (3 - 2 * t);
      controls!.target.lerpVectors(from, to, eased);
      const heading = offset.clone().applyQuaternion(new Quaternion().slerp(turn, eased));
      camera.position.copy(controls!.target).addScaledVector(heading, near + (far - near) * eased);
      camera.lookAt(controls!.target);
      return t < 1;
    };
    this.onMove();
  }

  private press(event: KeyboardEvent): void {
    const { controls } = this;
    if (!controls || event.ctrlKey || event.metaKey || event.altKey) return;
    const move = (x: number, y: number): void => {
      if (event.shiftKey) return controls.pan(40 * x, 40 * y);
      controls.rotateLeft(KEY_TURN * x);
      controls.rotateUp(KEY_TURN * y);
    };
    const zoom = (factor: number): void => {
      this.camera.position.lerp(controls.target, 1 - factor);
      this.onMove();
    };
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => move(-1, 0),
      ArrowRight: () => move(1, 0),
      ArrowUp: () => move(0, -1),
      ArrowDown: () => move(0, 1),
      "+": () => zoom(1 / KEY_ZOOM),
      "=": () => zoom(1 / KEY_ZOOM),
      "-": () => zoom(KEY_ZOOM),
      Home: () => this.home(),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    this.flight = undefined;
    actions[event.key]!();
  }
}
