// The definition of a landmark (section 2).

import type { Scheme } from "../core/scheme.js";

/** Whether, after `symbols` symbols, some level holds `position`. Once false, it stays false. */
export function isLandmark(scheme: Scheme, position: number, symbols: number): boolean {
  for (let level = 0, gap = 1; position % gap === 0; level++, gap *= scheme.base) {
    if (level === scheme.top || symbols - position < scheme.size * gap) return true;
  }
  return false;
}
