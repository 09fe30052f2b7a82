export const MASK_FORMATS = ["nii", "nii.gz", "nrrd", "tif", "tiff", "png", "npy", "mgz", "mgh"] as const;

export type MaskFormat = (typeof MASK_FORMATS)[number];

export const isMaskFormat = (format: string): format is MaskFormat => MASK_FORMATS.includes(format as MaskFormat);
