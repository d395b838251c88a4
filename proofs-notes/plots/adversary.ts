// Builds texts that make a scheme err by as much as it can. Each has one palindrome that starts just past a landmark.

import { atMost, type Scheme } from "../../core/scheme.js";

/** One stray symbol, then a palindrome of even `length` with no other centre. */
function planted(length: number): Uint32Array {
  return Uint32Array.from({ length: length + 1 }, (_, index) => Math.min(index, length + 1 - index));
}

/**
 * The palindrome starts at position 1. Once it is (size − 2)·gap long, only the next coarser level reaches back
 * far enough, and that level's first landmark inside it is base·gap − 1 symbols in. The relative error grows
 * with the gap, so this takes the largest that fits in `longest` symbols, but at least the base.
 */
export function adversarialText(scheme: Scheme, longest: number): Uint32Array {
  const lengthFor = (gap: number) => atMost(scheme, (scheme.size - 2) * gap, Infinity);
  let gap = scheme.base;
  while (gap < scheme.base ** scheme.top && lengthFor(gap * scheme.base) < longest) gap *= scheme.base;
  return planted(lengthFor(gap));
}
