// Every format that hq reads.
import type { Dataset, ReadSettings } from "@hq/analysis";
import type { Source } from "../bytes/source.js";

export interface Reader {
  read(source: Source, format: string): Dataset | Promise<Dataset>;
  /** The whole file's size, as its first bytes declare it. That bounds its inflation if it is gzipped. */
  declaredBytes?(head: Source): number;
}

export interface Format {
  readonly name: string;
  readonly endings: readonly string[];
  /** Matches the first bytes of a file whose name does not tell. */
  readonly signature?: RegExp;
  /** Options that it takes, though others that hold the same kind of data do not. */
  readonly takes?: readonly (keyof ReadSettings)[];
  /** Readers load on demand, so that a file pays only for its own. */
  readonly load: () => Promise<Reader>;
}

export const loadTable: Format["load"] = () => import("./tables/table.js");
const loadVtkMesh: Format["load"] = () => import("./vtk/xml-meshes.js");

// prettier-ignore
export const FORMATS: readonly Format[] = [
  { name: "off", endings: ["off", "coff", "noff"], signature: /^(ST)?[CN]{0,2}4?n?OFF/, load: () => import("./surfaces/off.js") },
  { name: "ply", endings: ["ply"], signature: /^ply\s/i, load: () => import("./surfaces/ply.js") },
  { name: "stl", endings: ["stl"], signature: /^solid[^]*facet/i, load: () => import("./surfaces/stl.js") },
  { name: "obj", endings: ["obj"], signature: /^v\s+[-+.\d]\S*\s+[-+.\d]\S*\s+[-+.\d]|^mtllib\s/m, load: () => import("./surfaces/obj.js") },
  { name: "gltf", endings: ["gltf", "glb"], signature: /^glTF|^\{[^]*"(asset|accessors)"/, load: () => import("./surfaces/gltf.js") },
  { name: "3mf", endings: ["3mf"], signature: /^PK[^]{3}\0[^]*(3D\/[^\0]*\.model|Metadata\/\w+\.png)/i, load: () => import("./3mf/3mf.js") },
  { name: "freesurfer", endings: [], signature: /^(\xff\xff\xfe|#!ascii version)/, load: () => import("./surfaces/freesurfer.js") },
  { name: "gifti", endings: ["gii"], signature: /^<[^]*<?GIFTI\b/, load: () => import("./surfaces/gifti.js") },
  { name: "vtp", endings: ["vtp"], signature: /^<[^]*type="PolyData"/, load: loadVtkMesh },
  { name: "vti", endings: ["vti"], signature: /^<[^]*type="ImageData"/, takes: ["values"], load: () => import("./vtk/xml-image.js") },
  { name: "vtu", endings: ["vtu"], signature: /^<[^]*VTKFile/, load: loadVtkMesh },
  { name: "vtk", endings: ["vtk"], signature: /^# vtk/, takes: ["values"], load: () => import("./vtk/legacy.js") },
  { name: "msh", endings: ["msh"], signature: /^\$(MeshFormat|Comments)/, takes: ["label"], load: () => import("./solids/gmsh.js") },
  { name: "mesh", endings: ["mesh"], signature: /^MeshVersionFormatted/, load: () => import("./solids/medit.js") },
  { name: "facets", endings: ["facets"], load: () => import("./solids/facets.js") },
  { name: "png", endings: ["png"], signature: /^\x89PNG/, load: () => import("./images/png.js") },
  { name: "tiff", endings: ["tif", "tiff", "btf", "tf8"], signature: /^(II[*+]\0|MM\0[*+])/, load: () => import("./images/tiff.js") },
  { name: "nifti", endings: ["nii"], signature: /^([^]{344}n\+1|[^]{4}n\+2)/, load: () => import("./images/nifti.js") },
  { name: "nrrd", endings: ["nrrd", "nhdr"], signature: /^NRRD00/, load: () => import("./images/nrrd.js") },
  { name: "mha", endings: ["mha", "mhd"], signature: /^(ObjectType|NDims)\s*=/, load: () => import("./images/metaimage.js") },
  { name: "mgz", endings: ["mgz", "mgh"], signature: /^\0{3}[^\0](\0\0[^]{2}){6}\0/, load: () => import("./images/mgh.js") },
  { name: "mrc", endings: ["mrc", "mrcs", "ccp4", "map", "rec"], signature: /^[^]{208}MAP[ \0]/, load: () => import("./images/mrc.js") },
  { name: "dicom", endings: ["dcm", "dicom", "ima"], signature: /^[^]{128}DICM[^]\0/, load: () => import("./dicom/series.js") },
  { name: "raw", endings: [], takes: ["shape", "dtype"], load: () => import("./arrays/raw.js") },
  { name: "npy", endings: ["npy"], signature: /^\x93NUMPY/, load: () => import("./arrays/npy.js") },
  { name: "npz", endings: ["npz"], signature: /^PK[^]{28}[^\0]*\.npy/, takes: ["values"], load: () => import("./arrays/npz.js") },
  { name: "pcd", endings: ["pcd"], signature: /^(VERSION .*\s+)?FIELDS /, load: () => import("./points/pcd.js") },
  { name: "pts", endings: ["pts"], load: () => import("./points/pts.js") },
  { name: "cif", endings: ["cif", "mmcif"], signature: /^data_\S*\s+(#.*\s+)*(_|loop_)/, load: () => import("./points/mmcif.js") },
  { name: "pdb", endings: ["pdb", "ent", "pdb1"], signature: /^(HEADER {4}|CRYST1 |REMARK +\d|(ATOM {2}|HETATM)[ \d]{4}\d )/m, load: () => import("./points/pdb.js") },
  { name: "xyz", endings: ["xyz", "extxyz"], signature: /^\d+[ \t]*\r?\n.*\r?\n\s*[A-Z][a-z]?(\s+-?\d+\.\d\S*){3}/, load: () => import("./points/xyz.js") },
  { name: "graphml", endings: ["graphml"], signature: /^<[^]*graphml\b/, load: () => import("./graphs/graphml.js") },
  { name: "mtx", endings: ["mtx"], signature: /^%%?MatrixMarket/i, load: () => import("./graphs/matrix-market.js") },
  { name: "edges", endings: ["edges", "edgelist"], load: loadTable },
  { name: "adjacency", endings: [], load: loadTable },
  { name: "image", endings: [], load: loadTable },
  { name: "point-cloud", endings: ["point_cloud"], load: loadTable },
  { name: "distance", endings: ["distance_matrix"], load: loadTable },
  { name: "lower-distance", endings: ["lower_distance_matrix"], load: loadTable },
  { name: "upper-distance", endings: ["upper_distance_matrix"], load: loadTable },
  { name: "sparse", endings: ["sparse_distance_matrix"], load: loadTable },
  // Rows of whole numbers between blanks may as well be facets or edges, so they have no signature.
  { name: "table", endings: ["csv", "tsv", "txt", "dat"], signature: /^[^\0]*(\d\.\d|\w"?[,;])[^\0]*$/, load: loadTable },
];

/** The names that the option `format` takes. */
export const FORMAT_NAMES: readonly string[] = FORMATS.map(({ name }) => name);
