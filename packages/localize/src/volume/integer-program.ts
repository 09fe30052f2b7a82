import { boundary, chainOf, layer } from "@hq/complex";
import { cofaces, listAt, ListsBuilder, range, chainVolume } from "@hq/complex/internal";
import { classOf } from "@hq/persistence";
import type { Highs, ModelData } from "highs";
import { better, type Problem } from "../problem.js";
import type { Bounded, LocalizeOptions } from "../types.js";

/** HiGHS looks at the clock only between steps, and on a larger model a step outlasts the limit. */
const MAX_CELLS = 20_000;
/** A face with more cells than this gets no extra inequalities, whose size is the square of that number. */
const MAX_STRENGTHENED = 8;
/** HiGHS works to about this relative accuracy, so its bounds are lowered by as much. */
const ACCURACY = 1e-7;

let solver: Promise<Highs> | undefined;

async function loadHighs({ loadSolver }: LocalizeOptions): Promise<Highs> {
  const { default: load } = (await import("highs")) as unknown as { default: (options: object) => Promise<Highs> };
  if (!loadSolver) return load({});
  // HiGHS 1.15 documents an option wasmBinary but never reads it, so this takes Emscripten's own hook.
  const module = await WebAssembly.compile((await loadSolver()) as BufferSource);
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void =>
      void WebAssembly.instantiate(module, imports).then(receive, reject);
    load({ instantiateWasm }).then(resolve, reject);
  });
}

/**
 * One 0/1 variable for each cell. The cells at each face sum to twice an integer, and those on each cocycle to twice an
 * integer plus the target's bit. Returns the model, with the values of its variables at a known cycle.
 */
function formulate(
  { complex, annotation, target }: Problem,
  costs: number[],
  known: Set<number>,
  infinity: number,
): { model: ModelData; start: number[] } {
  const cocycles = Array.from({ length: annotation.rank }, (): number[] => []);
  annotation.vectorOf.forEach((id, cell) =>
    annotation.vectors[id].forEach((coordinate) => cocycles[coordinate].push(cell)),
  );
  const up = cofaces(complex, annotation.dimension - 1);
  const stars = Array.from(range(up.offsets.length - 1), (face) => Array.from(listAt(up, face)));

  const start = costs.map((_, cell): number => (known.has(cell) ? 1 : 0));
  const colUpper = costs.map(() => 1);
  const rows = new ListsBuilder();
  const [values, rowLower, rowUpper]: number[][] = [[], [], []];
  const addRow = (columns: number[], coefficientOf: (column: number) => number, lower: number, upper: number): void => {
    rows.add(columns);
    for (const column of columns) values.push(coefficientOf(column));
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  const addParity = (cells: number[], parity: number): void => {
    const half = colUpper.push(cells.length >> 1) - 1;
    start.push(cells.filter((cell) => known.has(cell)).length >> 1);
    addRow([...cells, half], (column) => (column === half ? -2 : 1), parity, parity);
  };
  cocycles.forEach((cells, coordinate) => addParity(cells, target.includes(coordinate) ? 1 : 0));
  for (const cells of stars) {
    addParity(cells, 0);
    // No cell is alone at a face. Integers obey that anyway, but it lifts the linear relaxation.
    if (cells.length <= MAX_STRENGTHENED)
      for (const cell of cells) addRow(cells, (column) => (column === cell ? -1 : 1), 0, infinity);
  }
  const { offsets: starts, items: indices } = rows.build();
  const size = { numCols: colUpper.length, numRows: rows.count };
  const columns = {
    colCost: colUpper.map((_, column) => costs[column] ?? 0),
    colLower: colUpper.map(() => 0),
    colUpper,
    integrality: new Int32Array(size.numCols).fill(1),
  };
  return {
    model: { ...size, ...columns, rowLower, rowUpper, matrix: { format: "csr", ...size, starts, indices, values } },
    start,
  };
}

/** The least volume in any dimension, by branch and cut. The solver's cycle is checked before it is believed. */
export async function solveIntegerProgram(
  problem: Problem,
  known: Bounded,
  options: LocalizeOptions,
): Promise<Bounded> {
  const { complex, annotation, target, volumeOf, deadline } = problem;
  const cells = Array.from(range(layer(complex, annotation.dimension).count));
  if (cells.length > MAX_CELLS || deadline.expired()) return known;
  const highs = await (solver ??= loadHighs(options)).catch((error: unknown) => {
    solver = undefined;
    throw error;
  });
  const isWhole = cells.every((cell) => Number.isInteger(volumeOf(cell)));
  // The solver's tolerances are absolute, so costs are put on a scale where they do not matter.
  const unit = isWhole ? 1 : known.value / 1e4;
  const { model: data, start } = formulate(
    problem,
    cells.map((cell) => volumeOf(cell) / unit),
    new Set(known.cycle.cells),
    highs.infinity,
  );
  if (deadline.expired()) return known;

  return highs.withModel(data, (model) => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      time_limit: Math.min(1e9, deadline.secondsLeft()),
    });
    model.setSolution({ colValue: start });
    let failure: { error: unknown } | undefined;
    model.run({
      [highs.constants.callbackType.mipInterrupt](event: { interrupt(): void }): undefined {
        try {
          if (deadline.expired()) event.interrupt();
        } catch (error) {
          failure = { error };
          event.interrupt();
        }
      },
    });
    if (failure) throw failure.error;
    const { colValue } = model.getSolution();
    const cycle = chainOf(
      annotation.dimension,
      cells.filter((cell) => colValue[cell] > 0.5),
    );
    if (boundary(complex, cycle).cells.length > 0 || String(classOf(annotation, cycle)) !== String(target))
      return known;
    const value = chainVolume(cycle, volumeOf);
    if (model.getModelStatus() === highs.constants.modelStatus.optimal)
      return better(known, { cycle, value, lowerBound: value });
    const bound = Number(model.info.get("mip_dual_bound")) * unit * (1 - ACCURACY);
    return better(known, {
      cycle,
      value,
      lowerBound: Number.isFinite(bound) ? (isWhole ? Math.ceil(bound) : bound) : 0,
    });
  });
}
