export * from "./dicom.js";
export * from "./examples.js";
export * from "./files.js";
export * from "./oracle.js";
export * from "./random.js";
export * from "./shapes.js";
export * from "./voxels.js";
