// This file checks an engine at a far position: it jumps there, and is then really fed.

import type { Engine, EngineSettings } from "../../../core/engine.js";
import type { Scheme } from "../../../core/scheme.js";
import { span } from "../../../core/span.js";
import { settingsFor } from "../../../scan/engines.js";
import { RealtimeEngine } from "../../../scan/realtime/engine.js";
import { applyRule } from "../../../scan/realtime/rule.js";
import { hasWholeSeams, readCheckpoints, readRecent } from "../../../scan/realtime/state/state.js";
import { checkpointPositions } from "../../../scan/realtime/state/value.js";
import { FoldedText } from "../../cases/far/folded-text.js";
import { isPalindrome, palindromesOf } from "../../cases/far/palindromes.js";
import type { FoldedInput, LargeCase } from "../../cases/large/input.js";
import { Inspector } from "../invariants/inspector.js";
import { feed, requireSpan, type TrueAnswers } from "../large/feed.js";
import { recorderOf } from "../large/marks.js";
import { broken, type Progress } from "../large/progress.js";
import { checkRestoring, MOST_SAVED_WORDS } from "../restoring.js";
import { Broken } from "../violation.js";
import { firstStart, longestAt } from "./answers.js";
import { trueCheckpoints } from "./jump/checkpoints.js";
import { jumpOptimized } from "./jump/optimized.js";
import { jumpedEngine } from "./jumped.js";
import { FarTruth } from "./truth.js";

/** Fewer than any window holds, once it has wrapped. */
const CHECKED_SYMBOLS = 1000;
/** One case in this many is fed once more, to an engine that is saved and restored on the way. */
const RESTORED_SHARE = 16;
const EXACT: Scheme = { base: 2, size: 1, top: 0 };

function truthOf(folded: FoldedText, { scheme }: Engine): TrueAnswers {
  const groups = palindromesOf(folded);
  return {
    longest: (now) => longestAt(groups, scheme, now),
    suffix: (now) => span(firstStart(groups, scheme, now), now),
    exactLength: (now) => longestAt(groups, EXACT, now).length,
  };
}

function requireEqual(what: string, expected: ArrayLike<number>, found: ArrayLike<number>): void {
  for (let at = 0; at < expected.length; at++) {
    if (expected[at] !== found[at])
      throw broken("rings", `${expected[at]} as number ${at} of ${what}`, found[at]);
  }
}

/** What was fed must be kept as a jump would put it. An answer would show a wrong byte only much later, if ever. */
function checkRings(
  engine: RealtimeEngine,
  settings: EngineSettings,
  folded: FoldedText,
  from: number,
): void {
  const { scheme, symbols } = engine;
  requireEqual(`the text from ${from}`, folded.symbols(from, symbols), readRecent(engine, from, symbols));
  if (!hasWholeSeams(engine))
    throw broken("rings", "the window's first bytes to follow its last", "other bytes");
  const positions = checkpointPositions(scheme, symbols, from);
  const [expected, found] = [
    trueCheckpoints(settings, folded, symbols, positions),
    readCheckpoints(engine, positions),
  ];
  requireEqual(`the checkpoints from ${positions[0]}`, expected.residues, found.residues);
  requireEqual(`the symbols after the checkpoints from ${positions[0]}`, expected.heads, found.heads);
}

/** The kernel's plain twin, at the last improvement and at the last step. */
function checkTwin(folded: FoldedText, scheme: Scheme, last: number): void {
  const groups = palindromesOf(folded);
  for (const now of [longestAt(groups, scheme, last).end, last].filter((step) => step > 0)) {
    const before = longestAt(groups, scheme, now - 1);
    const found = applyRule(scheme, before, now, (start, end) => isPalindrome(groups, start, end));
    requireSpan("twin", longestAt(groups, scheme, now), found);
  }
}

function feedInspected(
  { input, ...problem }: LargeCase<FoldedInput>,
  folded: FoldedText,
  progress: Progress,
): Engine {
  const settings = settingsFor("optimized", problem);
  const inspector = new Inspector(new FarTruth(settings, folded), recorderOf(progress.greatest));
  try {
    const engine = jumpOptimized(settings, folded, input, inspector);
    inspector.watch(engine);
    feed(
      engine,
      folded.symbols(input.from, input.to),
      { ...input, ...problem },
      truthOf(folded, engine),
      progress,
    );
    inspector.finish();
    return engine;
  } catch (error) {
    throw new Broken(inspector.breachBehind(error));
  }
}

function feedPlain(
  { input, ...problem }: LargeCase<FoldedInput>,
  folded: FoldedText,
  progress: Progress,
): Engine {
  const engine = jumpedEngine(problem, input, folded);
  feed(
    engine,
    folded.symbols(input.from, input.to),
    { ...input, ...problem },
    truthOf(folded, engine),
    progress,
  );
  return engine;
}

function checkFarRestoring({ input, ...problem }: LargeCase<FoldedInput>, folded: FoldedText): void {
  const engine = jumpedEngine(problem, { ...input, to: undefined, lazy: false }, folded);
  const breach = checkRestoring(
    engine,
    settingsFor(input.engine, problem),
    folded.symbols(input.from, input.to),
  );
  if (breach) throw new Broken(breach);
}

/** Unless `isDeep`, only the answers are checked. */
export function checkFolded(largeCase: LargeCase<FoldedInput>, progress: Progress, isDeep: boolean): void {
  const { input, mode, seed } = largeCase;
  const { from, to } = input;
  const folded = new FoldedText({ ...input, mode });
  progress.step = from;
  const engine = (isDeep && input.engine === "optimized" ? feedInspected : feedPlain)(
    largeCase,
    folded,
    progress,
  );
  if (!isDeep) return;
  if (engine instanceof RealtimeEngine) {
    const settings = settingsFor("realtime", largeCase);
    if (!input.lazy && from < to) checkRings(engine, settings, folded, Math.max(from, to - CHECKED_SYMBOLS));
    checkTwin(folded, engine.scheme, to);
  }
  if (seed % RESTORED_SHARE === 0 && engine.words() <= MOST_SAVED_WORDS) checkFarRestoring(largeCase, folded);
}
