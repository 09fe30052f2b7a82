import { expect, test } from "vitest";
import { openShape, readResult, writeResult } from "../src/index.js";
import { bytesOf, rows } from "./fixtures.js";

const open = (name, text, options = {}) => openShape(bytesOf(text), { name, ...options });
const codesOf = ({ notes }) => notes.map(({ code }) => code);

/** Diamond's primitive cell, whose sides meet at 60°. Each of its two atoms has four bonds of 1.546. */
const diamond = (pbc = "") =>
  `2\nLattice="0 1.785 1.785 1.785 0 1.785 1.785 1.785 0" ${pbc} Properties=species:S:1:pos:R:3\nC 0 0 0\nC 0.8925 0.8925 0.8925\n`;

test("a crystal is joined through the walls of its skew cell, unless that is turned off", async () => {
  const shape = await open("c.extxyz", diamond(), { repeat: [3, 4, 3] });
  const { cells, betti, input } = await shape.betti();
  expect([cells.slice(0, 2), betti]).toEqual([
    [72, 144],
    [1, 73, 0],
  ]);
  expect(input.rips).toBeGreaterThan(1.56);
  await expect(shape.betti({ alpha: 1.7, repeat: [1] })).rejects.toThrow("4,4,4");
  expect((await shape.betti({ alpha: 1.7, repeat: [4] })).betti).toEqual([1, 3, 3, 1]);
  // A block without its cell lacks one bond for each cell on three of its faces.
  expect((await shape.betti({ rips: 1.6, periodic: [] })).cells[1]).toBe(144 - 12 - 9 - 12);
  const slab = await open("c.extxyz", diamond('pbc="T F T"'), { repeat: [3, 4, 3] });
  expect((await slab.betti({ rips: 1.6 })).cells[1]).toBe(144 - 9);
  expect((await slab.betti({ alpha: 0.8 })).cells[1]).toBe(144 - 9);
  await expect(slab.betti({ alpha: true })).rejects.toThrow("needs a radius");
});

test("a cell that is too small names the least repeat that does", async () => {
  const shape = await open("c.extxyz", diamond(), { rips: 1.6 });
  await expect(shape.betti()).rejects.toMatchObject({ code: "small-cell", message: expect.stringContaining("3,3,3") });
  await expect(shape.betti({ repeat: [3, 2, 3] })).rejects.toThrow("3,3,3");
  await expect(shape.persistence()).rejects.toThrow("3,3,3");
});

test("three loops go round the cell, and every loop is drawn in one piece", async () => {
  const shape = await open("c.extxyz", diamond(), { repeat: [4], rips: 1.6 });
  const result = await shape.basis({ metric: "euclidean" });
  expect(result.classes.map(({ wraps, cycle }) => [wraps, cycle.length])).toEqual([
    ...Array(126).fill([false, 6]),
    ...Array(3).fill([true, 8]),
  ]);
  const lines = Buffer.from(await shape.write(result, "obj"))
    .toString()
    .split("\n")
    .map((line) => line.split(" "));
  const points = lines.filter(([key]) => key === "v").map((words) => words.slice(1).map(Number));
  const bonds = lines
    .filter(([key]) => key === "l")
    .flatMap(([, ...ends]) => ends.slice(1).map((end, i) => [ends[i], end]));
  expect(bonds).toHaveLength(126 * 6 + 24);
  for (const [u, v] of bonds)
    expect(Math.hypot(...points[u - 1].map((x, k) => x - points[v - 1][k]))).toBeCloseTo(1.546, 2);
  const again = await open("c.extxyz", diamond());
  expect(await again.verify(readResult(await writeResult(result, "json")))).toMatchObject({ holds: true });
  const { bars, threshold } = await shape.persistence({ rips: undefined });
  expect([bars.filter(({ death }) => death === null).length, threshold]).toEqual([4, 2.72]);
});

test("a stored result that states no cell holds for a file that has one", async () => {
  const text = (comment) =>
    `4\n${comment}\n${rows([
      ["C", 0, 0, 0],
      ["C", 1.5, 0, 0],
      ["C", 1.5, 1.5, 0],
      ["C", 0, 1.5, 0],
    ])}`;
  const result = await (await open("a.xyz", text("none"), { rips: 1.6 })).basis();
  expect(await (await open("a.xyz", text('Lattice="3 0 0 0 3 0 0 0 3"'))).verify(result)).toMatchObject({
    holds: true,
  });
});

const cif = (operations, group = "I 1") => `data_notes
_journal_year 2000
data_crystal
_cell_length_a 3.0(1)
_cell_length_b 3.0
_cell_length_c 5
_cell_angle_gamma 120
_symmetry_space_group_name_H-M '${group}'
${operations && `loop_\n_symmetry_equiv_pos_site_id\n_symmetry_equiv_pos_as_xyz\n${operations}`}
loop_
_atom_site_label
_atom_site_fract_x
_atom_site_fract_y
_atom_site_fract_z
Mg1 0.3333 0.6667 0.25(2)
`;

test("a CIF's symmetry operations give each atom once", async () => {
  const shape = await open("mg.cif", cif("1 x,y,z\n2 '-y, x-y, z'\n3 -X,-Y,1/2+Z\n4 +y,-x+y,z+0.5"), {
    repeat: [4, 4, 2],
  });
  const { space, elements } = shape.dataset;
  expect([space.labels, elements]).toEqual([
    ["Mg1", "Mg1#2"],
    ["Mg", "Mg"],
  ]);
  // In a close packing each atom has twelve neighbours.
  const { complex } = await shape.listed({ rips: 3.1 });
  expect([complex.cells[1].count, new Set(complex.labels).size]).toEqual([6 * 64, 64]);
  await expect(open("mg.cif", cif("1 x,y,w"))).rejects.toThrow(/mg.cif:12: .*no symmetry operation/);
  await expect(open("mg.cif", cif("", "P 63/m m c"))).rejects.toThrow("without its symmetry operations");
});

const atom = (record, name, residue, number, x) =>
  `${record.padEnd(6)}    1 ${name.padEnd(4)} ${residue.padStart(3)} A${String(number).padStart(4)}    ${[x, 0, 0].map((value) => value.toFixed(3).padStart(8)).join("")}\n`;

test("a molecule's ions have their elements, and its water and ligands can be left out", async () => {
  const text = [
    "CRYST1   50.000   50.000   50.000  90.00  90.00  90.00 P 1\n",
    atom("ATOM", " CA", "ALA", 1, 0),
    atom("ATOM", " C", "ALA", 1, 1.5),
    atom("HETATM", " N", "MSE", 2, 2.8),
    atom("ATOM", " NA", "NA", 3, 9),
    atom("HETATM", "ZN", "ZN", 4, 12),
    atom("HETATM", " O", "HOH", 5, 15),
    `${"ENDMDL".padEnd(72)}1ABC 123\n`,
    atom("ATOM", " CA", "ALA", 1, 30),
  ].join("");
  const elementsOf = async (...without) => (await open("a.pdb", text, { without })).dataset.elements.join(" ");
  expect([await elementsOf(), await elementsOf("water"), await elementsOf("ligands", "na")]).toEqual([
    "C C N Na Zn O",
    "C C N Na Zn",
    "C C N O",
  ]);
  await expect(elementsOf("wine")).rejects.toThrow('none is named "WINE"');
  expect(codesOf(await open("a.pdb", text))).toEqual(["unused-cell", "several-models", "water"]);
  expect((await open("a.xyz", "2\nsalt\n11 0.0 0.0 0.0\n17 2.4 0.0 0.0\n")).dataset.elements).toEqual(["Na", "Cl"]);
});
