// This file builds a real-time engine that stands far into a text, from a state that is worked out in closed form.
// Its recent text, its checkpoints and its answer are those of really feeding it.

import type { EngineSettings } from "../../../../core/engine.js";
import { atMost } from "../../../../core/scheme.js";
import { BRICK } from "../../../../scan/realtime/constants.js";
import type { RealtimeEngine } from "../../../../scan/realtime/engine.js";
import { certainLength } from "../../../../scan/realtime/layout.js";
import { realtimeFromState } from "../../../../scan/realtime/state/state.js";
import { checkpointPositions, recentStart } from "../../../../scan/realtime/state/value.js";
import type { FoldedText } from "../../../cases/far/folded-text.js";
import { palindromesOf } from "../../../cases/far/palindromes.js";
import { longestAt } from "../answers.js";
import { trueCheckpoints } from "./checkpoints.js";
import type { JumpRange } from "./optimized.js";

/** Past this, a lazy engine would have woken, and made checkpoints like any other. */
const LONGEST_LAZY = 4096;

/** With `to`, the state holds only what can be read until then: a large scheme has a million checkpoints. */
export function jumpRealtime(
  settings: EngineSettings,
  folded: FoldedText,
  { from: symbols, to = Infinity }: JumpRange,
  mayBeLazy = false,
): RealtimeEngine {
  const { scheme } = settings;
  const longest = longestAt(palindromesOf(folded), scheme, symbols);
  const bound = atMost(scheme, longest.length, symbols);
  const isLazy = mayBeLazy && bound < LONGEST_LAZY;

  const margin = to - symbols + 2 * BRICK;
  const back = (most: number, least: number): number[] => [
    Math.max(0, symbols - most - margin),
    Math.min(symbols, symbols - least + margin),
  ];
  // Only the newest symbols are read, and those around where a better palindrome can start.
  const newest = back(isLazy ? bound : longest.length > certainLength(scheme) ? 0 : longest.length, 0);
  const ranges = to === Infinity ? [newest] : [back(bound, longest.length), newest];

  const recent = ranges.map(([first, end]) => {
    const start = Math.min(end, Math.max(first, recentStart(scheme, symbols)));
    return { start, symbols: folded.symbols(start, end) };
  });
  const positions = isLazy
    ? []
    : ranges.flatMap(([first, last]) => [...checkpointPositions(scheme, symbols, first, last)]);
  const checkpoints = trueCheckpoints(settings, folded, symbols, Float64Array.from(positions));
  return realtimeFromState(settings, { engine: "realtime", symbols, longest, recent, checkpoints }, isLazy);
}
