import { cross, dot } from "@hq/complex/internal";
import { offText } from "@hq/testkit";
import { unzipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { openShape, readDataset, repairResult } from "../src/index.js";
import { meshXml, modelXml, relationships, SCHEMAS, threeMf } from "./3mf-fixtures.js";
import { bytesOf, read, shape } from "./fixtures.js";

// prettier-ignore
const TETRAHEDRON = {
  points: [[0, 0, 0], [6, 0, 0], [0, 1, 0], [0, 0, 1]],
  cells: [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]],
};
const MIRROR = "-1 0 0 0 1 0 0 0 1 0 0 0";

const solid = (id, attributes = "") => `<object id="${id}" ${attributes}>${meshXml(TETRAHEDRON)}</object>`;
const placed = (tag) => (id, transform) => `<${tag} objectid="${id}"${transform ? ` transform="${transform}"` : ""}/>`;
const [item, component] = ["item", "component"].map(placed);
const group = (id, ...components) => `<object id="${id}"><components>${components.join("")}</components></object>`;
const shift = (x) => `1 0 0 0 1 0 0 0 1 ${x} 0 0`;
const plain = modelXml(solid(1));

async function opened(bytes) {
  const notes = [];
  const { surface, unit } = await readDataset(bytes, { keepSurface: true, onNote: (text) => notes.push(text) });
  const positions = [...surface.positions];
  const corners = Array.from(surface.polygons.items, (v) => positions.slice(3 * v, 3 * v + 3));
  let volume = 0;
  for (let i = 0; i < corners.length; i += 3) volume += dot(corners[i], cross(corners[i + 1], corners[i + 2])) / 6;
  return { positions, volume: Math.round(volume * 1e6) / 1e6, unit, notes };
}

describe("reading", () => {
  test.each([
    ["", "mm"],
    ['unit="micron"', "µm"],
    ['unit="inch"', "in"],
    ['unit="foot"', "ft"],
  ])("the unit is the dataset's, and the numbers stay (%s)", async (attribute, unit) => {
    expect(await opened(threeMf(modelXml(solid(1), item(1), attribute)))).toMatchObject({ unit, volume: 1, notes: [] });
  });

  test("each item is a copy, and an object outside the build is none", async () => {
    const model = modelXml(solid(1) + solid(2), item(1) + item(1, shift(10)));
    expect(await read("a.3mf", threeMf(model))).toMatchObject({ betti: [2, 0, 2], notes: [] });
  });

  test("a component's transform comes before its item's, and acts on rows", async () => {
    const model = modelXml(solid(1) + group(2, component(1, shift(10))), item(2, "0 1 0 -1 0 0 0 0 1 0 0 5"));
    expect((await opened(threeMf(model))).positions).toEqual([0, 10, 5, 0, 16, 5, -1, 10, 5, 0, 10, 6]);
  });

  test.each([[MIRROR], [undefined, MIRROR], [MIRROR, MIRROR]])("mirrors keep faces outward (%s, %s)", async (a, b) => {
    const model = modelXml(solid(1) + group(2, component(1, a)), item(2, b));
    expect((await opened(threeMf(model))).volume).toBe(1);
  });

  test("components may nest deeper than any call stack", async () => {
    const chain = Array.from({ length: 20_000 }, (_, i) => group(i + 2, component(i + 1))).join("");
    expect((await opened(threeMf(modelXml(solid(1) + chain, item(20_001))))).volume).toBe(1);
  });

  test("another part has its own ids and unit, and its build does not count", async () => {
    const root = modelXml(group(1, '<component p:path="/3D/B%C3%BCchse.MODEL" objectid="1"/>'));
    const other = modelXml(solid(1), item(1) + item(1), 'unit="centimeter"');
    expect(await opened(threeMf(root, { "3D/Büchse.model": other }))).toMatchObject({ unit: "mm", volume: 1000 });
  });

  test("the relationships name the root model", async () => {
    const parts = { "_rels/.rels": relationships("shape.xml"), "shape.xml": modelXml(solid(1), item(1) + item(1)) };
    expect((await opened(threeMf(plain, parts))).volume).toBe(2);
  });

  test("prefixes may be any, and markup of other namespaces is passed over", async () => {
    const root = modelXml("", `<item xmlns:q="${SCHEMAS}/production/2015/06" q:path="/b.model" objectid="1"/>`);
    const other = plain
      .replace(/<(\/?)(?=\w)/g, "<$1c:")
      .replace("xmlns=", 'xmlns="urn:other" xmlns:c=')
      .replace("<c:vertices>", '$&<vertex x="9"/><!-- > <c:vertex/> --><![CDATA[<c:vertex/>]]>')
      .replace('x="6" y="0" z="0"/>', `p:x=">" z = '0' y="&#48;"\n x=" +.6E1 "></c:vertex >`);
    expect((await opened(threeMf(root, { "b.model": other }))).positions).toEqual(TETRAHEDRON.points.flat());
  });
});

