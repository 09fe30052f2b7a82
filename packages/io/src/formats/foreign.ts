// Well-known formats that hq does not read, each with a way to convert it.
export interface ForeignFormat {
  readonly name: string;
  readonly endings: readonly string[];
  /** Matches the very first bytes. It overrules the ending, so it must not match any file that hq reads. */
  readonly signature?: RegExp;
  readonly remedy: string;
}

const BY_MESHIO = "convert it with: meshio convert FILE out.vtu";
const AS_ARRAY = "save the array with numpy.save";

export const ZARR: ForeignFormat = {
  name: "Zarr",
  endings: ["zarr", "zarray", "zgroup", "zattrs"],
  signature: /^\s*\{[^]*"zarr_format"/,
  remedy: `convert an array with: python -c "import numpy, zarr; numpy.save('out.npy', zarr.open('FOLDER')[:])" (in OME-Zarr, that is FOLDER/0)`,
};

// prettier-ignore
export const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  { name: "STEP", endings: ["step", "stp"], signature: /^\s*ISO-10303-21/, remedy: "mesh it with: gmsh -2 FILE -o out.msh" },
  { name: "IGES or BREP", endings: ["iges", "igs", "brep"], signature: /^(.{72}S[ 0]{6}1\r?\n|DBRep_DrawableShape|\s*CASCADE Topology)/, remedy: "mesh it with: gmsh -2 FILE -o out.msh" },
  { name: "Ansys Fluent", endings: ["cas"], signature: /^\s*\(([01] +"|2 +[23]\)|10 +\(0 )/, remedy: BY_MESHIO.replace("convert FILE", "convert -i ansys FILE") },
  { name: "Ansys CDB", endings: ["cdb"], signature: /^\/(COM,ANSYS|PREP7)/i, remedy: "save it as .vtu with the Python package mapdl-archive" },
  { name: "Gmsh 1", endings: [], signature: /^\s*\$NO[DE]\s/, remedy: "convert it with: gmsh -save FILE -format msh41 -o out.msh" },
  { name: "Abaqus or Nastran", endings: ["bdf", "nas"], signature: /^(\*\*.*\s+)*\*(heading|node|part)\b|^(\$.*\s+)*BEGIN BULK/i, remedy: BY_MESHIO },
  { name: "MATLAB", endings: ["mat"], signature: /^MATLAB \d\.\d MAT/, remedy: `open it with scipy.io.loadmat, and ${AS_ARRAY}` },
  { name: "HDF5", endings: ["h5", "hdf5", "hdf", "ims"], signature: /^\x89HDF\r\n/, remedy: `open it with h5py, and ${AS_ARRAY}; for a mesh, try meshio convert` },
  { name: "NetCDF, Exodus or XDMF", endings: ["nc", "exo", "xdmf", "xmf"], signature: /^CDF[^ -~]\0/, remedy: `for a mesh, ${BY_MESHIO}; otherwise ${AS_ARRAY}` },
  { name: "LAS", endings: ["las", "laz"], signature: /^LASF[^]*\0/, remedy: "convert it with: pdal translate FILE out.ply" },
  { name: "E57", endings: ["e57"], signature: /^ASTM-E57/, remedy: "convert it with: pdal translate FILE out.ply" },
  { name: "Analyze, or a NIfTI pair", endings: ["hdr", "img"], signature: /^[^]{344}ni1\0/, remedy: "convert it with: nib-convert FILE out.nii.gz" },
  { name: "a FreeSurfer overlay or quad surface", endings: [], signature: /^\xff\xff[\xff\xfd]\0[^\0]?[^]{2}\0/, remedy: "give a surface of triangles, such as lh.white" },
  { name: "a picture other than PNG and TIFF", endings: ["jpg", "jpeg", "bmp", "gif", "webp", "pgm", "ppm", "pbm"], signature: /^(\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP)/, remedy: "convert it with: magick FILE out.png" },
  { name: "a spreadsheet or a data frame", endings: ["xlsx", "xls", "ods", "parquet", "feather", "rds", "pkl"], remedy: "save it as CSV" },
  { name: "a scene other than glTF and 3MF", endings: ["fbx", "dae", "blend", "3ds", "usdz", "wrl", "x3d", "dxf"], remedy: "export it as .glb, .obj or .ply from Blender or MeshLab" },
  { name: "a graph other than GraphML", endings: ["gml", "gexf", "dot", "gv"], signature: /^\*(vertices|network)\s/i, remedy: "save it with networkx.write_graphml" },
  { name: "a molecule other than PDB, mmCIF and XYZ", endings: ["sdf", "mol", "mol2", "gro"], remedy: "convert it with: obabel FILE -O out.xyz" },
  { name: "a LAMMPS dump", endings: ["lammpstrj", "dump"], signature: /^\s*ITEM: (TIME|UNITS)/, remedy: "convert it with: ase convert -i lammps-dump-text FILE out.extxyz" },
  { name: "a VASP POSCAR", endings: ["poscar", "vasp"], signature: /^.*\r?\n\s*-?[\d.]+[ \t]*\r?\n(\s*[-\d.e+]+){9}\s+([a-z][\w/]*\s+)*(\d+\s+)+(selective.*\s+)?(direct|cart)/i, remedy: "convert it with: ase convert -i vasp FILE out.extxyz" },
  { name: "GeoJSON", endings: ["geojson"], signature: /^\s*\{[^]*"type"\s*:\s*"(Feature(Collection)?|(Multi)?(LineString|Polygon|Point))"/, remedy: "write its points with: ogr2ogr -f CSV -lco GEOMETRY=AS_XY out.csv FILE; for a network of lines, save GraphML with OSMnx" },
  ZARR,
  { name: "a VTK grid or collection", endings: ["vts", "vtr", "vtm", "pvtu", "pvtp", "pvti", "pvd"], remedy: "save it as .vtu, .vtp or .vti from ParaView" },
  { name: "an archive other than gzip", endings: ["zip", "bz2", "xz", "zst", "7z", "tar", "tgz"], signature: /^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/, remedy: "unpack it first" },
];
