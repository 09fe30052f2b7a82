// One volume, one surface, one cloud and one graph, each in the formats of its field.
import { zipSync } from "fflate";
import { deflateSync, gzipSync } from "node:zlib";
import { join, npy, pack, rows, shape } from "./fixtures.js";

/** The volume is 4×3×2, and its value at (x, y, z) is 100 x + 10 y + z. */
export const SIZES = [4, 3, 2];
export const lastFastest = Array.from(
  { length: 24 },
  (_, i) => 100 * Math.floor(i / 6) + 10 * ((i >> 1) % 3) + (i & 1),
);
const stored = Array.from({ length: 24 }, (_, i) => 100 * (i % 4) + 10 * ((i >> 2) % 3) + Math.floor(i / 12));
/** Its first axis runs along y, and its second against x. */
export const AFFINE = [
  [0, -2, 0, 10],
  [1, 0, 0, 20],
  [0, 0, 3, 30],
];
const voxels = (little = true) => pack("Int16", stored, little);
const base64 = (...parts) => parts.map((part) => part.toString("base64")).join("");

export const nrrd = (encoding, data, more = "") =>
  join(
    `NRRD0004\n# a remark\ntype: short\ndimension: 3\nspace: left-posterior-superior\nsizes: 4 3 2\nspace directions: (0,1,0) (-2,0,0) (0,0,3)\nendian: big\nencoding: ${encoding}\nspace origin: (10,20,30)\nkey:=a: b\n${more}\n`,
    data,
  );
export const mha = (more, data, file = "LOCAL") =>
  join(
    `ObjectType = Image\nNDims = 3\nBinaryData = True\n${more}TransformMatrix = 0 1 0 -1 0 0 0 0 1\nOffset = 10 20 30\nElementSpacing = 1 2 3\nDimSize = 4 3 2\nElementType = MET_SHORT\nElementDataFile = ${file}\n`,
    data,
  );
const vti = (compressor, array) =>
  `<VTKFile type="ImageData" byte_order="LittleEndian"${compressor}><ImageData WholeExtent="1 4 0 2 0 1" Origin="10 19 30" Spacing="1 2 3" Direction="0 -1 0 1 0 0 0 0 1"><Piece Extent="1 4 0 2 0 1"><PointData Scalars="v"><DataArray type="Int16" Name="v" ${array}</DataArray></PointData></Piece></ImageData></VTKFile>`;
const vtiBlock = (name, block) =>
  vti(
    ` compressor="vtk${name}DataCompressor"`,
    `format="binary">${base64(pack("Uint32", [1, 48, 0, block.length]), block)}`,
  );

/** A TIFF of one strip a page. Each tag is a number, a text, or a function of where its page's strip starts. */
export function tiff(strips, tags, { little = true, big = false } = {}) {
  const word = (value) => (big ? pack("BigUint64", [BigInt(value)], little) : pack("Uint32", [value], little));
  const short = (...values) => pack("Uint16", values, little);
  let file = join(little ? "II" : "MM", big ? short(43, 8, 0) : short(42));
  for (const strip of strips) {
    const text = `${tags[270] ?? ""}\0`.padEnd(12, "\0");
    const start = file.length + word(0).length;
    const all = Object.entries({ 256: 4, 257: 3, 258: 16, 262: 1, 270: "", 273: start, 279: strip.length, ...tags });
    const entries = all.map(([tag, value]) =>
      tag === "270"
        ? join(short(270, 2), word(text.length), word(start + strip.length))
        : join(short(Number(tag), big ? 16 : 4), word(1), word(value)),
    );
    file = join(
      file,
      word(start + strip.length + text.length),
      strip,
      text,
      big ? word(all.length) : short(all.length),
      entries,
    );
  }
  return join(file, word(0));
}
const pages = (values, little) => [0, 12].map((at) => pack("Uint16", values.slice(at, at + 12), little));
const differences = stored.map((value, i) => (i % 4 ? value - stored[i - 1] : value));

