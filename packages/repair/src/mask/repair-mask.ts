import { InputError, type Mask } from "@hq/complex";
import {
  checkpoint,
  combined,
  indexOfPoint,
  latticeOf,
  message,
  option,
  requireMask,
  requireMemory,
} from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import { requireValid, type Change, type Defect, type RepairOptions } from "../types.js";
import { gone, handleChanges } from "./account.js";
import { unwantedCavities, type Cavity } from "./cavities.js";
import { withoutSmallComponents } from "./components.js";
import { cutsFor, keptLoopsIn } from "./cuts.js";
import { Fills } from "./fills.js";
import { unwantedHoles, type Hole } from "./holes.js";
import { KeptLoops } from "./kept-loops.js";
import { Voxels } from "./voxels.js";

export interface MaskRepairOptions extends RepairOptions {
  /** Background that must stay so, such as the other labels of a map. */
  readonly reserved?: Mask;
}

export interface RepairedMask {
  readonly mask: Mask;
  readonly changes: readonly Change[];
  /** The holes that were asked to go and are still there, if there are any. */
  readonly remaining?: readonly Defect[];
}

const BYTES_PER_VOXEL = 16;
/** After so many rounds in which fills made a kept hole too small, handles are only cut. */
const ROUNDS_WITH_FILLS = 4;
/** Trying a plug by itself measures the whole mask, so only so many are tried. */
const MOST_LONE_PLUGS = 16;

/** Why a voxel of the background may not be filled. Each reason bars more than the one before. */
const [BARS_PLUGS, BARS_ALL, RESERVED] = [1, 2, 3];

/**
 * Removes the pieces, cavities and handles of a mask of two or three axes that the options name, and keeps all other
 * holes. It changes as few voxels as it can find, and measures its result.
 */
export function repairMask(given: Mask, options: MaskRepairOptions = {}): RepairedMask {
  requireValid(options);
  requireMask(given);
  for (const name of ["solid", "precision"] as const)
    if (options[name]) throw new InputError(message("irrelevant-option")`${option(name)} is for surfaces`);
  const { reserved } = options;
  if (reserved !== undefined) requireMask(reserved);
  if (reserved && String(reserved.shape) !== String(given.shape))
    throw new InputError("the reserved voxels must have the mask's shape");
  if (given.shape.length < 2 || given.shape.length > 3)
    throw new InputError("only a mask of two or three axes can be repaired");
  requireMemory(32 * given.bits.length * BYTES_PER_VOXEL, "repairing this image", options);
  const { mask, changes } = withoutSmallComponents(given, options);
  const repaired = new MaskRepair(mask, options).run();
  return { ...repaired, changes: [...changes, ...repaired.changes] };
}

/** A mask with its cavities filled, and the cuts that break its unwanted loops. */
interface Plan {
  readonly cavities: readonly Cavity[];
  readonly solid: Mask;
  readonly loops: KeptLoops;
  readonly cut: readonly number[];
}

class MaskRepair {
  private readonly voxels: Voxels;
  private readonly cavities: readonly Cavity[];
  private readonly handles: readonly Hole[];
  private readonly barred: Uint8Array;
  private readonly report = (): void => checkpoint(this.options, "filling handles", 0, 1);

  constructor(
    private readonly mask: Mask,
    private readonly options: MaskRepairOptions,
  ) {
    this.voxels = new Voxels(mask);
    this.cavities = unwantedCavities(this.voxels, options);
    this.handles = unwantedHoles(mask, 1, options);
    this.barred = options.reserved ? this.voxels.unpack(options.reserved, RESERVED) : new Uint8Array(this.voxels.count);
  }

  /** A fill may make a kept hole smaller than the size asked for. Then that place is barred, and the repair is done again. */
  run(): RepairedMask {
    const { voxels, options, handles } = this;
    if (handles.length + this.cavities.length === 0) return { mask: this.mask, changes: [] };
    let plan: Plan | undefined;
    for (let round = 0; ; round++) {
      const cavities = this.cavities.filter((cavity) => !this.reasonToStay(cavity));
      if (plan?.cavities.length !== cavities.length) plan = this.plan(cavities);
      const mayPlug = options.handles !== "cut" && round < ROUNDS_WITH_FILLS;
      const fills = new Fills(voxels, plan.solid, plan.cut, plan.loops, (voxel) => mayPlug && !this.barred[voxel]);
      if (mayPlug) fills.trade(handles, options.handles === "fill", this.report);
      const mask = this.withLonePlugs(plan, fills);
      const small = unwantedHoles(mask, 1, options);
      const smallCavities = options.genus === undefined ? unwantedHoles(mask, 2, options) : [];
      const hasShrunk =
        small.length > bettiNumbers(mask)[1] - plan.loops.rank ||
        smallCavities.length > this.cavities.length - cavities.length;
      if (hasShrunk && this.barFillsNear([...small, ...smallCavities], fills.filled, cavities)) continue;
      this.check(mask, plan);
      return this.outcome(mask, plan, fills, small);
    }
  }

