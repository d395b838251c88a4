// An engine jumps into a walk, and is then really fed.

import type { Engine } from "../../../core/engine.js";
import type { Scheme } from "../../../core/scheme.js";
import type { Randomness } from "../../../core/seed.js";
import { span } from "../../../core/span.js";
import { settingsFor } from "../../../scan/engines.js";
import { RealtimeEngine } from "../../../scan/realtime/engine.js";
import { applyRule } from "../../../scan/realtime/rule.js";
import { fansOf, isPalindrome } from "../../cases/far/fans.js";
import { Walk } from "../../cases/far/walk.js";
import type { LargeCase, WalkProgram } from "../../cases/large/program.js";
import { feed, requireSpan, type Truth } from "../large/feed.js";
import { broken, type Progress } from "../large/progress.js";
import { firstStart, longestAt } from "./answers.js";
import { WalkInspector } from "./inspector.js";
import { checkpointEntries, kernelPrints, windowEntries } from "./jump/rings.js";
import { jumpedEngine } from "./jumped.js";

/** Fewer than any window holds, once it has wrapped. */
const CHECKED_SYMBOLS = 1000;
const EXACT: Scheme = { base: 2, size: 1, top: 0 };

function truthOf(walk: Walk, { scheme }: Engine): Truth {
  const fans = fansOf(walk);
  return {
    longest: (now) => longestAt(fans, scheme, now),
    suffix: (now) => span(firstStart(fans, scheme, now), now),
    exactLength: (now) => longestAt(fans, EXACT, now).length,
  };
}

/** What was fed must lie where a jump would put it. An answer would show a wrong byte only much later, if ever. */
function checkRings(engine: RealtimeEngine, randomness: Randomness, walk: Walk, from: number): void {
  const range = [from, engine.symbols] as const;
  const prints = kernelPrints(randomness, walk);
  for (const [place, bytes, name] of [
    ...windowEntries(engine, walk, range),
    ...checkpointEntries(engine, walk, prints, range),
  ]) {
    const at = bytes.findIndex((byte, index) => byte !== place[index]);
    if (at >= 0) throw broken("rings", `${bytes[at]} in byte ${at} of ${name}`, place[at]);
  }
}

/** The kernel's plain twin, at the last improvement and at the last step. */
function checkTwin(walk: Walk, scheme: Scheme, last: number): void {
  const fans = fansOf(walk);
  for (const now of [longestAt(fans, scheme, last).end, last].filter((step) => step > 0)) {
    const before = longestAt(fans, scheme, now - 1);
    const found = applyRule(scheme, before, now, (start, end) => isPalindrome(fans, start, end));
    requireSpan("twin", longestAt(fans, scheme, now), found);
  }
}

export function checkWalk(
  { program, ...problem }: LargeCase<WalkProgram>,
  progress: Progress,
  isDeep: boolean,
): void {
  const { from, to } = program;
  const walk = new Walk({ ...program, mode: problem.mode });
  progress.step = from;
  const inspector =
    isDeep && program.engine === "optimized"
      ? new WalkInspector(settingsFor("optimized", problem), walk, program, progress.greatest)
      : undefined;
  const engine = inspector?.engine ?? jumpedEngine(problem, program, walk);
  feed(engine, walk.symbols(from, to), { ...program, ...problem }, truthOf(walk, engine), progress);
  inspector?.finish();
  if (!(isDeep && engine instanceof RealtimeEngine)) return;
  if (!program.lazy) checkRings(engine, problem, walk, Math.max(from, to - CHECKED_SYMBOLS));
  checkTwin(walk, engine.scheme, to);
}