describe("what is no material is left out with a note", () => {
  const leftOut = (things) => [expect.stringContaining(`material: ${things}`)];

  test("supports and other objects", async () => {
    const objects = ["model", "support", "solidsupport", "other"].map((type, i) => solid(i + 1, `type="${type}"`));
    const model = modelXml(objects.join("") + group(5, ...[1, 2, 3, 4].map((id) => component(id))), item(5));
    expect(await opened(threeMf(model))).toMatchObject({ volume: 1, notes: leftOut('2 support objects, 1 "other"') });
  });

  test.each([
    ['key="volume_type" value="NegativeVolume"', "1 negative volume; a negative volume is not subtracted"],
    ['key="volume_type" value="SupportBlocker"', "1 support blocker"],
    ['key="volume_type" value="Future"', '1 "Future" volume'],
    ['key="modifier" value="1"', "1 modifier"],
  ])("PrusaSlicer's ranges of triangles, with their vertices (%s)", async (setting, words) => {
    const points = [...shape.points, ...TETRAHEDRON.points];
    const cells = [...shape.cells, ...TETRAHEDRON.cells.map((cell) => cell.map((v) => v + 12))];
    const config = `<config><object id="1"><volume firstid="0" lastid="23"/><volume firstid="24" lastid="27"><metadata ${setting}/></volume></object></config>`;
    const model = modelXml(`<object id="1">${meshXml({ points, cells })}</object>`);
    const bytes = threeMf(model, { "Metadata/Slic3r_PE_model.config": config });
    expect(await read("a.3mf", bytes)).toMatchObject({ cells: [12, 36, 24], notes: leftOut(words) });
  });

  test("Bambu Studio's and OrcaSlicer's parts, even if two share a mesh", async () => {
    const model = modelXml(solid(1) + group(2, component(1), component(1, shift(10))), item(2));
    const config = `<config><object id="2"><part id="1" subtype="modifier_part"/><part id="1" subtype="normal_part"/></object></config>`;
    const { positions, notes } = await opened(threeMf(model, { "Metadata/model_settings.config": config }));
    expect([positions.length, positions[0], notes]).toEqual([12, 10, leftOut("1 modifier")]);
  });

  test("the volumes of PrusaSlicer 3", async () => {
    const model = modelXml(solid(1) + solid(2) + group(3, component(1), component(2)), item(3));
    const project = JSON.stringify({ objects: [{ id: 3, volumes: [{ id: 2, type: "SupportEnforcer" }] }] });
    const bytes = threeMf(model, { "Metadata/PrusaSlicer3_project.json": project });
    expect(await opened(bytes)).toMatchObject({ volume: 1, notes: leftOut("1 support enforcer") });
  });

  test.each([
    ["</mesh>", '<b:beamlattice xmlns:b="urn:beams"/></mesh>', "beamlattice"],
    ['id="1"', `id="1" xmlns:s="${SCHEMAS}/slice/2015/07" s:slicestackid="2"`, "slicestack"],
  ])("the shapes of an extension that is not required", async (old, changed, name) => {
    const { notes } = await opened(threeMf(plain.replace(old, changed)));
    expect(notes).toEqual([expect.stringContaining(`left out "${name}"`)]);
  });
});

const requiring = (path) => modelXml(solid(1), item(1), `xmlns:e="${SCHEMAS}/${path}" requiredextensions="p e"`);
const doubling = (count) =>
  Array.from({ length: count }, (_, i) => group(i + 2, component(i + 1), component(i + 1))).join("");
const badRange = `<config><object id="1"><volume firstid="2" lastid="9"><metadata key="modifier" value="1"/></volume></object></config>`;

