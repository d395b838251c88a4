// Turns the space bounds of the paper's Table 1 into curves, in bits. Each is drawn on the range that the table gives
// it, with its hidden constant set to 1 and logarithms to base 2, so only its shape means anything.

import { geometric, INK, type Series, type Stroke } from "./figure.js";

/** Upper bounds are stated in words, lower bounds in bits. */
export const WORD_BITS = 64;
export const ALPHABET = 4;

const { log2, min, sqrt } = Math;
const UPPER_COLOUR = "#e69f00";
const LOWER_COLOUR = "#a8508a";

function curve(
  name: string,
  [colour, stroke]: readonly [string, Stroke],
  [first, last]: readonly [number, number],
  bits: (x: number) => number,
): Series {
  return { name, colour, stroke, points: geometric(first, last, Math.SQRT2).map((x) => [x, bits(x)]) };
}

/** The Monte Carlo lower bounds share this form. */
const monteCarloBits = (letters: number): number => letters * log2(min(ALPHABET, letters));

function lasVegas(n: number, range: readonly [number, number]): Series {
  const name = "the paper, Las Vegas lower bound: n·log |Σ| bits, the size of the text";
  return curve(name, ["#777777", "dotted"], range, () => n * log2(ALPHABET));
}

export function additiveBounds(n: number): Series[] {
  const upper = (error: number) => (WORD_BITS * n) / error;
  return [
    curve(
      "Berenbrink et al., upper bound: n/E words, for E ≤ √n",
      [UPPER_COLOUR, "band"],
      [1, sqrt(n)],
      upper,
    ),
    curve(
      "Berenbrink et al., Las Vegas lower bound: (n/E)·log |Σ| bits",
      ["#999999", "band"],
      [1, n],
      (error) => (n / error) * log2(ALPHABET),
    ),
    curve("the paper, upper bound: n/E words", [INK, "dashed"], [1, n], upper),
    curve(
      "the paper, Monte Carlo lower bound: (n/E)·log min(|Σ|, n/E) bits",
      [LOWER_COLOUR, "dashed"],
      [1, 0.49 * n],
      (error) => monteCarloBits(n / error),
    ),
    lasVegas(n, [1, 0.49 * n]),
  ];
}

export function multiplicativeBounds(n: number): Series[] {
  return [
    curve(
      "Berenbrink et al., upper bound: log n / (ε·log(1 + ε)) words, for ε ≤ 1",
      [UPPER_COLOUR, "band"],
      [2 / n, 1],
      (epsilon) => (WORD_BITS * log2(n)) / (epsilon * log2(1 + epsilon)),
    ),
    curve(
      "the paper, upper bound: log(nε) / log(1 + ε) words",
      [INK, "dashed"],
      [2 / n, n],
      (epsilon) => (WORD_BITS * log2(n * epsilon)) / log2(1 + epsilon),
    ),
    curve(
      "the paper, Monte Carlo lower bound: m·log min(|Σ|, m) bits, m = log n / log(1 + ε)",
      [LOWER_COLOUR, "dashed"],
      [n ** -0.98, n ** 0.49],
      (epsilon) => monteCarloBits(log2(n) / log2(1 + epsilon)),
    ),
    lasVegas(n, [2 / n, 49]),
  ];
}