  private reasonToStay({ voxels, isShared }: Cavity): string | undefined {
    const bar = voxels.reduce((most, voxel) => Math.max(most, this.barred[voxel]), 0);
    if (bar === RESERVED) return "it holds another label";
    return bar === BARS_ALL || isShared ? "filling it would shrink or close a hole that stays" : undefined;
  }

  private plan(cavities: readonly Cavity[]): Plan {
    const { voxels, options } = this;
    const solid =
      cavities.length > 0
        ? voxels.flipped(
            this.mask,
            cavities.flatMap((cavity) => [...cavity.voxels]),
          )
        : this.mask;
    const loops = new KeptLoops(voxels, solid, this.handles, options, this.report);
    return {
      cavities,
      solid,
      loops,
      cut: bettiNumbers(solid)[1] > loops.rank ? cutsFor(voxels, solid, loops, options) : [],
    };
  }

  /** The mask with its cuts and fills. A loop that no cut could break alone is plugged, if that takes away just loops. */
  private withLonePlugs({ solid, loops }: Plan, fills: Fills): Mask {
    let mask = this.voxels.flipped(solid, [...fills.cut, ...fills.filled]);
    const left =
      bettiNumbers(mask)[1] > loops.rank ? unwantedHoles(mask, 1, { ...this.options, genus: loops.rank }) : [];
    for (const plug of left.slice(0, MOST_LONE_PLUGS).flatMap((handle) => fills.plugsFor(handle))) {
      const added = plug.filter((voxel) => !fills.filled.has(voxel));
      const plugged = this.voxels.flipped(mask, added);
      const [before, after] = [mask, plugged].map((each) => bettiNumbers(each));
      if (after[0] !== before[0] || after[1] >= before[1] || after[2] !== before[2] || !fills.isSafe(added)) continue;
      for (const voxel of added) fills.filled.add(voxel);
      mask = plugged;
    }
    return mask;
  }

  /** Bars the fills within the balls of some holes: the plugs, or if there are none, the cavities. Tells whether there were any. */
  private barFillsNear(holes: readonly Hole[], plugged: ReadonlySet<number>, cavities: readonly Cavity[]): boolean {
    const { voxels, barred, mask } = this;
    const balls = holes.flatMap(({ center, size }) => {
      const reach = mask.spacing.map((step) => Math.ceil(size / (this.options.metric === "euclidean" ? step : 1)) + 1);
      return voxels.within(voxels.boxAround([indexOfPoint(latticeOf(mask), center)], reach));
    });
    const bar = balls.some((voxel) => plugged.has(voxel)) ? BARS_PLUGS : BARS_ALL;
    for (const voxel of balls) barred[voxel] = Math.max(barred[voxel], bar);
    return bar === BARS_PLUGS || cavities.some((cavity) => this.reasonToStay(cavity));
  }

  /** Measures that no piece was split, that the cavities are those planned, and that the kept loops lie in what is unchanged. */
  private check(mask: Mask, { solid, loops }: Plan): void {
    const [planned, found] = [solid, mask].map((each) => bettiNumbers(each));
    const unchanged = combined(mask, solid, (a, b) => a & b);
    if (found[0] !== planned[0] || found[2] !== planned[2] || keptLoopsIn(this.voxels, unchanged, loops) !== loops.rank)
      throw new Error("the repaired mask failed its own check, so it was not kept");
  }

  private outcome(mask: Mask, { cavities }: Plan, { cut, filled }: Fills, staying: readonly Hole[]): RepairedMask {
    const lostCount = bettiNumbers(this.mask)[1] - bettiNumbers(mask)[1];
    // A filled cavity may take loops with it that were not asked to go.
    const lost =
      lostCount > this.handles.length ? unwantedHoles(this.mask, 1, { ...this.options, genus: 0 }) : this.handles;
    const changes: Change[] = [
      ...cavities.map(
        ({ size, position, voxels }) =>
          ({ kind: "cavity", action: "filled", size, position, cells: voxels.length }) as const,
      ),
      ...handleChanges(this.voxels, gone(lost, staying).slice(0, lostCount), cut, filled),
    ];
    const remaining: Defect[] = [
      ...this.cavities.flatMap((cavity) => {
        const reason = this.reasonToStay(cavity);
        return reason ? [{ kind: "cavity", size: cavity.size, position: cavity.position, reason } as const] : [];
      }),
      ...staying.map(({ size, position }) => ({ kind: "handle", size, position, reason: ENTANGLED }) as const),
    ];
    return { mask, changes, ...(remaining.length > 0 && { remaining }) };
  }
}

const ENTANGLED = "each cut or fill that was found for it would also change a hole that stays";