// prettier-ignore
test.each([
  ["a.3mf/3D/3dmodel.model:15: a triangle uses vertex 4, but object 1 has 4 vertices", plain.replace('v1="1"', 'v1="4"')],
  ["a.3mf/3D/3dmodel.model:7: x of <vertex> must be a finite number", plain.replace('x="6"', 'x="NaN"')],
  [":7: <vertex> has no x", plain.replace('x="6"', "")],
  ["damaged or cut short: it ends too early", plain.replace("</model>", "")],
  ['the end tag "mesh" does not close', plain.replace("</triangles>", "")],
  ["document type declaration", plain.replace("<model", "<!DOCTYPE model><model")],
  ['the unit "yard" is none of', modelXml(solid(1), item(1), 'unit="yard"')],
  ["two objects have the id 1", modelXml(solid(1) + solid(1))],
  ["there is no object 7", modelXml(solid(1), item(7))],
  ['the part "/b.model", which is missing', modelXml("", '<item p:path="/b.model" objectid="1"/>')],
  ['the prefix "q" is not declared', modelXml(solid(1), '<item q:path="/b.model" objectid="1"/>')],
  ["a transform must be 12 finite numbers", modelXml(solid(1), item(1, "1 0 0"))],
  [":4: the components form a cycle: object 1 contains itself", modelXml(group(1, component(2)) + group(2, component(1)))],
  ["unfold to more than 1,048,576 objects", modelXml(solid(1) + doubling(2000), item(2001))],
  ["the build has no items", modelXml(solid(1), "")],
  ["no triangles that are material", modelXml(solid(1, 'type="support"'))],
  ["requires the beam lattice extension", requiring("beamlattice/2017/02")],
  ["requires the slice extension", requiring("slice/2015/07")],
  [`requires the "${SCHEMAS}/new" extension`, requiring("new")],
  ["encrypted", plain, { "_rels/.rels": relationships("/keys.xml", `${SCHEMAS}/2019/04/keystore`) }],
  ['names the model "/3D/3dmodel.model", which is missing', undefined],
  ["triangles 2 to 9 of object 1 a modifier, but it has 4 triangles", plain, { "Metadata/Slic3r_PE_model.config": badRange }],
])("a fault is named: %s", async (words, model, others = {}) => {
  await expect(read("a.3mf", threeMf(model, others))).rejects.toThrow(words);
});

describe("writing", () => {
  async function written(content, output = "3mf") {
    const notes = [];
    const { bytes } = await (
      await openShape(bytesOf(content))
    ).repaired({ output, onNote: (_, note) => notes.push(note) });
    return { bytes, notes };
  }
  const modelIn = (bytes) => Buffer.from(unzipSync(bytes)["3D/3dmodel.model"]).toString();

  test("every coordinate reads back as the same double, in the input's unit", async () => {
    const points = TETRAHEDRON.points.with(0, ["-0", 5e-324, -Math.PI * 1e-7]).with(1, [1e21, 0.1 + 0.2, 1 / 3]);
    const model = modelXml(`<object id="1">${meshXml({ ...TETRAHEDRON, points })}</object>`, item(1), 'unit="inch"');
    const { bytes, notes } = await written(threeMf(model));
    expect(await opened(bytes)).toMatchObject({ positions: points.flat().map(Number), unit: "in" });
    expect([notes, modelIn(bytes)]).toEqual([[], expect.stringContaining('type="model"')]);
  });

  test("the bytes depend on neither the time nor its zone", async () => {
    const { bytes } = await written(offText(shape));
    vi.stubEnv("TZ", "Pacific/Auckland");
    vi.setSystemTime(new Date(2040, 5, 5));
    const later = await written(offText(shape));
    vi.useRealTimers();
    vi.unstubAllEnvs();
    expect(later.bytes).toEqual(bytes);
  });

  test("an open surface gets a note, and its polygons are cut", async () => {
    const { bytes, notes } = await written("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    expect(notes.map(({ code }) => code)).toEqual(["triangulated-output", "open-output"]);
    expect(modelIn(bytes)).toContain('type="model"');
  });

  test("a unit that 3MF lacks gets a note", async () => {
    const onNote = vi.fn();
    await repairResult({ ...(await readDataset(threeMf(plain))), unit: "nm" }, { output: "3mf", onNote });
    expect(onNote.mock.calls[0][0]).toContain("3MF has no unit nm");
  });

  test("what is not kept is named", async () => {
    const resources = `<basematerials id="2"/><m:colorgroup id="3"/><m:texture2d id="4"/>${solid(1, 'name="tip"')}`;
    const attributes = `unit="inch" xmlns:m="${SCHEMAS}/material/2015/02" requiredextensions="m"`;
    const onNote = vi.fn();
    const file = await openShape(threeMf(modelXml(resources, item(1) + item(1, shift(10)), attributes)));
    await file.repaired({ output: "stl", onNote });
    expect(onNote.mock.calls[0][0]).toBe(
      "the output drops materials, colours, textures, object names, the division into objects, the unit (in)",
    );
  });
});