/** These know where they lie. */
export const placedVolumes = {
  "raw.nrrd": nrrd("raw", voxels(false)),
  "text.nrrd": nrrd("ascii", stored.join(" ")),
  "hex.nrrd": nrrd("hex", voxels(false).toString("hex")),
  "gzip.nrrd": nrrd("gzip", gzipSync(voxels(false))),
  "bzip2.nrrd": nrrd(
    "bzip2",
    Buffer.from(
      "QlpoOTFBWSZTWfho6YEAAAB9hmAYBgAABgGAYAAGAYBgAGAYBiAAIagAeoAAUGjRoMgNCkwjItfCMjOlbXwc63zvnAYCEgI+LuSKcKEh8NHTAg==",
      "base64",
    ),
  ),
  "raw.mha": mha("", voxels()),
  "zlib.mha": mha("CompressedData = True\nBinaryDataByteOrderMSB = True\n", deflateSync(voxels(false))),
  "v.mgh": join(
    pack("Int32", [1, 4, 3, 2, 1, 4, 0], false),
    pack("Int16", [1], false),
    pack("Float32", [1, 2, 3, 0, 1, 0, -1, 0, 0, 0, 0, 1, 7, 22, 33], false),
    Buffer.alloc(194),
    voxels(false),
  ),
  "text.vti": vti("", `format="ascii">${stored.join(" ")}`),
  "zlib.vti": vtiBlock("ZLib", deflateSync(voxels())),
  "lz4.vti": vtiBlock("LZ4", join(Buffer.of(0xf0, 33), voxels())),
  "xz.vti": vtiBlock(
    "LZMA",
    Buffer.from(
      "/Td6WFoAAAFpIt42AgAhAQwAAACPmEGcAQAvAABkAMgALAEKAG4A0gA2ARQAeADcAEABAQBlAMkALQELAG8A0wA3ARUAeQDdAEEBACMUg4AAAUQwhg9KkpBCmQ0BAAAAAAFZWg==",
      "base64",
    ),
  ),
};

export const volumes = {
  ...placedVolumes,
  "points.vtk": join(
    "# vtk DataFile Version 3.0\nv\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS 4 3 2\nPOINT_DATA 24\nSCALARS v short\nLOOKUP_TABLE default\n",
    voxels(false),
  ),
  "cells.vtk": `# vtk DataFile Version 3.0\nv\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 5 4 3\nCELL_DATA 24\nFIELD f 1\nv 1 24 int\n${stored.join(" ")}\n`,
  "v.npz": zipSync({ "v.npy": npy(SIZES, lastFastest), "spacing.npy": npy([1], [1]) }),
  "plain.tif": tiff(pages(stored), {}),
  "big.tif": tiff(pages(stored, false), {}, { little: false, big: true }),
  "deflate.tif": tiff(
    pages(differences, false).map((page) => deflateSync(page)),
    { 259: 8, 317: 2 },
    { little: false },
  ),
  "packbits.tif": tiff(
    pages(stored).map((page) => join(Buffer.of(23), page)),
    { 259: 32773 },
  ),
  "imagej.tif": tiff([voxels()], { 270: "ImageJ=1.54\nimages=2\nslices=2\nspacing=3\n", 279: 24 }),
};

const flatPoints = shape.points.flat();
const giftiArray = (intent, type, count, encoding, data, order = "Row") =>
  `<DataArray Intent="NIFTI_INTENT_${intent}" DataType="NIFTI_TYPE_${type}" ArrayIndexingOrder="${order}MajorOrder" Dim0="${count}" Dim1="3" Encoding="${encoding}" Endian="LittleEndian"><Data>${data}</Data></DataArray>`;
const byColumns = [0, 1, 2].flatMap((k) => shape.cells.map((cell) => cell[k]));

export const surfaces = {
  "lh.white": join(
    Buffer.of(255, 255, 254),
    "created by a test\n\n",
    pack("Int32", [12, 24], false),
    pack("Float32", flatPoints, false),
    pack("Int32", shape.cells.flat(), false),
  ),
  "lh.white.asc": `#!ascii version of lh.white\n12 24\n${rows(shape.points, "", " 0")}${rows(shape.cells, "", " 0")}`,
  "t.surf.gii": `<?xml version="1.0"?>\n<GIFTI>${giftiArray("POINTSET", "FLOAT32", 12, "ASCII", rows(shape.points))}${giftiArray("TRIANGLE", "INT32", 24, "GZipBase64Binary", base64(deflateSync(pack("Int32", byColumns))), "Column")}</GIFTI>`,
  "t.vtp": `<VTKFile type="PolyData"><PolyData><Piece NumberOfPoints="12" NumberOfPolys="24"><Points><DataArray type="Float64">${rows(shape.points)}</DataArray></Points><Polys><DataArray type="Int32" Name="connectivity">${rows(shape.cells)}</DataArray><DataArray type="Int32" Name="offsets">${shape.cells.map((_, i) => 3 * i + 3).join(" ")}</DataArray></Polys></Piece></PolyData></VTKFile>`,
};

