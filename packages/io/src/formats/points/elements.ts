/** The chemical symbols, by atomic number from 1. */
const SYMBOLS =
  `H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr
Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl
Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og`.split(
    /\s/,
  );

/** A chemical symbol as it is usually written, from one such as "FE", "C12" or "OW", or from an atomic number. */
export function symbolOf(text: string): string {
  if (/^\d+$/.test(text)) return SYMBOLS[Number(text) - 1] ?? "";
  const [letters = ""] = /[a-z]{1,2}/i.exec(text) ?? [];
  const symbol = letters.charAt(0).toUpperCase() + letters.slice(1).toLowerCase();
  return !SYMBOLS.includes(symbol) && SYMBOLS.includes(symbol[0]) ? symbol[0] : symbol;
}
