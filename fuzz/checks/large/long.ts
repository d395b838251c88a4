// This file feeds an engine all of a long text, and holds it to Manacher's algorithm and the definition of a landmark.

import type { Scheme } from "../../../core/scheme.js";
import { type Span, span } from "../../../core/span.js";
import { Oracle } from "../../../oracle/manacher.js";
import { RealtimeEngine } from "../../../scan/realtime/engine.js";
import { FoldedText, plainLine } from "../../cases/far/folded-text.js";
import { palindromesOf } from "../../cases/far/palindromes.js";
import type { LargeCase, LongInput } from "../../cases/large/input.js";
import { textOfMoves } from "../../cases/moves.js";
import { longestAt } from "../far/answers.js";
import { jumpedEngine } from "../far/jumped.js";
import { LandmarkCursor } from "../invariants/landmarks.js";
import { feed, requireSpan, type TrueAnswers } from "./feed.js";
import type { Progress } from "./progress.js";

/**
 * Unlike `Definition`, it tries only the few landmarks that could improve, so a symbol takes O(1).
 * The oracle's text starts at position `offset`, and before that the stream has no palindrome.
 */
class OracleTruth implements TrueAnswers {
  private readonly landmarks: LandmarkCursor;
  private now: number;
  /** Start plus end of the longest palindrome that ends here. */
  private leftmostCentre: number;
  /** Landmarks that suffixes have cost. They may cost little more than the symbols do. */
  private visited = 0;

  constructor(
    private readonly oracle: Oracle,
    scheme: Scheme,
    private readonly offset: number,
    private best: Span,
  ) {
    this.landmarks = new LandmarkCursor(scheme);
    this.now = offset;
    this.leftmostCentre = 2 * offset;
  }

  longest(until: number): Span {
    while (this.now < until) {
      const now = ++this.now;
      while (this.leftmostCentre < now + this.offset || !this.isPalindrome(this.leftmostCentre - now)) {
        this.leftmostCentre++;
      }
      if (2 * now - this.leftmostCentre > this.best.length)
        this.best = this.longerThan(this.best.length) ?? this.best;
    }
    return this.best;
  }

  suffix(now: number): Span | undefined {
    return this.visited > 16 * (now - this.offset) ? undefined : this.longerThan(-1);
  }

  exactLength(now: number): number {
    return this.oracle.longestAt(now - this.offset).length;
  }

  private isPalindrome(start: number): boolean {
    return this.oracle.isPalindrome(start - this.offset, this.now - this.offset);
  }

  private longerThan(length: number): Span | undefined {
    const { landmarks, now } = this;
    for (let start = landmarks.first(this.leftmostCentre - now, now); now - start > length; ) {
      if (this.isPalindrome(start)) return span(start, now);
      start = landmarks.after(start);
      this.visited++;
    }
    return undefined;
  }
}

export function checkLong({ input, ...problem }: LargeCase<LongInput>, progress: Progress): void {
  const { mode } = problem;
  const { from } = input;
  const text = textOfMoves(input.moves, mode);
  const prefix = new FoldedText({ mode, line: plainLine(mode), folds: [] });
  progress.step = from;
  const engine = jumpedEngine(problem, { ...input, to: from + text.length }, prefix);
  // No palindrome can reach further into the prefix than the text is long.
  const offset = Math.max(0, from - text.length - 2);
  const whole = new Uint32Array(from - offset + text.length);
  whole.set(prefix.symbols(offset, from));
  whole.set(text, from - offset);
  const before = longestAt(palindromesOf(prefix), engine.scheme, offset);
  const truth = new OracleTruth(new Oracle(whole, mode), engine.scheme, offset, before);
  feed(engine, text, { ...input, ...problem }, truth, progress);
  if (!(engine instanceof RealtimeEngine) || from > 0) return;
  // Again, never lazy, in one chunk, and in rings that are full of old entries.
  engine.reset();
  engine.pushAll(text);
  requireSpan("reuse", truth.longest(text.length), engine.longest());
}
