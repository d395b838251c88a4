// This file limits an answer to what fits on a circle. A circular record is searched as two copies of itself end to
// end, where a palindrome may be longer than the circle.

import type { Mode } from "../../core/mode.js";
import type { Bounds } from "./twin.js";

/** The bounds on the longest palindrome of at most `circle` symbols, given those on the longest of all. */
export function boundsOnCircle<Given extends Bounds>(
  bounds: Given,
  circle: number | undefined,
  mode: Mode,
): Given {
  if (circle === undefined) return bounds;
  const most = mode === "any" ? circle : circle - (circle % 2);
  if (bounds.length <= most) return { ...bounds, atMost: Math.min(bounds.atMost, most) };
  // Taking pairs off the ends of a palindrome leaves a palindrome, and so is any one symbol in mode any.
  const trimmed = most - ((bounds.length - most) % 2);
  return { ...bounds, length: Math.max(trimmed, Math.min(most, 1)), atMost: most };
}
