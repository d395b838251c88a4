// This file defines a landmark, as section 2 of the paper does: a position whose fingerprint is kept.

import type { Scheme } from "../core/scheme.js";

/** Tells whether some level holds `position` after `symbols` symbols. Once that is false, it stays false. */
export function isLandmark(scheme: Scheme, position: number, symbols: number): boolean {
  for (let level = 0, gap = 1; position % gap === 0; level++, gap *= scheme.base) {
    if (level === scheme.top || symbols - position < scheme.size * gap) return true;
  }
  return false;
}
