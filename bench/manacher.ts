// This file holds the rival that speeds are compared with: Manacher's algorithm on typed arrays, tuned for the longest
// length alone. It reads bytes, adds no separators, makes one pass for each parity that the mode allows, and reuses an
// array that the caller owns. It stops once no later centre can win. Each `| 0` spares V8 an overflow check.

import { type Mode, partner } from "../core/mode.js";

const COMPLEMENTS = Uint8Array.from({ length: 128 }, (_, base) => partner("dna", base));

/** Copies the radii that lie strictly inside the palindrome at `centre`. Returns how far on the next centre is. */
function copyMirrored(radii: Int32Array, centre: number, radius: number): number {
  let step = 1;
  for (; step < radius; step = (step + 1) | 0) {
    const mirrored = radii[(centre - step) | 0];
    if (mirrored >= ((radius - step) | 0)) break;
    radii[(centre + step) | 0] = mirrored;
  }
  return step;
}

/** `odd` is 1 for the centres on symbols, and 0 for those between them. */
function longestRadius(text: Uint8Array, radii: Int32Array, odd: number): number {
  const size = text.length | 0;
  let best = 0;
  for (let centre = 0, end = 0; ((centre + best) | 0) < size; ) {
    let before = (centre + centre + odd - end - 1) | 0;
    for (; before >= 0 && end < size && text[before] === text[end]; before = (before - 1) | 0) {
      end = (end + 1) | 0;
    }
    const radius = (end - centre) | 0;
    radii[centre] = radius;
    if (radius > best) best = radius;
    centre = (centre + copyMirrored(radii, centre, radius)) | 0;
    if (end < ((centre + odd) | 0)) end = (centre + odd) | 0;
  }
  return best;
}

/** A loop of its own, so that the other modes pay for no table. */
function longestPairedRadius(text: Uint8Array, radii: Int32Array, complements: Uint8Array): number {
  const size = text.length | 0;
  let best = 0;
  for (let centre = 0, end = 0; ((centre + best) | 0) < size; ) {
    let before = (centre + centre - end - 1) | 0;
    for (; before >= 0 && end < size && text[before] === complements[text[end]]; before = (before - 1) | 0) {
      end = (end + 1) | 0;
    }
    const radius = (end - centre) | 0;
    radii[centre] = radius;
    if (radius > best) best = radius;
    centre = (centre + copyMirrored(radii, centre, radius)) | 0;
    if (end < centre) end = centre;
  }
  return best;
}

/** The length of the longest palindrome. `radii` is scratch space, at least as long as the text. */
export function manacher(text: Uint8Array, mode: Mode, radii: Int32Array): number {
  if (mode === "dna") return 2 * longestPairedRadius(text, radii, COMPLEMENTS);
  const even = 2 * longestRadius(text, radii, 0);
  return mode === "even" ? even : Math.max(even, 2 * longestRadius(text, radii, 1) - 1);
}

export function longestIn(text: Uint8Array, mode: Mode): number {
  return manacher(text, mode, new Int32Array(text.length));
}
