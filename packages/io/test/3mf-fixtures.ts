import { zipSync } from "fflate";

export const SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing";

export const meshXml = ({ points, cells }) =>
  `<mesh>\n<vertices>\n${points.map(([x, y, z]) => `<vertex x="${x}" y="${y}" z="${z}"/>\n`).join("")}</vertices>\n` +
  `<triangles>\n${cells.map(([a, b, c]) => `<triangle v1="${a}" v2="${b}" v3="${c}"/>\n`).join("")}</triangles>\n</mesh>`;

export const modelXml = (resources, build = '<item objectid="1"/>', attributes = "") =>
  `<?xml version="1.0"?>\n<model xmlns="${SCHEMAS}/core/2015/02" xmlns:p="${SCHEMAS}/production/2015/06" ${attributes}>\n` +
  `<resources>\n${resources}\n</resources>\n<build>${build}</build>\n</model>\n`;

export const relationships = (target, type = `${SCHEMAS}/2013/01/3dmodel`) =>
  `<Relationships><Relationship Id="r" Target="${target}" Type="${type}"/></Relationships>`;

/** A package with a root model, if one is given, and other parts. At level 0 its text can be damaged in place. */
export function threeMf(model, others = {}, level = 0) {
  const parts = {
    "_rels/.rels": relationships("/3D/3dmodel.model"),
    ...(model && { "3D/3dmodel.model": model }),
    ...others,
  };
  const entries = Object.entries(parts).map(([name, text]) => [name, Buffer.from(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: new Date(2000, 0, 1) }));
}
