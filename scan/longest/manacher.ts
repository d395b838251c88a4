// This file runs Manacher's algorithm, cut down to finding the one longest palindrome. Tests hold it equal to
// oracle/manacher.ts, which also answers for every prefix. A centre is numbered start + end, so no separator symbol is
// needed.

import { type Span, span } from "../../core/span.js";

/** On a short text, making a typed array would take longer than all the rest. */
const SHARED_LENGTHS = new Int32Array(1 << 13);

/**
 * The earliest longest stretch of the first `count` symbols that equals the same stretch of `partners`,
 * backwards. O(count) time.
 */
export function longestSpan(
  symbols: Uint32Array,
  partners: Uint32Array,
  count: number,
  isEven: boolean,
): Span {
  const centres = 2 * count;
  const lengths = centres <= SHARED_LENGTHS.length ? SHARED_LENGTHS : new Int32Array(centres);
  const stride = isEven ? 2 : 1;
  let furthestCentre = 0;
  let furthestEnd = 0;
  let best = 0;
  let bestEnd = 0;
  for (let centre = stride; centre < centres - best; centre += stride) {
    const room = 2 * furthestEnd - centre;
    // Inside the palindrome that reaches furthest, a centre repeats its mirror image.
    const mirrored = 2 * furthestCentre - centre;
    let end = (centre + (room > 1 ? Math.min(room, lengths[mirrored]) : centre & 1)) >> 1;
    while (end < centre && end < count && symbols[centre - end - 1] === partners[end]) end++;
    lengths[centre] = 2 * end - centre;
    if (end <= furthestEnd) continue;
    furthestCentre = centre;
    furthestEnd = end;
    if (lengths[centre] > best) {
      best = lengths[centre];
      bestEnd = end;
    }
  }
  return span(bestEnd - best, bestEnd);
}
