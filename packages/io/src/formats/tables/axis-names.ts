// Which columns a header names as coordinates.

const STEM = "pos(?:ition)?|coord(?:inate)?s?|points?|pt|centroid|cent(?:er|re)|loc(?:ation)?|vertex|cartn|p";
const SUFFIX = `${STEM}|m|mm|cm|km|um|µm|μm|nm|px|pixels?|vox|ft|axis|u`;

/** Spellings such as x, X [mm], pos_x, x.coord, Points:0 and centroid-0, once their marks are gone. */
const SPELLINGS = [
  /^(?<axis>[xyz])$/,
  new RegExp(`^(?<stem>${STEM})?(?<axis>[xyz])(?<suffix>${SUFFIX})?$`),
  new RegExp(`^(?<stem>(?!p\\d)(?:${STEM}))(?<axis>\\d)$`),
];

const SURVEY = new Map(Object.entries({ easting: "x", east: "x", northing: "y", north: "y" }));
const HEIGHTS = ["z", "elevation", "elev", "height", "altitude", "depth"];

function plain(name: string): string {
  const letters = name
    .toLowerCase()
    .replace(/[([{].*/, "")
    .replace(/[^\p{L}\d]/gu, "");
  return SURVEY.get(letters) ?? letters;
}

/** The columns of x, y and perhaps z, or undefined if the header has none. The plainest spelling wins. */
export function axisColumns(names: readonly string[] = []): number[] | undefined {
  const plainNames = names.map(plain);
  for (const spelling of SPELLINGS) {
    // The axes of one position are spelled alike.
    const families = new Map<string, Map<string, number>>();
    plainNames.forEach((name, column) => {
      const { stem = "", axis, suffix = "" } = spelling.exec(name)?.groups ?? {};
      const family = families.get(`${stem} ${suffix}`) ?? new Map<string, number>();
      if (axis !== undefined && !family.has(axis)) families.set(`${stem} ${suffix}`, family.set(axis, column));
    });
    for (const family of families.values()) {
      const isNumbered = family.has("0") && family.has("1");
      if (isNumbered) return [...family.keys()].sort().map((axis) => family.get(axis)!);
      if (!family.has("x") || !family.has("y")) continue;
      const z = family.get("z") ?? HEIGHTS.map((name) => plainNames.indexOf(name)).find((column) => column >= 0);
      return [family.get("x")!, family.get("y")!, ...(z === undefined ? [] : [z])];
    }
  }
  return undefined;
}
