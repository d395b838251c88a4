// This file sets the picture's colours, after Okabe and Ito's palette. No two marks differ by colour alone.

/** Each colour has a value for a light page and one for a dark page. The dark style finds it by the first, so that must be unique. */
const PALETTE = {
  paper: ["#ffffff", "#14181e"],
  border: ["#d0d7de", "#3d444d"],
  text: ["#1c1c1c", "#e8edf2"],
  faint: ["#666666", "#9aa4af"],
  grid: ["#e4e4e4", "#2a3038"],
  landmark: ["#0072b2", "#6cc0f0"],
  landmarkBand: ["#bcdcf0", "#17405c"],
  ghost: ["#9a9a9a", "#737d88"],
  ghostBand: ["#ededed", "#262c34"],
  empty: ["#fefefe", "#14181e"],
  sparse: ["#dccbe8", "#574074"],
  dense: ["#fbd98a", "#75560f"],
  run: ["#b57a00", "#f0b840"],
  success: ["#00805c", "#3ed6a0"],
  failure: ["#d54400", "#ff8552"],
} as const;

export const INK = Object.fromEntries(
  Object.entries(PALETTE).map(([name, [light]]) => [name, light]),
) as Record<keyof typeof PALETTE, string>;

/** Swaps each colour where the viewer prefers dark. A viewer that ignores style sheets shows the light picture. */
export function darkStyle(scope: string): string {
  const rules = Object.values(PALETTE).flatMap(([light, dark]) =>
    ["fill", "stroke"].map((paint) => `.${scope} [${paint}="${light}"]{${paint}:${dark}}`),
  );
  return `@media (prefers-color-scheme: dark){${rules.join("")}}`;
}

/** Gives the palette as CSS variables, such as `--success`, for the page around a drawing. */
export function paletteVariables(): string {
  const theme = (index: number): string =>
    `:root{${Object.entries(PALETTE)
      .map(([name, pair]) => `--${name}:${pair[index]}`)
      .join(";")}}`;
  return `${theme(0)}@media (prefers-color-scheme: dark){${theme(1)}}`;
}
