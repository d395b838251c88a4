// The invariants of a dense segment (sections 4 and 5). Its period, anchor and levels are read-only and its
// live centres only die, so those are checked once for each segment; buffers and runs at every step.

import type { Scheme } from "../../../core/scheme.js";
import type { Span } from "../../../core/span.js";
import { MAX_LEVELS } from "../../../optimized/constants.js";
import type { DenseSegment } from "../../../optimized/dense.js";
import type { Breach } from "../violation.js";
import type { EvenText } from "./even-text.js";
import type { Entry, Ledger } from "./ledger.js";
import { FIVE, gcd } from "./model.js";
import { breach, describeSegment } from "./rules.js";

const GHOSTS_PER_LANDMARK = 4;
const RUNS_PER_LEVEL = FIVE + 2;

/** The oldest position that a level holds, if it is a multiple of 2^level. */
export function oldestGhost({ size, top }: Scheme, level: number, now: number): number {
  return level >= top ? 0 : Math.max(0, now + 1 - GHOSTS_PER_LANDMARK * size * (1 << level));
}

export function checkDense(segment: DenseSegment, entry: Entry, ledger: Ledger): Breach | undefined {
  if (entry.verified?.segment !== segment) {
    const flaw = checkPeriod(segment, ledger.text);
    if (flaw) return flaw;
    const run = ledger.text.runAround(segment.start, segment.period);
    entry.verified = { segment, run };
    const atBirth = checkClass(segment, entry) ?? checkLevels(segment) ?? checkLeftEnds(segment, run, ledger);
    if (atBirth) return atBirth;
  }
  return (
    checkRightEnds(segment, entry.verified.run, ledger.now) ??
    checkRuns(segment, entry, ledger.now) ??
    checkBuffer(segment, entry, ledger)
  );
}

function checkPeriod(segment: DenseSegment, text: EvenText): Breach | undefined {
  const { start, size, period, anchor } = segment;
  const half = period / 2;
  const inRange = Number.isInteger(half) && half >= 1 && 2 * period <= size;
  let holds = inRange && text.runAround(start, period).end >= start + size;
  // Any centre of the class will do, and this one has half a period of the segment on each side.
  const centre = anchor - half * Math.floor((anchor - start) / half) + half;
  for (let offset = 0; holds && offset < half; offset++)
    holds = text.pairs(centre - 1 - offset, centre + offset);
  if (holds) return undefined;
  const expected = `${describeSegment(segment)} to repeat w·wᴿ at least twice`;
  return breach("period", expected, `period ${period} with anchor ${anchor}`);
}

function checkClass(segment: DenseSegment, entry: Entry): Breach | undefined {
  const { anchor, period } = segment;
  const lost = entry.survivors.find((centre) => centre < anchor || (2 * (centre - anchor)) % period !== 0);
  if (lost === undefined) return undefined;
  return breach("live centre", `${describeSegment(entry)} to cover ${lost}`, `${anchor} + α·${period / 2}`);
}

function checkLevels(segment: DenseSegment): Breach | undefined {
  const { levels, period, size } = segment;
  if (levels.length > MAX_LEVELS) {
    return breach("levels", `at most ${MAX_LEVELS} for ${describeSegment(segment)}`, levels.length);
  }
  for (const { level, block, run } of levels) {
    const lcm = (period / gcd(period, 2 ** level)) * 2 ** level;
    const needsRun = 2 * lcm <= size;
    if (block !== lcm || needsRun !== (run !== undefined)) {
      const expected = `block ${lcm} with${needsRun ? "" : "out"} a run on level ${level} of ${describeSegment(segment)}`;
      return breach("levels", expected, `block ${block} with${run ? "" : "out"} one`);
    }
  }
  return undefined;
}

function checkLeftEnds(segment: DenseSegment, truth: Span, { text, now }: Ledger): Breach | undefined {
  for (const { level, block, run } of segment.levels) {
    const limit = Math.max(truth.start, oldestGhost(text.scheme, level, now));
    if (run && !(limit <= run.left && run.left < limit + block)) {
      const expected = `a left end less than ${block} after ${limit} on level ${level} of ${describeSegment(segment)}`;
      return breach("run ends", expected, run.left);
    }
  }
  return undefined;
}

function checkRightEnds(segment: DenseSegment, truth: Span, now: number): Breach | undefined {
  const limit = Math.min(truth.end, now);
  for (const { level, block, run } of segment.levels) {
    if (run && !(limit - block < run.right && run.right <= limit)) {
      const expected = `a right end less than ${block} before ${limit} on level ${level} of ${describeSegment(segment)}`;
      return breach("run ends", expected, run.right);
    }
  }
  return undefined;
}

/** The O(1) of Theorem 5.7. The budget of a whole step is too loose to show a breach on a short text. */
function checkRuns({ levels }: DenseSegment, entry: Entry, now: number): Breach | undefined {
  const most = RUNS_PER_LEVEL * levels.length;
  if (entry.runsAt !== now || entry.runs <= most) return undefined;
  return breach("few processes", `at most ${most} processes of ${describeSegment(entry)} to run`, entry.runs);
}

/** Lemma 4.5. Turns that fall strictly also show that no centre is there twice. */
function checkBuffer({ centres }: DenseSegment, entry: Entry, ledger: Ledger): Breach | undefined {
  const due = Math.min(FIVE, entry.successes);
  let holds = centres.length === due;
  let laterTurn = Infinity;
  for (const centre of centres) {
    holds &&= entry.start <= centre && centre < entry.start + entry.size;
    holds &&= ledger.succeededAt[centre] >= entry.born && ledger.turn[centre] < laterTurn;
    laterTurn = ledger.turn[centre];
  }
  if (holds) return undefined;
  return breach("buffer", `${due} true successes of ${describeSegment(entry)}, newest first`, `[${centres}]`);
}
