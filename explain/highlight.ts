// This file says which part of a state the drawings and tables single out, such as the segment that a violation blames.

import type { FaultSite } from "../fuzz/checks/violation.js";
import type { SegmentState, State } from "./state.js";

export interface Highlight extends Omit<FaultSite, "time"> {
  /** A few words that say why it is marked, such as "at fault". */
  readonly label: string;
  /** A sentence that says what is wrong there, if something is. */
  readonly complaint?: string;
}

/** The segment that is marked, or else the one that owns the marked centre. */
export function highlightedSegment(
  { segments }: State,
  highlight: Highlight | undefined,
): SegmentState | undefined {
  const position = highlight?.segment?.start ?? highlight?.centre;
  if (position === undefined) return undefined;
  return segments.find(({ start, end }) => start <= position && position < end);
}