export const POINTS = [
  [1.5, -2.25, 3],
  [-100.5, -200.25, 0.5],
  [4, 4.5, 4],
];
const pcd = (encoding, count = 3) =>
  `# .PCD v0.7\nVERSION 0.7\nFIELDS label x y z\nSIZE 1 4 4 4\nTYPE U F F F\nCOUNT 2 1 1 1\nWIDTH ${count}\nHEIGHT 1\nPOINTS ${count}\nDATA ${encoding}\n`;
const pcdColumns = pack(
  "Float32",
  [0, 1, 2].flatMap((k) => POINTS.map((point) => point[k])),
);
// One literal byte, a copy that repeats it five times, and two runs of literals.
const lzf = join(Buffer.of(0, 7, 0x60, 0, 31), pcdColumns.subarray(0, 32), Buffer.of(3), pcdColumns.subarray(32));
const record = (start, point, element) =>
  `${start}    ${point.map((x) => x.toFixed(3).padStart(8)).join("")}  1.00  0.00          ${element}\n`;

export const atoms = {
  "m.pdb": `HEADER    TEST\nMODEL        1\n${record("ATOM      1  CA  ALA A   1", POINTS[0], " C")}${record("ATOM      2  O5'ASER A   2", POINTS[1], "  ")}${record("ATOM      3  O5'BSER A   2", [9, 9, 9], " O")}${record("HETATM    4 FE   HEM B   3", POINTS[2], "  ")}ENDMDL\n${record("ATOM      1  CA  ALA A   1", [8, 8, 8], " C")}`,
  "m.cif": `data_TEST\n_struct.title\n;loop_\n_atom_site.id\n;\nloop_\n${"type_symbol label_atom_id label_alt_id label_comp_id auth_asym_id auth_seq_id Cartn_x Cartn_y Cartn_z".replace(/(\S+) ?/g, "_atom_site.$1\n")}C CA . ALA A 1 ${POINTS[0].join(" ")}\nO "O5'" A SER A 2 ${POINTS[1].join(" ")}\nO "O5'" B SER A 2 9 9 9\nFE FE . HEM B 3\n${POINTS[2].join(" ")}\n#\n_other.item 1\n`,
  "m.xyz": `3\nenergy -12.5\n${rows(POINTS.map((point, i) => [["C", "O", "Fe"][i], ...point]))}3\n\n${rows(POINTS, "C ")}`,
  "m.extxyz": `3\nLattice="9 0 0 0 9 0 0 0 9" Properties=id:I:1:pos:R:3:species:S:1\n${rows(POINTS.map((point, i) => [i, ...point, ["C", "O", "Fe"][i]]))}`,
};

export const clouds = {
  ...atoms,
  "text.pcd": `${pcd("ascii", 4)}${rows(POINTS, "7 7 ")}7 7 nan nan nan\n`,
  "binary.pcd": join(
    pcd("binary"),
    POINTS.map((point) => join("77", pack("Float32", point))),
  ),
  "lzf.pcd": join(pcd("binary_compressed"), pack("Uint32", [lzf.length, 42]), lzf),
  "scans.pts": `2\n${rows(POINTS.slice(0, 2), "", " -40 255 0 0")}1\n${rows(POINTS.slice(2), "", " -40 255 0 0")}`,
};

/** A triangle with the lengths 2, 3 and 4, and a vertex alone. */
export const graphs = {
  "g.graphml": `<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><key id="d0" for="edge" attr.name="weight"><default>3</default></key><graph edgedefault="directed"><node id="a&amp;b"/><node id="c"/><node id="box"><graph><node id="d"/></graph></node><node id="e"/><edge source="a&amp;b" target="c"><data key="d0">2</data></edge><edge source="c" target="d"/><edge source="d" target="a&amp;b"><data key="d0">4</data></edge></graph></graphml>`,
  "g.mtx": "%%MatrixMarket matrix coordinate real symmetric\n% a remark\n4 4 4\n2 1 2\n3 2 3\n3 1 4\n4 1 0\n",
  "dense.mtx": "%%MatrixMarket matrix array integer symmetric\n4 4\n0\n2\n4\n0\n0\n3\n0\n0\n0\n0\n",
};
