// This file follows one engine through a check. It holds the engine to the rules about answers and costs at every step,
// and records its worst figures.

import { type Answer, answerOf, type Engine } from "../../core/engine.js";
import { allowedError, type Guarantee, meetsGuarantee } from "../../core/guarantee.js";
import { atMost } from "../../core/scheme.js";
import type { Randomness } from "../../core/seed.js";
import type { Span } from "../../core/span.js";
import type { Oracle } from "../../oracle/manacher.js";
import { type Breach, describeSpan } from "./violation.js";

/**
 * One engine's answer in a check, and what it cost.
 *
 * @example
 * ```ts
 * import { check, type EngineReport } from "palstream";
 *
 * const report: EngineReport | undefined = check("xyabbaz").engines.optimized;
 * if (report) console.log(report.length, report.maxOps <= report.opsBudget); // => 4 true
 * ```
 */
export interface EngineReport extends Answer {
  /** The most operations that one symbol took, and the budget for the last symbol. */
  readonly maxOps: number;
  readonly opsBudget: number;
  /** The most 8-byte words in use at once, and the budget after the last symbol. */
  readonly maxWords: number;
  readonly wordsBudget: number;
}

/** Whatever says what the engines on its scheme must answer. */
export interface Standard {
  readonly name: string;
  readonly engine: Pick<Engine, "scheme" | "suffix" | "longest">;
}

export class Contender {
  private maxOps = 0;
  private maxWords: number;

  constructor(
    readonly name: string,
    readonly engine: Engine,
  ) {
    this.maxWords = engine.words();
  }

  /** Budgets never shrink, so only a new high can break one. */
  checkCost(): Breach | undefined {
    const { engine } = this;
    const [ops, words] = [engine.ops(), engine.words()];
    if (ops > this.maxOps) {
      this.maxOps = ops;
      if (ops > engine.opsBudget()) return overBudget("operations", engine.opsBudget(), ops);
    }
    if (words > this.maxWords) {
      this.maxWords = words;
      if (words > engine.wordsBudget()) return overBudget("memory", engine.wordsBudget(), words);
    }
    return undefined;
  }

  checkAnswer(oracle: Oracle, guarantee: Guarantee): Breach | undefined {
    const { engine } = this;
    const longest = engine.longest();
    for (const claimed of [longest, engine.suffix?.() ?? longest]) {
      if (!isPalindromeSoFar(claimed, oracle, engine.symbols)) {
        return { rule: "palindrome", expected: "a palindrome", found: describeSpan(claimed) };
      }
    }
    const truth = oracle.longestAt(engine.symbols).length;
    if (!meetsGuarantee(guarantee, longest.length, truth)) {
      const expected = `an error of at most ${allowedError(guarantee, longest.length)} on a true length of ${truth}`;
      return { rule: "guarantee", expected, found: describeSpan(longest) };
    }
    const bound = atMost(engine.scheme, longest.length, engine.symbols);
    if (bound < truth || !meetsGuarantee(guarantee, longest.length, bound)) {
      const expected = `from ${truth} to ${longest.length + allowedError(guarantee, longest.length)}`;
      return { rule: "atMost", expected, found: String(bound) };
    }
    return undefined;
  }

  /** On one scheme the engines must be equal, not merely close. */
  checkAgreement(standard: Standard): Breach | undefined {
    return (
      disagreement("suffix", standard.name, standard.engine.suffix?.(), this.engine.suffix?.()) ??
      disagreement("longest", standard.name, standard.engine.longest(), this.engine.longest())
    );
  }

  report(randomness: Pick<Randomness, "isFresh"> = {}): EngineReport {
    const { engine, maxOps, maxWords } = this;
    return {
      ...answerOf(engine, randomness),
      maxOps,
      opsBudget: engine.opsBudget(),
      maxWords,
      wordsBudget: engine.wordsBudget(),
    };
  }
}

export function overBudget(rule: string, budget: number, used: number): Breach {
  return { rule, expected: `at most ${budget}`, found: String(used) };
}

function isPalindromeSoFar({ start, end, length }: Span, oracle: Oracle, symbols: number): boolean {
  return length >= 0 && length === end - start && end <= symbols && oracle.isPalindrome(start, end);
}

export function disagreement(
  rule: string,
  standard: string,
  expected?: Span,
  found?: Span,
): Breach | undefined {
  if (!expected || !found || (expected.start === found.start && expected.end === found.end)) return undefined;
  return { rule, expected: `${describeSpan(expected)}, as ${standard} has`, found: describeSpan(found) };
}
